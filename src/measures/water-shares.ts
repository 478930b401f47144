// What became of the water applied, as fractions.
import type { Snapshot, WaterBudget } from './snapshot';

/** What became of the water applied, as fractions that add up to 1. */
export interface WaterShares {
  /** Still held in the root zone. */
  readonly rootZone: number;
  /** Held above it, or standing on the surface. */
  readonly above: number;
  readonly evaporated: number;
  readonly transpired: number;
  /** Held below it, or drained out of the domain. */
  readonly lostBelow: number;
  readonly runoff: number;
}

/** Less than this share of the water applied is rounding, when a baseline's rain is taken from it. */
const ROUNDING = 1e-5;

/**
 * The shares of the water applied; null without a root zone, or while none has been applied. `baseline` is the same
 * soil, on the same domain and at the same time, with the emitters shut. With it, the shares are of the drip alone, and count
 * only what the drip changed: soil that would have drained or dried anyway is not held against it.
 */
export function waterShares(snapshot: Snapshot, baseline?: Snapshot): WaterShares | null {
  if (!snapshot.rootZone) return null;
  const { water, rootZone } = snapshot;
  const flow = (key: Exclude<keyof WaterBudget, 'unit'>): number => water[key] - (baseline?.water[key] ?? 0);
  const held = (key: 'above' | 'within' | 'below'): number => rootZone[key] - (baseline?.rootZone?.[key] ?? 0);
  // The water accounted for, which is that applied to within the balance error.
  const total = flow('applied') - flow('error');
  if (flow('applied') <= ROUNDING * water.applied || total <= 0) return null;
  return {
    rootZone: held('within') / total,
    above: held('above') / total,
    evaporated: flow('evaporated') / total,
    transpired: flow('transpired') / total,
    lostBelow: (held('below') + flow('drained')) / total,
    runoff: flow('runoff') / total,
  };
}

/** Shares for reading: each lies between 0 and 1, and all but `fromSoil` add up to 1. */
export interface WaterFate extends WaterShares {
  /** The part of the whole that was not applied, but given up by the soil. */
  readonly fromSoil: number;
}

/**
 * `waterShares`, taken of the water applied together with any that the soil gave up. Against a baseline,
 * transpiration is taken from the drip first: otherwise drip water that only replaced the soil's own would count as unused.
 */
export function waterFate(snapshot: Snapshot, baseline?: Snapshot): WaterFate | null {
  const shares = waterShares(snapshot, baseline);
  if (!shares) return null;
  if (!baseline) return fateOf(shares);
  const useful = shares.rootZone + shares.transpired;
  const transpired = Math.min(useful, snapshot.water.transpired / (snapshot.water.applied - baseline.water.applied));
  return fateOf({ ...shares, transpired, rootZone: useful - transpired });
}

function fateOf(shares: WaterShares): WaterFate {
  const keys = ['rootZone', 'above', 'evaporated', 'transpired', 'lostBelow', 'runoff'] as const;
  const whole = keys.reduce((sum, key) => sum + Math.max(0, shares[key]), 0);
  const parts = Object.fromEntries(keys.map((key) => [key, Math.max(0, shares[key]) / whole]));
  return { ...shares, ...parts, fromSoil: Math.max(0, 1 - 1 / whole) };
}

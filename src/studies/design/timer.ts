// From the run that the crop needs to the one that the timer is set to: with leaching, and for the weaker drippers.
import { drippersPerPlant, type Hydraulics, hydraulicsOf, sharesOfNominal } from '../../hydraulics/hydraulics';
import { remembering } from '../../numerics/remembering';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import { leachingRequirementOf } from '../../solute/salt';
import type { Layout } from './layout';
import type { Site } from './site';

export interface Pipe {
  /** Only with a `lateral`. */
  readonly hydraulics?: Hydraulics;
  /** What the weakest quarter of the drippers give, and what they all give, over the nominal discharge. */
  readonly weakest: number;
  readonly mean: number;
}

/** Every depth and interval shares these. */
const marched = remembering(
  256,
  (asked: Parameters<typeof hydraulicsOf>) => JSON.stringify(asked),
  (asked) => hydraulicsOf(...asked),
);

export function pipeOf({ scenario: { lateral } }: Site, { bed, spacing, discharge }: Omit<Layout, 'interval'>): Pipe {
  if (!lateral) return { weakest: JUDGEMENT.uniformity, mean: 1 };
  const hydraulics = marched([lateral, { spacing, discharge }, drippersPerPlant({ bed }, spacing)]);
  return { hydraulics, ...sharesOfNominal(hydraulics, lateral, { spacing, discharge }) };
}

/** The leaching requirement at the brief's share of the yield. */
export function leachingRequirement({ scenario, brief }: Site): number {
  return leachingRequirementOf(scenario.salinity, brief.demandMet);
}

/** The share to add to a run for leaching. What already passes the roots, as a share of the run, counts towards it. */
export function extraForLeaching(requirement: number, drainedShare: number): number {
  const met = Math.min(JUDGEMENT.salt.mostLeaching, requirement);
  return met > 0 ? Math.max(0, (1 - drainedShare) / (1 - met) - 1) : 0;
}

/** No run may last longer. */
export function longestRun({ brief }: Site, { interval }: Pick<Layout, 'interval'>): number {
  return Math.min(interval, brief.longestRun ?? Infinity);
}

/** To five minutes or, for a short run, to a minute or a second; but rounding never decides whether it fits `limit`. */
export function timerSetting(hours: number, limit = Infinity): number {
  const perHour = hours > 4 ? 12 : hours > 0.5 ? 60 : 3600;
  const rounded = Math.max(1, Math.round(perHour * hours)) / perHour;
  return hours <= limit * (1 + 1e-6) ? Math.min(limit, rounded) : Math.max(hours, rounded);
}

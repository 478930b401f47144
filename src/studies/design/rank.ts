// The order of the layouts that work: five rules, of which the first to tell two apart decides.
import { max, min, sum } from 'd3-array';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { Candidate, Caution } from './candidate';

export const RULES = ['risk', 'water', 'hardware', 'interval', 'depth'] as const;
export type Rule = (typeof RULES)[number];

export type Ranked = Pick<
  Candidate,
  | 'cautions'
  | 'timerMmPerDay'
  | 'demandMet'
  | 'layout'
  | 'laterals'
  | 'lateralSpacingCm'
  | 'spacingCm'
  | 'intervalHours'
  | 'reserveHours'
  | 'wettedShare'
  | 'depthCm'
>;

/** `order` is negative if the first is better. `rule` says why, and is absent if no rule tells them apart. */
export type Comparator = (a: Ranked, b: Ranked) => { readonly order: number; readonly rule?: Rule };

/** The water that a layout would take to meet the target, which is its own if it does. */
export function waterFor({ timerMmPerDay, demandMet }: Ranked, target: number): number {
  return timerMmPerDay * Math.max(1, target / (demandMet ?? 0));
}

/** How often a caution counts: a long interval once for each halving that it needs, and a narrow strip for each doubling. */
export function severityOf({ intervalHours, reserveHours, wettedShare }: Ranked, caution: Caution): number {
  const doublings = (wanted: number, found: number | null): number =>
    Math.max(1, Math.ceil(Math.log2(wanted / (found || wanted))));
  if (caution === 'long interval') return doublings(intervalHours, reserveHours);
  return caution === 'small wetted share' ? doublings(JUDGEMENT.wettedShare, wettedShare) : 1;
}

/** For each centimetre of field, in centimetres of plain lateral. */
function hardwareOf({ layout, laterals, lateralSpacingCm, spacingCm }: Ranked): number {
  const { dripper, barrier } = JUDGEMENT.hardware;
  const line = (1 + dripper / spacingCm) * (layout === 'double' ? 2 : 1) + (layout === 'barrier' ? barrier : 0);
  return ((laterals?.count ?? 1) * line) / lateralSpacingCm;
}

/**
 * Compares any two of `all`, for a crop that should meet `target` of its demand. `chances` are the shares of the drawn
 * soils in which some of them work.
 */
export function comparator(all: readonly Ranked[], target: number, chances?: ReadonlyMap<Ranked, number>): Comparator {
  const sure = (max(chances?.values() ?? []) ?? 0) - JUDGEMENT.drawnSoils.lessSure - 1e-9;
  const risk = (each: Ranked): number =>
    sum(each.cautions, (caution) => JUDGEMENT.cautions[caution] * severityOf(each, caution)) +
    Number((chances?.get(each) ?? 0) < sure);
  const leastRisk = min(all, risk);
  const leastWater = min(all, (each) => (risk(each) === leastRisk ? waterFor(each, target) : NaN)) ?? 0;
  const scores: Record<Rule, (each: Ranked) => number> = {
    risk,
    water: (each) => Math.max(waterFor(each, target), (1 + JUDGEMENT.waterTie) * leastWater),
    hardware: hardwareOf,
    interval: ({ intervalHours }) => -intervalHours,
    depth: ({ depthCm }) => depthCm,
  };
  return (a, b) => {
    const rule = RULES.find((each) => scores[each](a) !== scores[each](b));
    return rule ? { order: scores[rule](a) - scores[rule](b), rule } : { order: 0 };
  };
}

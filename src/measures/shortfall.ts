import type { Problem } from '../problem/problem';
import { Account, type SoilState } from '../solver/solver';
import { potentialVolume } from './budget';

/**
 * The shares of the demand that a crop did not get, which add up to 1 − actual ÷ potential transpiration. At each
 * moment, each is what its stress adds to those before it.
 */
export interface Shortfall {
  /** Lost to water stress alone. */
  readonly drought: number;
  /** What roots in moist soil would have taken, but for lack of air. */
  readonly waterlogging: number;
  /** What roots in moist soil with air would have taken, but for salt. */
  readonly salt: number;
}

export const SHORTFALL_CAUSES = ['drought', 'waterlogging', 'salt'] as const;

/** `totalOf` gives the solver's accounts over the time of the `demand`, and in its unit. */
export function splitShortfall(demand: number, totalOf: (account: keyof typeof Account) => number): Shortfall {
  if (demand <= 0) return { drought: 0, waterlogging: 0, salt: 0 };
  const within = (most: number, share: number): number => Math.max(0, Math.min(most, share));
  const unmet = within(1, 1 - totalOf('transpired') / demand);
  const salt = within(unmet, totalOf('lostToSalt') / demand);
  const waterlogging = within(unmet - salt, totalOf('lostToWaterlogging') / demand);
  return { drought: unmet - salt - waterlogging, waterlogging, salt };
}

/** Since the start; null until there has been a demand. */
export function findShortfall(problem: Problem, { hours, totals }: SoilState): Shortfall | null {
  const demand = potentialVolume(problem, hours);
  return demand > 0 ? splitShortfall(demand, (account) => totals[Account[account]]) : null;
}

import type { Outlet } from '../problem/problem';
import { SCHEME } from './constants';

export function isRunning(running: number, emitter: number): boolean {
  return ((running >> emitter) & 1) === 1;
}

/**
 * The share of its nominal discharge that an emitter gives against a head in the soil, and its fall for each cm more:
 * share = (1 − cavity head / inlet head) ^ exponent (Shani and Or 1995), where the cavity's head rises with the share.
 */
export function throttle(
  { inletHead, exponent, cavityLoss }: Outlet,
  soilHead: number,
): { share: number; perHead: number } {
  const drive = 1 - soilHead / inletHead;
  const loss = cavityLoss / inletHead;
  if (inletHead === 0 || drive >= 1 + loss) return { share: 1, perHead: 0 };
  if (drive <= 0) return { share: drive / loss, perHead: 1 / cavityLoss };
  let share = Math.min(1, drive ** exponent, drive / loss);
  let slope = loss;
  for (let pass = 0; pass < SCHEME.throttlePasses; pass++) {
    const needed = share ** (1 / exponent);
    slope = needed / (exponent * share) + loss;
    share -= (needed + loss * share - drive) / slope;
  }
  return { share, perHead: 1 / (slope * inletHead) };
}

import type { Snapshot } from './snapshot';

/** A row's wetted width midway between two drippers; null without a front or a row. */
export function midwayWidth({ front }: Snapshot): number | null {
  return front?.midwayRadiusCm === undefined ? null : 2 * front.midwayRadiusCm;
}

/** The water that has passed below the root zone, less any that rose, in the budget's unit: held there, or drained. */
export function belowRoots({ water, rootZone }: Pick<Snapshot, 'water' | 'rootZone'>): number {
  return water.drained + (rootZone?.below ?? 0);
}

/** Actual over potential transpiration since the start; null while there has been no demand. */
export function demandMet({ transpiration }: Snapshot): number | null {
  return transpiration && transpiration.potential > 0
    ? Math.min(1, transpiration.actual / transpiration.potential)
    : null;
}

/** A share of a crop's demand in whole per cents. Rounding down keeps 100 for a crop that lacked next to nothing. */
export function percentMet(share: number): number {
  return Math.floor(100 * Math.min(1, share) + 0.1);
}

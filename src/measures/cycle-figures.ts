import type { Snapshot } from './snapshot';

/** What one run says of the drip from `report.sharesSince` to its end. Shares are of the drip's water. */
export interface CycleFigures {
  readonly fromHours: number;
  readonly toHours: number;
  /** The widest that the bulb gets within the root zone. */
  readonly wettedDiameterCm: number;
  readonly wettedDepthCm: number;
  readonly pondDiameterCm: number;
  /** Held in the root zone at the end, or transpired. */
  readonly rootZoneShare: number;
  readonly deepLossShare: number;
  readonly evaporatedShare: number;
  readonly runoffShare: number;
  readonly surfaceWet: boolean;
  /** The soil gets wetter without the drip at every snapshot, so the bulb's size includes that water. */
  readonly masked: boolean;
}

/** Subtracts the unwatered soil, so that what would have drained or dried anyway is not held against the drip. */
export function cycleFigures(since: number, watered: readonly Snapshot[], baseline: readonly Snapshot[]): CycleFigures {
  const change = (snapshots: readonly Snapshot[], read: (snapshot: Snapshot) => number): number => {
    const first = snapshots.find(({ hours }) => hours === since);
    return read(snapshots[snapshots.length - 1]) - (first ? read(first) : 0);
  };
  const caused = (read: (snapshot: Snapshot) => number): number => change(watered, read) - change(baseline, read);
  // With no drip in the period, what is left of this is only the balance error.
  const applied = caused(({ drip }) => drip.delivered) > 0 ? caused(({ water }) => water.applied - water.error) : 0;
  const share = (read: (snapshot: Snapshot) => number): number =>
    applied > 0 ? Math.min(1, Math.max(0, caused(read) / applied)) : 0;

  const snapshots = watered.filter(({ hours }) => hours > since);
  const unwateredAt = (snapshot: Snapshot): Snapshot | undefined =>
    baseline.find(({ hours }) => hours >= snapshot.hours);
  const unmasked = snapshots.filter((snapshot) => !unwateredAt(snapshot)?.rootZone?.radiusCm);
  const sized = unmasked.length > 0 ? unmasked : snapshots;
  return {
    fromHours: since,
    toHours: watered[watered.length - 1].hours,
    wettedDiameterCm: 2 * Math.max(0, ...sized.map(({ rootZone }) => rootZone?.radiusCm ?? 0)),
    wettedDepthCm: Math.max(0, ...sized.map(({ front }) => front?.bottomCm ?? 0)),
    pondDiameterCm: 2 * Math.max(0, ...snapshots.map(({ front }) => front?.pondRadiusCm ?? 0)),
    rootZoneShare: share(({ water, rootZone }) => (rootZone?.within ?? 0) + water.transpired),
    deepLossShare: share(({ water, rootZone }) => (rootZone?.below ?? 0) + water.drained),
    evaporatedShare: share(({ water }) => water.evaporated),
    runoffShare: share(({ water }) => water.runoff),
    surfaceWet: snapshots.some(
      (snapshot) => !!snapshot.front?.surfaceRadiusCm && !unwateredAt(snapshot)?.front?.surfaceRadiusCm,
    ),
    masked: unmasked.length === 0,
  };
}

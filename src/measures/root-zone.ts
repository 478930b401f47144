import type { Problem } from '../problem/problem';
import { soilOfRow } from '../problem/profile';
import type { RootZone } from '../scenario/scenario';
import { pondGain, volumeUnit } from './budget';
import type { Moisture } from './moisture';
import type { RootZoneWater } from './snapshot';

/** cm. A pond wets the soil this deep over a wide area, so this layer is left out of the bulb's width in the root zone. */
const SURFACE_SKIN = 5;

/** Splits the water gained at the zone's edges. A row that an edge cuts is shared by thickness. */
export function measureRootZone(moisture: Moisture, zone: RootZone, threshold: number): RootZoneWater {
  return { ...gainsAround(moisture, zone), radiusCm: radiusWithin(moisture, zone, threshold) };
}

/** A volume in the budget's unit, as mm over the ground that the roots' demand is reckoned on. */
export function depthOver(problem: Problem, volume: number): number {
  return (10 * volume * volumeUnit(problem).size) / problem.roots.area;
}

export function gainsAround(moisture: Moisture, zone: RootZone): Omit<RootZoneWater, 'radiusCm'> {
  const { problem, columns, rows, area, gain } = moisture;
  const { depth } = problem.grid;
  let above = pondGain(moisture);
  let within = 0;
  let below = 0;
  for (let row = 0, node = 0; row < rows; row++) {
    let volume = 0;
    for (let column = 0; column < columns; column++, node++) volume += gain[node] * area[column];
    volume *= soilOfRow(problem.profile, row).thickness;
    const shareOver = (edge: number): number => shareAbove(depth, row, edge);
    above += volume * shareOver(zone.top);
    within += volume * (shareOver(zone.bottom) - shareOver(zone.top));
    below += volume * (1 - shareOver(zone.bottom));
  }
  const { size } = volumeUnit(problem);
  return { above: above / size, within: within / size, below: below / size };
}

/** The share of a row's thickness that lies above a depth. */
export function shareAbove(depths: Float64Array, row: number, edge: number): number {
  const from = (depths[Math.max(0, row - 1)] + depths[row]) / 2;
  const to = (depths[row] + depths[Math.min(depths.length - 1, row + 1)]) / 2;
  return Math.min(1, Math.max(0, (edge - from) / (to - from)));
}

/** The front is widest on a row of nodes or on one of the zone's edges, where the gain is interpolated. */
function radiusWithin(moisture: Moisture, { top: zoneTop, bottom }: RootZone, threshold: number): number {
  const top = Math.max(zoneTop, Math.min(SURFACE_SKIN, bottom / 2));
  const { depth, rows, barrierRow, open, domain, ground } = moisture.problem.grid;
  let distance = 0;
  for (let row = 0; row < Math.min(moisture.rows, rows - 1); row++) {
    if (depth[row + 1] <= top || depth[row] >= bottom) continue;
    for (const level of [Math.max(top, depth[row]), Math.min(bottom, depth[row + 1])]) {
      const share = (level - depth[row]) / (depth[row + 1] - depth[row]);
      const gainAt = (column: number): number => {
        const sealed = row === barrierRow && open[column] === 0;
        const downward = sealed ? Math.round(share + (level === bottom ? -1e-9 : 1e-9)) : share;
        return (1 - downward) * moisture.gainAt(column, row) + downward * moisture.gainAt(column, row + 1);
      };
      distance = Math.max(distance, reach(moisture, gainAt, threshold));
    }
  }
  return distance === Infinity ? domain.width : distance > 0 ? ground.acrossAt(distance) : 0;
}

/** As the ground measures distance; Infinity if the front passes the last column. */
function reach({ problem, columns }: Moisture, gainAt: (column: number) => number, threshold: number): number {
  const { x } = problem.grid;
  let column = columns - 1;
  while (column >= 0 && gainAt(column) < threshold) column--;
  if (column < 0) return 0;
  if (column === columns - 1) return Infinity;
  const inside = gainAt(column);
  return x[column] + ((x[column + 1] - x[column]) * (inside - threshold)) / (inside - gainAt(column + 1));
}

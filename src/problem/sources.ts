import type { Scenario } from '../scenario/scenario';
import { areaWithin, nearestIndex, shareWithin, type Grid } from './grid';
import type { Source } from './problem';

/** A point or line emitter feeds the node on the axis; one with a radius feeds a disc or strip. */
export function buildSources({ emitters, barrier }: Scenario, grid: Grid): Source[] {
  return emitters.flatMap(({ depth, radius = 0 }, emitter) => {
    let row = nearestIndex(grid.depth, depth);
    // An emitter that lies on the barrier is above it.
    if (barrier && grid.barrierRow >= 0 && depth <= barrier.depth) row = Math.min(row, grid.barrierRow);

    const reach = Math.min(Math.max(radius, grid.edges[1]), grid.edges[grid.columns]);
    const density = 1 / areaWithin(grid.geometry, reach);
    const whole = grid.x.findLastIndex((_, column) => shareWithin(grid, column, reach) === 1) + 1;
    const sources = [{ emitter, row, firstColumn: 0, endColumn: whole, density }];
    const rim = whole < grid.columns ? shareWithin(grid, whole, reach) : 0;
    if (rim > 0) sources.push({ emitter, row, firstColumn: whole, endColumn: whole + 1, density: density * rim });
    return sources;
  });
}

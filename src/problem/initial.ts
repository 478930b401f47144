import { bisect } from '../numerics/bisect';
import { interpolate } from '../numerics/interpolate';
import type { InitialState, Scenario } from '../scenario/scenario';
import { headAtWaterContent, waterContentAt } from '../soil/model';
import type { SoilModel } from '../soil/parameters';
import { headAtDepletion } from '../soil/properties';
import { lookUp } from '../soil/table';
import type { Grid } from './grid/grid';
import type { Profile } from './problem';
import { soilOfRow } from './profile';

/** cm. A profile may jump at a row, so each half of the row is asked just inside it. */
const INSIDE = 1e-6;

/** Rounded to float32, so that both backends start from the very same water. */
export function initialWetness({ initial }: Scenario, grid: Grid, profile: Profile): Float64Array {
  if (initial.kind === 'waterTable') return hydrostaticWetness(grid, profile, initial.depth).map(Math.fround);
  // Rows of a kind start alike, but for a profile.
  const known = new Map<number, number>();
  return grid.depth.map((_, row) => {
    const key = initial.kind === 'profile' ? row : profile.kindOfRow[row];
    const wetness = known.get(key) ?? Math.fround(wetnessOfRow(initial, grid, profile, row));
    known.set(key, wetness);
    return wetness;
  });
}

export function initialHeads({ initial }: Scenario, grid: Grid, profile: Profile, wetness: Float64Array): Float64Array {
  return grid.depth.map((depth, row) => {
    const isHead = initial.kind === 'profile' ? initial.of === 'head' : ['head', 'waterTable'].includes(initial.kind);
    return isHead ? startingHead(initial, profile.soilBelow[0], depth) : soilOfRow(profile, row).headAt(wetness[row]);
  });
}

function startingHead(initial: InitialState, soil: SoilModel, depth: number): number {
  switch (initial.kind) {
    case 'head':
      return initial.head;
    case 'waterTable':
      return depth - initial.depth;
    case 'waterContent':
      return headAtWaterContent(soil, initial.waterContent);
    case 'depletion':
      return headAtDepletion(soil, initial.share);
    case 'profile': {
      const { of, depths, values } = initial;
      const value = depths.length > 1 ? interpolate(depths, values, depth) : values[0];
      return of === 'head' ? value : headAtWaterContent(soil, value);
    }
  }
}

/** A row has one head. Where its two halves should start at different ones, it gets the water that both would hold. */
function wetnessOfRow(initial: InitialState, { depth, rows }: Grid, profile: Profile, row: number): number {
  const soil = soilOfRow(profile, row);
  const halves = [row - 1, row]
    .filter((gap) => gap >= 0 && gap < rows - 1)
    .map((gap) => {
      const model = profile.soilBelow[gap];
      const head = startingHead(initial, model, depth[row] + (gap < row ? -INSIDE : INSIDE));
      const water = ((waterContentAt(model, head) - model.thetaR) * (depth[gap + 1] - depth[gap])) / 2;
      return { wetness: soil.wetnessAt(head), water };
    });
  const [first, second = first] = halves.map(({ wetness }) => wetness);
  if (first === second) return first;
  const water = halves[0].water + halves[1].water;
  return bisect(first, second, (wetness) => lookUp(soil.table, 'water', wetness) - water);
}

/** Below this wetness the tables are too coarse to tell heads apart, and next to nothing flows. */
export const TOO_DRY_TO_FLOW = 1e-3;

/** In gaps. Where a gap is long for a steep soil, the head that stops its flux lies well below the hydrostatic one. */
const FURTHEST_OFF = 10;

/** Equilibrium with a water table as the grid sees it: no flux through any face, so that soil at rest stays at rest. */
export function hydrostaticWetness({ depth, rows }: Grid, profile: Profile, waterTable: number): Float64Array {
  const wetness = new Float64Array(rows);
  let head = depth[rows - 1] - waterTable;
  wetness[rows - 1] = soilOfRow(profile, rows - 1).wetnessAt(head);
  for (let row = rows - 2; row >= 0; row--) {
    const soil = soilOfRow(profile, row);
    const spacing = depth[row + 1] - depth[row];
    head -= spacing;
    wetness[row] = soil.wetnessAt(head);
    if (head >= 0 || Math.min(wetness[row], wetness[row + 1]) < TOO_DRY_TO_FLOW) continue;
    const lowerFlux = lookUp(soilOfRow(profile, row + 1).table, 'lowerFlux', wetness[row + 1]);
    const [dry, wet] = [head - FURTHEST_OFF * spacing, Math.min(0, head + spacing)].map((bound) =>
      soil.wetnessAt(bound),
    );
    wetness[row] = bisect(dry, wet, (u) => lookUp(soil.table, 'upperFlux', u) - lowerFlux);
    head = soil.headAt(wetness[row]);
  }
  return wetness;
}

import * as table from '../../soil/table';
import { SCHEME } from '../constants';
import { clampToLimits } from './boundary';
import type { State, Step } from './state';

const { SATURATED, entryAt } = table;
const { slopes: SLOPES, start: START } = table.Entry;
const { smallUpdate, updatePasses, largestExtrapolation, largestLoss, dryOvershoot, justUnsaturated } = SCHEME;

/** The first guess of a step: each node goes on as it went in the last. */
export function predict(state: State, step: Step): void {
  const { wetness, settled, trend } = state;
  const nodes = state.columns * state.rows;
  for (let node = 0; node < nodes; node++) {
    const u = settled[node];
    const update = step.ratio * trend[node];
    wetness[node] = moved(
      u,
      u < SATURATED ? Math.max(-largestExtrapolation, Math.min(update, largestExtrapolation)) : update,
    );
  }
  clampToLimits(state);
}

/** Turns a sweep's change in potential into a new wetness. */
export function applyChange(state: State, step: Step, damping: number): void {
  const { columns, rows, wetness, change, inverseSlope } = state;
  for (let row = 0, node = 0; row < rows; row++) {
    for (const end = node + columns; node < end; node++) {
      const u = wetness[node];
      const update = damping * change[node] * inverseSlope[node];
      const straight = Math.abs(update) < smallUpdate || u >= SATURATED;
      wetness[node] = straight ? moved(u, update) : followCurve(state, step, row, node, update);
    }
  }
  clampToLimits(state);
}

function moved(wetness: number, update: number): number {
  const lowest = wetness >= SATURATED ? justUnsaturated : driestNext(wetness);
  return wetness + update < lowest ? lowest : wetness + update;
}

function driestNext(wetness: number): number {
  return wetness - Math.abs(wetness) * largestLoss - dryOvershoot;
}

/**
 * A large update along the tangent can land far off the soil's curves. This finds instead the wetness at which
 * the node stores and sheds as much more water as the tangent promised.
 */
function followCurve(state: State, step: Step, row: number, node: number, update: number): number {
  const { columns, tables, area, east, south } = state;
  const stores = area[node - row * columns] / step.span;
  const sideways = east[node] + (node > 0 ? east[node - 1] : 0);
  const below = south[node];
  const above = row > 0 ? south[node - columns] : 0;
  let u = state.wetness[node];
  let low = update > 0 ? u : driestNext(u);
  let high = update > 0 ? Infinity : u;
  let target = 0;
  for (let pass = 0; pass < updatePasses; pass++) {
    const at = entryAt(tables, state.tableOfRow[row], u);
    const rise = at + SLOPES;
    const slope =
      stores * tables[rise] + sideways * tables[rise + 1] + below * tables[rise + 2] + above * tables[rise + 3];
    const atStart = stores * tables[at] + sideways * tables[at + 1] + below * tables[at + 2] + above * tables[at + 3];
    const value = atStart + slope * (u - tables[at + START]);
    if (pass === 0) target = value + slope * update;
    if (value > target) high = u;
    else low = u;
    const before = u;
    u += (target - value) / slope;
    if (!(u >= low && u <= high)) u = (low + Math.min(high, low + SATURATED)) / 2;
    if (Math.abs(u - before) < smallUpdate) break;
  }
  return u;
}

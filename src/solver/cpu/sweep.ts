import * as table from '../../soil/table';
import { SCHEME } from '../constants';
import { clampToLimits } from './boundary';
import type { State } from './state';

const { SATURATED } = table;
const { largestUpdate, largestLoss, dryOvershoot, justUnsaturated } = SCHEME;
const LIFT = 1 + SCHEME.diagonalLift;

/*
 * The two halves of an ADI iteration: a Newton update of every line, by the Thomas algorithm. The other direction
 * enters only through `shift` times its diagonal. All lines advance together, so that their divisions overlap.
 */

export function sweepRows(state: State, shift: number): void {
  const { columns, rows, storage, down, up, east, residual, change, factor, wetness } = state;
  const nodes = columns * rows;
  for (let column = 0; column < columns; column++) {
    for (let node = column; node < nodes; node += columns) {
      const ponded = node < columns && wetness[node] >= SATURATED;
      let diagonal = storage[node] + east[node] + (ponded ? 1 : shift) * (down[node] + up[node]);
      let surplus = residual[node];
      if (column > 0) {
        const west = east[node - 1];
        diagonal += west * (LIFT - factor[node - 1]);
        surplus += west * change[node - 1];
      }
      const pivot = 1 / diagonal;
      factor[node] = east[node] * pivot;
      change[node] = surplus * pivot;
    }
  }
  for (let column = columns - 2; column >= 0; column--) {
    for (let node = column; node < nodes; node += columns) change[node] += factor[node] * change[node + 1];
  }
}

export function sweepColumns(state: State, shift: number): void {
  const { columns, rows, storage, down, up, east, residual, change, factor, wetness } = state;
  for (let row = 0, node = 0; row < rows; row++) {
    let west = 0;
    for (let column = 0; column < columns; column++, node++) {
      const ponded = row === 0 && wetness[node] >= SATURATED;
      let diagonal = storage[node] + LIFT * (down[node] + up[node]) + (ponded ? 1 : shift) * (west + east[node]);
      let surplus = residual[node];
      if (row > 0) {
        const above = down[node - columns];
        diagonal -= above * factor[node - columns];
        surplus += above * change[node - columns];
      }
      const pivot = 1 / diagonal;
      if (row < rows - 1) factor[node] = up[node + columns] * pivot;
      change[node] = surplus * pivot;
      west = east[node];
    }
  }
  for (let node = (rows - 1) * columns - 1; node >= 0; node--) change[node] += factor[node] * change[node + columns];
}

/** Turns a sweep's change in potential into a new wetness. */
export function applyChange(state: State): void {
  const { wetness, change, inverseSlope } = state;
  const nodes = state.columns * state.rows;
  for (let node = 0; node < nodes; node++) wetness[node] = moved(wetness[node], change[node] * inverseSlope[node]);
  clampToLimits(state);
}

/** The wetness after an update, cut short where a straight line can no longer be trusted. */
export function moved(wetness: number, update: number): number {
  const next = wetness + update;
  if (wetness >= SATURATED) return next < justUnsaturated ? justUnsaturated : next;
  if (update > largestUpdate) return wetness + largestUpdate;
  const lowest = wetness - Math.abs(wetness) * largestLoss - dryOvershoot;
  if (update < -largestUpdate) return Math.max(lowest, wetness - largestUpdate);
  return next < lowest ? lowest : next;
}

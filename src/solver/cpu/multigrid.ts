import { SCHEME } from '../constants';
import type { State } from './state';

const LIFT = 1 + SCHEME.diagonalLift;

/**
 * The vertical sweep with coarse corrections, for saturated zones: they store nothing, so a change anywhere is felt
 * everywhere, and plain ADI passes it on too slowly. Every other column is folded into its neighbours until one is
 * left; on the way back, each grid's columns are solved in two colours. Rows are never merged, so layers, barriers
 * and gravity stay exact on every level.
 */
export function sweepColumnsOnAllLevels(state: State, start = 0, columns = state.columns): void {
  if (columns > 1) {
    const { rows, change } = state;
    const coarseStart = start + columns * rows;
    const coarseColumns = (columns + 1) >> 1;
    coarsen(state, start, columns);
    sweepColumnsOnAllLevels(state, coarseStart, coarseColumns);
    for (let row = 0, coarse = coarseStart; row < rows; row++) {
      const end = start + (row + 1) * columns;
      for (let node = end - columns; node < end; node += 2) change[node] = change[coarse++];
    }
    solveColumns(state, start, columns, 1);
  }
  solveColumns(state, start, columns, 0);
}

/** Eliminates the odd columns as if the flow were only sideways, and shares their vertical flow out in the same way. */
function coarsen(state: State, start: number, columns: number): void {
  const { rows, storage, down, up, east, residual } = state;
  for (let row = 0, coarse = start + columns * rows; row < rows; row++) {
    let share = 0;
    for (let column = 0, node = start + row * columns; column < columns; column += 2, node += 2, coarse++) {
      let sumStorage = storage[node];
      let sumDown = down[node];
      let sumUp = up[node];
      let sumResidual = residual[node];
      if (column > 0) {
        sumStorage += share * storage[node - 1];
        sumDown += share * down[node - 1];
        sumUp += share * up[node - 1];
        sumResidual += share * residual[node - 1];
      }
      share = 0;
      if (column + 1 < columns && east[node] > 0) {
        const pivot = 1 / (east[node] + east[node + 1] + storage[node + 1]);
        const westShare = east[node] * pivot;
        share = east[node + 1] * pivot;
        sumStorage += westShare * storage[node + 1];
        sumDown += westShare * down[node + 1];
        sumUp += westShare * up[node + 1];
        sumResidual += westShare * residual[node + 1];
      } else if (column + 1 < columns) {
        share = east[node + 1] > 0 ? east[node + 1] / (east[node + 1] + storage[node + 1]) : 0;
      }
      storage[coarse] = sumStorage;
      down[coarse] = sumDown;
      up[coarse] = sumUp;
      residual[coarse] = sumResidual;
      east[coarse] = east[node] * share;
    }
  }
}

/** Solves every other column, from `first`, with the columns between them as they stand. */
function solveColumns(state: State, start: number, columns: number, first: number): void {
  const { rows, storage, down, up, east, residual, change, factor } = state;
  for (let row = 0; row < rows; row++) {
    for (let column = first, node = start + row * columns + first; column < columns; column += 2, node += 2) {
      let diagonal = storage[node] + LIFT * (down[node] + up[node]);
      let surplus = residual[node];
      if (column > 0) {
        diagonal += east[node - 1];
        surplus += east[node - 1] * change[node - 1];
      }
      if (column < columns - 1) {
        diagonal += east[node];
        surplus += east[node] * change[node + 1];
      }
      if (row > 0) {
        const above = down[node - columns];
        diagonal -= above * factor[node - start - columns];
        surplus += above * change[node - columns];
      }
      const pivot = 1 / diagonal;
      if (row < rows - 1) factor[node - start] = up[node + columns] * pivot;
      change[node] = surplus * pivot;
    }
  }
  for (let row = rows - 2; row >= 0; row--) {
    const end = start + (row + 1) * columns;
    for (let node = end - columns + first; node < end; node += 2) {
      change[node] += factor[node - start] * change[node + columns];
    }
  }
}

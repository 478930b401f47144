import { SCHEME } from '../constants';
import type { State } from './state';

const { diagonalLift } = SCHEME;

/*
 * Newton updates of whole lines, by the Thomas algorithm. A pivot is built from what the nodes before it let escape
 * (`escape`), with no subtraction, so it keeps its digits where the soil stores nothing. All lines advance together,
 * so that their divisions overlap.
 */

/** The sideways half of an ADI iteration: every row, with the rows above and below held still. */
export function sweepRows(state: State): void {
  const { columns, rows, storage, down, up, east, residual, change, factor, escape } = state;
  const nodes = columns * rows;
  for (let column = 0; column < columns; column++) {
    for (let row = 0, node = column; row < rows; row++, node += columns) {
      let loss = storage[node] + down[node] + up[node];
      let surplus = residual[node];
      if (column > 0) {
        loss += east[node - 1] * escape[row];
        surplus += east[node - 1] * change[node - 1];
      }
      const pivot = 1 / (loss + east[node]);
      escape[row] = loss * pivot;
      factor[node] = east[node] * pivot;
      change[node] = surplus * pivot;
    }
  }
  for (let column = columns - 2; column >= 0; column--) {
    for (let node = column; node < nodes; node += columns) change[node] += factor[node] * change[node + 1];
  }
}

/** One of the grids of the vertical sweep: where it starts in the arrays, and its width. */
export interface Level {
  readonly start: number;
  readonly columns: number;
}

/** Solves every other column of a level, from `first`, with the columns between them as they stand. */
export function sweepColumns(state: State, { start, columns }: Level, first: number): void {
  const { rows, storage, down, up, east, residual, change, factor, escape } = state;
  for (let row = 0; row < rows; row++) {
    for (let column = first, node = start + row * columns + first; column < columns; column += 2, node += 2) {
      let loss = storage[node] + diagonalLift * (down[node] + up[node]);
      let surplus = residual[node];
      if (column > 0) {
        loss += east[node - 1];
        surplus += east[node - 1] * change[node - 1];
      }
      if (column < columns - 1) {
        loss += east[node];
        surplus += east[node] * change[node + 1];
      }
      if (row > 0) {
        loss += up[node] * escape[column];
        surplus += down[node - columns] * change[node - columns];
      }
      const pivot = 1 / (loss + down[node]);
      escape[column] = loss * pivot;
      factor[node - start] = pivot;
      change[node] = surplus * pivot;
    }
  }
  for (let row = rows - 2; row >= 0; row--) {
    const end = start + (row + 1) * columns;
    for (let node = end - columns + first; node < end; node += 2) {
      change[node] += factor[node - start] * up[node + columns] * change[node + columns];
    }
  }
}

import { SCHEME } from '../constants';
import type { State } from './state';
import { sweepColumns, type Level } from './sweep';

/**
 * The vertical half of an ADI iteration, with coarse corrections. Wet soil stores little, so a change anywhere is
 * felt far away, and line sweeps alone pass it on too slowly. Every other column is solved and folded into its
 * neighbours until one is left; on the way back, each level's columns are solved in two colours. Rows are never
 * merged, so layers, barriers and gravity stay exact on every level.
 */
export function sweepAllLevels(state: State, level: Level = { start: 0, columns: state.columns }): void {
  const { start, columns } = level;
  if (columns > 1) {
    const { rows, change } = state;
    const coarser = { start: start + columns * rows, columns: (columns + 1) >> 1 };
    cutLinksToHeld(state, level);
    change.fill(0, start, coarser.start);
    sweepColumns(state, level, 1);
    coarsen(state, level);
    sweepAllLevels(state, coarser);
    for (let row = 0, coarse = coarser.start; row < rows; row++) {
      const end = start + (row + 1) * columns;
      for (let node = end - columns; node < end; node += 2) change[node] = change[coarse++];
    }
    sweepColumns(state, level, 1);
  }
  sweepColumns(state, level, 0);
}

/** What flows into a held node is gone. A coarse level would not know that if the link were lumped with others. */
function cutLinksToHeld({ rows, storage, down, up }: State, { start, columns }: Level): void {
  const end = start + columns * rows;
  const cut = (links: Float64Array, node: number): void => {
    storage[node] += links[node];
    links[node] = 0;
  };
  // Only the last column can be held in some rows and free in others.
  for (let node = start + columns - 1; node < end; node += columns) {
    if (storage[node] < SCHEME.heldStorage) continue;
    if (node - columns >= start) cut(down, node - columns);
    if (node + columns < end) cut(up, node + columns);
  }
}

/** Eliminates the odd columns as if the flow were only sideways, and shares their vertical flow out in the same way. */
function coarsen(state: State, { start, columns }: Level): void {
  const { rows, storage, down, up, east, residual, change } = state;
  for (let row = 0, coarse = start + columns * rows; row < rows; row++) {
    // How much of the odd node to the west goes to this one.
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
        sumResidual += east[node - 1] * change[node - 1];
      }
      share = 0;
      if (column + 1 < columns) {
        const pivot = 1 / (east[node] + east[node + 1] + storage[node + 1] + 1e-20);
        const ownShare = east[node] * pivot;
        share = east[node + 1] * pivot;
        sumStorage += ownShare * storage[node + 1];
        sumDown += ownShare * down[node + 1];
        sumUp += ownShare * up[node + 1];
        sumResidual += east[node] * change[node + 1];
      }
      storage[coarse] = sumStorage;
      down[coarse] = sumDown;
      up[coarse] = sumUp;
      residual[coarse] = sumResidual;
      east[coarse] = east[node] * share;
    }
  }
}

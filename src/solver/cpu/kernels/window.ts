import { disturbance, marginShare, overrun, WINDOW_MARGIN } from './constants';
import { ONE } from './lanes';
import { gridColumns, gridRows } from './problem';
import * as state from './state';

/** How many columns and rows of the window have been disturbed, and whether that has hit the window's edge. */
let reachedColumns: i32 = 0;
let reachedRows: i32 = 0;
let hasOverrun = false;
/** The window that `needsMargin` asks for. */
export let nextColumns: i32 = 0;
export let nextRows: i32 = 0;

/** Finds the water's reach, and says whether it has hit the window's edge. */
export function findReach(): bool {
  hasOverrun = false;
  reachedColumns = <i32>state.columns < gridColumns ? disturbedColumns() : 0;
  reachedRows = <i32>state.rows < gridRows ? disturbedRows() : 0;
  return hasOverrun;
}

/** For a solute, which may outrun the water. */
export function widenReach(columns: i32, rows: i32): void {
  reachedColumns = max(reachedColumns, columns);
  reachedRows = max(reachedRows, rows);
  hasOverrun = reachedColumns == <i32>state.columns - 1 || reachedRows == <i32>state.rows;
}

/** Whether the window must widen or deepen, to keep a margin of quiet soil around the reach. */
export function needsMargin(): bool {
  nextColumns = withMargin(<i32>state.columns, reachedColumns, gridColumns);
  nextRows = withMargin(<i32>state.rows, reachedRows, gridRows);
  return nextColumns > <i32>state.columns || nextRows > <i32>state.rows;
}

function withMargin(size: i32, reached: i32, most: i32): i32 {
  const margin = WINDOW_MARGIN + <i32>(marginShare * reached);
  return reached + margin <= size ? size : min(most, reached + (hasOverrun ? 3 : 1) * margin + 1);
}

/** How many columns differ from the far one. */
function disturbedColumns(): i32 {
  const width = state.columns * ONE;
  let reach: usize = 0;
  let largest: f64 = 0;
  for (let first = state.wetness, end = first + state.rows * width; first < end; first += width) {
    const far = load<f64>(first + width - ONE);
    let count = width - ONE;
    while (count > reach && abs(load<f64>(first + count - ONE) - far) <= disturbance) count -= ONE;
    reach = count;
    largest = max(largest, abs(load<f64>(first + width - 2 * ONE) - far));
  }
  if (largest > overrun) hasOverrun = true;
  return <i32>(reach / ONE);
}

/** The same for the rows that differ from the start. */
function disturbedRows(): i32 {
  const width = state.columns * ONE;
  for (let row = state.rows; row > 0; row--) {
    const atStart = load<f64>(state.startingWetness + (row - 1) * ONE);
    let largest: f64 = 0;
    for (let node = state.wetness + (row - 1) * width, end = node + width; node < end; node += ONE) {
      largest = max(largest, abs(load<f64>(node) - atStart));
    }
    if (row == state.rows && largest > overrun) hasOverrun = true;
    if (largest > disturbance) return <i32>row;
  }
  return 0;
}

/** Lays an array out again for more columns, which start as copies of the last. */
export function widen(values: usize, before: usize, columns: usize, rows: usize): void {
  for (let row = rows; row > 0; row--) {
    const from = values + (row - 1) * before * ONE;
    const to = values + (row - 1) * columns * ONE;
    for (let column = columns; column > 0; column--) {
      store<f64>(to + (column - 1) * ONE, load<f64>(from + (min(column, before) - 1) * ONE));
    }
  }
}

import { areaBeyond } from '../../problem/grid/grid';
import { faceFactor } from '../../problem/variation';
import { columnsOfAllLevels } from '../solver';
import { listEdges } from './boundary';
import { SPILL, type State } from './state';

/** New columns start as copies of the far column, and new rows as they were at the start. */
export function resizeWindow(state: State, columns: number, rows: number): void {
  const { settled, trend, stored, increment, taken, problem } = state;
  growArrays(state, [settled, trend, stored, increment, taken], state.columns, columns, state.rows);
  for (let row = state.rows; row < rows; row++) {
    const [first, end] = [row * columns, (row + 1) * columns];
    settled.fill(problem.initial[row], first, end);
    stored.fill(state.startingWater[row], first, end);
    for (const values of [trend, increment, taken]) values.fill(0, first, end);
  }
  state.columns = columns;
  state.rows = rows;
  const changeCount = columnsOfAllLevels(columns) * rows + SPILL;
  const floorFlux = rows < problem.grid.rows ? problem.window.floorFlux : 0;
  state.workspace.write({ columns, rows, changeCount, floorFlux });
  layOutFaces(state);
  listEdges(state);
  // Sweeps read old changes across closed faces, where a failed run may have left a NaN.
  state.change.fill(0, 0, changeCount);
}

/** Lays arrays out again for more columns, which start as copies of the last. */
export function growArrays(
  { kernels }: State,
  arrays: readonly Float64Array[],
  before: number,
  columns: number,
  rows: number,
): void {
  if (columns > before) for (const values of arrays) kernels.widen(values.byteOffset, before, columns, rows);
}

/** The far column is cut off sideways: nothing has reached it, and it must not spread what might. */
function layOutFaces({ columns, rows, area, east, south, problem: { grid, exposure, ksFactors } }: State): void {
  const cells = rows * columns;
  area.set(grid.area.subarray(0, columns));
  area[columns - 1] = areaBeyond(grid, columns - 1);
  east.set(grid.east.subarray(0, columns));
  east.fill(0, columns < grid.columns ? columns - 2 : columns - 1, columns);
  for (let filled = columns; filled < cells; filled *= 2) {
    for (const values of [area, east]) values.copyWithin(filled, 0, Math.min(filled, cells - filled));
  }
  for (let column = 0; column < columns; column++) east[column] *= exposure.passesPond[column];
  south.set(area.subarray(0, cells));
  for (let column = 0; column < columns && grid.barrierRow >= 0; column++) {
    south[grid.barrierRow * columns + column] *= grid.open[column];
  }
  for (let node = 0; node < cells && ksFactors; node++) {
    east[node] *= faceFactor(ksFactors, node, node + 1);
    south[node] *= faceFactor(ksFactors, node, node + columns);
  }
  if (rows < grid.rows) south.fill(0, cells - columns, cells);
}

import { UNBOUNDED } from '../../problem/problem';
import type { State } from './state';

/** Gives the kernels the window's nodes that have bounds. At a corner, the side's take the place of the base's. */
export function listEdges({ columns, rows, edges, workspace, problem: { grid, limits } }: State): void {
  let count = 0;
  const bounded = (limit: number): boolean => limits.upper[limit] < UNBOUNDED / 2;
  const add = (node: number, limit: number): void =>
    edges.set([node, limits.lower[limit], limits.upper[limit]], 3 * count++);
  const onSide = (row: number): boolean => columns === grid.columns && bounded(2 * columns + row);
  for (let column = 0; column < columns; column++) add(column, column);
  for (let column = 0; column < (onSide(rows - 1) ? columns - 1 : columns) && rows === grid.rows; column++) {
    if (bounded(grid.columns + column)) add((rows - 1) * columns + column, grid.columns + column);
  }
  for (let row = 1; row < rows; row++) if (onSide(row)) add((row + 1) * columns - 1, 2 * columns + row);
  workspace.write({ edgeCount: count });
}

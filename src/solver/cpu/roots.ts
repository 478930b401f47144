import type { State } from './state';

/** Gives the kernels the roots of a period. They must be given again when the window has grown. */
export function placeRoots(state: State, period: number): void {
  const { problem, workspace } = state;
  const { ofRow, ofColumn } = problem.roots.stages[problem.periods[period].rootStage];
  state.rootsOfRow.set(ofRow);
  state.rootsOfColumn.set(ofColumn);
  const reach = (shares: Float64Array): number => shares.findLastIndex((share) => share > 0) + 1;
  workspace.write({
    rootRows: Math.min(state.rows, reach(ofRow)),
    rootColumns: Math.min(state.columns, reach(ofColumn)),
  });
}

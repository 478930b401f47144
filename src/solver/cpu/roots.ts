import { Account } from '../solver';
import type { State, Step } from './state';

/** Gives the kernels the roots of a period. They must be given again when the window has grown. */
export function placeRoots(state: State, period: number): void {
  const { problem, workspace } = state;
  const { ofRow, ofColumn } = problem.roots.stages[problem.periods[period].rootStage];
  state.rootsOfRow.set(ofRow);
  state.rootsOfColumn.set(ofColumn);
  const reach = (shares: Float64Array): number => shares.findLastIndex((share) => share > 0) + 1;
  workspace.set('rootRows', Math.min(state.rows, reach(ofRow)));
  workspace.set('rootColumns', Math.min(state.columns, reach(ofColumn)));
}

export function addRoots({ kernels, rates, problem }: State, step: Step): void {
  const { area, criticalStress, h1, h2, h4 } = problem.roots;
  const { transpiration, stressOnset } = problem.periods[step.period];
  if (transpiration === 0) return;
  rates[Account.transpired] = kernels.takeUp(transpiration, area, criticalStress, h1, h2, stressOnset, h4);
}

/** The volume that the roots give back to nodes that a converged step has left drier than wilting. */
export function giveBack({ kernels, problem }: State, step: Step): number {
  return problem.periods[step.period].transpiration > 0 ? kernels.giveBack(step.bdfWeight, step.bdfStep) : 0;
}

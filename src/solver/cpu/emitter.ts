import { throttle } from '../outlet';
import type { State } from './state';

/** Gives the kernels the emitters, in the layout that kernels/emitter.ts reads. */
export function listEmitters({ problem, workspace, sources, outlets, sums }: State): void {
  sources.set(
    problem.sources.flatMap(({ emitter, row, firstColumn, endColumn, density, potentialAtZero, headPerPotential }) => {
      const { discharge, inletHead } = problem.outlets[emitter];
      return [emitter, row, firstColumn, endColumn, discharge * density, inletHead, potentialAtZero, headPerPotential];
    }),
  );
  outlets.set(problem.outlets.flatMap(({ column, row }) => [column, row]));
  workspace.write({ sourceCount: problem.sources.length, outletCount: problem.outlets.length });
  workspace.throttle = (emitter, head) => {
    const { share, perHead } = throttle(problem.outlets[emitter], head);
    sums[0] = perHead;
    return share;
  };
}

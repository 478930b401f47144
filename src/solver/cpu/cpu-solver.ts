import type { Problem } from '../../problem/problem';
import { SolverError, type Solution, type SolveOptions, type Solver } from '../solver';
import { Workspace } from './wasm';
import { Run } from './run';

/** Milliseconds of work between two looks at the caller's progress callback and abort signal. */
const SLICE = 25;

/** The float64 reference. */
export const cpuSolver: Solver = {
  name: 'cpu',
  adapter: 'CPU, float64',

  async solve(problems: readonly Problem[], { onProgress, signal }: SolveOptions = {}): Promise<(Solution | Error)[]> {
    const results: (Solution | Error)[] = [];
    let sliceEnd = performance.now() + SLICE;
    for (const problem of problems) {
      signal?.throwIfAborted();
      const workspace = Workspace.take();
      const run = new Run(problem, workspace);
      const end = problem.outputs[problem.outputs.length - 1].hours;
      try {
        while (!run.finished) {
          run.advance();
          if (performance.now() < sliceEnd) continue;
          onProgress?.((results.length + Math.min(1, run.hours / end)) / problems.length);
          if (signal) await new Promise((resume) => setTimeout(resume));
          signal?.throwIfAborted();
          sliceEnd = performance.now() + SLICE;
        }
        results.push(run.solution);
      } catch (error) {
        if (!(error instanceof SolverError)) throw error;
        results.push(error);
      } finally {
        workspace.release();
      }
    }
    return results;
  },
};

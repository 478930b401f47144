import type { Solver } from '../../solver/solver';
import { chooseSolver } from '../backend/choose-solver';
import type { BatchRunner } from './batch';
import { type Entry, prepare, solveTogether } from './job';

/** Scenarios to a dispatch: enough to fill a GPU. Fewer go if their grids are large. */
const GPU_BATCH = 256;
const GPU_BATCH_CELLS = 4_000_000;

/** Runs batches in this thread: one run after another on the CPU, many to a dispatch on WebGPU. */
export async function localRunner(backend: 'cpu' | 'webgpu'): Promise<BatchRunner> {
  return runnerOn(await chooseSolver(backend, []));
}

export function runnerOn(solver: Solver): BatchRunner {
  const size = solver.name === 'webgpu' ? GPU_BATCH : 1;
  return {
    backend: { name: solver.name, adapter: solver.adapter },
    threads: 1,
    takesManyAtOnce: solver.software === false,
    async *run(jobs, signal) {
      let group: Entry[] = [];
      let cells = 0;
      for (const job of jobs) {
        const entry = await prepare(job, signal);
        group.push(entry);
        if ('problem' in entry.run) cells += entry.run.problem.grid.columns * entry.run.problem.grid.rows;
        if (group.length < size && cells < GPU_BATCH_CELLS) continue;
        yield* await solveTogether(solver, group, signal);
        [group, cells] = [[], 0];
      }
      yield* await solveTogether(solver, group, signal);
    },
    close: () => undefined,
  };
}

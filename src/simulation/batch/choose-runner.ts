import type { WebGpuSolver } from '../../solver/webgpu/webgpu-solver';
import { quickerGpu } from '../backend/choose-solver';
import { fallbackWarning, withCpuFallback } from '../backend/fallback';
import { usualWorkload } from '../backend/workload';
import type { BatchRunner, Failure, Job } from './batch';
import { localRunner, runnerOn } from './local-runner';
import type { BackendChoice } from '../result';

/** The runner for a batch of about `runs` runs. `onCpu` makes the host's own pool, of `threads` threads. */
export async function chooseRunner(
  choice: BackendChoice,
  runs: number,
  onCpu: () => Promise<BatchRunner>,
  threads: number,
): Promise<BatchRunner> {
  if (choice === 'webgpu') return localRunner('webgpu');
  const gpu = choice === 'auto' && (await quickerGpu(usualWorkload(runs, threads)));
  return gpu ? untilLost(gpu, onCpu) : onCpu();
}

/** Runs on the GPU while there is one, and the rest on the CPU's pool. Once any run has fallen back, its `backend` is the CPU. */
function untilLost(gpu: WebGpuSolver, onCpu: () => Promise<BatchRunner>): BatchRunner {
  const first = runnerOn(withCpuFallback(gpu));
  let pool: Promise<BatchRunner> | undefined;
  let { backend } = first;
  return {
    get backend() {
      return backend;
    },
    threads: 1,
    // The GPU was chosen for the runs that are needed. Spare ones would cost the host more time than they save.
    takesManyAtOnce: false,
    async *run(jobs, signal) {
      const queue = jobs[Symbol.iterator]();
      function* whileGpuLasts(): Generator<Job | Failure> {
        for (let next; !gpu.lost && !(next = queue.next()).done;) yield next.value;
      }
      for await (const outcome of first.run(whileGpuLasts(), signal)) {
        if (outcome.ok && outcome.result.backend.name === 'cpu') backend = outcome.result.backend;
        yield outcome;
      }
      if (!gpu.lost) return;
      const warning = fallbackWarning(gpu.lossReport);
      for await (const outcome of (await (pool ??= onCpu())).run({ [Symbol.iterator]: () => queue }, signal)) {
        if (outcome.ok) backend = outcome.result.backend;
        yield outcome.ok
          ? { ...outcome, result: { ...outcome.result, warnings: [...outcome.result.warnings, warning] } }
          : outcome;
      }
    },
    close: () => void pool?.then((runner) => runner.close()),
  };
}

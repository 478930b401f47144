import { webGpuSolver } from './backend';
import type { BatchRunner } from './batch';
import { localRunner } from './local-runner';
import type { BackendChoice } from './result';

/** With fewer runs than this, the CPU is done before a GPU has compiled its shaders. */
const FEWEST_RUNS_FOR_GPU = 64;

/** The runner for a batch of about `runs` runs. `onCpu` makes the host's own pool. */
export async function chooseRunner(
  choice: BackendChoice,
  runs: number,
  onCpu: () => Promise<BatchRunner>,
): Promise<BatchRunner> {
  const hardware = choice === 'auto' && runs >= FEWEST_RUNS_FOR_GPU && (await webGpuSolver(false).catch(() => null));
  return choice === 'webgpu' || hardware ? localRunner('webgpu') : onCpu();
}

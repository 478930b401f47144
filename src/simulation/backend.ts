import type { Problem } from '../problem/problem';
import { cpuSolver } from '../solver/cpu/cpu-solver';
import type { Solver } from '../solver/solver';
import { findAdapter } from '../solver/webgpu/adapter';
import type { WebGpuSolver } from '../solver/webgpu/webgpu-solver';
import { InputError } from '../units/input-error';
import type { BackendChoice } from './result';

/** With fewer cells than this in a batch, the CPU is done before a GPU has compiled its shaders. */
const FEWEST_CELLS_FOR_GPU = 100_000;

let opened: Promise<WebGpuSolver | null> | undefined;

export async function chooseSolver(choice: BackendChoice, problems: readonly Problem[]): Promise<Solver> {
  switch (choice) {
    case 'cpu':
      return cpuSolver;
    case 'webgpu': {
      const solver = await webGpuSolver(true);
      if (!solver) throw new Error('No WebGPU adapter was found. Use the CPU backend.');
      return solver;
    }
    case 'auto': {
      const cells = problems.reduce((total, { grid }) => total + grid.columns * grid.rows, 0);
      return (cells >= FEWEST_CELLS_FOR_GPU ? await webGpuSolver(false).catch(() => null) : null) ?? cpuSolver;
    }
    default:
      throw new InputError(`backend: found "${String(choice)}"; use auto, webgpu or cpu.`);
  }
}

/** One device serves all runs, until it is lost. */
export async function webGpuSolver(allowSoftware: boolean): Promise<WebGpuSolver | null> {
  const open = async (): Promise<WebGpuSolver | null> => {
    const adapter = await findAdapter(allowSoftware);
    return adapter && (await import('../solver/webgpu/webgpu-solver')).WebGpuSolver.open(adapter);
  };
  opened = opened ? opened.then((known) => (known && !known.lost ? known : open()), open) : open();
  const solver = await opened;
  return solver && (allowSoftware || !solver.software) ? solver : null;
}

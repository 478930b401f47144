import type { Problem } from '../problem/problem';
import { cpuSolver } from '../solver/cpu/cpu-solver';
import type { Solver } from '../solver/solver';
import type { BackendChoice } from './result';

export async function chooseSolver(choice: BackendChoice, problems: readonly Problem[]): Promise<Solver> {
  if (choice === 'webgpu') throw new Error(`No WebGPU solver for ${problems.length} problems.`);
  return Promise.resolve(cpuSolver);
}

import type { Problem } from '../../src/problem/problem';
import type { Solution } from '../../src/solver/solver';
import type { WebGpuSolver } from '../../src/solver/webgpu/webgpu-solver';

/** What a solve asked of the device. */
interface Counts {
  dispatches: number;
  readBacks: number;
  pipelines: number;
  buffers: number;
}

/** Does some work with the device's methods wrapped. */
export async function countCalls<T>(
  { gpu: { device } }: WebGpuSolver,
  work: () => Promise<T>,
): Promise<Counts & { result: T }> {
  const counts: Counts = { dispatches: 0, readBacks: 0, pipelines: 0, buffers: 0 };
  const restorers = [
    watch(device, 'createComputePipeline', () => counts.pipelines++),
    watch(device, 'createComputePipelineAsync', () => counts.pipelines++),
    watch(device, 'createCommandEncoder', (encoder) =>
      watch(encoder as GPUCommandEncoder, 'beginComputePass', (pass) =>
        watch(pass as GPUComputePassEncoder, 'dispatchWorkgroups', () => counts.dispatches++),
      ),
    ),
    watch(device, 'createBuffer', (buffer) => {
      counts.buffers++;
      watch(buffer as GPUBuffer, 'mapAsync', () => counts.readBacks++);
    }),
  ];
  try {
    const result = await work();
    return { ...counts, result };
  } finally {
    for (const restore of restorers) restore();
  }
}

/** A problem that fails is thrown. */
export async function countedSolve(
  solver: WebGpuSolver,
  problems: readonly Problem[],
): Promise<Counts & { solutions: Solution[] }> {
  const { result, ...counts } = await countCalls(solver, () => solver.solve(problems));
  return { ...counts, solutions: solved(result) };
}

export function solved(outcomes: readonly (Solution | Error)[]): Solution[] {
  return outcomes.map((outcome) => {
    if (outcome instanceof Error) throw outcome;
    return outcome;
  });
}

function watch<T extends object>(target: T, method: keyof T, onCall: (result: unknown) => unknown): () => void {
  const original = target[method] as (...values: unknown[]) => unknown;
  const value = (...values: unknown[]): unknown => {
    const result = original.apply(target, values);
    onCall(result);
    return result;
  };
  Object.defineProperty(target, method, { value, configurable: true });
  return () => Reflect.deleteProperty(target, method);
}

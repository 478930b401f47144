import type { Problem } from '../../problem/problem';
import { ACCOUNTS, SolverError, type SoilState, type Solution, type SolveOptions } from '../solver';
import { packBatch, type Slots } from './batch';
import { Buffers } from './buffers';
import { checked, type SolverDevice } from './device';
import { DEVICE, Status } from './shader';
import { runOffset } from './structs';

/** Dispatches between two read-backs. The number doubles while that takes less than `LONGEST_WAIT` milliseconds. */
const FIRST_CHUNK = 4;
const LARGEST_CHUNK = 1024;
const LONGEST_WAIT = 250;

/** Runs a batch that fits the device's buffers. The host only keeps the queue fed and takes the outputs. */
export async function runBatch(
  gpu: SolverDevice,
  problems: readonly Problem[],
  { onProgress, signal }: SolveOptions,
): Promise<(Solution | Error)[]> {
  const batch = packBatch(problems);
  const crowd = batch.crowd > 0 ? await gpu.crowd() : undefined;
  const buffers = await checked(gpu.device, () => new Buffers(gpu, batch));
  const encodeChunk = (encoder: GPUCommandEncoder, dispatches: number): void => {
    const pass = encoder.beginComputePass({ label: 'advance' });
    pass.setBindGroup(0, buffers.bindGroup);
    for (let i = 0; i < dispatches; i++) {
      pass.setPipeline(gpu.lead);
      pass.dispatchWorkgroups(problems.length);
      if (!crowd) continue;
      pass.setPipeline(crowd);
      pass.dispatchWorkgroups(batch.crowd, problems.length);
    }
    pass.end();
  };

  try {
    const states = problems.map((): SoilState[] => []);
    for (let chunk = FIRST_CHUNK; ;) {
      signal?.throwIfAborted();
      const started = performance.now();
      const view = new DataView(
        await buffers.read(buffers.runs, (encoder) => {
          encodeChunk(encoder, chunk);
        }),
      );
      if (performance.now() - started < LONGEST_WAIT) chunk = Math.min(2 * chunk, LARGEST_CHUNK);
      const clocks = problems.map((problem, run) => readClock(view, run, problem));
      onProgress?.(clocks.reduce((total, { fraction }) => total + fraction, 0) / problems.length);
      if (clocks.some(({ status }) => status === Status.running)) continue;

      const results = new Float32Array(await buffers.read(buffers.results));
      clocks.forEach(({ kept, status }, run) => {
        for (let i = states[run].length; i < kept; i++) {
          states[run].push(readState(results, batch.slots[run], i, problems[run].outputs[i].hours));
        }
        if (status !== Status.waiting) return;
        gpu.device.queue.writeBuffer(buffers.runs, runOffset(run, 'clock', 'collected'), Uint32Array.of(kept));
        gpu.device.queue.writeBuffer(buffers.runs, runOffset(run, 'clock', 'status'), Uint32Array.of(Status.running));
      });
      if (clocks.every(({ status }) => status !== Status.waiting)) {
        return clocks.map((clock, run) => outcome(clock, states[run]));
      }
    }
  } finally {
    buffers.destroy();
  }
}

interface Clock extends Omit<Solution, 'states'> {
  readonly status: number;
  readonly kept: number;
  readonly hours: number;
  readonly fraction: number;
}

function readClock(view: DataView, run: number, { periods }: Problem): Clock {
  const count = (field: string): number => view.getUint32(runOffset(run, 'clock', field), true);
  const real = (field: string): number => view.getFloat32(runOffset(run, 'clock', field), true);
  const hours = periods[view.getUint32(runOffset(run, 'task', 'period'), true)].start + real('elapsed');
  const last = periods[periods.length - 1];
  return {
    status: count('status'),
    kept: count('kept'),
    steps: count('steps'),
    iterations: count('iterations'),
    sweptCells: real('sweptCells'),
    hours,
    fraction: Math.min(1, hours / (last.start + last.duration)),
  };
}

function readState(results: Float32Array, slots: Slots, output: number, hours: number): SoilState {
  const slot = results.subarray(slots.first + (output % slots.count) * slots.size);
  const [columns, rows, running] = slot.subarray(ACCOUNTS);
  const wetness = new Float64Array(slot.subarray(DEVICE.slotHeader, DEVICE.slotHeader + columns * rows));
  const peaks = new Float64Array(slot.subarray(ACCOUNTS + 3, DEVICE.slotHeader));
  return { hours, columns, rows, wetness, running, peaks, totals: new Float64Array(slot.subarray(0, ACCOUNTS)) };
}

function outcome({ status, hours, steps, iterations, sweptCells }: Clock, states: SoilState[]): Solution | Error {
  if (status === Status.failed) return new SolverError(hours);
  if (status === Status.cutShort) return new Error('The WebGPU driver cut a shader short. Use the CPU backend.');
  const finite = states.every(({ wetness, totals }) => wetness.every(Number.isFinite) && totals.every(Number.isFinite));
  return finite ? { states, steps, iterations, sweptCells } : new Error('WebGPU gave a value that is not a number.');
}

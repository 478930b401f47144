import type { Problem } from '../src/problem/problem';
import type { Solution } from '../src/solver/solver';
import type { Row } from './table';

/** Bytes read and written for each node, counted in the shaders. Tables and neighbours' values are taken as cached. */
const BYTES = {
  linearise: 4 + 16 + 16 + 4 + (16 + 4 + 16),
  solveRows: 16 + 16 + 16 + 4,
  updateAfterRows: 16 + 4 + 16 + (4 + 16),
  solveColumns: 16 + 16 + 4 + 4 + 16 + 16 + 4,
  coarsen: 16 + 4 + (16 + 4) / 2,
  updateAfterColumns: 4 + 4 + 16 + (4 + 16),
};
/** An iteration is two sweeps. Odd columns are solved twice, and all levels together hold twice the nodes. */
const BYTES_PER_SWEEP =
  (2 * BYTES.linearise +
    BYTES.solveRows +
    BYTES.updateAfterRows +
    2 * (1.5 * BYTES.solveColumns + BYTES.coarsen) +
    BYTES.updateAfterColumns) /
  2;

const LANES = 64;
const BATCH = 256;
/** Round figures for a class of device, not any one product's. */
const ASSUMED = [
  { name: 'laptop', gigabytesPerSecond: 60, nanosecondsPerStep: 400, workgroups: 64 },
  { name: 'desktop', gigabytesPerSecond: 400, nanosecondsPerStep: 250, workgroups: 512 },
];

/** Turns of loops in a row that one invocation makes in a sweep over a window, with one more for each barrier. */
function serialSteps(columns: number, rows: number): number {
  const nodes = (across: number): number => 1 + Math.ceil(across / 8) * Math.ceil(rows / 8);
  const lines = (count: number, length: number): number => 1 + 2 * length * Math.ceil(count / LANES);
  let steps = 4 * nodes(columns) + lines(rows, columns) + lines(1, rows);
  for (let level = columns; level > 1; level = Math.ceil(level / 2)) {
    const even = Math.ceil(level / 2);
    steps += 2 * lines(level - even, rows) + nodes(even) + lines(even, rows);
  }
  return steps / 2;
}

/** The work of one run that a single workgroup does, and the time that it might take on hardware. */
export function projectionRows({ grid }: Problem, { iterations, sweptCells }: Solution): Row[] {
  const sweeps = 2 * iterations;
  const scale = Math.sqrt(sweptCells / sweeps / (grid.columns * grid.rows));
  const [columns, rows] = [Math.round(scale * grid.columns), Math.round(scale * grid.rows)];
  const steps = serialSteps(columns, rows);
  return [
    { what: 'WebGPU: bytes moved per cell per sweep', measured: `${BYTES_PER_SWEEP}, counted in the shaders` },
    {
      what: `WebGPU: serial steps per sweep, mean window of ${columns} × ${rows}`,
      measured: `${Math.round(steps)}, counted in the shaders`,
    },
    ...ASSUMED.map(({ name, gigabytesPerSecond, nanosecondsPerStep, workgroups }): Row => {
      const milliseconds = (runs: number): number =>
        Math.max(
          (runs * sweptCells * BYTES_PER_SWEEP) / gigabytesPerSecond,
          Math.ceil(runs / workgroups) * sweeps * steps * nanosecondsPerStep,
        ) / 1e6;
      return {
        what: `Projection, not measured: ${name} GPU (${gigabytesPerSecond} GB/s, ${nanosecondsPerStep} ns a serial step, ${workgroups} workgroups at once)`,
        measured: `${milliseconds(1).toFixed(0)} ms for one 24 h run; ${(milliseconds(BATCH) / BATCH).toFixed(2)} ms a run in a batch of ${BATCH}`,
      };
    }),
  ];
}

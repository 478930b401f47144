import type { Problem } from '../../src/problem/problem';
import { webGpuSolver } from '../../src/simulation/backend/choose-solver';
import { cpuSolver } from '../../src/solver/cpu/cpu-solver';
import type { Solution, Solver } from '../../src/solver/solver';
import { findAdapter } from '../../src/solver/webgpu/adapter';
import { WebGpuSolver } from '../../src/solver/webgpu/webgpu-solver';
import { scenarioOf } from '../cases';
import { comparedWith, detail, rounded, type Row, timeRatio } from '../table';
import { warmSeconds } from '../timing';
import { dayProblem, millionCells, problemOf, seasonScenario } from './cases';
import { countedSolve, solved } from './calls';
import { designRow, designToProject } from './design';
import { projectionRows } from './projection';
import { countWork, type Work } from './work';

const BATCH = 256;
/** Milliseconds that a batch may take before it is scaled down. */
const BATCH_TIME = 5000;
/** The large grid is left out where a sweep takes more nanoseconds a cell than this. */
const SLOWEST_FOR_LARGE_GRID = 1500;
/** Days; those of them whose work is counted; and about how many runs of a day at 1 cm take as long. */
const SEASON = 120;
const COUNTED_DAYS = 8;
const SEASON_IN_DAY_RUNS = 20;
const DEFAULT_LIMITS = { maxStorageBufferBindingSize: 2 ** 27, maxBufferSize: 2 ** 28 };

const host = (globalThis as { process?: { cpuUsage?: () => { user: number; system: number } } }).process;

/** Another version of Dripfront. */
export interface Rival {
  readonly name: string;
  countReadmeRun(): Promise<Work>;
  /** Milliseconds of processor time in which its CPU backend solves the day at 1 cm. */
  solvingTime(litresPerHour: number): Promise<number>;
}

interface Timing {
  readonly cpu: number;
  readonly gpu: number;
  readonly kind: 'processor' | 'elapsed';
}

export async function benchWebGpu(rival?: Rival): Promise<Row[]> {
  const solver = await webGpuSolver(true).catch(() => null);
  if (!solver) return [{ what: 'WebGPU', measured: 'no adapter was found' }];
  const day = dayProblem(1);
  await solver.solve([dayProblem(10)]);
  const started = performance.now();
  const { readBacks, pipelines, buffers, solutions } = await countedSolve(solver, [day]);
  const dayTime = performance.now() - started;
  const [{ steps, sweptCells }] = solutions;
  const brief = await countedSolve(solver, [dayProblem(10, 0.01)]);
  return [
    { what: 'WebGPU: adapter', measured: solver.adapter },
    {
      what: `WebGPU: read-backs of a 24 h run with ${day.outputs.length} snapshots`,
      measured: `${readBacks}`,
    },
    detail(await batchReadBacks(solver, dayTime)),
    {
      printOnly: true,
      what: `WebGPU: pipelines compiled; buffers allocated in ${steps} steps beyond those in ${brief.solutions[0].steps}`,
      measured: `${pipelines}; ${buffers - brief.buffers}`,
    },
    ...(await batchRows(solver, dayTime, rival)),
    (1e6 * dayTime) / sweptCells < SLOWEST_FOR_LARGE_GRID
      ? await largeGridRow()
      : detail({ what: 'WebGPU: 1,000 × 1,000 grid', measured: 'left out: this adapter is too slow' }),
    await designRow(solver),
    ...(await workRows(rival)),
  ];
}

function sizeFor(millisecondsEach: number): number {
  return Math.max(2, Math.min(BATCH, Math.floor(BATCH_TIME / millisecondsEach)));
}

function batchOf(cell: number, millisecondsEach: number): Problem[] {
  const length = sizeFor(millisecondsEach);
  return Array.from({ length }, (_, i) => dayProblem(cell, 0.5 + (i + 0.5) / length));
}

function sizeOf({ length }: readonly Problem[]): string {
  return length < BATCH ? `${length} (scaled down)` : `${length}`;
}

async function batchReadBacks(solver: WebGpuSolver, dayTime: number): Promise<Row> {
  const batch = batchOf(8, dayTime / 20);
  const { readBacks, solutions } = await countedSolve(solver, batch);
  const work = solutions.map(({ sweptCells }) => sweptCells);
  const slowest = await countedSolve(solver, [batch[work.indexOf(Math.max(...work))]]);
  return {
    what: `WebGPU: read-backs of a batch of ${sizeOf(batch)}; of its slowest member alone`,
    measured: `${readBacks}; ${slowest.readBacks}`,
  };
}

/** The milliseconds that each run of a batch takes on the two backends. */
async function timeBatch(solver: WebGpuSolver, batch: readonly Problem[]): Promise<Timing> {
  // A hardware GPU's work does not show in the processor's time.
  const usage = solver.software ? host?.cpuUsage : undefined;
  const now = (): number => (usage ? (usage().user + usage().system) / 1000 : performance.now());
  const time = async (backend: Solver): Promise<number> => {
    const started = now();
    solved(await backend.solve(batch));
    return (now() - started) / batch.length;
  };
  await cpuSolver.solve(batch.slice(0, 8));
  return { cpu: await time(cpuSolver), gpu: await time(solver), kind: usage ? 'processor' : 'elapsed' };
}

function timeRow(batch: string, { cpu, gpu, kind }: Timing, backend = 'the CPU backend'): Row {
  return { what: `WebGPU: ${kind} time of ${batch}, against ${backend}`, measured: timeRatio(gpu / 1000, cpu / 1000) };
}

async function batchRows(solver: WebGpuSolver, dayTime: number, rival?: Rival): Promise<Row[]> {
  const days = batchOf(1, solver.software ? dayTime : 0);
  const ofDays = await timeBatch(solver, days);
  const rows = [timeRow(`a day in a batch of ${sizeOf(days)}`, ofDays)];
  if (rival) {
    const cpu = await rival.solvingTime(1);
    rows.push({ ...timeRow('the same', { ...ofDays, cpu }, `${rival.name}'s CPU backend`), printOnly: true });
  }

  const seasons: Problem[] = [];
  const count = sizeFor(solver.software ? SEASON_IN_DAY_RUNS * dayTime : 0);
  for (let i = 0; i < count; i++) seasons.push(await problemOf(seasonScenario(SEASON, 2.5 + (i + 0.5) / count)));
  return [
    ...rows,
    timeRow(`a season of ${SEASON} days in a batch of ${sizeOf(seasons)}`, await timeBatch(solver, seasons)),
  ];
}

/** The work of the README's run and of a season, and what a GPU might make of it. */
async function workRows(rival?: Rival): Promise<Row[]> {
  const readme = await problemOf(scenarioOf({ file: 'buried' }));
  const [brief, season] = [await problemOf(seasonScenario(COUNTED_DAYS)), await problemOf(seasonScenario(SEASON))];
  const [ofReadme, ofBrief] = await countWork(async (adapter) => {
    const solver = await WebGpuSolver.open(adapter);
    return [readme, brief].map((problem) => async () => solved(await solver.solve([problem])));
  });
  const before = await rival?.countReadmeRun();
  const rows = (what: string, count: (work: Work) => number): Row[] => {
    const text = (work: Work): string => Math.round(count(work)).toLocaleString('en-US');
    const row = detail({ what: `WebGPU, counted in the README's run: ${what}`, measured: text(ofReadme) });
    if (!rival || !before) return [row];
    return [row, comparedWith(rival, `${text(before)} there, or ${rounded(count(before) / count(ofReadme))}×`)];
  };

  const onCpu = async (problem: Problem): Promise<{ cpuMilliseconds: number; sweptCells: number }> => {
    const [{ sweptCells }] = solved(await cpuSolver.solve([problem]));
    const seconds = await warmSeconds(async () => {
      const started = performance.now();
      await cpuSolver.solve([problem]);
      return (performance.now() - started) / 1000;
    });
    return { cpuMilliseconds: 1000 * seconds, sweptCells };
  };
  const { cpuMilliseconds, sweptCells } = await onCpu(season);
  const scale = sweptCells / ofBrief.sweptCells;
  const ofSeason = { serialSteps: scale * ofBrief.serialSteps, bytesMoved: scale * ofBrief.bytesMoved };
  return [
    ...rows('serial steps', ({ serialSteps }) => serialSteps),
    ...rows('bytes moved per cell per sweep', (work) => work.bytesMoved / work.sweptCells),
    ...rows('the same with nothing cached', (work) => work.bytesAccessed / work.sweptCells),
    ...rows('kilobytes moved in all', ({ bytesMoved }) => bytesMoved / 1000),
    ...projectionRows(
      [
        { name: "the README's run", work: ofReadme, ...(await onCpu(readme)) },
        { name: `a season of ${SEASON} days`, work: ofSeason, cpuMilliseconds },
      ],
      await designToProject(),
    ),
  ];
}

async function largeGridRow(): Promise<Row> {
  const what = 'WebGPU: 1,000 × 1,000 grid, all swept, within the default limits';
  const adapter = await findAdapter(true).catch(() => null);
  if (!adapter) return { what, measured: 'no adapter was found' };
  const solver = await WebGpuSolver.open(adapter, DEFAULT_LIMITS);
  try {
    const problem = millionCells();
    const started = performance.now();
    const [onGpu] = solved(await solver.solve([problem]));
    const seconds = (performance.now() - started) / 1000;
    const [onCpu] = solved(await cpuSolver.solve([problem]));
    const gap = (100 * largestGap(problem, onCpu, onGpu)).toPrecision(2);
    return {
      what,
      measured: `${onGpu.steps} steps in ${seconds.toFixed(1)} s; differs from the CPU by ${gap} % of the largest change`,
    };
  } finally {
    solver.gpu.device.destroy();
  }
}

function largestGap({ initial }: Problem, { states: [reference] }: Solution, { states: [other] }: Solution): number {
  let [gap, change] = [0, 0];
  reference.wetness.forEach((wetness, node) => {
    gap = Math.max(gap, Math.abs(wetness - other.wetness[node]));
    change = Math.max(change, Math.abs(wetness - initial[Math.floor(node / reference.columns)]));
  });
  return gap / change;
}

// A design as a hardware GPU is given it: every layout that the search may ask for, in a few large batches.
import type { Problem } from '../../src/problem/problem';
import type { BatchRunner } from '../../src/simulation/batch/batch';
import { localRunner, runnerOn } from '../../src/simulation/batch/local-runner';
import { cpuSolver } from '../../src/solver/cpu/cpu-solver';
import type { Solution, Solver } from '../../src/solver/solver';
import { WebGpuSolver } from '../../src/solver/webgpu/webgpu-solver';
import type { Candidate } from '../../src/studies/design/candidate';
import { briefOf } from '../../src/studies/design/design';
import { batching } from '../../src/studies/design/measure/queue';
import { ranked, search } from '../../src/studies/design/search';
import { siteOf } from '../../src/studies/design/site';
import { scenarioOf } from '../cases';
import { timeDesign, warmDesign } from '../solving/design';
import { duration, type Row } from '../table';
import { countCalls, solved } from './calls';
import type { ProjectedDesign } from './projection';
import { countWork } from './work';

/** Twelve layouts: as much as a software adapter does in a few seconds. */
const SMALL_BRIEF = [
  'design.depths=[10 cm, 15 cm]',
  'design.spacings=[30 cm, 40 cm, 50 cm]',
  'design.discharges=[0.6 L/h, 1 L/h]',
  'design.intervals=1 d',
];

interface Batch {
  readonly problems: readonly Problem[];
  readonly solutions: readonly Solution[];
  readonly milliseconds: number;
}

/** Any solver, taken for a hardware GPU. `batches` gains each batch that it is given. */
export function asHardware(solver: Solver): { runner: BatchRunner; batches: Batch[] } {
  const batches: Batch[] = [];
  const solve: Solver['solve'] = async (problems, options) => {
    const started = performance.now();
    const solutions = solved(await solver.solve(problems, options));
    if (problems.length > 0) batches.push({ problems, solutions, milliseconds: performance.now() - started });
    return [...solutions];
  };
  return { runner: runnerOn({ name: 'webgpu', adapter: solver.adapter, software: false, solve }), batches };
}

/** The layouts that the search tries for the small brief and that work, best first. */
export async function searchSmallBrief(runner: BatchRunner): Promise<Candidate[]> {
  const scenario = scenarioOf({ file: 'tomatoes', set: SMALL_BRIEF });
  const site = siteOf(scenario, briefOf(scenario));
  return ranked(site, await search(site, batching(runner), false)).map(({ candidate }) => candidate);
}

export async function designRow(solver: WebGpuSolver): Promise<Row> {
  const pickWith = async (runner: BatchRunner): Promise<string> => {
    const best = solver.software ? (await searchSmallBrief(runner))[0] : (await timeDesign(runner)).design.result.best;
    return [best?.depthCm, best?.spacingCm, best?.litresPerHour, best?.intervalHours].join();
  };
  const { runner, batches } = asHardware(solver);
  const started = performance.now();
  const { result, dispatches, readBacks } = await countCalls(solver, () => pickWith(runner));
  const seconds = (performance.now() - started) / 1000;
  const agrees = result === (await pickWith(await localRunner('cpu')));
  return {
    what: `WebGPU: ${solver.software ? 'the search of a small design' : 'a whole design'}`,
    measured:
      `${duration(seconds)}: ${batches.flatMap(({ problems }) => problems).length} runs in ${batches.length} batches, ` +
      `${dispatches} dispatches, ${readBacks} read-backs; its pick is ${agrees ? '' : 'not '}the CPU's`,
  };
}

/** The CPU stands in, to find the batches. The shaders' work is counted in one run, and scaled by the cells that each sweeps. */
export async function designToProject(): Promise<ProjectedDesign> {
  const onCpu = await warmDesign();
  const { runner, batches } = asHardware(cpuSolver);
  const { seconds } = await timeDesign(runner);
  const [work] = await countWork(async (adapter) => {
    const solver = await WebGpuSolver.open(adapter);
    return [async () => solved(await solver.solve(batches[0].problems.slice(0, 1)))];
  });
  const loadOf = ({ sweptCells }: Solution): { serialSteps: number; bytesMoved: number } => ({
    serialSteps: (work.serialSteps * sweptCells) / work.sweptCells,
    bytesMoved: (work.bytesMoved * sweptCells) / work.sweptCells,
  });
  return {
    batches: batches.map(({ solutions }) => solutions.map(loadOf)),
    hostMilliseconds: batches.reduce((rest, { milliseconds }) => rest - milliseconds, 1000 * seconds),
    cpuMilliseconds: 1000 * onCpu.seconds,
  };
}

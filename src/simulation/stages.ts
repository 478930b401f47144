import { hydraulicsOfRun, unevennessWarnings } from '../hydraulics/hydraulics';
import { dryRowWarnings } from '../measures/bed';
import { volumeUnit, waterMoved } from '../measures/budget';
import type { WaterBudget } from '../measures/snapshot';
import { fieldOf } from '../measures/field';
import { measure } from '../measures/measure';
import { Moisture } from '../measures/moisture';
import { listWaterings } from '../measures/waterings';
import { buildProblem, type ProblemOptions } from '../problem/build';
import { areaBeyond } from '../problem/grid/grid';
import { buildOutputs } from '../problem/periods';
import type { Problem } from '../problem/problem';
import { solutesOf } from '../scenario/conditions';
import { MAX_REPORTED_VALUES } from '../scenario/limits';
import type { Scenario } from '../scenario/scenario';
import { cpuSolver } from '../solver/cpu/cpu-solver';
import { SolverError, type Solution, type Solver } from '../solver/solver';
import { InputError } from '../input/input-error';
import type { ChosenDomain } from './domain';
import { sampleTimesOf, measureHistory } from './history';
import type { Simulation } from './result';
import { gatherSamples, type Samplers, samplersOf, withSampling } from './sampling';
import { explainFailure } from './solve';
import { findWarnings } from './warnings';

/** A run before the solver has had it. Batches and animations put the same stages together in other ways. */
export interface PreparedRun {
  readonly scenario: Scenario;
  readonly problem: Problem;
  readonly samplers: Samplers;
  readonly warnings: readonly string[];
}

interface RunOptions extends ProblemOptions {
  /** Whether to take the scenario's series, and to score its sensors. */
  readonly sampled?: boolean;
}

export function prepareRun(
  scenario: Scenario,
  { domain, warnings }: ChosenDomain,
  options: RunOptions = {},
): PreparedRun {
  const { times = scenario.report.times } = options;
  const built = buildProblem(scenario, domain, options);
  const { bulbs, plantRows, belowRoots, days } = sampleTimesOf(scenario, built);
  const problem = {
    ...built,
    outputs: buildOutputs(built.periods, [...times, ...bulbs, ...plantRows, ...belowRoots], days),
  };
  const cells = cellsOf(problem);
  if (cells * scenario.report.times.length * (1 + solutesOf(scenario).length) > MAX_REPORTED_VALUES) {
    throw new InputError(
      `report.times: ${scenario.report.times.length} times on ${cells} cells is more than the limit of ` +
        `${MAX_REPORTED_VALUES.toLocaleString('en-US')} reported values. Report fewer times, or use a larger domain.cell.`,
    );
  }
  const samplers = options.sampled ? samplersOf(scenario, problem) : {};
  return {
    scenario,
    problem: withSampling(problem, samplers),
    samplers,
    warnings: [...scenario.warnings, ...warnings],
  };
}

/** Measures a solution at the report times. `started` is the `performance.now()` at which the run began. */
export function finishRun(run: PreparedRun, solution: Solution, solver: Solver, started: number): Simulation {
  const { scenario, problem } = run;
  const { domain } = problem.grid;
  const reportTimes = new Set(scenario.report.times);
  const moistures = solution.states
    .filter(({ hours }) => reportTimes.has(hours))
    .map((state) => new Moisture(problem, state));
  const snapshots = moistures.map((moisture) => measure(moisture, scenario));
  const unbalanced = snapshots.find(({ water }) => !balances(water, problem));
  if (unbalanced) throw explainFailure(new SolverError(unbalanced.hours), scenario, problem);
  const last = snapshots[snapshots.length - 1];
  const history = measureHistory(scenario, problem, solution.states, last);
  const { sampled, records } = gatherSamples(run.samplers, solution.states);
  const waterings = listWaterings(scenario, problem, solution.triggered);
  const hydraulics = hydraulicsOfRun(scenario);
  const warnings = [
    ...run.warnings,
    ...(scenario.report.figuresOnly ? [] : findWarnings(scenario, problem, moistures)),
    ...dryRowWarnings(history.bed, last),
    ...unevennessWarnings(hydraulics),
  ];
  if (solution.fallback !== undefined) warnings.push(solution.fallback);
  const { name, adapter } = solution.fallback === undefined ? solver : cpuSolver;
  const seconds = (performance.now() - started) / 1000;
  return {
    scenario,
    domain,
    fields: moistures.map((moisture) => fieldOf(moisture)),
    ...(records && { sensors: records }),
    result: {
      version: 1,
      backend: { name, adapter },
      solver: { seconds, steps: solution.steps, iterations: solution.iterations, cells: cellsOf(problem) },
      domain: { widthCm: domain.width, depthCm: domain.depth, cellCm: domain.cell },
      warnings,
      snapshots,
      ...history,
      ...(waterings && { waterings }),
      ...(hydraulics && { hydraulics }),
      ...sampled,
    },
  };
}

/** Float32 can lose a discharge in the rounding of an absurd pressure. Such a run is a failure, never a result. */
function balances(water: WaterBudget, problem: Problem): boolean {
  const rounding = (1e-5 * areaBeyond(problem.grid, 0) * problem.grid.domain.depth) / volumeUnit(problem).size;
  return Math.abs(water.error) <= 0.01 * waterMoved(water) + rounding;
}

function cellsOf({ grid }: Problem): number {
  return grid.columns * (grid.rows - 1);
}

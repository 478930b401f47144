import { measure } from '../measures/measure';
import { Moisture } from '../measures/moisture';
import { buildProblem } from '../problem/build';
import { MAX_REPORTED_VALUES } from '../scenario/limits';
import type { Scenario } from '../scenario/scenario';
import { InputError } from '../units/input-error';
import { chooseSolver } from './backend';
import { chooseDomain } from './domain';
import type { SimulateOptions, Simulation } from './result';
import { solveOne } from './solve';
import { findWarnings } from './warnings';

/** Computes a scenario's wetted bulb at each of its report times. */
export async function simulate(scenario: Scenario, options: SimulateOptions = {}): Promise<Simulation> {
  const started = performance.now();
  const { domain, warnings } = await chooseDomain(scenario, options);
  const problem = buildProblem(scenario, domain);
  const cells = problem.grid.columns * (problem.grid.rows - 1);
  if (cells * problem.outputs.length > MAX_REPORTED_VALUES) {
    throw new InputError(
      `report.times: ${problem.outputs.length} times on ${cells} cells is more than the limit of ` +
        `${MAX_REPORTED_VALUES.toLocaleString('en-US')} reported values. Report fewer times, or use a larger domain.cell.`,
    );
  }
  const solver = await chooseSolver(options.backend ?? 'auto', [problem]);
  const { states, steps, iterations } = await solveOne(solver, scenario, problem, options);
  const moistures = states.map((state) => new Moisture(problem, state));
  const snapshots = moistures.map((moisture) => measure(moisture, scenario.report));
  const seconds = (performance.now() - started) / 1000;
  options.onProgress?.(1);
  return {
    scenario,
    domain,
    fields: moistures.map((moisture) => moisture.field()),
    result: {
      version: 1,
      backend: { name: solver.name, adapter: solver.adapter },
      solver: { seconds, steps, iterations, cells },
      domain: { widthCm: domain.width, depthCm: domain.depth, cellCm: domain.cell },
      warnings: [...scenario.warnings, ...warnings, ...findWarnings(scenario, moistures, snapshots)],
      snapshots,
    },
  };
}

import { InputError } from '../input/input-error';
import { quote } from '../input/quote';
import { isMapping } from '../input/spelling';
import type { Scenario } from '../scenario/scenario';
import { chooseSolver } from './backend/choose-solver';
import { chooseDomain } from './domain';
import type { SimulateOptions, Simulation } from './result';
import { solveOne } from './solve';
import { finishRun, prepareRun } from './stages';

/**
 * Computes a scenario's wetted bulb at each of its report times.
 *
 * On the CPU it computes on the calling thread, so a web page should call it from a worker. WebGPU comes from Dawn in
 * Node, and from `navigator.gpu` in a browser.
 *
 * @example
 * ```ts
 * const { result } = await simulate(parseScenario(text));
 * for (const { hours, front } of result.snapshots) console.log(hours, front?.radiusCm);
 * ```
 */
export async function simulate(scenario: Scenario, options: SimulateOptions = {}): Promise<Simulation> {
  if (!isMapping(scenario) || !Array.isArray(scenario.layers))
    throw new InputError(`found ${quote(scenario)}; expected a scenario, as parseScenario gives it.`);
  const started = performance.now();
  const run = prepareRun(scenario, await chooseDomain(scenario, options), { sampled: true });
  const solver = await chooseSolver(options.backend ?? 'auto', [run.problem]);
  const solution = await solveOne(solver, scenario, run.problem, options);
  options.onProgress?.(1);
  return finishRun(run, solution, solver, started);
}

import type { Domain, Scenario } from '../scenario/scenario';
import { buildLimits } from './boundaries';
import { areaWithin, buildGrid } from './grid';
import { buildOutputs, buildPeriods } from './periods';
import type { Problem } from './problem';
import { buildProfile, initialHeads, initialWetness, soilOfRow } from './profile';
import { buildSources } from './sources';
import { startingWindow } from './window';

export interface ProblemOptions {
  /** Ascending times at which to keep the soil's state: by default, the report times. */
  readonly times?: readonly number[];
  readonly stepTolerance?: number;
}

export function buildProblem(scenario: Scenario, domain: Domain, options: ProblemOptions = {}): Problem {
  const grid = buildGrid(scenario, domain);
  const profile = buildProfile(scenario, grid);
  const sources = buildSources(scenario, grid);
  const fillVolumes = scenario.emitters.map((_, emitter) => {
    const { row, endColumn } = sources.filter((source) => source.emitter === emitter)[0];
    const { thickness, thetaS, thetaR } = soilOfRow(profile, row);
    return areaWithin(grid.geometry, grid.edges[endColumn]) * Math.max(thickness, domain.cell / 2) * (thetaS - thetaR);
  });
  const periods = buildPeriods(scenario, fillVolumes);
  const initial = initialWetness(scenario, grid, profile);
  const problem = {
    grid,
    profile,
    initial,
    initialHead: initialHeads(scenario, grid, profile, initial),
    sources,
    limits: buildLimits(scenario, grid, profile),
    periods,
    outputs: buildOutputs(periods, options.times ?? scenario.report.times),
    stepTolerance: options.stepTolerance ?? 1,
  };
  return { ...problem, window: startingWindow(problem) };
}

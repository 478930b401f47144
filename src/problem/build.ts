import type { Domain, Scenario } from '../scenario/scenario';
import { buildLimits, driestHead } from './boundaries';
import { areaBeyond, buildGrid } from './grid/grid';
import { initialHeads, initialWetness } from './initial';
import { buildOutputs, buildPeriods } from './periods';
import type { Problem } from './problem';
import { buildProfile, soilOfRow } from './profile';
import { buildRoots } from './roots';
import { buildTransport } from './solutes';
import { buildEmitters, fedArea } from './sources';
import { buildExposure } from './surface';
import { ksFactors } from './variation';
import { startingWindow } from './window';

/** In cells: see `Problem.leastPores`. */
const THINNEST_THAT_COUNTS = 0.4;

/** cm. The finest cells of a graded grid are few, and may be far finer than this. */
const USUAL_GRADED_CELL = 0.4;

export interface ProblemOptions {
  /** Ascending times at which to keep the soil's state: by default, the report times. */
  readonly times?: readonly number[];
  readonly stepTolerance?: number;
}

export function buildProblem(scenario: Scenario, domain: Domain, options: ProblemOptions = {}): Problem {
  const grid = buildGrid(scenario, domain);
  const profile = buildProfile(scenario, grid);
  const factors = ksFactors(scenario, grid);
  const { outlets, sources } = buildEmitters(scenario, grid, profile, factors);
  const ofEmitters = outlets.map(({ row }, emitter) => {
    const { thickness, thetaS, thetaR } = soilOfRow(profile, row);
    return fedArea(grid, scenario.emitters[emitter].radius) * Math.max(thickness, domain.cell / 2) * (thetaS - thetaR);
  });
  const top = soilOfRow(profile, 0);
  const leastPores =
    THINNEST_THAT_COUNTS * Math.max(domain.cell, domain.grading ? USUAL_GRADED_CELL : 0) * (top.thetaS - top.thetaR);
  const { stepTolerance = 1 } = options;
  const periods = buildPeriods(scenario, {
    ofEmitters,
    surfacePores: Math.max(top.pores, leastPores),
    surfaceArea: areaBeyond(grid, 0),
  }).map((period) => ({ ...period, firstStep: stepTolerance * period.firstStep }));
  const initial = initialWetness(scenario, grid, profile);
  const initialHead = initialHeads(scenario, grid, profile, initial);
  const exposure = buildExposure(scenario, grid);
  const problem = {
    grid,
    profile,
    ksFactors: factors,
    initial,
    initialHead,
    driestHead: driestHead(scenario, initialHead),
    outlets,
    sources,
    roots: buildRoots(scenario, grid, profile),
    exposure,
    limits: buildLimits(scenario, grid, profile, initial, exposure),
    periods,
    outputs: buildOutputs(periods, options.times ?? scenario.report.times),
    transport: buildTransport(scenario, { grid, profile, initial, periods }),
    leastPores,
    stepTolerance,
  };
  return { ...problem, window: startingWindow(problem) };
}

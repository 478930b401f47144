// A pilot run: one on a very coarse grid, which tells how far the water goes and where its fronts lie.
import { findBudget, volumeUnit, waterMoved } from '../../measures/budget';
import { findFront } from '../../measures/front';
import { Moisture } from '../../measures/moisture';
import type { Front } from '../../measures/snapshot';
import { buildProblem } from '../../problem/build';
import { groundOf } from '../../problem/grid/grid';
import { soilOfRow } from '../../problem/profile';
import { hasRain } from '../../scenario/conditions';
import type { Domain, Scenario } from '../../scenario/scenario';
import { cpuSolver } from '../../solver/cpu/cpu-solver';
import type { SolveOptions } from '../../solver/solver';
import { solveOne } from '../solve';
import { at, besideLaterals } from './cell-limit';
import { gradeGrid, GROWTH, type Extent } from './grading';

/** The first cell, as a share of the smallest watering's size; and in cm, under rain or a held surface. */
const FIRST_SHARE = 1 / 4;
const FIRST_UNDER_RAIN = 0.5;
const STEP_TOLERANCE = 10;
/** The bulb is measured this many times, since it may be widest between two report times. */
const SAMPLE_TIMES = 8;
/** Soil that has gained this much water counts as reached, well ahead of the reported front. */
const TRACE = 1e-3;
/** The soil is disturbed down to where all the change further down is under this share of the water moved. */
const UNDISTURBED = 2e-3;
/** A front is diffuse if that of twice its threshold lies less than this share as deep. */
const DIFFUSE = 0.85;

export interface Pilot {
  /** How far the emitters' water goes at any time. */
  readonly width: number;
  readonly depth: number;
  /** How deep the soil has wetted or dried, by any cause: a base above this would change the budget. */
  readonly disturbedDepth: number;
  /** One for each report time. */
  readonly fronts: readonly PilotFronts[];
}

interface PilotFronts {
  /** Of all the water gained, and of the emitters' own. */
  readonly whole: Front | null;
  readonly bulb: Front | null;
  readonly diffuse: boolean;
}

/** For a first pilot, when nothing is known of the bulb. */
export function pilotGrid(scenario: Scenario, extent: Extent): Domain {
  const { width, depth } = extent;
  const { emitters, surface } = scenario;
  const cell = Math.min(FIRST_SHARE * firstBulbSize(scenario), width / 4, depth / 8);

  const atSurface = surface.held || hasRain(scenario) ? Math.min(cell, FIRST_UNDER_RAIN) : 2 * cell;
  const spread = Math.max(0, ...[...emitters, surface.held].map((round) => round?.radius ?? 0));
  const across = besideLaterals(groundOf(scenario, width), 0, spread, cell);
  const down = [...emitters.map((emitter) => at(emitter.depth, cell)), at(0, atSurface)];
  return gradeGrid(extent, { across, down }, cell, GROWTH.coarse);
}

export async function runPilot(scenario: Scenario, domain: Domain, { signal }: SolveOptions): Promise<Pilot> {
  const { domain: given, report } = scenario;
  const end = report.times[report.times.length - 1];
  const sampled = Array.from({ length: SAMPLE_TIMES - 1 }, (_, i) => (end * (i + 1)) / SAMPLE_TIMES);
  const times = [...new Set([...sampled, ...report.times])].sort((a, b) => a - b);
  // Water that enters through an edge is no part of the bulb, and would follow that edge however far it was moved.
  const sealed = { kind: 'no flow' } as const;
  const bottom = scenario.bottom.kind === 'head' && given.depth === undefined ? sealed : scenario.bottom;
  const side = given.width === undefined ? sealed : scenario.side;
  const problem = buildProblem({ ...scenario, bottom, side, solutes: undefined }, domain, {
    times,
    stepTolerance: STEP_TOLERANCE,
  });
  const { states } = await solveOne(cpuSolver, scenario, problem, { signal });

  const pilot = { width: 0, depth: 0, disturbedDepth: 0, fronts: [] as PilotFronts[] };
  for (const state of states) {
    const moisture = new Moisture(problem, state);
    const bulb = moisture.withoutBackground();
    const trace = findFront(bulb, Math.min(TRACE, report.frontThreshold));
    const whole = findFront(moisture, report.frontThreshold);
    pilot.width = Math.max(pilot.width, trace?.radiusCm ?? 0);
    pilot.depth = Math.max(pilot.depth, trace?.bottomCm ?? 0, whole?.bottomCm ?? 0);
    pilot.disturbedDepth = Math.max(pilot.disturbedDepth, disturbedDepth(moisture));
    if (!report.times.includes(state.hours)) continue;
    pilot.fronts.push(frontsOf(moisture, bulb, report.frontThreshold));
  }
  return pilot;
}

function disturbedDepth(moisture: Moisture): number {
  const { problem, columns, rows, area } = moisture;
  let spare = UNDISTURBED * waterMoved(findBudget(moisture)) * volumeUnit(problem).size;
  for (let row = rows - 1; row > 0; row--) {
    const { thickness } = soilOfRow(problem.profile, row);
    for (let column = 0; column < columns; column++)
      spare -= Math.abs(moisture.gainAt(column, row)) * area[column] * thickness;
    if (spare < 0) return problem.grid.depth[row];
  }
  return 0;
}

function frontsOf(moisture: Moisture, bulb: Moisture, threshold: number): PilotFronts {
  const { width } = moisture.problem.grid.domain;
  const [outer, inner] = [findFront(moisture, threshold), findFront(moisture, 2 * threshold)];
  // Coarse cells carry a front to the side too soon, so it is taken to be there only if the soil is well past it.
  const onlyJust = outer?.radiusCm === width && inner?.radiusCm !== width;
  // A bulb too faint for a front still has moments.
  const faint = bulb.gain.reduce((most, gain) => Math.max(most, gain), 0) / 4;
  return {
    whole: onlyJust ? { ...outer, radiusCm: 0.99 * width } : outer,
    bulb: faint > TRACE / 4 ? findFront(bulb, Math.min(faint, threshold)) : null,
    diffuse: !inner || !outer || inner.bottomCm < DIFFUSE * outer.bottomCm,
  };
}

/** The radius of a ball or cylinder of soil that would hold, at a gain of 0.2, the first water that is reported. */
export function firstBulbSize({ emitters, geometry, report }: Scenario): number {
  const volumes = emitters.map(({ pulses: [first], discharge, trigger }) => {
    const seen = first && report.times.find((time) => time > first.start);
    return discharge * (seen ? Math.min(first.end, seen) - first.start : (trigger?.duration ?? 0));
  });
  const soil = Math.max(0, ...volumes) / 0.2;
  const radius = geometry === 'planar' ? Math.sqrt(soil / Math.PI) : Math.cbrt((3 * soil) / (4 * Math.PI));
  return soil > 0 ? Math.min(40, Math.max(0.5, radius)) : 10;
}

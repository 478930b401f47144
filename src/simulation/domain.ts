import { findFront } from '../measures/front';
import { Moisture } from '../measures/moisture';
import { findMoments } from '../measures/moments';
import { buildProblem } from '../problem/build';
import { MAX_CELLS } from '../scenario/limits';
import type { Domain, Scenario } from '../scenario/scenario';
import { cpuSolver } from '../solver/cpu/cpu-solver';
import type { SolveOptions } from '../solver/solver';
import { solveOne } from './solve';

/** Cells across the smallest bulb's radius or depth. The front lies within about half a cell of its true place. */
const CELLS_PER_BULB = 32;
/** The finest cell chosen, as a share of the mean side of the soil that the largest bulb wets. */
const FINEST_SHARE = 1 / 260;
const TRIAL_CELLS_PER_BULB = 6;
/** The trial run looks at the bulb this many times, since it may be widest between two report times. */
const TRIAL_LOOKS = 12;
const TRIAL_STEP_TOLERANCE = 4;
const MOST_TRIALS = 6;
/** Soil that has gained this much water counts as reached, far ahead of the reported front. */
const TRACE = 5e-4;
const ROOM = 1.25;
/** cm. Water that travels further than this has left the field. */
const FURTHEST = 1000;

export interface ChosenDomain {
  readonly domain: Domain;
  readonly warnings: readonly string[];
}

/** Fills in what the scenario leaves open, from coarse trial runs on the CPU: both backends then get the same grid. */
export async function chooseDomain(scenario: Scenario, options: SolveOptions = {}): Promise<ChosenDomain> {
  const given = scenario.domain;
  if (given.width !== undefined && given.depth !== undefined && given.cell !== undefined) {
    return { domain: { width: given.width, depth: given.depth, cell: given.cell }, warnings: [] };
  }
  const least = leastExtent(scenario);
  const size = roughBulbSize(scenario);
  let trial: Domain = {
    width: given.width ?? Math.max(Math.min(8 * size, FURTHEST), least.width),
    depth: given.depth ?? Math.max(Math.min(12 * size, FURTHEST), least.depth),
    cell: size / TRIAL_CELLS_PER_BULB,
  };
  let bulb: BulbExtent;
  for (let attempt = 1; ; attempt++) {
    const cell = Math.min(trial.cell, trial.width / 4, trial.depth / 8);
    trial = { ...trial, cell: Math.max(cell, Math.sqrt(trial.width * trial.depth) / 200) };
    bulb = await tryDomain(scenario, trial, options);
    const widen = given.width === undefined && bulb.width > 0.9 * trial.width && trial.width < FURTHEST;
    const deepen = given.depth === undefined && bulb.depth > 0.9 * trial.depth && trial.depth < FURTHEST;
    if (!(widen || deepen) || attempt === MOST_TRIALS) break;
    trial = {
      width: widen ? Math.min(FURTHEST, 2.5 * trial.width) : trial.width,
      depth: deepen ? Math.min(FURTHEST, 2.5 * trial.depth) : trial.depth,
      cell: 1.5 * trial.cell,
    };
  }

  const fit = (reach: number, floor: number): number =>
    roundUp(Math.max(floor, Math.min(FURTHEST, ROOM * reach + trial.cell)));
  const width = given.width ?? fit(bulb.width, least.width);
  const depth = given.depth ?? fit(bulb.depth, least.depth);
  if (given.cell !== undefined) return { domain: { width, depth, cell: given.cell }, warnings: [] };

  const wanted = Math.min(bulb.smallest / CELLS_PER_BULB, depth / (bulb.smallest < Infinity ? 50 : 100), width / 4);
  const wetted = Math.sqrt(Math.min(width, bulb.width) * Math.min(depth, bulb.depth));
  const affordable = Math.max(FINEST_SHARE * wetted, 2 * Math.sqrt((width * depth) / MAX_CELLS));
  const cell = roundCell(Math.max(wanted, affordable));
  const warning =
    `The bulb is much smaller at one report time than at another, so the ${cell} cm cells chosen for the largest ` +
    `place the smallest one's front only to about ${cell / 2} cm. Report early times in a run of their own, or set domain.cell.`;
  return { domain: { width, depth, cell }, warnings: cell > (1.5 * bulb.smallest) / CELLS_PER_BULB ? [warning] : [] };
}

interface BulbExtent {
  /** How far any water goes at any time. */
  readonly width: number;
  readonly depth: number;
  /** The least radius or height of the bulb at a report time. */
  readonly smallest: number;
}

async function tryDomain(scenario: Scenario, domain: Domain, { signal }: SolveOptions): Promise<BulbExtent> {
  const { times: reportTimes, frontThreshold } = scenario.report;
  const end = reportTimes[reportTimes.length - 1];
  const looks = Array.from({ length: TRIAL_LOOKS - 1 }, (_, i) => (end * (i + 1)) / TRIAL_LOOKS);
  const times = [...new Set([...looks, ...reportTimes])].sort((a, b) => a - b);
  // Water that enters through an edge is no part of the bulb, and would follow that edge however far it was moved.
  const bottom = scenario.bottom.kind === 'head' ? ({ kind: 'no flow' } as const) : scenario.bottom;
  const problem = buildProblem({ ...scenario, bottom, side: { kind: 'no flow' } }, domain, {
    times,
    stepTolerance: TRIAL_STEP_TOLERANCE,
  });
  const { states } = await solveOne(cpuSolver, scenario, problem, { signal });

  const extent = { width: 0, depth: 0, smallest: Infinity };
  for (const state of states) {
    const moisture = new Moisture(problem, state);
    const bulb = moisture.withoutBackground();
    const trace = findFront(bulb, Math.min(TRACE, frontThreshold));
    extent.depth = Math.max(extent.depth, findFront(moisture, frontThreshold)?.bottomCm ?? 0);
    if (!trace) continue;
    extent.width = Math.max(extent.width, trace.radiusCm);
    extent.depth = Math.max(extent.depth, trace.bottomCm);
    if (!reportTimes.includes(state.hours)) continue;
    // A coarse grid smears the front outward by about a cell, and the moments hardly at all.
    const { sigmaXCm, sigmaZCm } = findMoments(bulb);
    const size = Math.min(2.4 * sigmaXCm, 4.5 * sigmaZCm);
    extent.smallest = Math.min(extent.smallest, Math.max(size, domain.cell / 2));
  }
  return extent;
}

/** The domain must hold everything that the scenario places. */
function leastExtent(scenario: Scenario): { width: number; depth: number } {
  const { emitters, barrier, layers, initial, side, surface, roots, report } = scenario;
  const points = [...report.probes, ...emitters.flatMap(({ trigger }) => trigger ?? [])];
  const widths = [
    ...[...emitters, roots, surface.held].map((round) => round?.radius ?? 0),
    ...points.map(({ x }) => x),
  ];
  const depths = [
    ...[...emitters, ...points, barrier, roots].map((placed) => placed?.depth ?? 0),
    report.rootZone?.bottom ?? 0,
    ...layers.slice(0, -1).map(({ to }) => Math.min(to, FURTHEST)),
    ...[initial, side].map((held) => (held.kind === 'waterTable' ? Math.min(held.depth, FURTHEST) : 0)),
  ];
  return { width: ROOM * Math.max(8, ...widths), depth: ROOM * Math.max(emitters.length > 0 ? 16 : 80, ...depths) };
}

/** The radius of a ball or cylinder of soil that would hold the water applied, at a gain of 0.2. */
function roughBulbSize({ emitters, geometry, report }: Scenario): number {
  const end = report.times[report.times.length - 1];
  const volume = emitters
    .flatMap(({ pulses, discharge }) =>
      pulses.map((pulse) => discharge * Math.max(0, Math.min(pulse.end, end) - pulse.start)),
    )
    .concat(emitters.map(({ discharge, trigger }) => discharge * (trigger?.duration ?? 0)))
    .reduce((total, part) => total + part, 0);
  const soil = volume / 0.2;
  const radius = geometry === 'axisymmetric' ? Math.cbrt((3 * soil) / (4 * Math.PI)) : Math.sqrt(soil / Math.PI);
  return volume > 0 ? Math.min(60, Math.max(1, radius)) : 20;
}

function roundUp(length: number): number {
  const step = length > 200 ? 50 : length > 40 ? 10 : 5;
  return step * Math.ceil(length / step);
}

/** The largest round size that is no more than a tenth above the one asked for. */
function roundCell(cell: number): number {
  const decade = 10 ** Math.floor(Math.log10(1.1 * cell));
  const digits = [8, 6.25, 5, 4, 3.125, 2.5, 2, 1.6, 1.25].find((round) => round * decade <= 1.1 * cell) ?? 1;
  return Number((digits * decade).toPrecision(4));
}

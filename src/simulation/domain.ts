import { hasRatesPerGround } from '../scenario/conditions';
import { widthOfField } from '../scenario/ground';
import type { Domain, Scenario } from '../scenario/scenario';
import type { SolveOptions } from '../solver/solver';
import { affordableGrid } from './sizing/grading';
import { describeGround, dripAlone } from './sizing/ground';
import { cellLimitsOf } from './sizing/limits';
import { countEvents, MOST_UNPOOLED, pooled } from './sizing/pooled';
import { pilotGrid, runPilot } from './sizing/pilot';

/** Around what the scenario places, and around the pilot's water, which its coarse cells carry too far already. */
const ROOM = 1.25;
const ROOM_PAST_PILOT = 1.1;
/** cm. Water that travels further than this has left the field. */
const FURTHEST = 1000;
/** The second pilot's cells are this many times those that the first asks for. */
const SECOND_COARSENING = 3;
/** Cells that had to be this many times coarser than wanted are warned of. */
const NOTABLY_COARSER = 2;

const STILL_DRAINING = `domain.depth: not given, and the soil starts so wet that it drains to ${FURTHEST / 100} m and beyond, so the water drained grows with the depth. Give the depth that you want counted.`;

export interface ChosenDomain {
  readonly domain: Domain;
  readonly warnings: readonly string[];
}

/** Fills in what the scenario leaves open, from coarse pilot runs on the CPU: both backends then get the same grid. */
export async function chooseDomain(scenario: Scenario, options: SolveOptions = {}): Promise<ChosenDomain> {
  if (scenario.domain.width !== undefined || !hasRatesPerGround(scenario)) return fitDomain(scenario, options);
  // The budget follows the width, so the width must not follow the probes or the report times.
  const width = widthOfField(scenario) ?? (await fitDomain(dripAlone(scenario), options)).domain.width;
  const chosen = await fitDomain({ ...scenario, domain: { ...scenario.domain, width } }, options);
  return { ...chosen, warnings: [describeGround(scenario, width), ...chosen.warnings] };
}

async function fitDomain(scenario: Scenario, options: SolveOptions): Promise<ChosenDomain> {
  const given = scenario.domain;
  if (given.width !== undefined && given.depth !== undefined && given.cell !== undefined) {
    return { domain: { ...given, width: given.width, depth: given.depth, cell: given.cell }, warnings: [] };
  }
  const least = leastExtent(scenario);
  const events = countEvents(scenario);
  const ample = {
    width: given.width ?? Math.max(FURTHEST, least.width),
    depth: given.depth ?? Math.max(FURTHEST, least.depth),
  };
  const isLong = events > MOST_UNPOOLED;
  const pilot = await runPilot(isLong ? pooled(scenario) : scenario, pilotGrid(scenario, ample), options);

  const fit = (reach: number, floor: number): number =>
    roundUp(Math.max(floor, Math.min(FURTHEST, ROOM_PAST_PILOT * reach)));
  const disturbed = given.depth === undefined && drainsFreely(scenario) ? pilot.disturbedDepth : 0;
  const warnings =
    ROOM_PAST_PILOT * disturbed > Math.max(FURTHEST, ROOM_PAST_PILOT * pilot.depth) ? [STILL_DRAINING] : [];
  const extent = {
    width: given.width ?? fit(pilot.width, least.width),
    depth: given.depth ?? fit(Math.max(pilot.depth, disturbed), least.depth),
  };
  if (given.cell !== undefined) return { domain: { ...extent, cell: given.cell }, warnings };

  let graded = affordableGrid(scenario, extent, cellLimitsOf(scenario, extent, pilot, events, 'first'));
  if (!isLong) {
    const second = await runPilot(
      scenario,
      { ...graded.domain, cell: SECOND_COARSENING * graded.domain.cell },
      options,
    );
    graded = affordableGrid(scenario, extent, cellLimitsOf(scenario, extent, second, events, 'second'));
  }
  const { domain, coarsening } = graded;
  const warning =
    `The bulb is much smaller at one report time than at another, so the cells are ${coarsening.toFixed(1)} times ` +
    `coarser than would place each front to 2 %. Report early times in a run of their own, or set domain.cell.`;
  return { domain, warnings: coarsening > NOTABLY_COARSER ? [...warnings, warning] : warnings };
}

/** Such a base stands for soil that goes on for ever. Any other, or one that drains a water table, disturbs the soil wherever it is put. */
function drainsFreely({ bottom, initial, side }: Scenario): boolean {
  return bottom.kind === 'free drainage' && initial.kind !== 'waterTable' && side.kind === 'no flow';
}

/** The domain must hold everything that the scenario places. */
function leastExtent(scenario: Scenario): { width: number; depth: number } {
  const { emitters, barrier, layers, initial, side, surface, roots, report } = scenario;
  const points = [...report.probes, ...(scenario.sensors ?? []), ...emitters.flatMap(({ trigger }) => trigger ?? [])];
  const widths = [
    ...[...emitters, roots, surface.held].map((round) => round?.radius ?? 0),
    ...points.map(({ x }) => x),
  ];
  const depths = [
    ...[...emitters, ...points, barrier, roots].map((placed) => placed?.depth ?? 0),
    ...[report.rootZone, ...(report.layers ?? [])].map((zone) => zone?.bottom ?? 0),
    initial.kind === 'profile' ? Math.min(initial.depths[initial.depths.length - 1], FURTHEST) : 0,
    ...layers.slice(0, -1).map(({ to }) => Math.min(to, FURTHEST)),
    ...[initial, side].map((held) => (held.kind === 'waterTable' ? Math.min(held.depth, FURTHEST) : 0)),
  ];
  return { width: ROOM * Math.max(8, ...widths), depth: ROOM * Math.max(emitters.length > 0 ? 16 : 80, ...depths) };
}

function roundUp(length: number): number {
  const step = length > 200 ? 50 : length > 40 ? 10 : 5;
  return step * Math.ceil(length / step);
}

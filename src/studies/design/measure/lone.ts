// A layout as a lone dripper and as a line source, in the file's own soil and weather. Their bulbs are reported where no crop is named.
import { unwatered } from '../../../measures/baseline';
import { cycleFigures, type CycleFigures } from '../../../measures/cycle-figures';
import type { Domain, Geometry, Roots, Scenario } from '../../../scenario/scenario';
import { tidy } from '../../../units/quantity';
import { hoursFor, type Layout } from '../layout';
import type { Site } from '../site';
import { evenPulses } from './cycle';
import type { Run } from './queue';
import { layoutJob } from './scenario';

export interface LoneBulbs {
  readonly dripper: CycleFigures;
  readonly lateral: CycleFigures;
}

/** When the bulb is looked at, as shares of the pause after watering. It spreads fastest at first. */
const SAMPLES = [1 / 32, 1 / 8, 1 / 4, 1 / 2];
/** The mean gain in water content of a widely spread bulb. */
const THIN_GAIN = 0.05;
const ROOM = 1.5;
const CELLS_PER_REACH = 15;
const CELLS = [10, 5, 4, 2.5, 2, 1.25, 1, 0.5];
/** Bounds a run's cost where the domain is large and the bulb small. */
const MOST_CELLS = 20_000;

/** The disc on which roots are as dense at the dripper as they are under the lateral in the field. */
function rootRadius({ radius, shape }: Roots, { bed, spacing }: Layout): number {
  const half = Math.min(radius ?? Infinity, bed.spacing / 2);
  const tapered = shape === 'tapered';
  const strip = tapered && radius !== undefined ? 2 * half - half ** 2 / radius : 2 * half;
  // A cone has a third of the volume of its cylinder.
  return Number(Math.sqrt(((tapered ? 3 : 1) * strip * spacing) / Math.PI).toPrecision(3));
}

/** Even cells, sized from the half ball of soil that holds one watering thinly. */
function uniformGrid({ scenario, brief }: Site, layout: Layout, row: Scenario, isLone: boolean): Domain {
  const { roots, initial, layers, domain } = scenario;
  const volume = brief.need * layout.interval * layout.bed.spacing * layout.spacing;
  const reach = Math.cbrt((3 * volume) / (2 * Math.PI * THIN_GAIN));
  const spread = reach * brief.cycles ** (1 / 6);
  const roundUp = (length: number): number => 10 * Math.ceil(length / 10);
  const across = [ROOM * spread, 0.75 * layout.spacing, 0.5 * (row.barrier?.width ?? 0) + 10];
  if (roots) across.push(rootRadius(roots, layout) + 10);
  const width = isLone ? roundUp(Math.max(...across)) : layout.bed.spacing / 2;
  const placed = [brief.rootZone, row.barrier, roots, ...row.emitters].map((each) =>
    each ? ('bottom' in each ? each.bottom : each.depth) : 0,
  );
  const ample = Math.max(...placed) + ROOM * spread;
  // A water table, or a layer within the bulb's reach, may hold water up.
  const boundaries = layers.map(({ to }) => to).filter((to) => to < ample + spread);
  if (initial.kind === 'waterTable') boundaries.push(Math.min(initial.depth, 3 * ample));
  const depth = domain.depth ?? roundUp(Math.max(ample, ...boundaries.map((level) => level + 10)));
  const wanted = Math.max(reach / CELLS_PER_REACH, Math.sqrt((width * depth) / MOST_CELLS));
  const fitting = Math.min(CELLS.find((cell) => cell <= 1.1 * wanted) ?? tidy(wanted), width / 4);
  return { width, depth, cell: domain.cell ?? fitting };
}

/** Demand is per unit of the domain's surface, so a lone dripper's is scaled to its own share of the field, and stress with it. */
function loneRoots(roots: Roots, layout: Layout, width: number): Roots {
  const share = (layout.bed.spacing * layout.spacing) / (Math.PI * width ** 2);
  const { transpiration, stress } = roots;
  return {
    ...roots,
    radius: rootRadius(roots, layout),
    transpiration: share * transpiration,
    stress: { ...stress, highDemand: share * stress.highDemand, lowDemand: share * stress.lowDemand },
  };
}

export function loneScenario(site: Site, layout: Layout, geometry: Exclude<Geometry, 'row'>): Scenario {
  const { name, initial, surface, roots, bed } = site.scenario;
  const { need, cycles, rootZone } = site.brief;
  const { interval, spacing } = layout;
  const hours = hoursFor(layout, need);
  const since = (cycles - 1) * interval;
  const later = SAMPLES.map((share) => Number((hours + share * (interval - hours)).toPrecision(2)));
  const samples = [0, hours, ...later.filter((time) => time > hours && time < interval), interval];
  const pulses = evenPulses(0, cycles, interval, hours);
  const row = layoutJob(site, layout, {
    initial,
    pulses,
    weather: [],
    times: samples.map((time) => since + time),
  }).scenario;
  const isLone = geometry === 'axisymmetric';
  const domain = uniformGrid(site, layout, row, isLone);
  return {
    ...row,
    name: `${name.slice(0, 170)}: ${isLone ? 'one dripper' : 'the lateral'}`,
    geometry,
    domain,
    bed: isLone || (!bed && layout.bed.laterals[0] === 0) ? undefined : layout.bed,
    initial,
    emitters: row.emitters.map(({ depth, discharge }) =>
      isLone ? { depth, discharge, pulses } : { depth, discharge: tidy(discharge / spacing), spacing, pulses },
    ),
    // Rain would hide the bulb's edge, and emitters must be spaced for the days without it.
    surface: isLone ? { ...surface, rain: [] } : surface,
    roots: roots && { ...(isLone ? loneRoots(roots, layout, domain.width) : roots), overOwnArea: false },
    weather: undefined,
    report: { ...row.report, rootZone, sharesSince: since },
  };
}

export async function measureLoneBulbs(site: Site, layout: Layout, run: Run): Promise<LoneBulbs> {
  const [dripper, lateral] = await Promise.all(
    (['axisymmetric', 'planar'] as const).map(async (geometry) => {
      const scenario = loneScenario(site, layout, geometry);
      const [watered, baseline] = await Promise.all([run({ scenario }), run({ scenario: unwatered(scenario) })]);
      return cycleFigures(scenario.report.sharesSince ?? 0, watered.result.snapshots, baseline.result.snapshots);
    }),
  );
  return { dripper, lateral };
}

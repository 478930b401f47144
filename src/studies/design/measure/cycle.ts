// A few waterings of the crop at its peak, and what the last of them shows.
import { max, mean, min, pairs, range, sum } from 'd3-array';
import type { Snapshot } from '../../../measures/snapshot';
import type { Pulse } from '../../../scenario/scenario';
import type { Job } from '../../../simulation/batch/batch';
import { WILTING_HEAD } from '../../../soil/properties';
import { tidy } from '../../../units/quantity';
import { applicationRate, type Layout } from '../layout';
import type { Site } from '../site';
import { gainBesideRoots, supplyIn } from './plants';
import type { Solved } from './queue';
import { layoutJob } from './scenario';

/** When the soil is looked at, as shares of the pause after the last watering. It changes fastest at first. */
const SAMPLES = [0, 0.1, 0.3, 0.6];
/** The bulb is first filled by no more waterings than this, unless they would outlast the interval. */
const FILLINGS = 4;

export interface Cycles {
  /** Of each watering. */
  readonly hours: number;
  readonly count: number;
  /** cm over the whole field: what wilting-dry soil is given before the crop starts to draw on it. */
  readonly store: number;
  readonly refinement?: number;
}

/** The last cycle of a run. Flows are shares of the demand, and lengths are in cm. */
export interface Cycle {
  readonly transpired: number;
  readonly evaporated: number;
  /** Below the roots or beside them. It is negative where groundwater rises. */
  readonly pastRoots: number;
  readonly runoff: number;
  /** What the crop goes without for lack of air. */
  readonly waterlogging: number;
  /** How much less of its demand the worst-placed plant meets than the field does. */
  readonly worstLacks: number;
  /** The moist soil that the field and that plant have to spare just before a watering, as a share of what they need. */
  readonly spare: { readonly field: number; readonly worst: number };
  /** cm over the whole field: what the roots' soil then holds above wilting. */
  readonly store: number;
  /** The wetted strip at its largest: from edge to edge beside a dripper and midway, and as a share of the ground. */
  readonly width: number;
  readonly midwayWidth: number;
  readonly wettedShare: number;
  readonly wettedDepth: number;
  readonly pondWidth: number;
  /** The wettest that the surface gets. */
  readonly surfaceHead: number;
  /** The greatest head beside a buried emitter, over the weight of the soil above it. */
  readonly pressure: number;
}

export function evenPulses(first: number, count: number, interval: number, hours: number): Pulse[] {
  return range(first, first + count).map((i) => ({ start: tidy(i * interval), end: tidy(i * interval + hours) }));
}

export function cyclesJob(site: Site, layout: Layout, { hours, count, store, refinement }: Cycles): Job {
  const { interval } = layout;
  const filling = store / applicationRate(layout);
  const fillings = Math.max(Math.ceil(filling / interval), Math.min(FILLINGS, Math.ceil(filling / hours)));
  const [first, last, end] = [0, count - 1, count].map((cycle) => tidy((fillings + cycle) * interval));
  const idle = fillings > 0 ? [{ start: 0, end: first, rain: 0, transpiration: 0, evaporation: 0 }] : [];
  const job = layoutJob(site, layout, {
    initial: { kind: 'head', head: Math.max(WILTING_HEAD, site.brief.roots.stress.h4) },
    pulses: [...evenPulses(0, fillings, interval, filling / fillings), ...evenPulses(fillings, count, interval, hours)],
    weather: [...idle, { ...site.peak, start: first, end }],
    times: [last, ...SAMPLES.map((share) => last + hours + share * (interval - hours)), end],
    refinement,
  });
  return { ...job, fields: true, pressures: true };
}

export function cycleOf({ result, fields, pressures = [] }: Solved, site: Site, layout: Layout): Cycle {
  const { snapshots, season } = result;
  const { roots, need } = site.brief;
  const [first, last] = [snapshots[0], snapshots[snapshots.length - 1]];
  const change = (read: (snapshot: Snapshot) => number): number => read(last) - read(first);
  const demand = change(({ transpiration }) => transpiration?.potential ?? 0);
  const flow = (read: (snapshot: Snapshot) => number): number => change(read) / demand;
  const most = (read: (snapshot: Snapshot) => number | undefined): number => max(snapshots, read) ?? 0;

  const stand = { bed: layout.bed, roots, ownReach: 1 };
  const samples = fields.map((sample) => ({ hours: sample.hours, ...supplyIn(sample, stand, need) }));
  const lack = ({ field, worst }: (typeof samples)[number]): number => Math.min(1, field) - Math.min(1, worst);
  const lacking = sum(pairs(samples), ([from, to]) => ((to.hours - from.hours) * (lack(from) + lack(to))) / 2);
  const spare = (of: 'field' | 'worst'): number => Math.max(0, (min(samples, (sample) => sample[of]) ?? 0) - 1);
  const [besideAtFirst, beside] = [fields[0], fields[fields.length - 1]].map((sample) =>
    gainBesideRoots(sample, stand),
  );
  const used = need * layout.interval;
  const transpired = flow(({ water }) => water.transpired);
  const lastDays = season?.days.filter(({ hours }) => hours > Math.min(first.hours, last.hours - 24)) ?? [];
  const below = flow(({ water, rootZone }) => water.drained + (rootZone?.below ?? 0));
  return {
    transpired,
    evaporated: flow(({ water }) => water.evaporated),
    pastRoots: below + Math.max(0, beside - besideAtFirst) / used,
    runoff: flow(({ water }) => water.runoff),
    waterlogging: Math.min(Math.max(0, 1 - transpired), mean(lastDays, ({ shortfall }) => shortfall.waterlogging) ?? 0),
    worstLacks: Math.max(0, lacking / layout.interval),
    spare: { field: spare('field'), worst: spare('worst') },
    store: Math.max(0, ((last.rootZone?.within ?? 0) * used) / demand),
    width: 2 * most(({ front }) => front?.radiusCm),
    midwayWidth: 2 * most(({ front }) => front?.midwayRadiusCm),
    wettedShare: most(({ front }) => front?.wettedShare),
    wettedDepth: most(({ front }) => front?.bottomCm),
    pondWidth: 2 * most(({ front }) => front?.pondRadiusCm),
    surfaceHead: max(fields, ({ xCm, headCm }) => max(headCm.subarray(0, xCm.length))) ?? 0,
    pressure: max(pressures, ({ head, overburden }) => (overburden > 0 ? head / overburden : 0)) ?? 0,
  };
}

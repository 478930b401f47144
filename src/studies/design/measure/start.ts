// The start of a crop's life: whether the drip reaches its young plants, and its seed.
import { min, range } from 'd3-array';
import { ROOT_SPREAD } from '../../../crop/catalogue';
import { ratesOfSeedling } from '../../../crop/demand';
import { countLines } from '../../../scenario/bed';
import { JUDGEMENT } from '../../../scenario/resolve/design/judgement';
import type { Roots } from '../../../scenario/scenario';
import { WILTING_HEAD } from '../../../soil/properties';
import { DAY } from '../../../units/constants';
import { applicationRate, type Layout } from '../layout';
import { heldWithin, type Site } from '../site';
import { longestRun, timerSetting } from '../timer';
import { stemsOf, supplyIn } from './plants';
import type { Run } from './queue';
import { layoutJob } from './scenario';

export interface YoungPlant {
  /** The one watering that it is given. */
  readonly hours: number;
  /** The share of its demand that it meets a day later. */
  readonly met: number;
}

/** cm: a dry seedbed. */
const SEEDBED_HEAD = -3000;
const SEED_SAMPLES = 8;

/** The run that fills the dry soil between the laterals and these roots, and a wedge of the roots' own. More would pass them by. */
function fillingHours(site: Site, layout: Layout, roots: Roots): number {
  const { laterals, spacing } = layout.bed;
  const apart = stemsOf(layout.bed, roots).map((stem) => min(laterals, (x) => Math.abs(x - stem)) ?? 0);
  const furthest = Math.max(...apart);
  const width = countLines(laterals, spacing) * ((roots.radius ?? ROOT_SPREAD * roots.depth) + 2 * furthest);
  const water = heldWithin(site, roots.depth + layout.depth) * Math.min(1, width / spacing);
  const longest = longestRun(site, { interval: DAY });
  return timerSetting(Math.min(longest, water / applicationRate(layout)), longest);
}

/** The worst-placed young plant, after one watering of wilting-dry soil. Undefined unless the drip starts the crop. */
export async function waterYoungPlant(site: Site, layout: Layout, run: Run): Promise<YoungPlant | undefined> {
  const { crop } = site.scenario;
  const { youngPlantAge, et = 0, roots: grown } = site.brief;
  if (!crop || youngPlantAge === undefined) return undefined;
  const { rootGrowth = 1, ...rates } = ratesOfSeedling(crop, { et }, youngPlantAge);
  const roots = {
    ...grown,
    depth: rootGrowth * grown.depth,
    radius: grown.radius && rootGrowth * grown.radius,
    peakDepth: rootGrowth * grown.peakDepth,
  };
  const hours = fillingHours(site, layout, roots);
  const job = layoutJob(site, layout, {
    roots,
    initial: { kind: 'head', head: Math.min(WILTING_HEAD, roots.stress.h4) },
    pulses: [{ start: 0, end: hours }],
    weather: [{ ...rates, start: 0, end: hours + DAY }],
    times: [hours + DAY],
  });
  const [sample] = (await run({ ...job, fields: true })).fields;
  const stand = { bed: layout.bed, roots, ownReach: JUDGEMENT.youngPlant.ownReach };
  return { hours, met: Math.min(1, supplyIn(sample, stand, rates.transpiration).worst) };
}

/**
 * How long the drip must run on dry, bare soil to wet the seed furthest from a dripper; null if no run that can be repeated
 * does. That is at most what the air can take until the next, and what the root zone holds.
 */
export async function waterSeed(site: Site, layout: Layout, run: Run): Promise<number | null> {
  const { crop } = site.scenario;
  const { roots, need, et } = site.brief;
  const { seed } = JUDGEMENT;
  const hours = Math.min((seed.interval * (et ?? need)) / applicationRate(layout), fillingHours(site, layout, roots));
  const bare = crop && et ? ratesOfSeedling(crop, { et }, -1) : site.peak;
  const job = layoutJob(site, layout, {
    initial: { kind: 'head', head: SEEDBED_HEAD },
    pulses: [{ start: 0, end: hours }],
    weather: [{ ...bare, transpiration: 0, start: 0, end: hours + DAY }],
    times: [
      ...range(1, SEED_SAMPLES + 1).map((sample) => (sample * hours) / SEED_SAMPLES),
      hours + DAY / 4,
      hours + DAY,
    ],
    probes: stemsOf(layout.bed, roots).map((x) => ({ x, along: layout.spacing / 2, depth: seed.depth })),
  });
  const { snapshots } = (await run(job)).result;
  const wet = snapshots.find(({ probes }) => probes.every(({ headCm }) => headCm >= seed.head));
  return wet ? timerSetting(Math.min(hours, wet.hours), longestRun(site, { interval: DAY })) : null;
}

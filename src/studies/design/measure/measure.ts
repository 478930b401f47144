// Measuring a layout gives figures, which depend on that layout alone. What they mean is for verdict.ts to say.
import { MOST_FLOW_VARIATION } from '../../../hydraulics/hydraulics';
import { JUDGEMENT } from '../../../scenario/resolve/design/judgement';
import { hoursFor, type Layout, waterOf } from '../layout';
import type { Site } from '../site';
import { extraForLeaching, leachingRequirement, longestRun, pipeOf, timerSetting, type Pipe } from '../timer';
import { lacksAir, leached, leastWater, type Settled } from './least-water';
import { type LoneBulbs, measureLoneBulbs } from './lone';
import { type Run, Unsolved } from './queue';
import { waterSeed, waterYoungPlant, type YoungPlant } from './start';

/** Of the crop's use. With groundwater a crop may need none, and is then given this much. */
const LEAST_WATER = 0.25;

export interface Figures {
  readonly pipe: Pipe;
  /** The run that the crop needs at its peak; if the layout was not simulated, the least that could do. */
  readonly hours: number;
  /** The share of it that is added for leaching, and the run with that and the allowance for the weaker drippers. */
  readonly leaching: number;
  readonly timerHours: number;
  /** The water that the timer's run takes, over that of `hours`. */
  readonly timerWater: number;
  /** Absent if the lateral or the run time already rules the layout out, or if it could not be simulated. */
  readonly peak?: Settled;
  readonly failure?: string;
  readonly young?: YoungPlant;
  readonly germinationHours?: number | null;
  readonly lone?: LoneBulbs;
}

export interface Measuring {
  /** As a share of the demand, in place of the least that meets it. */
  readonly water?: number;
  /** Leaves out the young plant and the lone bulbs. */
  readonly peakOnly?: boolean;
}

export function reachesTheEnd({ hydraulics }: Pipe): boolean {
  return (hydraulics?.flowVariation ?? 0) <= MOST_FLOW_VARIATION;
}

function timed(site: Site, layout: Layout, pipe: Pipe, hours: number, drainedShare = 0): Figures {
  const leaching = extraForLeaching(leachingRequirement(site), drainedShare);
  // A lateral whose end is dry has no uniformity to go by.
  const { weakest, mean } = reachesTheEnd(pipe) ? pipe : { weakest: JUDGEMENT.uniformity, mean: 1 };
  const longer = (1 + leaching) / weakest;
  const timerHours = timerSetting(longer * hours, longestRun(site, layout));
  return { pipe, hours, leaching, timerHours, timerWater: longer * mean };
}

/** The timer's run for the crop's use alone, which is known before the layout is simulated. */
export function plannedHours(site: Site, layout: Layout, share = 1): number {
  return timed(site, layout, pipeOf(site, layout), hoursFor(layout, share * site.brief.need)).timerHours;
}

/** The worst-placed plant gets more water only if that satisfies it. */
async function settle(site: Site, layout: Layout, run: Run, least: number, most: number): Promise<Settled> {
  const { demandMet } = site.brief;
  const ample = await leastWater(site, layout, run, { least, most, forWorstPlant: least < most });
  const isInVain = ample.transpired - ample.worstLacks < demandMet - JUDGEMENT.worstPlantSlack;
  return least < most && isInVain && ample.transpired > demandMet
    ? leastWater(site, layout, run, { least, most })
    : ample;
}

/** The soil must take the water for leaching too, so runoff, pressure and lack of air are judged with it. */
async function withLeaching(
  site: Site,
  layout: Layout,
  run: Run,
  peak: Settled,
  { leaching, timerHours }: Figures,
): Promise<Settled> {
  if (leaching === 0 || timerHours > longestRun(site, layout)) return peak;
  const wet = await leached(site, layout, run, peak, leaching);
  const { runoff, pondWidth, pressure, surfaceHead, transpired, waterlogging } = wet;
  const isWaterlogged = lacksAir(wet) && transpired < peak.transpired;
  return { ...peak, runoff, pondWidth, pressure, surfaceHead, ...(isWaterlogged && { transpired, waterlogging }) };
}

export async function measureLayout(site: Site, layout: Layout, run: Run, how: Measuring = {}): Promise<Figures> {
  const { need, demandMet, germinate, given } = site.brief;
  const water = how.water ?? (given.water ? 1 : undefined);
  const pipe = pipeOf(site, layout);
  const limit = longestRun(site, layout);
  const shortest = timed(site, layout, pipe, hoursFor(layout, (water ?? demandMet) * need));
  if (!reachesTheEnd(pipe) || shortest.timerHours > limit) return shortest;
  const most = Math.min(JUDGEMENT.mostWater, waterOf(layout, limit * pipe.weakest) / need);
  try {
    const [peak, young, germinationHours, lone] = await Promise.all([
      settle(site, layout, run, water ?? Math.min(LEAST_WATER, most), water ?? most),
      how.peakOnly ? undefined : waterYoungPlant(site, layout, run),
      germinate ? waterSeed(site, layout, run) : undefined,
      given.water && !how.peakOnly ? measureLoneBulbs(site, layout, run) : undefined,
    ]);
    const hours = water === undefined ? Number(peak.hours.toPrecision(4)) : peak.hours;
    const drained = Math.max(0, peak.pastRoots) / peak.water;
    const times = timed(site, layout, pipe, Math.min(hours, limit * pipe.weakest), drained);
    return { ...times, peak: await withLeaching(site, layout, run, peak, times), young, germinationHours, lone };
  } catch (error) {
    if (!(error instanceof Unsolved)) throw error;
    return { ...shortest, failure: error.message };
  }
}

// A layout from planting to harvest.
import { max, mean, range, sum } from 'd3-array';
import { ratesOf } from '../../../crop/demand';
import { seasonLength, stageEnds } from '../../../crop/growth';
import type { Season } from '../../../measures/season';
import { JUDGEMENT } from '../../../scenario/resolve/design/judgement';
import { plantingDay } from '../../../scenario/resolve/design/weather';
import type { Planting, Pulse, Salinity, WeatherSpell } from '../../../scenario/scenario';
import type { Job } from '../../../simulation/batch/batch';
import { DAY } from '../../../units/constants';
import { tidy } from '../../../units/quantity';
import type { Candidate, Leaching, SeasonPlan } from '../candidate';
import { applicationRate, type Layout } from '../layout';
import { reserveHours, rootedShare, type Site } from '../site';
import { leachingRequirement, longestRun, timerSetting } from '../timer';
import { evenPulses } from './cycle';
import type { Figures } from './measure';
import { type Run, Unsolved } from './queue';
import { layoutJob } from './scenario';

const STAGES = ['initial', 'development', 'mid-season', 'late'] as const;
/** A stage that falls this far short of the share asked for is run again with more water, by at most this factor. */
const SHORTFALL = 0.02;
const MOST_RAISE = 3;

interface Day extends WeatherSpell {
  readonly stage: number;
}

/** Whether the weather covers the crop's season. If not, every day is as thirsty as the peak, and the season is an upper bound. */
export function followsWeather({ scenario: { crop }, brief: { days } }: Site): boolean {
  return !!crop && !!days && plantingDay(days, crop) !== undefined;
}

function daysOf({ brief: { days, et = 0 } }: Site, crop: Planting): Day[] {
  const planted = days && plantingDay(days, crop);
  const ends = stageEnds(crop);
  return range(Math.ceil(seasonLength(crop) / DAY)).map((day) => {
    const age = (day + 0.5) * DAY;
    return {
      ...ratesOf(crop, days && planted !== undefined ? days[planted + day] : { et }, age),
      start: day * DAY,
      end: (day + 1) * DAY,
      stage: ends.findIndex((end) => age % ends[3] < end),
    };
  });
}

/**
 * Each watering gives back the crop's use, and what passes the roots and leaves the wet surface as at the peak, less the rain over the roots.
 * What does not fit the longest run waits for the next.
 */
function refills(
  site: Site,
  layout: Layout,
  figures: Figures,
  days: readonly Day[],
  raises: readonly number[],
): Pulse[] {
  const { interval, bed } = layout;
  const { need, roots } = site.brief;
  const { water = 1, evaporated = 0 } = figures.peak ?? {};
  const wetSurface = evaporated > 0 ? (evaporated * need) / (site.peak.wetEvaporation ?? site.peak.evaporation) : 0;
  const owed = days.map(({ transpiration, evaporation, wetEvaporation = evaporation, rain, rootGrowth = 1, stage }) => {
    const rooted = rootedShare(bed, { radius: roots.radius && rootGrowth * roots.radius });
    const used =
      (water - evaporated) * transpiration + Math.min(evaporation, Math.min(wetSurface, rooted) * wetEvaporation);
    return raises[stage] * used - JUDGEMENT.effectiveRain * rain * rooted;
  });
  const rate = applicationRate(layout);
  const longest = (0.999 * longestRun(site, layout) * figures.hours) / figures.timerHours;
  const reserve = need * reserveHours(site, bed, 1);
  let deficit = 0;
  return range(interval, days.length * DAY, interval).flatMap((start) => {
    for (let day = Math.floor((start - interval) / DAY); day * DAY < start; day++)
      deficit += owed[day] * (Math.min(start, (day + 1) * DAY) - Math.max(start - interval, day * DAY));
    deficit = Math.max(deficit, -reserve * (days[Math.floor(start / DAY)].rootGrowth ?? 1));
    const hours = Math.min(longest, deficit / rate);
    if (hours < 1 / 3600) return [];
    deficit -= hours * rate;
    return { start: tidy(start), end: tidy(start + hours) };
  });
}

/** The seedbed's waterings or the one at planting, and then the refills, each with this share added. */
function seasonJob(
  site: Site,
  layout: Layout,
  figures: Figures,
  days: readonly Day[],
  later: readonly Pulse[],
  extra = 0,
): Job {
  const { seed } = JUDGEMENT;
  const { germinationHours, young } = figures;
  const first = Math.max(germinationHours ?? 0, young?.hours ?? 0);
  const early = evenPulses(0, germinationHours ? seed.until / seed.interval : Number(first > 0), seed.interval, first);
  const pulses = later
    .filter(({ start }) => start > (early.at(-1)?.end ?? 0))
    .map(({ start, end }) => ({
      start,
      end: tidy(start + Math.min(0.999 * layout.interval, (1 + extra) * (end - start))),
    }));
  const initial = site.brief.given.initial ? site.scenario.initial : ({ kind: 'depletion', share: 0 } as const);
  return layoutJob(site, layout, { initial, pulses: [...early, ...pulses], weather: days, times: [days.length * DAY] });
}

function planOf(season: Season, days: readonly Day[], pulses: readonly Pulse[], interval: number): SeasonPlan {
  const stages = STAGES.flatMap((name, stage) => {
    const own = range(days.length).filter((day) => days[day].stage === stage);
    if (own.length === 0) return [];
    const total = (key: 'irrigation' | 'demand' | 'transpired'): number => sum(own, (day) => season.days[day].mm[key]);
    // A watering gives back the interval before it.
    const runs = pulses
      .filter(({ start }) => days[Math.floor((start - interval / 2) / DAY)].stage === stage)
      .map(({ start, end }) => end - start);
    return {
      name,
      firstDay: own[0] + 1,
      lastDay: (own.find((day, i) => own[i + 1] !== day + 1) ?? 0) + 1,
      hours: mean(runs) ?? 0,
      longestHours: max(runs) ?? 0,
      appliedMmPerDay: total('irrigation') / own.length,
      demandMet: total('demand') > 0 ? Math.min(1, total('transpired') / total('demand')) : null,
    };
  });
  return { days: days.length, demandMet: season.demandMet, stressDays: season.stressDays, mm: season.mm, stages };
}

/** Soil that was not tested is taken to have had this water for years: fresh soil would flatter its first season. */
export function salinityOf({ scenario: { salinity }, brief }: Site): Salinity | undefined {
  return (
    salinity && (brief.given.soilSalt ? salinity : { ...salinity, initial: JUDGEMENT.salt.buildUp * salinity.water })
  );
}

/** The season again with salt, which takes the usual time steps: without the extra for leaching, and with it. */
async function leachingOf(site: Site, figures: Figures, jobWith: (extra: number) => Job, run: Run): Promise<Leaching> {
  const salinity = salinityOf(site);
  const [without, leached = without] = await Promise.all(
    [...new Set([0, figures.leaching])].map(async (extra) => {
      const { scenario } = jobWith(extra);
      const { season, snapshots } = (await run({ scenario: { ...scenario, salinity } })).result;
      return { mm: season?.mm.irrigation ?? NaN, salt: snapshots[0].salinity };
    }),
  );
  return {
    extraShare: figures.leaching,
    extraMm: leached.mm - without.mm,
    hours: timerSetting((1 + figures.leaching) * figures.hours, figures.timerHours),
    enough: leachingRequirement(site) <= JUDGEMENT.salt.mostLeaching,
    relativeYield: leached.salt?.relativeYield ?? null,
    relativeYieldWithout: without.salt?.relativeYield ?? null,
    leachingFraction: leached.salt?.leachingFraction ?? null,
    seedRowEceDsPerM: leached.salt?.seedRowEceDsPerM ?? NaN,
  };
}

/** Nothing without a crop, or if the season cannot be simulated. */
export async function measureSeason(
  site: Site,
  layout: Layout,
  figures: Figures,
  run: Run,
  withSalt: boolean,
): Promise<Pick<Candidate, 'season' | 'leaching'>> {
  const { crop, salinity } = site.scenario;
  if (!crop || !figures.peak) return {};
  const days = daysOf(site, crop);
  const tryRaises = async (raises: readonly number[]): Promise<{ season: SeasonPlan; pulses: Pulse[] }> => {
    const pulses = refills(site, layout, figures, days, raises);
    const { season } = (await run(seasonJob(site, layout, figures, days, pulses))).result;
    if (!season) throw new Unsolved('The season is too short to measure.');
    return { season: planOf(season, days, pulses, layout.interval), pulses };
  };
  try {
    const plain = await tryRaises(STAGES.map(() => 1));
    const target = site.brief.demandMet;
    const raises = STAGES.map((name) => {
      const met = plain.season.stages.find((stage) => stage.name === name)?.demandMet ?? 1;
      // Much of any more water is lost too, so it rises faster than the shortfall.
      return met < target - SHORTFALL ? Math.min(MOST_RAISE, (target / met) ** 3) : 1;
    });
    const raised = raises.some((raise) => raise > 1) ? await tryRaises(raises) : plain;
    // Roots that lack air, and not water, gain nothing by it.
    const { season, pulses } = (raised.season.demandMet ?? 0) > (plain.season.demandMet ?? 0) ? raised : plain;
    const jobWith = (extra: number): Job => seasonJob(site, layout, figures, days, pulses, extra);
    return { season, ...(withSalt && salinity && { leaching: await leachingOf(site, figures, jobWith, run) }) };
  } catch (error) {
    if (error instanceof Unsolved) return {};
    throw error;
  }
}

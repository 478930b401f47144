import { max, mean, range, sum } from 'd3-array';
import { interpolate } from '../../src/numerics/interpolate';
import type { Series } from '../../src/report/draw/line-chart';
import type { BackendChoice } from '../../src/simulation/result';
import type { Case, Check } from '../case';
import { solve } from '../solve';

/** mm/d. */
const ET = 6;
/** FAO-56's tomato: the days on which its stages end, and its Kcb and height in metres then. */
const TOMATO = { days: [30, 70, 115, 145], kcb: [0.15, 1.1, 1.1, 0.7], height: 0.6 };
/** mm/d that the crop leaves of Kc max in mid-season. */
const LEFT = (1.2 - TOMATO.kcb[1]) * ET;
const EVERY = 2;
const REFILL = 1.1;
/** The wetted fractions that FAO-56 is worked for. Its table 20 gives 0.3 to 0.4 for drip, in no particular spacing. */
const WETTED = [0.2, 0.4];
/** mm: the total and the readily evaporable water of the top 10 cm. */
const [TEW, REW] = [18, 8];
const SOILS = ['sandy loam', 'loam'];
const DEPTHS = [0, 15, 30];

/** Each day's evaporation in mm, by FAO-56's equations 71 to 79, with fw cut by two thirds of the cover for drip. */
function faoEvaporation(wetted: number): number[] {
  let [depletion, used] = [TEW / 2, 0];
  return range(TOMATO.days[3]).map((day) => {
    if (day > 0 && day % EVERY === 0) [depletion, used] = [Math.max(0, depletion - (REFILL * used) / wetted), 0];
    const kcb = interpolate(TOMATO.days, TOMATO.kcb, day + 0.5);
    const most = Math.max(1.2, kcb + 0.05);
    const cover = ((kcb - 0.15) / (most - 0.15)) ** (1 + (0.5 * TOMATO.height * kcb) / TOMATO.kcb[1]);
    const exposed = Math.min(1 - cover, wetted * (1 - (2 / 3) * cover));
    const reduction = Math.min(1, (TEW - depletion) / (TEW - REW));
    const evaporation = ET * Math.min(reduction * (most - kcb), exposed * most);
    depletion = Math.min(TEW, depletion + evaporation / exposed);
    used += kcb * ET;
    return evaporation;
  });
}

async function dailyEvaporation(soil: string, depth: number, backend: BackendChoice): Promise<number[]> {
  const refill = { every: `${EVERY} d`, share: REFILL };
  const source = {
    geometry: 'row',
    domain: { width: '75 cm' },
    soil,
    initial: { depletion: '50 %' },
    crop: { name: 'tomato', planted: '0 d' },
    weather: { et: `${ET} mm/d` },
    emitters: [{ depth: `${depth} cm`, discharge: '1 L/h', spacing: '30 cm', refill }],
    report: { times: [`${TOMATO.days[3]} d`] },
  };
  const { season } = (await solve(source, backend)).result;
  return season?.days.map(({ mm }) => mm.evaporated) ?? [];
}

const midSeason = (daily: readonly number[]): number[] => daily.slice(TOMATO.days[1], TOMATO.days[2]);
const atPeak = (daily: readonly number[]): number => mean(midSeason(daily)) ?? NaN;

function seriesOf(label: string, daily: readonly number[], colour: number): Series {
  const starts = range(0, daily.length - EVERY + 1, EVERY);
  return { label, colour, points: starts.map((day) => [day + EVERY / 2, mean(daily.slice(day, day + EVERY)) ?? NaN]) };
}

const placeOf = (depth: number): string => (depth > 0 ? `${depth} cm deep` : 'on the surface');

/** FAO-56 (Allen et al. 1998, chapter 7) has no figure for a buried lateral, so those runs are only shown. */
export const dripEvaporation: Case = {
  name: 'drip-evaporation',
  title: 'Evaporation under drip against FAO-56',
  reference: 'approximate',
  setUp: `A season of tomatoes under surface drip, against FAO-56's dual crop coefficient for 20 to 40 % of the ground wetted. Dripfront takes its upper
limits from the same method, so this checks only how much ground is wet, and for how long.`,
  cause: `FAO-56 assumes the same wetted area all season, but a seedling's watering wets only a spot under each dripper. On sandy loam
the strip also dries between waterings. No measurement says which is right.`,
  async run(backend) {
    const [low, high] = WETTED.map(faoEvaporation);
    const runs: { soil: string; depth: number; daily: number[] }[] = [];
    for (const soil of SOILS)
      for (const depth of DEPTHS) runs.push({ soil, depth, daily: await dailyEvaporation(soil, depth, backend) });
    const figures = { 'at the peak': atPeak, 'over the season': (daily: readonly number[]) => sum(daily) };
    const checks = runs
      .filter(({ depth }) => depth === 0)
      .flatMap(({ soil, daily }) =>
        Object.entries(figures).map(([when, of]): Check => {
          const outside = Math.max(0, 1 - of(daily) / of(low), of(daily) / of(high) - 1);
          return {
            what: `Outside FAO-56's range ${when}`,
            where: soil,
            found: 100 * outside,
            unit: '%',
            knownMiss: outside > 0.1,
          };
        }),
      );
    const greatestDay = max(runs.flatMap(({ daily }) => midSeason(daily))) ?? NaN;
    const totals = (soil: string): string =>
      runs.flatMap((run) => (run.soil === soil ? sum(run.daily).toFixed(0) : [])).join(', ');
    return {
      checks: [
        ...checks,
        {
          what: 'Greatest daily excess over the upper limit in mid-season',
          found: 100 * (greatestDay / LEFT - 1),
          most: 2,
          unit: '%',
        },
      ],
      notes: `Over the season FAO-56 evaporates ${sum(low).toFixed(0)} to ${sum(high).toFixed(0)} mm. With laterals ${DEPTHS.join(', ')} cm deep, Dripfront
evaporates ${SOILS.map((soil) => `${totals(soil)} mm from ${soil}`).join(' and ')}.`,
      charts: SOILS.map((soil) => ({
        title: `Evaporation from ${soil}`,
        x: { title: 'Days from planting' },
        y: { title: 'Evaporation (mm/d)' },
        series: [
          ...runs
            .filter((run) => run.soil === soil)
            .map(({ depth, daily }, colour) => seriesOf(`Dripfront, ${placeOf(depth)}`, daily, colour)),
          ...[low, high].map((daily, i): Series => ({
            ...seriesOf(`FAO-56, ${100 * WETTED[i]} % wetted`, daily, DEPTHS.length + 3 * i),
            style: 'dashed',
          })),
        ],
      })),
    };
  },
};

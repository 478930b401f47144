import { interpolate } from '../../src/numerics/interpolate';
import type { ChartPoint, Series } from '../../src/report/draw/line-chart';
import type { BackendChoice } from '../../src/simulation/result';
import { worst, type Case } from '../case';
import { columnOf, solve } from '../solve';

/** Per cent, and the irrigation water's EC in dS/m that gives each: Ayers and Westcot (1985), table 4. */
const YIELDS = [100, 90, 75, 50];
const WATERS = { tomato: [1.7, 2.3, 3.4, 5], maize: [1.1, 1.7, 2.5, 3.9], 'green bean': [0.7, 1, 1.5, 2.4] };
/** Per cent: the middle and the top of the table's range. */
const LEACHING = { middle: 17.5, most: 20 };

const CELL = 4;
/** Days: the salt has settled by the first, and is measured from there to the second. */
const [SETTLED, END] = [1200, 1500];
/** mm/d, for each of the table's yields: enough to span the leaching fractions that are looked up. */
const IRRIGATIONS = [
  [6.7, 7, 7.4],
  [6.2, 6.6, 7],
  [4.8, 5.4, 6],
  [2.2, 3, 3.8, 4.6],
];

/** In per cent: the yield with one water, and the leaching fraction that would give the table's. */
interface Yield {
  readonly ec: number;
  readonly yield: number;
  readonly leachingNeeded: number;
}

/** The leaching fraction and the yield, both in per cent. */
async function steadyState(crop: string, ec: number, mmPerDay: number, backend: BackendChoice): Promise<ChartPoint> {
  const width = 2 * CELL;
  const source = {
    ...columnOf(120, CELL),
    soil: 'loam',
    initial: 'field capacity',
    crop: { name: crop, rootRadius: '10 m' },
    weather: { et: '5 mm/d' },
    emitters: [
      {
        depth: '0 cm',
        radius: `${width} cm`,
        discharge: `${(2 * width * mmPerDay) / 240} cm2/h`,
        schedule: [{ duration: `${END} d` }],
      },
    ],
    salinity: { water: `${ec} dS/m`, initial: `${1.5 * ec} dS/m` },
    report: { times: [`${SETTLED} d`, `${END} d`] },
  };
  const [from, to] = (await solve(source, backend)).result.snapshots;
  const [before, after] = [from, to].map(({ salinity }) => salinity?.relativeYield ?? NaN);
  return [
    (100 * (to.water.drained - from.water.drained)) / (to.water.applied - from.water.applied),
    (100 * (after * END - before * SETTLED)) / (END - SETTLED),
  ];
}

/** NaN beyond the points. */
function within(xs: readonly number[], ys: readonly number[], x: number): number {
  return x >= xs[0] && x <= xs[xs.length - 1] ? interpolate(xs, ys, x) : NaN;
}

/**
 * The yield is interpolated between runs with more and less water: at the middle of the table's range of leaching,
 * and for its 50 % at the top. Nothing here checks a bulb, whose rim is saltier than any part of this field.
 */
export const saltYields: Case = {
  name: 'salt-yields',
  title: 'Yields with salty water',
  reference: 'approximate',
  setUp: `Ayers and Westcot's (1985) table 4 gives yields in an evenly watered field with 15 to 20 % leaching. A column of loam is run
to a steady state with tomato, maize and bean. The table and Dripfront use the same crop tolerances, so this checks only how salt builds up
around the roots.`,
  cause: `The table applies the crop's tolerance to the root zone's mean salinity, and Dripfront applies it at each depth. With such
salty water the deepest roots stop taking any up, so the yield is too low.`,
  async run(backend) {
    const crops: { name: string; found: Yield[] }[] = [];
    for (const [name, waters] of Object.entries(WATERS)) {
      const found: Yield[] = [];
      for (const [column, ec] of waters.entries()) {
        const points: ChartPoint[] = [];
        for (const mmPerDay of IRRIGATIONS[column]) points.push(await steadyState(name, ec, mmPerDay, backend));
        const [fractions, yields] = [0, 1].map((axis) => points.map((point) => point[axis]));
        found.push({
          ec,
          yield: within(fractions, yields, YIELDS[column] > 50 ? LEACHING.middle : LEACHING.most),
          leachingNeeded: within(yields, fractions, YIELDS[column]),
        });
      }
      crops.push({ name, found });
    }
    const errorsAt = (column: number): number[] => crops.map(({ found }) => found[column].yield - YIELDS[column]);
    return {
      checks: [
        ...[0, 1, 2].map((column) => ({
          what: 'Error in yield',
          where: `at ${YIELDS[column]} %`,
          found: worst(errorsAt(column)),
          most: 5,
          unit: 'points' as const,
        })),
        { what: 'Error in yield where the table has 50 %', found: worst(errorsAt(3)), unit: 'points', knownMiss: true },
        {
          what: 'Leaching needed for that 50 %',
          found: Math.max(...crops.map(({ found }) => found[3].leachingNeeded)),
          unit: '%',
        },
      ],
      charts: [
        {
          title: 'Yield with salty water',
          x: { title: 'EC of the water (dS/m)', include: [0] },
          y: { title: 'Yield (%)' },
          series: crops.flatMap(({ name, found }, colour): Series[] => [
            { label: `Dripfront, ${name}`, points: found.map((one) => [one.ec, one.yield]), colour },
            {
              label: `Table, ${name}`,
              points: found.map(({ ec }, column) => [ec, YIELDS[column]]),
              style: 'points',
              colour,
            },
          ]),
        },
      ],
    };
  },
};

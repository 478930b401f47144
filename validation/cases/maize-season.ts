import { deviation, mean, range, sum } from 'd3-array';
import type { Snapshot } from '../../src/measures/snapshot';
import type { ChartPoint, LineChart, Series } from '../../src/report/draw/line-chart';
import { fixed } from '../../src/report/text/numbers';
import type { BackendChoice, Simulation } from '../../src/simulation/result';
import { catalogueOf, type Case, type Check, worst } from '../case';
import { ALFALFA_ET, DEPLETION, IRRIGATION, RAIN } from '../maize-season-record';
import { columnOf, solve } from '../solve';

/** Day of the year. */
const PLANTED = 122;
const ROOT_DEPTH = 105;
/** Each layer's base in cm, and its water content at field capacity, at the wilting point and at planting. */
const LAYERS = [
  [15, 0.257, 0.129, 0.193],
  [45, 0.212, 0.106, 0.159],
  [75, 0.165, 0.083, 0.124],
  [105, 0.14, 0.07, 0.105],
  [135, 0.126, 0.063, 0.094],
  [165, 0.14, 0.07, 0.105],
  [235, 0.265, 0.133, 0.199],
] as const;
const TEXTURES = ['sandy loam', 'sandy loam (Rawls)', 'sandy loam (Rosetta)'];

const numbersIn = (text: string): number[][] =>
  text
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split(':').map(Number));
const byDay = (text: string): Map<number, number> => new Map(numbersIn(text).map(([day, mm]) => [day, mm]));
const topOf = (layer: number): number => LAYERS[layer - 1]?.[0] ?? 0;

/** In the root zone, mm. */
const heldAt = (which: 1 | 3): number =>
  sum(LAYERS, (layer, index) => (layer[0] <= ROOT_DEPTH ? 10 * (layer[0] - topOf(index)) * layer[which] : 0));

const MEASURED = [...byDay(DEPLETION)].map(([day, missing]): ChartPoint => [day, heldAt(1) - missing]);
const SPREAD = fixed(deviation(MEASURED, ([, mm]) => mm) ?? NaN, 0);

function season(name: string, isSurveyed: boolean, backend: BackendChoice): Promise<Simulation> {
  const [rain, irrigation] = [RAIN, IRRIGATION].map(byDay);
  const records = numbersIn(ALFALFA_ET).map(([et], age) => ({
    until: `${age + 1} d`,
    et: `${et} mm/d`,
    rain: `${(rain.get(PLANTED + age) ?? 0) + (irrigation.get(PLANTED + age) ?? 0)} mm/d`,
  }));
  const crop = {
    ...{ name: 'maize', planted: '0 d', kcbInitial: 0.15, kcbMid: 0.96, kcbEnd: 0.5 },
    ...{ stages: ['25 d', '40 d', '50 d', '50 d'], rootDepth: `${ROOT_DEPTH} cm` },
  };
  const source = {
    ...columnOf(LAYERS[LAYERS.length - 1][0], 2.5),
    soil: LAYERS.map(([base, fieldCapacity, wiltingPoint]) => ({
      to: `${base} cm`,
      soil: isSurveyed ? { name, fieldCapacity, wiltingPoint } : name,
    })),
    initial: LAYERS.flatMap(([base, , , waterContent], index) =>
      [topOf(index), base].map((depth) => ({ depth: `${depth} cm`, waterContent })),
    ),
    crop,
    weather: { reference: 'alfalfa', records },
    report: { times: range(1, records.length + 1).map((days) => `${days} d`) },
  };
  return solve(source, backend);
}

/** The water in the root zone at the end of each day, mm. */
function storedIn({ result }: Simulation): ChartPoint[] {
  const perMm = result.season?.groundM2 ?? NaN;
  const held = ({ rootZone }: Snapshot): number => heldAt(3) + (rootZone?.within ?? NaN) / perMm;
  return result.snapshots.map((snapshot, age) => [PLANTED + age, held(snapshot)]);
}

/**
 * The record is from the Limited Irrigation Research Farm, by way of the repository kthorp/pyfao56 (public domain).
 * The weather, the waterings, the starting water and the crop are the source's. It wets the whole surface, so each
 * watering falls as a day's rain. Each measurement is set against the end of its day.
 */
export const maizeSeason: Case = {
  name: 'maize-season',
  title: 'A measured season of maize',
  reference: 'measured',
  setUp: `The water in the root zone was measured 34 times under irrigated maize at the USDA's farm near Greeley, Colorado, in 2023. It is
run as a column in each catalogue's sandy loam, with nothing fitted. The measurements vary by only ${SPREAD} mm, so their own mean fits them better than any run.`,
  cause: `The simulated soil is too dry from July on, and reaches the wilting point, which the field never did. The four crop stages ask
for 43 mm more than the source's daily coefficients, with which pyfao56 is within 14 mm. The field also lost about 30 mm from below the model's roots.`,
  async run(backend) {
    const checks: Check[] = [];
    const charts: LineChart[] = [];
    for (const isSurveyed of [true, false]) {
      const series: Series[] = [];
      for (const name of TEXTURES) {
        const simulation = await season(name, isSurveyed, backend);
        const stored = storedIn(simulation);
        const errors = MEASURED.map(([day, mm]) => stored[day - PLANTED][1] - mm);
        checks.push({
          what: `RMS error ${isSurveyed ? 'with field capacity and wilting point' : 'by texture alone'}`,
          where: catalogueOf(name),
          found: Math.sqrt(mean(errors, (error) => error ** 2) ?? NaN),
          unit: 'mm',
          knownMiss: name === TEXTURES[0],
        });
        series.push({ label: name, points: stored });
      }
      charts.push({
        title: isSurveyed ? 'With field capacity and wilting point' : 'By texture alone',
        x: { title: 'Day of the year' },
        y: { title: `Water held to ${ROOT_DEPTH} cm (mm)`, include: [50, 250] },
        series: [...series, { label: 'Measured', points: MEASURED, style: 'points', colour: 'grey' }],
      });
    }
    const [surveyed, alone] = [checks.slice(0, TEXTURES.length), checks.slice(TEXTURES.length)];
    checks.push({
      what: 'Worst ratio of the first error to the second',
      found: 100 * worst(surveyed.map(({ found }, index) => found / alone[index].found)),
      most: 100,
      unit: '%',
    });
    return { checks, charts };
  },
};

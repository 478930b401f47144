import type { ChartPoint } from '../../src/report/draw/line-chart';
import { scenarioFromSource } from '../../src/scenario/parse';
import type { BackendChoice, RunResult } from '../../src/simulation/result';
import { simulate } from '../../src/simulation/simulate';
import { chartAgainst3d, DROUGHT_ONLY, momentErrors, settledDemandMet, worstDifference } from '../against-3d';
import { worst, type Case, type Check } from '../case';
import { domainOf } from '../solve';

/** Drippers of 1 L/h, in cm and hours. */
interface Layout {
  readonly soil: string;
  readonly depth: number;
  readonly spacing: number;
  readonly hours: number;
}

/** At 24 h. `front`: half-widths beside a dripper and midway, and the bottom. `moments`: centroid, σx and σz. */
// prettier-ignore
const WATERINGS = [
  { soil: 'sandy loam', depth: 15, spacing: 20, hours: 1.6, front: [20.2, 19.7, 40.4], moments: [20.112, 9.285, 9.512] },
  { soil: 'sandy loam', depth: 15, spacing: 35, hours: 2.8, front: [22.4, 16.1, 43.8], moments: [20.858, 9.622, 9.879] },
  { soil: 'sandy loam', depth: 15, spacing: 50, hours: 4, front: [24.5, 5.7, 47.2], moments: [22.082, 10.338, 10.678] },
  { soil: 'loam', depth: 20, spacing: 40, hours: 3.2, front: [24.1, 17.3, 47.6], moments: [23.426, 10.902, 10.858] },
  { soil: 'loam', depth: 20, spacing: 60, hours: 4.8, front: [26.9, 0, 51.2], moments: [24.261, 11.717, 11.664] },
  { soil: 'loamy sand', depth: 15, spacing: 30, hours: 1.8, front: [20, 15.5, 46.2], moments: [24.529, 8.84, 9.821] },
] as const;

/** From day 12 to day 15. */
// prettier-ignore
const CROPS = [
  { soil: 'sand', depth: 15, spacing: 20, hours: 1.56, compensation: 0.5, demandMet: 0.9096 },
  { soil: 'sand', depth: 15, spacing: 60, hours: 4.68, compensation: 0.5, demandMet: 0.7211 },
  { soil: 'sandy loam', depth: 30, spacing: 45, hours: 3.51, compensation: 0.5, demandMet: 0.7838 },
  { soil: 'loam', depth: 20, spacing: 45, hours: 3.51, compensation: 1, demandMet: 0.8986 },
] as const;

/** Bulbs only just touch if the strip midway is less than this share of their width. */
const JUST_TOUCHING = 1 / 3;

async function runRow(layout: Layout, times: number, more: object, backend: BackendChoice): Promise<RunResult> {
  const schedule = [{ duration: `${layout.hours} h`, every: '1 d', times }];
  const emitters = [{ depth: `${layout.depth} cm`, discharge: '1 L/h', spacing: `${layout.spacing} cm`, schedule }];
  const source = { geometry: 'row', soil: layout.soil, initial: { head: '-200 cm' }, emitters, ...more };
  return (await simulate(scenarioFromSource(source), { backend })).result;
}

/** The 3D solver's cells are 1.2 to 1.5 cm. */
export const rowWaterings: Case = {
  name: 'rows',
  title: 'Rows of drippers against a 3D solver',
  reference: 'simulated',
  setUp: `Six rows of buried drippers 20 to 60 cm apart, a day after one watering. The 3D finite-volume solver was written separately
for this project.`,
  async run(backend) {
    const [beside, midway, touching, bottom]: ChartPoint[][] = [[], [], [], []];
    const moments: number[] = [];
    for (const layout of WATERINGS) {
      const more = { domain: domainOf(50, 90, 1), report: { times: ['24 h'] } };
      const [{ front, moments: found }] = (await runRow(layout, 1, more, backend)).snapshots;
      const [radius, between, deepest] = layout.front;
      beside.push([radius, front?.radiusCm ?? NaN]);
      (between > 0 && between < JUST_TOUCHING * radius ? touching : midway).push([
        between,
        front?.midwayRadiusCm ?? NaN,
      ]);
      bottom.push([deepest, front?.bottomCm ?? NaN]);
      moments.push(...momentErrors(found, layout.moments));
    }
    const checks: Check[] = [
      {
        what: 'Front beside a dripper, and its depth',
        found: worstDifference([...beside, ...bottom]),
        most: 1.2,
        unit: 'cm',
      },
      { what: 'Front midway between drippers', found: worstDifference(midway), most: 2.5, unit: 'cm' },
      { what: 'Front midway where bulbs only just touch', found: worstDifference(touching), unit: 'cm' },
      { what: 'Moments', found: worst(moments), most: 5, unit: '%' },
    ];
    const fronts = { 'Beside a dripper': beside, Midway: [...midway, ...touching], Bottom: bottom };
    return { checks, charts: [chartAgainst3d('Fronts (cm)', [0, 55], fronts)] };
  },
};

/** Each is given 5.2 mm a day for a demand of 5 mm. */
export const rowCrops: Case = {
  name: 'row-crops',
  title: 'Cropped rows against a 3D solver',
  reference: 'simulated',
  setUp: `Four rows are watered daily for 15 days. In 48 more fields on coarse cells, the demand met was within 2.3 points at spacings
up to 45 cm, but **up to 8 points too high at 90 cm**.`,
  async run(backend) {
    const points: ChartPoint[] = [];
    for (const layout of CROPS) {
      const roots = {
        depth: '60 cm',
        radius: '45 cm',
        transpiration: '5 mm/d',
        compensation: layout.compensation,
        stress: DROUGHT_ONLY,
      };
      const more = { domain: domainOf(75, 120, 1), roots, report: { times: ['15 d'] } };
      points.push([100 * layout.demandMet, settledDemandMet(await runRow(layout, 15, more, backend))]);
    }
    return {
      checks: [{ what: 'Demand met', found: worstDifference(points), most: 2.5, unit: 'points' }],
      charts: [chartAgainst3d('Demand met (%)', [65, 100], { Rows: points })],
    };
  },
};

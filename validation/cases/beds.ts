import type { ChartPoint } from '../../src/report/draw/line-chart';
import { scenarioFromSource } from '../../src/scenario/parse';
import type { BackendChoice, RunResult } from '../../src/simulation/result';
import { simulate } from '../../src/simulation/simulate';
import { chartAgainst3d, DROUGHT_ONLY, momentErrors, settledDemandMet, worstDifference } from '../against-3d';
import { worst, type Case } from '../case';

/** In cm, L/h and hours. `bed` is the beds' spacing, and `base` the domain's depth. */
interface Layout {
  readonly soil: string;
  readonly bed: number;
  readonly laterals: number;
  readonly apart: number;
  readonly depth: number;
  readonly discharge: number;
  readonly spacing: number;
  readonly hours: number;
  readonly base: number;
}

type Bulb = Record<'front' | 'moments', readonly number[]>;
type Crop = Layout & Record<'rows' | 'roots', readonly number[]> & { readonly demandMet: number };

/** At 24 h. `front`: half-widths beside a dripper and midway, and the bottom. `moments`: centroid, σx and σz. */
// prettier-ignore
const WATERINGS: readonly (Layout & Bulb)[] = [
  { soil: 'sandy loam', bed: 120, laterals: 2, apart: 30, depth: 15, discharge: 1, spacing: 30, hours: 4, base: 90, front: [39.7, 37.3, 48.4], moments: [23.311, 18.747, 11.724] },
  { soil: 'loamy sand', bed: 150, laterals: 2, apart: 70, depth: 10, discharge: 1, spacing: 30, hours: 2, base: 90, front: [55.6, 51.5, 42.6], moments: [20.285, 36.163, 9.999] },
  { soil: 'sandy loam', bed: 140, laterals: 3, apart: 25, depth: 12, discharge: 1, spacing: 30, hours: 4, base: 70, front: [49.9, 47.5, 48.3], moments: [22.25, 23.751, 12.153] },
  { soil: 'loam', bed: 160, laterals: 4, apart: 25, depth: 10, discharge: 1, spacing: 20, hours: 2.5, base: 60, front: [63.8, 63.7, 43.7], moments: [18.817, 31.397, 11.22] },
];

/** From day 12 to day 15. `roots`: their depth and radius. */
// prettier-ignore
const CROPS: readonly Crop[] = [
  { soil: 'sand', bed: 100, laterals: 2, apart: 35, depth: 10, discharge: 1, spacing: 40, hours: 1.06, base: 110, rows: [8, 27], roots: [35, 20], demandMet: 0.8284 },
  { soil: 'loamy sand', bed: 150, laterals: 2, apart: 40, depth: 10, discharge: 1, spacing: 30, hours: 1.1925, base: 110, rows: [0], roots: [45, 30], demandMet: 0.858 },
  { soil: 'sandy loam', bed: 150, laterals: 2, apart: 30, depth: 10, discharge: 1, spacing: 30, hours: 1.1925, base: 110, rows: [45], roots: [45, 25], demandMet: 0.5282 },
  { soil: 'sandy loam', bed: 150, laterals: 1, apart: 0, depth: 35, discharge: 1, spacing: 60, hours: 4.77, base: 160, rows: [35], roots: [100, 40], demandMet: 0.72 },
  { soil: 'sand', bed: 120, laterals: 1, apart: 0, depth: 5, discharge: 1, spacing: 30, hours: 1.908, base: 110, rows: [15], roots: [30, 20], demandMet: 0.7448 },
  { soil: 'loamy sand', bed: 400, laterals: 2, apart: 140, depth: 10, discharge: 2, spacing: 90, hours: 4.77, base: 160, rows: [0], roots: [90, 150], demandMet: 0.6886 },
  { soil: 'sandy loam', bed: 160, laterals: 3, apart: 25, depth: 10, discharge: 1, spacing: 30, hours: 0.848, base: 80, rows: [55], roots: [45, 25], demandMet: 0.4239 },
  { soil: 'loamy sand', bed: 180, laterals: 4, apart: 35, depth: 10, discharge: 1, spacing: 30, hours: 0.7155, base: 80, rows: [0], roots: [45, 30], demandMet: 0.5765 },
  { soil: 'sand', bed: 150, laterals: 3, apart: 40, depth: 7.5, discharge: 1, spacing: 30, hours: 0.795, base: 60, rows: [10, 30, 50], roots: [30, 15], demandMet: 0.8816 },
];

// prettier-ignore
const CROWDED: Crop = { soil: 'sandy loam', bed: 150, laterals: 4, apart: 20, depth: 10, discharge: 1, spacing: 50, hours: 0.9938, base: 80, rows: [50], roots: [45, 30], demandMet: 0.5924 };

const cm = (length: number): string => `${length} cm`;

async function runBed(
  layout: Layout,
  days: number,
  backend: BackendChoice,
  rows?: string[],
  roots?: object,
): Promise<RunResult> {
  const { soil, laterals: count, apart, depth, discharge, spacing, hours } = layout;
  const schedule = [{ duration: `${hours} h`, every: '1 d', times: days }];
  const scenario = scenarioFromSource({
    bed: { spacing: cm(layout.bed), laterals: count > 1 ? { count, apart: cm(apart) } : undefined, rows },
    domain: { depth: cm(layout.base) },
    soil,
    initial: { head: '-200 cm' },
    emitters: [{ depth: cm(depth), discharge: `${discharge} L/h`, spacing: cm(spacing), schedule }],
    roots,
    report: { times: [`${days} d`] },
  });
  return (await simulate(scenario, { backend })).result;
}

async function demandMetIn(crop: Crop, backend: BackendChoice): Promise<ChartPoint> {
  const [depth, radius] = crop.roots.map(cm);
  const roots = { depth, radius, transpiration: '5 mm/d', compensation: 0.5, stress: DROUGHT_ONLY };
  return [100 * crop.demandMet, settledDemandMet(await runBed(crop, 15, backend, crop.rows.map(cm), roots))];
}

/**
 * Cropped beds get 5.3 mm a day for a demand of 5 mm. Beds of one or two laterals are set against the 3D solver of
 * rows.ts. Those of three or four are set against a second, explicit one on cells of 1.5 or 2.5 cm, also written for
 * this project, which matches the first to 0.1 cm, 0.8 % and 0.4 points in the two beds that both ran. The wider
 * trial is the second solver's 82 beds, most of them drawn at random: two to four laterals 15 to 80 cm apart,
 * drippers every 20 to 60 cm, in sand to loam. Of the six cropped beds that were off by over 4 points, four were
 * within 5; the other two, 7.5 and 11 points too low, had crowded laterals. In the bare beds the moments were within
 * 2.2 % but for one at 5 %, and midway between drippers 22 fronts were within 2 cm, and four more within 3.4 cm.
 */
export const beds: Case = {
  name: 'beds',
  title: 'Beds against a 3D solver',
  reference: 'simulated',
  setUp: `Fourteen beds of one to four laterals, ten of them cropped, on the default grid. In a wider trial, 46 of 52 cropped beds were
within 4 points, and all 30 bare beds within 1.5 cm beside a dripper. In four of those, bulbs that barely touch, or just fail to, were taken to have merged.`,
  cause: `When laterals are at most half as far apart as their drippers, the front can also be 15 cm too deep. A run warns of this.`,
  async run(backend) {
    const fronts: Record<string, ChartPoint[]> = { 'Beside a dripper': [], Midway: [], Bottom: [] };
    const moments: number[] = [];
    for (const layout of WATERINGS) {
      const [{ front, moments: found }] = (await runBed(layout, 1, backend)).snapshots;
      const sizes = [front?.radiusCm, front?.midwayRadiusCm, front?.bottomCm];
      Object.values(fronts).forEach((points, i) => points.push([layout.front[i], sizes[i] ?? NaN]));
      moments.push(...momentErrors(found, layout.moments));
    }
    const crops: ChartPoint[] = [];
    for (const crop of CROPS) crops.push(await demandMetIn(crop, backend));
    const crowded = [await demandMetIn(CROWDED, backend)];
    return {
      checks: [
        { what: 'Fronts', found: worstDifference(Object.values(fronts).flat()), most: 2, unit: 'cm' },
        { what: 'Moments', found: worst(moments), most: 4, unit: '%' },
        { what: 'Demand met', found: worstDifference(crops), most: 4, unit: 'points' },
        {
          what: 'Demand met beside crowded laterals',
          unit: 'points',
          found: worstDifference(crowded),
          knownMiss: true,
        },
      ],
      charts: [
        chartAgainst3d('Fronts (cm)', [30, 70], fronts),
        chartAgainst3d('Demand met (%)', [40, 90], { Beds: crops, 'Crowded laterals': crowded }),
      ],
    };
  },
};

import type { ChartPoint } from '../../src/report/draw/line-chart';
import { scenarioFromSource } from '../../src/scenario/parse';
import { simulate } from '../../src/simulation/simulate';
import { chartAgainst3d, momentErrors, worstDifference } from '../against-3d';
import { worst, type Case } from '../case';
import { domainOf } from '../solve';

/** Drippers of 1 L/h, in cm and hours. At 24 h: the share of the water `below` the barrier, the front's radius and bottom, and the centroid, σx and σz. */
interface Layout extends Record<'depths' | 'front' | 'moments', readonly number[]> {
  readonly geometry: string;
  readonly soil: string;
  readonly spacing?: number;
  readonly hours: number;
  readonly barrier?: readonly [depth: number, width: number];
  readonly below?: number;
}

// prettier-ignore
const LAYOUTS: readonly Layout[] = [
  { geometry: 'axisymmetric', soil: 'loamy sand', depths: [15], hours: 6, barrier: [35, 40], below: 0.237, front: [32, 46.7], moments: [27.7, 13.733, 9.976] },
  { geometry: 'axisymmetric', soil: 'sandy loam', depths: [15, 35], hours: 3, front: [24.4, 65.3], moments: [32.127, 10.443, 14.919] },
  { geometry: 'planar', soil: 'sand', depths: [15], spacing: 40, hours: 3, barrier: [30, 30], below: 0.2627, front: [26.8, 42.6], moments: [25.318, 13.335, 8.243] },
  { geometry: 'planar', soil: 'loamy sand', depths: [10, 30], spacing: 40, hours: 2, barrier: [45, 50], below: 0, front: [21.6, 45.4], moments: [27.39, 9.514, 12.436] },
  { geometry: 'row', soil: 'sand', depths: [15], spacing: 30, hours: 3, barrier: [30, 30], below: 0.4129, front: [29.8, 49.1], moments: [28.409, 14.799, 9.777] },
  { geometry: 'row', soil: 'sand', depths: [15], spacing: 60, hours: 5, barrier: [30, 20], below: 0.5473, front: [29.1, 58.1], moments: [32.18, 12.925, 11.642] },
  { geometry: 'row', soil: 'loamy sand', depths: [10, 30], spacing: 50, hours: 3, barrier: [45, 50], below: 0.0174, front: [32.3, 50.6], moments: [30.643, 13.095, 11.99] },
  { geometry: 'row', soil: 'sandy loam', depths: [15, 35], spacing: 45, hours: 3, front: [24.3, 65.2], moments: [32.128, 10.467, 14.918] },
];

function sourceOf({ geometry, soil, depths, spacing, hours, barrier }: Layout): object {
  const dripper = { discharge: '1 L/h', spacing: spacing && `${spacing} cm`, schedule: [{ duration: `${hours} h` }] };
  return {
    geometry,
    domain: domainOf(60, 130, 1),
    soil,
    initial: { head: '-200 cm' },
    emitters: depths.map((depth) => ({ depth: `${depth} cm`, ...dripper })),
    barrier: barrier && { depth: `${barrier[0]} cm`, width: `${barrier[1]} cm` },
    report: { times: ['24 h'], rootZone: barrier && { bottom: `${barrier[0]} cm` } },
  };
}

export const barriers: Case = {
  name: 'barriers',
  title: 'Barriers and double laterals against a 3D solver',
  reference: 'simulated',
  setUp: `Eight layouts with a barrier, a second lateral under the first, or both. Barriers under a row of drippers are counted separately.`,
  cause: `Where a barrier covers only part of a [band](method.md#a-row-of-drippers), water that should perch on it drains through the rest. A run
warns when the barrier is narrower than 1.5 dripper spacings.`,
  async run(backend) {
    const empty = (): { fronts: ChartPoint[]; moments: number[]; below: ChartPoint[] } => ({
      fronts: [],
      moments: [],
      below: [],
    });
    // A row's bands do not follow a barrier's edge.
    const [plain, banded] = [empty(), empty()];
    for (const layout of LAYOUTS) {
      const { result } = await simulate(scenarioFromSource(sourceOf(layout)), { backend });
      const [{ front, moments, rootZone, water }] = result.snapshots;
      const group = layout.geometry === 'row' && layout.barrier ? banded : plain;
      group.fronts.push([layout.front[0], front?.radiusCm ?? NaN], [layout.front[1], front?.bottomCm ?? NaN]);
      group.moments.push(...momentErrors(moments, layout.moments));
      if (layout.below !== undefined)
        group.below.push([100 * layout.below, (100 * (rootZone?.below ?? NaN)) / water.applied]);
    }
    return {
      checks: [
        { what: 'Fronts', found: worstDifference(plain.fronts), most: 1.2, unit: 'cm' },
        { what: 'Moments', found: worst(plain.moments), most: 2, unit: '%' },
        { what: 'Water past the barrier', unit: 'points', found: worstDifference(plain.below), most: 2 },
        { what: 'Fronts in a row with a barrier', found: worstDifference(banded.fronts), unit: 'cm' },
        { what: 'Moments in a row with a barrier', found: worst(banded.moments), unit: '%' },
        {
          what: 'Water past a narrow barrier in a row',
          unit: 'points',
          found: worstDifference(banded.below),
          knownMiss: true,
        },
      ],
      charts: [
        chartAgainst3d('Water past the barrier (%)', [0, 65], {
          // A share can be a rounding error below zero, which would extend the axis.
          'Lone drippers and lines': plain.below.map(([theirs, ours]) => [theirs, Math.max(0, ours)]),
          Rows: banded.below,
        }),
      ],
    };
  },
};

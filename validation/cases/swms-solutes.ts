import { sum } from 'd3-array';
import type { Field } from '../../src/measures/snapshot';
import type { ChartPoint } from '../../src/report/draw/line-chart';
import { percentOff, worst, type Case, type Check } from '../case';
import { domainOf, nodesOf, solve } from '../solve';

type Moments = readonly [centroid: number, sigmaX: number, sigmaZ: number];

interface Plume {
  readonly name: string;
  readonly scenario: object;
  readonly solute: object;
  readonly probes: readonly (readonly [x: number, depth: number])[];
  /** At 6 and 24 h. Where `ofGain` is given, `moments` are those of the fresh water. */
  readonly expected: readonly { moments: Moments; gramsPerLitre: readonly number[]; ofGain?: Moments }[];
}

const schedule = [{ duration: '6 h' }];
const spreading = (cm: number): object => ({ dispersivity: `${cm} cm`, transverseDispersivity: `${cm / 10} cm` });

const PLUMES: readonly Plume[] = [
  {
    name: 'Tracer',
    scenario: { soil: 'sandy loam', emitters: { depth: '0 cm', radius: '10 cm', discharge: '1 L/h', schedule } },
    solute: { ...spreading(2), injections: { duration: '2 h', concentration: '1 g/L' } },
    probes: [
      [0, 4],
      [0, 14],
      [12, 4],
      [10, 12],
      [0, 22],
    ],
    expected: [
      { moments: [11.6, 10.41, 6.25], gramsPerLitre: [0.0109, 0.198, 0.0798, 0.2331, 0.3631] },
      { moments: [14.68, 12.46, 8.4], gramsPerLitre: [0.0131, 0.1097, 0.0784, 0.1422, 0.2483] },
    ],
  },
  {
    name: 'Reactive',
    scenario: { soil: 'loam', emitters: { depth: '20 cm', discharge: '0.5 L/h', schedule } },
    solute: { ...spreading(3), water: '1 g/L', kd: '0.25 cm3/g', bulkDensity: '1.4 g/cm3', decay: '0.02 1/h' },
    probes: [
      [4, 20],
      [8, 20],
      [0, 28],
      [0, 12],
      [8, 28],
    ],
    expected: [
      { moments: [21.45, 5.24, 5.34], gramsPerLitre: [0.8523, 0.5543, 0.6514, 0.4462, 0.3147] },
      { moments: [21.85, 5.99, 6.12], gramsPerLitre: [0.5731, 0.3752, 0.4481, 0.3019, 0.2478] },
    ],
  },
  {
    name: 'Saline soil',
    scenario: { geometry: 'planar', soil: 'sandy loam', emitters: { depth: '20 cm', discharge: '4 L/h/m', schedule } },
    solute: { ...spreading(4), initial: '1 g/L' },
    probes: [
      [6, 20],
      [14, 20],
      [0, 34],
      [0, 8],
      [12, 32],
    ],
    expected: [
      {
        moments: [25.81, 7.97, 8.74],
        gramsPerLitre: [0.1004, 0.4564, 0.1899, 0.5365, 0.3984],
        ofGain: [31.47, 11.25, 10.83],
      },
      {
        moments: [29.81, 10.96, 12.42],
        gramsPerLitre: [0.1308, 0.4219, 0.1504, 0.51, 0.319],
        ofGain: [38.1, 17.05, 16.91],
      },
    ],
  },
];

/** On an even planar grid, in soil water that started at 1 g/L. */
function freshWaterMoments(field: Field): Moments {
  const nodes = nodesOf(field);
  const fresh = nodes.map(
    ({ waterContent, depth }, node) =>
      (depth > 0 ? 1 : 0.5) * waterContent * (1 - (field.solutes?.[0].mgPerLitre[node] ?? NaN) / 1000),
  );
  const meanOf = (value: (node: (typeof nodes)[number]) => number): number =>
    sum(nodes, (node, i) => fresh[i] * value(node)) / sum(fresh);
  const centroid = meanOf(({ depth }) => depth);
  return [centroid, Math.sqrt(meanOf(({ x }) => x * x)), Math.sqrt(meanOf(({ depth }) => (depth - centroid) ** 2))];
}

const worstOff = (found: Moments, expected: Moments): number =>
  worst(found.map((value, i) => percentOff(value, expected[i])));

/**
 * SWMS_2D's probes are from a 0.5 cm grid, and its moments are extrapolated from 1 and 0.5 cm. In the saline soil the
 * moments are those of the fresh water.
 */
export const swmsSolutes: Case = {
  name: 'swms-solutes',
  title: 'Three plumes against SWMS_2D',
  reference: 'simulated',
  setUp: `A tracer from the surface, a reactive solute from a buried dripper, and fresh water from buried tape into saline soil.
Concentrations reach 1 g/L, and cells are 1 cm.`,
  cause: `The ring is a small difference of large numbers. SWMS_2D's own three grids put its vertical spread at 12.7, 11.7 and 11.3 cm.`,
  async run(backend) {
    const checks: Check[] = [];
    const series: { label: string; points: ChartPoint[]; style: 'points' }[] = [];
    for (const { name, scenario, solute, probes, expected } of PLUMES) {
      const source = {
        ...scenario,
        domain: domainOf(60, 100, 1),
        initial: { head: '-200 cm' },
        solutes: { name, diffusion: '0.07 cm2/h', ...solute },
        report: {
          times: ['6 h', '24 h'],
          probes: probes.map(([x, depth]) => ({ x: `${x} cm`, depth: `${depth} cm` })),
        },
      };
      const { result, fields } = await solve(source, backend);
      const readings = result.snapshots.flatMap(({ solutes = [] }) => solutes);
      const ofGains = readings.map(({ moments }): Moments => [
        moments.centroidDepthCm,
        moments.sigmaXCm,
        moments.sigmaZCm,
      ]);
      const offs = expected.map(({ moments, ofGain }, time) =>
        worstOff(ofGain ? freshWaterMoments(fields[time]) : ofGains[time], moments),
      );
      const ringOffs = expected.flatMap(({ ofGain }, time) => (ofGain ? worstOff(ofGains[time], ofGain) : []));
      const points = expected.flatMap(({ gramsPerLitre }, time) =>
        gramsPerLitre.map((value, probe): ChartPoint => [value, readings[time].probes[probe].mgPerLitre / 1000]),
      );
      const where = name.toLowerCase();
      checks.push(
        { what: 'Moments', where, found: worst(offs), most: 2, unit: '%' },
        {
          what: 'Concentration at the probes',
          where,
          unit: 'g/L',
          found: worst(points.map(([theirs, ours]) => ours - theirs)),
          most: 0.025,
        },
      );
      if (ringOffs.length > 0)
        checks.push({
          what: 'Moments of the ring of displaced salt',
          found: worst(ringOffs),
          unit: '%',
          knownMiss: true,
        });
      series.push({ label: name, points, style: 'points' });
    }
    const equal = {
      label: 'Equal',
      points: [
        [0, 0],
        [1, 1],
      ],
      style: 'dashed',
      colour: 'grey',
    } as const;
    return {
      checks,
      charts: [
        {
          title: 'At the probes (g/L)',
          x: { title: 'SWMS_2D' },
          y: { title: 'Dripfront' },
          series: [...series, equal],
        },
      ],
    };
  },
};

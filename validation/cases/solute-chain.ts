import { range, sum } from 'd3-array';
import type { ChartPoint } from '../../src/report/draw/line-chart';
import type { BackendChoice } from '../../src/simulation/result';
import { worst, type Case } from '../case';
import { columnOf, solve, thinned } from '../solve';
import { exactAt, profilesOf, type Pulse, soluteOf } from './solute-column';

const PARENT: Pulse = { dispersivity: 2, retardation: 3, decay: 0.06, duration: 8, hours: 20 };
const PRODUCT: Pulse = { ...PARENT, retardation: 1, decay: 0.01 };
const QUADRATURE_POINTS = 400;

/**
 * The product's concentration. In the Laplace domain it is k₁R₁ (C₂ − C₁) / [R₁(s + k₁) − R₂(s + k₂)], where each C is
 * what that solute would be if it alone were injected: a convolution of their difference with an exponential.
 */
function productAt(depth: number): number {
  const [{ retardation: r1, decay: k1, hours }, { retardation: r2, decay: k2 }] = [PARENT, PRODUCT];
  const rate = (r1 * k1 - r2 * k2) / (r1 - r2);
  const step = hours / QUADRATURE_POINTS;
  const integral = sum(range(step / 2, hours, step), (time) => {
    const [parent, product] = [PARENT, PRODUCT].map((pulse) => exactAt({ ...pulse, hours: time }, depth));
    return step * Math.exp(-rate * (hours - time)) * (product - parent);
  });
  return ((k1 * r1) / (r1 - r2)) * integral;
}

/** In the order of the chain, with their half-lives in days. The scenario lists them backwards. */
const NITROGEN = [
  { name: 'urea', halfLife: 1.8, kd: 0 },
  { name: 'ammonium', halfLife: 3.5, kd: 3.5 },
  { name: 'nitrite', halfLife: 0.2, kd: 0 },
  { name: 'nitrate', halfLife: 40, kd: 0 },
];
const DAYS = [1, 3, 7, 21];

/** Bateman's solution: the share of the first's mass that the last of these rates' solutes has. */
function bateman(rates: readonly number[], time: number): number {
  const passed = rates.slice(0, -1).reduce((product, rate) => product * rate, 1);
  const apart = (own: number): number => rates.reduce((product, rate) => product * (rate === own ? 1 : rate - own), 1);
  return passed * sum(rates, (rate) => Math.exp(-rate * time) / apart(rate));
}

/** Each solute's mass at each time less Bateman's, as a share of the urea at the start. */
export async function batemanErrors(backend: BackendChoice): Promise<number[]> {
  const solutes = NITROGEN.map(({ name, halfLife, kd }, index) => ({
    name,
    halfLife: `${halfLife} d`,
    kd: `${kd} cm3/g`,
    ...(index === 0 && { initial: '100 mg/L' }),
    ...(index + 1 < NITROGEN.length && { becomes: NITROGEN[index + 1].name }),
  }));
  const source = {
    ...columnOf(20, 4),
    soil: 'loam',
    initial: { waterContent: 0.2 },
    bottom: 'no flow',
    emitters: [],
    solutes: solutes.toReversed(),
    report: { times: DAYS.map((day) => `${day} d`) },
  };
  // g/m: a strip 16 cm wide and 20 cm deep holds 6.4 L of water in each metre.
  const atStart = 0.64;
  const rates = NITROGEN.map(({ halfLife }) => Math.LN2 / halfLife);
  return (await solve(source, backend)).result.snapshots.flatMap(({ hours, solutes: found = [] }) =>
    found
      .toReversed()
      .map(
        ({ mass }, index) =>
          mass.stored / atStart + Number(index === 0) - bateman(rates.slice(0, index + 1), hours / 24),
      ),
  );
}

/** Errors are shares of the urea at the start, and of each profile's peak. */
export const soluteChain: Case = {
  name: 'solute-chain',
  title: 'A solute that becomes another',
  reference: 'exact',
  setUp: `Urea decays to ammonium, nitrite and nitrate in a closed column, against Bateman's solution. Then a sorbed pulse and its
product move down a column, against the exact profiles.`,
  async run(backend) {
    const solutes = [
      { ...soluteOf('parent', PARENT), becomes: 'product' },
      { ...soluteOf('product', PRODUCT), injections: [] },
    ];
    const profiles = await profilesOf(solutes, PARENT.hours, 1, backend);
    const exact = [(depth: number): number => exactAt(PARENT, depth), productAt].map((at, index) =>
      profiles[index].map(([, depth]): ChartPoint => [at(depth), depth]),
    );
    const errorOf = (index: number): number =>
      (100 * worst(profiles[index].map(([found], row) => found - exact[index][row][0]))) /
      worst(exact[index].map(([value]) => value));
    return {
      checks: [
        {
          what: 'Error in the four masses',
          found: 100 * worst(await batemanErrors(backend)),
          most: 0.5,
          unit: '%',
        },
        { what: 'Error in the profile', where: 'parent', found: errorOf(0), most: 2, unit: '%' },
        { what: 'Error in the profile', where: 'product', found: errorOf(1), most: 2, unit: '%' },
      ],
      charts: [
        {
          title: `After ${PARENT.hours} h`,
          x: { title: 'Concentration over that of the pulse' },
          y: { title: 'Depth (cm)', reversed: true },
          series: [
            { label: 'Parent', points: profiles[0] },
            { label: 'Product', points: profiles[1] },
            { label: 'Exact', points: exact.flatMap((points) => thinned(points, 43)), style: 'points', colour: 'grey' },
          ],
        },
      ],
    };
  },
};

import { range } from 'd3-array';
import type { Field } from '../../src/measures/snapshot';
import { areaBeyond } from '../../src/problem/grid/grid';
import { soilOfRow } from '../../src/problem/profile';
import type { ChartPoint, Series } from '../../src/report/draw/line-chart';
import { worst, type Case } from '../case';
import { gardnerSource } from '../gardner';
import { orderChart, orderOf, rootMeanSquare } from '../order';
import { axisOf, columnOf, inHours, solve, thinned, wholeWindow, type Adjustment, type FieldNode } from '../solve';

/** The unit of x, cm. That of t is an hour. */
const LENGTH = 10;
const PORES = 0.4;
/** Gravity is αL = 10⁻⁵ of the flow, and the diffusivity Ks/(α·pores) is L² per hour. */
const SOIL = { thetaR: 0.05, thetaS: 0.05 + PORES, alpha: 1e-6, ks: 1e-6 * PORES * LENGTH ** 2 };
/** S/Ssat = 1 − SCALE · u. */
const SCALE = 0.25;
const [START, DURATION] = [0.125, 0.75];

/** Droniou, Eymard and Guichard (2014). */
function exact(depth: number, hours: number): number {
  const behind = START + hours - depth / LENGTH;
  return behind > 0 ? Math.expm1(behind) : behind;
}

function computed({ head, waterContent }: FieldNode): number {
  return (head > 0 ? -SOIL.alpha * head : (SOIL.thetaS - waterContent) / PORES) / SCALE;
}

/** Starts from the exact solution, and gives both ends their exact fluxes: evaporation on top, and the emitter at the base. */
const imposeExact: Adjustment = (problem) => {
  const { grid, profile } = problem;
  const initialHead = grid.depth.map((depth) => {
    const drop = SCALE * exact(depth, 0);
    return (drop > 0 ? Math.log1p(-drop) : -drop) / SOIL.alpha;
  });
  const area = areaBeyond(grid, 0);
  const flux = SCALE * PORES * LENGTH;
  return {
    ...problem,
    initialHead,
    initial: initialHead.map((head, row) => soilOfRow(profile, row).wetnessAt(head)),
    outlets: [{ ...problem.outlets[0], row: grid.rows - 1, discharge: flux * area }],
    sources: [
      { ...problem.sources[0], row: grid.rows - 1, firstColumn: 0, endColumn: grid.columns, density: 1 / area },
    ],
    // Each period is one step, and BDF2 takes its fluxes at the end.
    periods: problem.periods.map((period, i) => ({
      ...period,
      evaporation: flux * Math.exp(START + period.start + period.duration),
      firstStep: i === 0 ? period.duration : 0,
      volume: flux * area * DURATION,
    })),
  };
};

function errorOf(field: Field): number {
  const lost = (node: FieldNode): number => SCALE * PORES * Math.max(0, exact(node.depth, field.hours));
  return rootMeanSquare(axisOf(field).map((node) => SOIL.thetaS - lost(node) - node.waterContent));
}

function profiles(field: Field, colour: number): Series[] {
  const nodes = axisOf(field);
  return [
    {
      label: `Dripfront, t = ${START + field.hours}`,
      points: nodes.map((node) => [node.depth / LENGTH, computed(node)]),
      colour,
    },
    {
      label: `Exact, t = ${START + field.hours}`,
      points: thinned(nodes.map(({ depth }) => [depth / LENGTH, exact(depth, field.hours)])),
      style: 'points',
      colour,
    },
  ];
}

/**
 * Run as a column of Gardner soil with α so small that gravity vanishes, with the exact flux at both ends and steps
 * in proportion to the cell. The error is the worst over time of the L2 error in θ.
 */
export const retreat: Case = {
  name: 'retreat',
  title: 'A retreating saturated zone',
  reference: 'exact',
  setUp: `The solution of ∂t max(u, 0) = ∇²u by Droniou et al. (2014), who measure orders of 1.3 to 1.6.`,
  async run(backend) {
    const errors: ChartPoint[] = [];
    let finest: readonly Field[] = [];
    for (const cells of [10, 20, 40, 80]) {
      const steps = (8 * cells) / 5;
      const emitter = { depth: '5 cm', discharge: '1 L/h/m', schedule: [{ duration: '1 h' }] };
      const source = {
        ...columnOf(LENGTH, LENGTH / cells),
        soil: gardnerSource(SOIL),
        initial: { head: '0 cm' },
        emitters: [emitter],
        bottom: 'no flow',
        report: { times: inHours(range(1, steps + 1).map((step) => (step * DURATION) / steps)) },
      };
      finest = (await solve(source, backend, imposeExact, wholeWindow)).fields;
      errors.push([LENGTH / cells, worst(finest.map(errorOf))]);
    }
    const shown = finest.filter(({ hours }) => hours === DURATION / 2 || hours === DURATION);
    return {
      checks: [{ what: 'Order', found: orderOf(errors), least: 1.3 }],
      charts: [
        { title: 'Saturated where u < 0', x: { title: 'x' }, y: { title: 'u' }, series: shown.flatMap(profiles) },
        orderChart('Order in space and time together', 'Cell (cm)', errors, 1.3),
      ],
    };
  },
};

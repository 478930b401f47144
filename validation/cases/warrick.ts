import type { Field } from '../../src/measures/snapshot';
import type { Series } from '../../src/report/draw/line-chart';
import type { BackendChoice, Simulation } from '../../src/simulation/result';
import { worst, type Case, type Check } from '../case';
import { erfc, gardnerSource, speedOf } from '../gardner';
import { measureOrders, rootMeanSquare } from '../order';
import { axisOf, domainOf, inHours, nodesOf, solve, thinned, type Adjustment, type FieldNode } from '../solve';

const SOIL = { thetaR: 0.05, thetaS: 0.45, alpha: 0.04, ks: 2 };
const DISCHARGE = 200;
const DEPTH = 72;
const TIMES = [0.5, 2];
/** The exact solution is infinite at the source, so nearer nodes are not compared. */
const NEAREST = 8;
/** Gains in θ down to this are each compared with their own size too. */
const FAINTEST = 0.001;

/** Warrick (1974). */
function exactGain({ x, depth }: FieldNode, hours: number): number {
  const { alpha } = SOIL;
  const k = speedOf(SOIL);
  const z = (alpha * (depth - DEPTH)) / 2;
  const rho = Math.hypot((alpha * x) / 2, z);
  const root = Math.sqrt((alpha * k * hours) / 4);
  const bracket = Math.exp(rho) * erfc(rho / (2 * root) + root) + Math.exp(-rho) * erfc(rho / (2 * root) - root);
  return (alpha / k) * ((alpha * DISCHARGE) / (8 * Math.PI)) * (Math.exp(z) / (2 * rho)) * bracket;
}

function run(backend: BackendChoice, cell: number, times: number[], ...adjustments: Adjustment[]): Promise<Simulation> {
  const source = {
    domain: domainOf(DEPTH, 2 * DEPTH + 16, cell),
    soil: gardnerSource(SOIL),
    initial: { head: '-400 cm' },
    emitters: [{ depth: `${DEPTH} cm`, discharge: `${DISCHARGE / 1000} L/h`, schedule: [{ duration: '2 h' }] }],
    report: { times: inHours(times) },
  };
  return solve(source, backend, ...adjustments);
}

function isCompared({ x, depth }: FieldNode): boolean {
  return Math.hypot(x, depth - DEPTH) >= NEAREST;
}

function errorsOf(field: Field): number[] {
  return nodesOf(field)
    .filter(isCompared)
    .map((node) => node.gain - exactGain(node, field.hours));
}

function largestError(field: Field, cell: number): Check {
  const gains = nodesOf(field)
    .filter(isCompared)
    .map((node) => exactGain(node, field.hours));
  return {
    what: `Error in θ on ${cell} cm cells`,
    where: `${field.hours} h`,
    found: (100 * worst(errorsOf(field))) / worst(gains),
    unit: '%',
  };
}

function faintError(field: Field): Check {
  const errors = nodesOf(field)
    .filter((node) => isCompared(node) && exactGain(node, field.hours) >= FAINTEST)
    .map((node) => node.gain / exactGain(node, field.hours) - 1);
  const what = `Relative error in any gain of ${FAINTEST} or more, on 1 cm cells`;
  return { what, where: `${field.hours} h`, found: 100 * worst(errors), unit: '%', most: 1.5 };
}

function profiles(field: Field, colour: number): Series[] {
  const nodes = axisOf(field).filter(({ depth }) => Math.abs(depth - DEPTH) <= 40);
  const along = (gain: (node: FieldNode) => number): [number, number][] =>
    nodes.map((node) => [isCompared(node) ? gain(node) : NaN, node.depth - DEPTH]);
  return [
    { label: `Dripfront, ${field.hours} h`, points: along(({ gain }) => gain), colour },
    {
      label: `Exact, ${field.hours} h`,
      points: thinned(
        along((node) => exactGain(node, field.hours)),
        41,
      ),
      style: 'points',
      colour,
    },
  ];
}

/** The errors on 1 cm cells come from the grid and from the time steps in about equal parts. */
export const warrick: Case = {
  name: 'warrick',
  title: "Warrick's buried point source",
  reference: 'exact',
  setUp: `Warrick's (1974) solution for 0.2 L/h in unbounded soil, compared at all nodes at least ${NEAREST} cm from the source.`,
  async run(backend) {
    const { fields } = await run(backend, 0.5, TIMES);
    const coarse = await run(backend, 1, TIMES);
    return {
      checks: [
        ...fields.map((field) => ({ ...largestError(field, 0.5), most: 1 })),
        ...coarse.fields.map((field) => largestError(field, 1)),
        ...coarse.fields.map(faintError),
      ],
      charts: [
        {
          title: 'Above and below the source',
          x: { title: 'Gain in θ' },
          y: { title: 'Depth below the source (cm)', reversed: true },
          series: fields.flatMap(profiles),
        },
      ],
    };
  },
};

/**
 * In space: against the exact solution, with steps so short that they add no error. In time: equal steps, against 512
 * of them on the same grid.
 */
export const warrickOrders: Case = {
  name: 'warrick-order',
  title: "Order of accuracy on Warrick's source",
  reference: 'exact',
  setUp: `The same source is run on finer and finer cells, and with shorter and shorter steps.`,
  run: (backend) =>
    measureOrders({
      cells: [4, 2, 1],
      run: (cell, ...adjustments) => run(backend, cell, [1], ...adjustments),
      error: ({ fields }) => rootMeanSquare(errorsOf(fields[0])),
    }),
};

import type { Field } from '../../src/measures/snapshot';
import { soilOfRow } from '../../src/problem/profile';
import type { Series } from '../../src/report/draw/line-chart';
import type { BackendChoice, Simulation } from '../../src/simulation/result';
import { worst, type Case } from '../case';
import { gardnerSource, speedOf, waterContentOf } from '../gardner';
import { measureOrders, rootMeanSquare } from '../order';
import { axisOf, domainOf, inHours, nodesOf, solve, thinned, wholeWindow, type Adjustment } from '../solve';

const SOIL = { thetaR: 0.15, thetaS: 0.45, alpha: 0.05, ks: 1 / 24 };
const SIDE = 100;
const DRY_HEAD = -100;
const DRY = Math.exp(SOIL.alpha * DRY_HEAD);
const TERMS = 60;

/** Tracy (2006), with x from the square's centre line and depth from its top. */
export function tracyHead(x: number, depth: number, hours: number): number {
  const { alpha } = SOIL;
  const z = SIDE - depth;
  const c = alpha / speedOf(SOIL);
  const beta = Math.hypot(alpha / 2, Math.PI / SIDE);
  let shape = Math.sinh(beta * z) / Math.sinh(beta * SIDE);
  for (let j = 1; j <= TERMS; j++) {
    const lambda = (j * Math.PI) / SIDE;
    const gamma = (beta ** 2 + lambda ** 2) / c;
    shape += (2 / (SIDE * c)) * (-1) ** j * (lambda / gamma) * Math.sin(lambda * z) * Math.exp(-gamma * hours);
  }
  return Math.log(DRY + (1 - DRY) * Math.cos((Math.PI * x) / SIDE) * Math.exp((alpha * depth) / 2) * shape) / alpha;
}

const holdTop: Adjustment = (problem) => {
  const top = problem.grid.x.map((x) => soilOfRow(problem.profile, 0).wetnessAt(tracyHead(x, 0, Infinity)));
  const [lower, upper] = [problem.limits.lower, problem.limits.upper].map((bounds) =>
    bounds.map((bound, i) => (i < top.length ? Math.fround(top[i]) : bound)),
  );
  return { ...problem, limits: { ...problem.limits, lower, upper } };
};

function run(backend: BackendChoice, cell: number, times: number[], ...adjustments: Adjustment[]): Promise<Simulation> {
  const dry = { head: `${DRY_HEAD} cm` };
  const source = {
    geometry: 'planar',
    domain: domainOf(SIDE / 2, SIDE, cell),
    soil: gardnerSource(SOIL),
    initial: dry,
    surface: { head: '0 cm' },
    bottom: dry,
    side: dry,
    report: { times: inHours(times) },
  };
  return solve(source, backend, holdTop, wholeWindow, ...adjustments);
}

function errorsOf(field: Field): number[] {
  return nodesOf(field).map(
    ({ x, depth, waterContent }) => waterContent - waterContentOf(SOIL, tracyHead(x, depth, field.hours)),
  );
}

function profiles(field: Field, colour: number): Series[] {
  const nodes = axisOf(field);
  return [
    { label: `Dripfront, ${field.hours / 24} d`, points: nodes.map(({ head, depth }) => [head, depth]), colour },
    {
      label: `Exact, ${field.hours / 24} d`,
      points: thinned(nodes.map(({ x, depth }) => [tracyHead(x, depth, field.hours), depth])),
      style: 'points',
      colour,
    },
  ];
}

/**
 * The base and the sides stay at the starting head, and the top is held at a sine of saturation. Half of the square
 * is run. By 100 d it is steady.
 */
export const tracy: Case = {
  name: 'tracy',
  title: "Tracy's square",
  reference: 'exact',
  setUp: `Tracy's (2006) solution for a dry square of 100 cm that is wetted from the top, on 1 cm cells.`,
  async run(backend) {
    const { fields } = await run(backend, 1, [24, 120, 2400]);
    const range = SOIL.thetaS - waterContentOf(SOIL, DRY_HEAD);
    return {
      checks: fields.map((field) => ({
        what: 'Error in θ',
        where: `${field.hours / 24} d`,
        found: (100 * worst(errorsOf(field))) / range,
        most: 1,
        unit: '%',
      })),
      charts: [
        {
          title: 'Down the centre line',
          x: { title: 'Head (cm)' },
          y: { title: 'Depth (cm)', reversed: true },
          series: fields.flatMap(profiles),
        },
      ],
    };
  },
};

export const tracyOrders: Case = {
  name: 'tracy-order',
  title: "Order of accuracy on Tracy's square",
  reference: 'exact',
  setUp: `The same square is refined in the same way.`,
  run: (backend) =>
    measureOrders({
      cells: [5, 2.5, 1.25],
      run: (cell, ...adjustments) => run(backend, cell, [120], ...adjustments),
      error: ({ fields }) => rootMeanSquare(errorsOf(fields[0])),
    }),
};

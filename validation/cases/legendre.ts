import type { Series } from '../../src/report/draw/line-chart';
import { explicitBulb, type Bulb } from '../../test/validation/legendre-stepper';
import { worst, type Case } from '../case';
import { vanGenuchten } from '../column';
import { axisOf, domainOf, inHours, solve, thinned } from '../solve';

const BULB: Bulb = {
  soil: { thetaR: 0.065, thetaS: 0.41, alpha: 0.075, n: 1.89, ks: 4.42 },
  initialHead: -200,
  width: 35,
  depth: 50,
  cell: 1,
  radius: 10,
  discharge: 400,
  duration: 4,
};
const TIMES = [4, 12];

export const legendre: Case = {
  name: 'legendre',
  title: 'A bulb by another method',
  reference: 'simulated',
  setUp: `An independent [explicit solver](../test/validation/legendre-stepper.ts) runs a surface source on the same nodes. This checks
the soil tables, the iteration and the time steps, but not the grid.`,
  async run(backend) {
    const { soil, initialHead, width, depth, cell, radius, discharge, duration } = BULB;
    const source = {
      domain: domainOf(width, depth, cell),
      soil: vanGenuchten(soil.thetaR, soil.thetaS, soil.alpha, soil.n, `${soil.ks} cm/h`),
      initial: { head: `${initialHead} cm` },
      emitters: [
        {
          depth: '0 cm',
          radius: `${radius} cm`,
          discharge: `${discharge / 1000} L/h`,
          schedule: [{ duration: `${duration} h` }],
        },
      ],
      report: { times: inHours(TIMES) },
    };
    const { fields } = await solve(source, backend);
    const explicit = explicitBulb(BULB, TIMES);
    const series = fields.flatMap((field, colour): Series[] => [
      {
        label: `Dripfront, ${field.hours} h`,
        points: axisOf(field).map((node) => [node.waterContent, node.depth]),
        colour,
      },
      {
        label: `Explicit, ${field.hours} h`,
        points: thinned(
          Array.from(field.depthCm, (z, row) => [explicit[colour][row * field.xCm.length], z]),
          26,
        ),
        style: 'points',
        colour,
      },
    ]);
    return {
      checks: fields.map(({ hours, waterContent }, i) => ({
        what: 'Error in θ',
        where: `${hours} h`,
        found: worst(Array.from(waterContent, (theta, node) => theta - explicit[i][node])),
        most: 0.005,
      })),
      charts: [{ title: 'Under the disc', x: { title: 'θ' }, y: { title: 'Depth (cm)', reversed: true }, series }],
    };
  },
};

import { range } from 'd3-array';
import type { ChartPoint } from '../../src/report/draw/line-chart';
import { percentOff, type Case } from '../case';
import { gardnerSource } from '../gardner';
import { domainOf, solve } from '../solve';

const SOIL = { thetaR: 0.05, thetaS: 0.45, alpha: 0.1, ks: 2 };

/** Wooding (1968), in L/h. */
function woodingDischarge(radius: number): number {
  return (Math.PI * radius ** 2 * SOIL.ks * (1 + 4 / (Math.PI * SOIL.alpha * radius))) / 1000;
}

export const wooding: Case = {
  name: 'wooding',
  title: "Wooding's pond",
  reference: 'approximate',
  setUp: `Wooding's (1968) formula for the steady intake of a shallow pond, which is itself good to about 10 %.`,
  async run(backend) {
    const found: ChartPoint[] = [];
    for (const radius of [10, 20, 40]) {
      const source = {
        domain: domainOf(radius + 50, 60 + radius, radius / 20),
        soil: gardnerSource(SOIL),
        initial: { head: '-150 cm' },
        surface: { head: '0 cm', radius: `${radius} cm` },
        report: { times: ['90 h', '100 h'] },
      };
      const [early, late] = (await solve(source, backend)).result.snapshots;
      found.push([radius, (late.water.applied - early.water.applied) / (late.hours - early.hours)]);
    }
    return {
      checks: found.map(([radius, discharge]) => ({
        what: 'Error in the intake',
        where: `radius ${radius} cm`,
        found: percentOff(discharge, woodingDischarge(radius)),
        most: 10,
        unit: '%',
      })),
      charts: [
        {
          title: 'Steady intake of a pond',
          x: { title: 'Radius (cm)' },
          y: { title: 'Intake (L/h)' },
          series: [
            { label: 'Dripfront', points: found, style: 'points' },
            {
              label: 'Wooding',
              points: range(0, 46).map((a) => [a, woodingDischarge(a)]),
              style: 'dashed',
              colour: 'grey',
            },
          ],
        },
      ],
    };
  },
};

import type { Series } from '../../src/report/draw/line-chart';
import { worst, type Case } from '../case';
import { erfc, gardnerSource, speedOf, waterContentOf } from '../gardner';
import { axisOf, columnOf, inHours, solve, thinned } from '../solve';

const SOIL = { thetaR: 0.05, thetaS: 0.45, alpha: 0.1, ks: 2 };
const [WET_HEAD, DRY_HEAD] = [-1, -150];
const [WET, DRY] = [WET_HEAD, DRY_HEAD].map((head) => waterContentOf(SOIL, head));

function exact(depth: number, hours: number): number {
  const fall = speedOf(SOIL) * hours;
  const spread = 2 * Math.sqrt(fall / SOIL.alpha);
  const bracket = erfc((depth - fall) / spread) + Math.exp(SOIL.alpha * depth) * erfc((depth + fall) / spread);
  return DRY + ((WET - DRY) / 2) * bracket;
}

export const philip: Case = {
  name: 'philip',
  title: "Philip's column",
  reference: 'exact',
  setUp: `Philip's (1969) solution for infiltration into a column, on 1 cm cells.`,
  async run(backend) {
    const source = {
      ...columnOf(150, 1),
      soil: gardnerSource(SOIL),
      initial: { head: `${DRY_HEAD} cm` },
      surface: { head: `${WET_HEAD} cm` },
      report: { times: inHours([1, 3, 8]) },
    };
    const { fields } = await solve(source, backend);
    const series = fields.flatMap((field, colour): Series[] => [
      {
        label: `Dripfront, ${field.hours} h`,
        points: axisOf(field).map((node) => [node.waterContent, node.depth]),
        colour,
      },
      {
        label: `Exact, ${field.hours} h`,
        points: thinned(axisOf(field).map(({ depth }) => [exact(depth, field.hours), depth])),
        style: 'points',
        colour,
      },
    ]);
    return {
      checks: fields.map((field) => ({
        what: 'Error in θ',
        where: `${field.hours} h`,
        found:
          (100 * worst(axisOf(field).map((node) => node.waterContent - exact(node.depth, field.hours)))) / (WET - DRY),
        most: 1,
        unit: '%',
      })),
      charts: [{ title: 'Infiltration', x: { title: 'θ' }, y: { title: 'Depth (cm)', reversed: true }, series }],
    };
  },
};

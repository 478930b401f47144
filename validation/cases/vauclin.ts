import type { Field } from '../../src/measures/snapshot';
import type { Series } from '../../src/report/draw/line-chart';
import { interpolate } from '../../src/numerics/interpolate';
import { worst, type Case } from '../case';
import { domainOf, inHours, solve } from '../solve';

/** Vauclin, Khanji and Vachaud (1979), as digitised in Model-Intercomparison-Datasets/Vauclin1979. In cm. */
const MEASURED = [
  { hours: 2, x: [28.4, 100.4], depth: [121.9, 128.3] },
  { hours: 3, x: [2.4, 70.0, 160.0], depth: [97.9, 107.2, 124.7] },
  { hours: 4, x: [2.4, 70.3, 130.5, 160.6], depth: [87.8, 96.8, 110.1, 117.5] },
  { hours: 8, x: [2.0, 11.3, 36.3, 70.3, 130.1, 160.6], depth: [79.0, 80.6, 80.3, 85.8, 97.7, 104.9] },
];

const SLAB = {
  geometry: 'planar',
  domain: domainOf(300, 200, 2.5),
  soil: { model: 'Haverkamp', thetaR: 0, thetaS: 0.3, ks: '35 cm/h', a: 40_000, beta: 2.9, b: 2.99e6, gamma: 5 },
  initial: { waterTable: '135 cm' },
  // 14.8 cm/h over 50 cm on each side of the axis.
  emitters: [{ depth: '0 cm', radius: '50 cm', discharge: '148 L/h/m', schedule: [{ duration: '8 h' }] }],
  bottom: 'no flow',
  side: { waterTable: '135 cm' },
  report: { times: inHours(MEASURED.map(({ hours }) => hours)) },
};

/** In each column, where the head first falls to zero on the way up from the base. */
function waterTableOf({ xCm, depthCm, headCm }: Field): Float64Array {
  return xCm.map((_, column) => {
    const heads = depthCm.map((_, row) => headCm[row * xCm.length + column]);
    const row = heads.findLastIndex((head) => head < 0);
    return interpolate(heads.subarray(row, row + 2), depthCm.subarray(row, row + 2), 0);
  });
}

export const vauclin: Case = {
  name: 'vauclin',
  title: "Vauclin's water table",
  reference: 'measured',
  setUp: `Vauclin et al. (1979) raised a water table in a laboratory slab of sand. Nothing is fitted here. Their own model misses by
up to 5.2 cm.`,
  async run(backend) {
    const { fields } = await solve(SLAB, backend);
    const { xCm } = fields[0];
    const tables = fields.map(waterTableOf);
    const series = MEASURED.flatMap(({ hours, x, depth }, colour): Series[] => [
      { label: `Dripfront, ${hours} h`, points: Array.from(xCm, (at, i) => [at, tables[colour][i]]), colour },
      { label: `Measured, ${hours} h`, points: x.map((at, i) => [at, depth[i]]), style: 'points', colour },
    ]);
    return {
      checks: MEASURED.map(({ hours, x, depth }, time) => ({
        what: 'Error in its height',
        where: `${hours} h`,
        found: worst(x.map((at, i) => interpolate(xCm, tables[time], at) - depth[i])),
        most: 6,
        unit: 'cm',
      })),
      charts: [
        {
          title: 'The water table',
          x: { title: 'Distance from the axis (cm)' },
          y: { title: 'Depth (cm)', reversed: true },
          series,
        },
      ],
    };
  },
};

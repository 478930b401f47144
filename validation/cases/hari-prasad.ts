import type { ChartPoint } from '../../src/report/draw/line-chart';
import { percentOff, type Case } from '../case';
import { COLUMN_CELL, storageChart, vanGenuchten, waterIn } from '../column';
import { columnOf, solve } from '../solve';

/** Days, and cm of water left. */
const REFERENCE: ChartPoint[] = [
  [1, 71.18],
  [5, 55.34],
  [20, 43.02],
];
const DAYS = [0.5, 1, 2, 3, 5, 10, 20];

export const hariPrasad: Case = {
  name: 'hari-prasad',
  title: 'Column: free drainage from saturation',
  reference: 'simulated',
  setUp: `The problem of Hari Prasad et al. (2001).`,
  async run(backend) {
    const source = {
      ...columnOf(200, COLUMN_CELL),
      soil: vanGenuchten(0.05, 0.45, 0.01, 2, '50 cm/d'),
      initial: { head: '0 cm' },
      report: { times: DAYS.map((days) => `${days} d`) },
    };
    const { fields } = await solve(source, backend);
    return {
      checks: REFERENCE.map(([days, left]) => ({
        what: 'Error in the water left',
        where: `${days} d`,
        found: percentOff(waterIn(fields[DAYS.indexOf(days)], 'waterContent'), left),
        most: 1,
        unit: '%',
      })),
      charts: [storageChart(fields, REFERENCE)],
    };
  },
};

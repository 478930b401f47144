import type { ChartPoint } from '../../src/report/draw/line-chart';
import type { Case } from '../case';
import { alternating, COLUMN_CELL, probeCheck, probesAt, profileChart, vanGenuchten } from '../column';
import { columnOf, solve } from '../solve';

const REFERENCE: ChartPoint[] = [
  [0.1027, 10],
  [0.3935, 30],
  [0.0969, 50],
  [0.3647, 70],
];

export const belfort: Case = {
  name: 'belfort',
  title: 'Column: rain and redistribution in layers',
  reference: 'simulated',
  setUp: `Sand and clay loam in five layers, from Belfort and Lehmann (2005).`,
  async run(backend) {
    const source = {
      ...columnOf(100, COLUMN_CELL),
      soil: alternating(
        vanGenuchten(0.0286, 0.3658, 0.028, 2.239, '6.26e-3 cm/s'),
        vanGenuchten(0.106, 0.4686, 0.0104, 1.3954, '1.5167e-4 cm/s'),
      ),
      initial: { head: '-1000 cm' },
      surface: { rain: [{ start: '0 h', duration: '4 d', rate: '2 cm/d' }] },
      bottom: 'no flow',
      report: { times: ['6 d'], probes: probesAt(REFERENCE) },
    };
    const simulation = await solve(source, backend);
    return {
      checks: [probeCheck('Error in θ', simulation, REFERENCE)],
      charts: [profileChart(simulation.fields, REFERENCE)],
    };
  },
};

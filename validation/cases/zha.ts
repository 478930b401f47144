import type { ChartPoint } from '../../src/report/draw/line-chart';
import type { BackendChoice, Simulation } from '../../src/simulation/result';
import { percentOff, type Case } from '../case';
import { alternating, COLUMN_CELL, probeCheck, probesAt, profileChart, waterIn } from '../column';
import { columnOf, solve } from '../solve';

const REFERENCE: ChartPoint[] = [
  [0.1441, 10],
  [0.3828, 30],
  [0.1435, 50],
];
const RAIN = 10;

function run(head: number, backend: BackendChoice): Promise<Simulation> {
  const source = {
    ...columnOf(100, COLUMN_CELL),
    soil: alternating('sand', 'loam'),
    initial: { head: `${head} cm` },
    surface: { rain: [{ start: '0 h', duration: '5 d', rate: '2 cm/d' }] },
    bottom: 'no flow',
    report: { times: ['5 d'], probes: probesAt(REFERENCE) },
  };
  return solve(source, backend);
}

/** From −50,000 cm there is no reference profile: the run must finish, with all the rain in the soil. */
export const zha: Case = {
  name: 'zha',
  title: 'Column: rain on dry layers',
  reference: 'simulated',
  setUp: `Sand and loam in five layers, from Zha et al. (2017).`,
  async run(backend) {
    const dry = await run(-5000, backend);
    const [driest] = (await run(-50_000, backend)).fields;
    return {
      checks: [
        probeCheck('Error in θ', dry, REFERENCE),
        {
          what: 'Error in the water stored, starting from −50,000 cm',
          found: percentOff(waterIn(driest, 'gain'), RAIN),
          most: 1,
          unit: '%',
        },
      ],
      charts: [profileChart(dry.fields, REFERENCE)],
    };
  },
};

import { percentOff, type Case } from '../case';
import { COLUMN_CELL, profileChart, storageChart, waterIn } from '../column';
import { columnOf, solve } from '../solve';

const SECONDS = 1_050_000;
/** The water in the column at the end, cm. */
const LEFT = 38.96;

function brooksCorey(thetaR: number, alpha: number, lambda: number, ks: string): object {
  return { model: 'Brooks-Corey', thetaR, thetaS: 0.35, airEntry: `${-1 / alpha} cm`, lambda, ks };
}

export const islam: Case = {
  name: 'islam',
  title: 'Column: drainage through a coarse layer',
  reference: 'simulated',
  setUp: `Saturated Brooks-Corey soil, from Islam et al. (2017).`,
  async run(backend) {
    const fine = brooksCorey(0.07, 0.0286, 1.5, '9.81e-5 cm/s');
    const source = {
      ...columnOf(200, COLUMN_CELL),
      soil: [
        { to: '80 cm', soil: fine },
        { to: '140 cm', soil: brooksCorey(0.035, 0.0667, 3, '9.81e-3 cm/s') },
        { soil: fine },
      ],
      initial: { head: '0 cm' },
      bottom: { head: '0 cm' },
      report: { times: [64, 32, 16, 8, 4, 2, 1].map((part) => `${SECONDS / part} s`) },
    };
    const { fields } = await solve(source, backend);
    const left = waterIn(fields[fields.length - 1], 'waterContent');
    return {
      checks: [{ what: 'Error in the water left', found: percentOff(left, LEFT), most: 1, unit: '%' }],
      charts: [
        { ...profileChart(fields.filter((_, i) => i % 3 === 0)), x: { title: 'θ', include: [0, 0.4] } },
        storageChart(fields, [[SECONDS / 86_400, LEFT]]),
      ],
    };
  },
};

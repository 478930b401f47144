import { percentOff, type Case } from '../case';
import { COLUMN_CELL, profileChart, storageChart, waterIn } from '../column';
import { columnOf, solve } from '../solve';

const SECONDS = 1_050_000;
const LEFT = 38.96;

function brooksCorey(thetaR: number, alpha: number, lambda: number, ks: string): object {
  return { model: 'Brooks-Corey', thetaR, thetaS: 0.35, airEntry: `${-1 / alpha} cm`, lambda, ks };
}

export const islam: Case = {
  name: 'islam',
  title: 'Column: drainage through a coarse layer',
  reference: 'simulated',
  setUp: `Islam et al. (2017): 200 cm of saturated Brooks-Corey soil (θr 0.07, θs 0.35, air entry 1/0.0286 cm, λ 1.5,
9.81·10⁻⁵ cm/s), with a coarse layer (0.035, 0.35, 1/0.0667 cm, 3, 9.81·10⁻³ cm/s) from 80 to 140 cm, drains to a head of 0 at its
base. After 1,050,000 s, ${LEFT} cm is left.`,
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
      charts: [profileChart(fields.filter((_, i) => i % 3 === 0)), storageChart(fields, [[SECONDS / 86_400, LEFT]])],
    };
  },
};

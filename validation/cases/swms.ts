import { readScenario } from '../../src/cli/input/read-scenario';
import { simulate } from '../../src/simulation/simulate';
import { compareBulbs, parityChart } from '../bulbs';
import type { Case } from '../case';
import { SWMS_CASES } from '../other-solvers';

/**
 * SWMS_2D 1.22's fronts and probes are from a 0.5 cm grid, and its moments are extrapolated from 1 and 0.5 cm. Each
 * figure is the worst at the end of watering and at 24 h.
 */
export const swms: Case = {
  name: 'swms',
  title: 'Four bulbs against SWMS_2D',
  reference: 'simulated',
  setUp: `The files \`swms-*.yaml\` in [scenarios/reference](../scenarios/reference), on 1 cm cells, against SWMS_2D (Šimůnek et al.
1996), the ancestor of HYDRUS-2D.`,
  async run(backend) {
    const bulbs: ReturnType<typeof compareBulbs>[] = [];
    for (const { file, snapshots } of SWMS_CASES) {
      const { result } = await simulate(readScenario(`scenarios/reference/${file}.yaml`, []), { backend });
      bulbs.push(compareBulbs(file.replace('swms-', ''), result.snapshots, snapshots));
    }
    return {
      checks: bulbs.flatMap(({ checks }) => checks),
      charts: [
        parityChart(
          'Fronts and moments (cm)',
          'SWMS_2D',
          bulbs.map(({ lengths }) => lengths),
        ),
        parityChart(
          'θ at the probes',
          'SWMS_2D',
          bulbs.map(({ contents }) => contents),
        ),
      ],
    };
  },
};

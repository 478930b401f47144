import { readScenario } from '../../src/cli/input/read-scenario';
import type { ChartPoint, Series } from '../../src/report/draw/line-chart';
import { simulate } from '../../src/simulation/simulate';
import { worst, type Case, type Check } from '../case';
import { HYDRUS_CASES, HYDRUS_POND_HOURS } from '../other-solvers';
import { inHours } from '../solve';

const SETTLED = 0.5;

/**
 * The figures are positions of nodes, read from the HYDRUS projects and from Lazarovitch et al. (2023, fig. 8) in the
 * repository misayazzz/MAIZSIM.
 */
export const hydrus: Case = {
  name: 'hydrus',
  title: "HYDRUS's surface drippers",
  reference: 'simulated',
  setUp: `HYDRUS's own two examples, 2 L/h for 2 h. Its figures are second-hand, and good to 0.5–1 cm.`,
  cause: `Dripfront's pond spreads sooner.`,
  async run(backend) {
    const checks: Check[] = [];
    const series: Series[] = [];
    for (const [colour, expected] of HYDRUS_CASES.entries()) {
      const times = `report.times=[${inHours(HYDRUS_POND_HOURS).join(', ')}]`;
      const { result } = await simulate(readScenario(`scenarios/reference/${expected.file}.yaml`, [times]), {
        backend,
      });
      const { radiusCm = NaN, bottomCm = NaN } = result.snapshots.at(-1)?.front ?? {};
      const radii = [...expected.earlyPondRadiiCm, ...expected.pondRadiiCm];
      const pond = result.snapshots.map(({ hours, front }): ChartPoint => [hours, front?.pondRadiusCm ?? NaN]);
      const pondErrors = pond.map(([, radius], i) => radius - radii[i]);
      const early = HYDRUS_POND_HOURS.indexOf(SETTLED);
      const soil = expected.file.replace('hydrus-', '').replace('-', ' ');
      checks.push(
        {
          what: 'Front at 2 h',
          where: soil,
          found: worst([radiusCm - expected.radiusCm, bottomCm - expected.bottomCm]),
          most: 1,
          unit: 'cm',
        },
        {
          what: `Pond's radius from ${SETTLED} h`,
          where: soil,
          found: worst(pondErrors.slice(early)),
          most: 1.5,
          unit: 'cm',
        },
        {
          what: `Pond's radius before ${SETTLED} h`,
          where: soil,
          found: worst(pondErrors.slice(0, early)),
          unit: 'cm',
          knownMiss: soil === 'loam',
        },
      );
      series.push(
        { label: `Dripfront, ${soil}`, points: pond, colour },
        {
          label: `HYDRUS, ${soil}`,
          points: radii.map((radius, i) => [HYDRUS_POND_HOURS[i], radius]),
          style: 'points',
          colour,
        },
      );
    }
    return {
      checks,
      charts: [
        { title: 'The pond', x: { title: 'Time (h)', log: true }, y: { title: 'Radius (cm)', include: [0] }, series },
      ],
    };
  },
};

import { mean } from 'd3-array';
import type { ChartPoint, Series } from '../../src/report/draw/line-chart';
import type { BackendChoice } from '../../src/simulation/result';
import { parityChart } from '../bulbs';
import { catalogueOf, type Case, type Check } from '../case';
import { domainOf, solve } from '../solve';

const SANDS = ['sand', 'sand (Rawls)', 'sand (Rosetta)'];

/** One dripper, in L/h, with its bulb's full width and its depth in cm after so many minutes. */
interface Trial {
  readonly discharge: number;
  readonly minutes: readonly number[];
  readonly widths: readonly number[];
  readonly depths: readonly number[];
}

const MINUTES = [10, 20, 30, 60, 120];
const STUDIES: Readonly<Record<string, readonly Trial[]>> = {
  // Faloye et al. (2025), CC BY 4.0, as retyped in the repository misayazzz/MAIZSIM.
  Faloye: [
    { discharge: 0.12, minutes: MINUTES, widths: [6.5, 8.17, 11.83, 15.67, 21.7], depths: [9, 11.83, 14.67, 16, 18] },
    { discharge: 0.18, minutes: MINUTES, widths: [9.5, 10.67, 19.33, 20, 26.8], depths: [15.83, 17.33, 25, 26, 29] },
  ],
  // Prince (2016), as quoted by Rivulis.
  Prince: [
    { discharge: 1, minutes: [30], widths: [18], depths: [29] },
    { discharge: 8, minutes: [15], widths: [23], depths: [60] },
  ],
};

/** Points are (measured, computed). */
async function sizesIn(
  soil: string,
  trials: readonly Trial[],
  backend: BackendChoice,
): Promise<{ widths: ChartPoint[]; depths: ChartPoint[] }> {
  const [widths, depths]: ChartPoint[][] = [[], []];
  for (const trial of trials) {
    const times = trial.minutes.map((minutes) => `${minutes} min`);
    const emitters = [{ depth: '0 cm', discharge: `${trial.discharge} L/h`, schedule: [{ duration: times.at(-1) }] }];
    const source = { domain: domainOf(40, 60, 0.5), soil, initial: { head: '-5000 cm' }, emitters, report: { times } };
    (await solve(source, backend)).result.snapshots.forEach(({ front }, i) => {
      widths.push([trial.widths[i], 2 * (front?.radiusCm ?? NaN)]);
      depths.push([trial.depths[i], front?.bottomCm ?? NaN]);
    });
  }
  return { widths, depths };
}

/**
 * No tolerance is set, since the data cannot tell a fault of the model from a wrong soil. Faloye's soil is 93 % sand
 * and 3 % clay at about 1.4 g/cm³, and starts at 0.02 g/g. Its hardpan at 30 cm is left out, as no computed bulb
 * reaches it. Prince's are dyed bulbs in coarse sand, of unknown starting moisture; Dripfront's are taken when the
 * water stops.
 */
export const measuredBulbs: Case = {
  name: 'measured-bulbs',
  title: 'Measured bulbs in sand',
  reference: 'measured',
  setUp: `Ten bulbs under surface drippers from Faloye et al. (2025) and two from Prince (2016), both second-hand. Neither gives the
soil's parameters, so each catalogue's sand is run, with nothing fitted.`,
  cause: `The data are in doubt. Faloye's water would raise θ by as little as 0.02 in bulbs of the reported size. Prince does not say
when the bulbs were dug, and a bulb in sand sinks fast.`,
  async run(backend) {
    const checks: Check[] = [];
    const [widthSeries, depthSeries]: Series[][] = [[], []];
    for (const soil of SANDS) {
      const [allWidths, allDepths]: ChartPoint[][] = [[], []];
      for (const [study, trials] of Object.entries(STUDIES)) {
        const { widths, depths } = await sizesIn(soil, trials, backend);
        checks.push(
          {
            what: `RMS error in ${study}'s widths`,
            where: catalogueOf(soil),
            found: Math.sqrt(mean(widths, ([a, b]) => (b - a) ** 2) ?? NaN),
            unit: 'cm',
          },
          {
            what: `Mean shortfall in ${study}'s depths`,
            where: catalogueOf(soil),
            found: mean(depths, ([a, b]) => 100 * (1 - b / a)) ?? NaN,
            unit: '%',
            knownMiss: soil === SANDS[0],
          },
        );
        allWidths.push(...widths);
        allDepths.push(...depths);
      }
      widthSeries.push({ label: soil, points: allWidths, style: 'points' });
      depthSeries.push({ label: soil, points: allDepths, style: 'points' });
    }
    return {
      checks,
      charts: [parityChart('Width (cm)', 'Measured', widthSeries), parityChart('Depth (cm)', 'Measured', depthSeries)],
    };
  },
};

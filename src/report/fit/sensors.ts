// What is said of a fit to a logger's record.
import { cross, greatest, range } from 'd3-array';
import { type Score, scoreSensor } from '../../measures/sensors';
import { between, SCALES, type Scores } from '../../studies/fit/sensors/record';
import type { SensorFit } from '../../studies/fit/sensors/sensors';
import { startToKeep } from '../../studies/fit/start';
import { scoreTables } from '../sensors/table';
import { describeScore, unitOfMeasure } from '../sensors/words';
import { fixed, formatHours, significant } from '../text/numbers';
import { type Column, textTable } from '../text/table';
import { figureColumn, PERCENT, type Units } from '../text/units';
import { counted, listed } from '../text/words';

/** Root mean squares, in the units of SCALES: 0.03 in water content, and a factor of two in suction. */
const POOR_MISFIT = 2;
/** A fit that does this many times worse on the last part has matched the first by chance, unless it is still within one. */
const MOST_WORSENING = 3;
const LEAST_FOLLOWED = 0.25;
const STRONG_CORRELATION = 0.95;

const CHECK = "Check the log of waterings, the dates, the sensors' places and units, the starting moisture and thetaS.";

/** Why the fit is not to be used; nothing if it is. */
export function failuresOf({ misfit: { used, heldOut, followed }, estimates }: SensorFit): string[] {
  const limit = `${significant(POOR_MISFIT * SCALES.waterContent, 2)} in water content, or a factor of ${significant(10 ** (POOR_MISFIT * SCALES.head), 2)} in suction`;
  return [
    !(used <= POOR_MISFIT) && `No soil matches the readings: the best misses them by more than ${limit}.`,
    used <= POOR_MISFIT &&
      !(heldOut <= Math.min(POOR_MISFIT, Math.max(1, MOST_WORSENING * used))) &&
      'The soil matches the readings that it was fitted to, but not the last part of the record.',
    followed < LEAST_FOLLOWED &&
      `The simulation follows only ${Math.round(100 * Math.max(0, followed))} % of the readings' variance in time.`,
    estimates.some(({ interval }) => !interval) &&
      'A value on its bound is making up for something else in the scenario.',
  ].filter((sentence) => sentence !== false);
}

export function sensorsVerdict(fit: SensorFit): string[] {
  const { estimates, correlation, settled, misfit } = fit;
  const failures = failuresOf(fit);
  const loose = estimates.filter(({ factor, looseFactor }) => !(factor <= looseFactor)).map(({ name }) => name);
  const pairs = cross(range(estimates.length), range(estimates.length)).filter(([i, j]) => i < j);
  const [i, j] = greatest(pairs, ([one, other]) => Math.abs(correlation[one][other])) ?? [0, 1];
  const looseness =
    loose.length > 0 &&
    `The sensors cannot ${loose.length > 1 ? `tell ${listed(loose)} apart` : `pin down ${loose[0]}`}: very different values fit about as well. It takes sensors that the water reaches, near the dripper and far from it, through wetting and drying.`;
  const sentences =
    failures.length > 0
      ? [...failures, CHECK, looseness]
      : [
          loose.length < estimates.length &&
            `The record pins down ${listed(estimates.map(({ name }) => name).filter((name) => !loose.includes(name)))}.`,
          looseness,
          Math.abs(correlation[i][j]) > STRONG_CORRELATION &&
            `A change in ${estimates[i].name} can largely make up for one in ${estimates[j].name} (correlation ${fixed(correlation[i][j], 2)}), so use the values only together.`,
          misfit.heldOut >= misfit.heldOutUnfitted &&
            'On the last part of the record, the scenario as given does as well.',
          !settled && 'The search had not settled when it stopped. Paste this soil into the scenario and fit again.',
          'The intervals allow for errors that last for days and for an offset in each sensor. They take the rest of the scenario as exact.',
        ];
  return sentences.filter((sentence) => sentence !== false);
}

/** What else the scenario needs, by section, to give the fitted run. */
export function changesBeside(fit: SensorFit): Record<string, object> {
  const initial = startToKeep(fit.scenario, fit.layer, fit);
  return { ...(initial && { initial }), ...(fit.demand && Object.fromEntries([fit.demand])) };
}

export function sensorsHeadline({ layer, layers, records, scores }: SensorFit, units: Units): string {
  const where = layers > 1 ? `Layer ${layer + 1} of ${layers}` : 'Soil';
  const tested = scores.filter(({ fitted }) => fitted.heldOut.readings > 0);
  const heldOut = tested.map(({ measures, fitted }) => describeScore(measures, fitted.heldOut, units)).join('; ');
  return `${where} fitted to ${counted(records.length, 'sensor')}. On the last part of the record, which was not used: ${heldOut}`;
}

/** The fit beside two baselines, and then each sensor on the last part. */
export function sensorsTables({ scores, split, records }: SensorFit, units: Units): string[] {
  const pooled = scores.map(({ measures, fitted, unfitted, firstReading }) => {
    type Row = readonly [name: string, scores: Scores];
    const columns = (['used', 'heldOut'] as const).flatMap((part): Column<Row>[] => {
      const of = (key: keyof Score) => (row: Row) => (row[1][part].readings > 0 ? row[1][part][key] : null);
      const name = part === 'used' ? 'Used' : 'Not used';
      return [
        figureColumn(`${name}: RMSE`, unitOfMeasure(measures, units), of('rmse')),
        ...(measures === 'head' ? [figureColumn('Within 2×', PERCENT, of('withinFactorOfTwo'), 0)] : []),
      ];
    });
    return textTable<Row>(
      [
        { heading: measures === 'head' ? 'Suction' : 'Water content', align: 'left', cell: ([name]) => name },
        ...columns,
      ],
      [
        ['Fitted', fitted],
        ['The scenario as given', unfitted],
        ['Holding the first reading', firstReading],
      ],
    );
  });
  const last = between(records, split, Infinity).filter(({ hours }) => hours.length > 0);
  const when = split > 240 ? `day ${fixed(split / 24, 1)}` : formatHours(split);
  return [
    ...pooled,
    `Each sensor after ${when}, on the readings that were not used\n${scoreTables(last.map(scoreSensor), units)}`,
  ];
}

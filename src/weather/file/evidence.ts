// Whether a column's values bear out what it is taken for.
import { mean, min, pairs, quantile, range, sum } from 'd3-array';
import { fourFigures } from '../../input/quote';
import { MINUTES_PER_DAY } from '../../table/calendar';
import { MM_PER_MEGAJOULE, RADIATION_SLACK, saturationPressure, sunOn } from '../et/fao56';
import { KINDS, type Measure } from '../settings';
import { numberOrNaN, type Series } from './cells';
import { RUNNING, words } from './names';
import type { DailyRows, Sheet } from './sheet';
import type { Scale } from './units';

/** A day's numbers as written, with the MJ/m² that reach the top of the atmosphere, if the latitude is known. */
export type Sample = readonly { readonly numbers: readonly number[]; readonly sun?: number }[];

const MOST_DAYS = 400;
const MOST_ROWS = 8000;
/** MJ/m²: more than any day brings to the top of the atmosphere outside the polar circles. */
const STRONGEST_SUN = 45;
/** mm a day that dry wind may add to what all the sun's heat evaporates. */
const ADVECTION = 3;

/** The value that one in ten exceeds. */
export function highOf(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(0.9 * values.length)] ?? 0;
}

/** Days spread over the whole file. */
export function sampleOf(
  { sheet, column, before }: Pick<Series, 'sheet' | 'column' | 'before'>,
  { rowsByDay, perDay }: DailyRows,
  latitude?: number,
): Sample {
  const days = [...rowsByDay];
  return range(0, days.length, Math.max(1, days.length / Math.min(MOST_DAYS, MOST_ROWS / perDay))).flatMap((place) => {
    const [day, rows] = days[Math.floor(place)];
    const numbers = rows
      .map((row) => numberOrNaN(sheet, row, column) - (before?.get(row.line) ?? 0))
      .filter(Number.isFinite);
    const sun = latitude === undefined ? undefined : sunOn(day, latitude).extraterrestrial;
    return numbers.length > 0 && (rows.length >= perDay / 2 || days.length < 3) ? { numbers, sun } : [];
  });
}

/** Each day's total of an amount, its highest temperature, or its mean of anything else. */
export function dailyValues(
  measure: Measure,
  sample: Sample,
  { size, offset = 0, isRate }: Scale,
  perDay: number,
): number[] {
  return sample.map(({ numbers }) => {
    if (/depth|radiation|duration/.test(KINDS[measure])) return (size * sum(numbers)) / (isRate ? perDay : 1);
    return offset + size * (/tmax|temperature/.test(measure) ? Math.max(...numbers) : (mean(numbers) ?? 0));
  });
}

/** Why a column is not the measure that its name suggests, in any unit. Three days of one value may be chance. */
export function objectionTo(
  measure: Measure,
  rank: number | undefined,
  numbers: readonly number[],
): string | undefined {
  const [least, high, count] = [min(numbers) ?? 0, highOf(numbers), numbers.length];
  // Only rain under a name of a letter or two, such as P, is doubted.
  if (measure === 'rain')
    return rank === 2 && count >= 3 && least > 0 && (least > 0.8 * high || least >= (count < 15 ? 10 : 1))
      ? 'it is never near zero, as rain often is'
      : undefined;
  if (count === 0) return 'it holds no numbers';
  return measure !== 'wind' && count > 3 && numbers.every((number) => number === 0)
    ? 'it is zero throughout'
    : undefined;
}

/** Why the values cannot be in this unit. `warmest` is the file's high temperature. A guess must fit more closely. */
export function misfitOf(
  measure: Measure,
  sample: Sample,
  scale: Scale,
  perDay: number,
  warmest: number,
  isGuess: boolean,
): string | undefined {
  const values = dailyValues(measure, sample, scale, perDay);
  const [count, usual, high] = [values.length, quantile(values, 0.5) ?? 0, highOf(values)];
  const sun = mean(sample, (day) => day.sun);
  const against = (compare: (value: number, sun: number) => number): number[] =>
    values.map((value, day) => compare(value, sample[day].sun ?? STRONGEST_SUN));
  const when = (isUnfit: boolean, what: string): string | undefined => (isUnfit && count > 0 ? what : undefined);
  const [depth, degrees] = [`about ${fourFigures(usual)} mm a day`, `${fourFigures(high)} °C`];
  switch (measure) {
    case 'et':
      return (
        when(
          usual > MM_PER_MEGAJOULE * (sun ?? STRONGEST_SUN) + ADVECTION,
          `${depth}, more than the sun can give there`,
        ) ??
        when(
          high > 0 && high < 0.6 && count >= (sun === undefined ? 300 : sun > 25 ? 5 : Infinity),
          `${depth}, too little for the season`,
        )
      );
    case 'rain':
      return (
        when(count >= 5 && (min(values) ?? 0) > 25, `${depth}, without one dry day`) ??
        when(count >= 60 && (mean(values) ?? 0) > 40, 'more than falls anywhere')
      );
    case 'tmax':
    case 'temperature':
      return when(
        high > (isGuess ? 52 : 60) || highOf(against((t, ra) => t - 1.3 * ra)) > 22 || (high < 0 && (sun ?? 0) > 35),
        `highs of ${degrees}, which the season there does not have`,
      );
    case 'dewPoint':
      return when(
        usual > warmest + 1 || (isGuess && usual < warmest - 45),
        `a dew point of ${degrees}, which does not suit the temperatures`,
      );
    case 'vapourPressure':
      return when(
        usual > 1.1 * saturationPressure(warmest) || high < 0.01,
        `${fourFigures(high)} kPa, which does not suit the temperatures`,
      );
    case 'radiation':
      return (
        when(
          sum(against((rs, ra) => +(rs > ra + RADIATION_SLACK))) > count * (isGuess ? 0.1 : 0.25),
          'more than reaches the top of the atmosphere',
        ) ??
        when(
          count >= 4 && (sun ?? 0) > 10 && highOf(against((rs, ra) => rs / ra)) < (count < 30 ? 0.05 : 0.25),
          'next to no sun',
        )
      );
    default: {
      const [least, most] = { humidity: [1.1, 110], wind: [0, 25], duration: [0, 24] }[KINDS[measure] as string] ?? [
        -Infinity,
        Infinity,
      ];
      return when(high < least || high > most, `about ${fourFigures(high)}, where ${least} to ${most} is expected`);
    }
  }
}

/** If a column is a counter, which holds or climbs until it is reset: what it stood at before each line. */
export function runningTotal(sheet: Sheet, column: number, { rowsByDay, perDay }: DailyRows): Series['before'] {
  const rows = [...rowsByDay]
    .flatMap(([day, own]) => own.map((row) => ({ day, ...row, value: numberOrNaN(sheet, row, column, 9000) })))
    .filter(({ value }) => value >= 0)
    .sort((a, b) => a.day - b.day || a.minute - b.minute);
  const steps = pairs(rows, ({ day, value: last }, row) => ({ ...row, last, isDawn: perDay > 1 && row.day > day }));
  const level = steps.filter(({ last, value }) => last > 0 && value === last);
  // Even rates change only from one day to the next, and a daily counter is reset then.
  const rises = steps.filter(({ last, value, isDawn }) => value > last && !isDawn);
  const falls = steps.filter(({ last, value, isDawn }) => value < last && !isDawn);
  const climbs = rises.filter(({ last }) => last > 0).length;
  const isTimed =
    perDay > 1 &&
    falls.every(
      ({ minute }) =>
        minute === falls[0].minute && (minute * perDay <= MINUTES_PER_DAY || (climbs > 0 && falls.length > 1)),
    );
  const heldPerFall = (level.length + climbs) / (isTimed ? 1e-9 : falls.length);
  const name = words(sheet.columns[column].name);
  const isCalledDaily = perDay > 1 && /daily|\b(?:to)?day\b/.test(name);
  const isCounter =
    isCalledDaily || (RUNNING.test(name) && rises.length > 0)
      ? level.length > 0 && heldPerFall >= 3
      : climbs > (perDay > 1 ? 0 : 1)
        ? level.length >= Math.max(3, perDay / 8) && heldPerFall >= 12
        : perDay > 1 && rises.length > 0 && level.length >= perDay / 2 && heldPerFall >= 30;
  if (!isCounter) return undefined;
  const isReset = isCalledDaily || steps.some(({ last, value }) => value < last);
  const isDaily = perDay > 1 && isReset && falls.length === 0 && (isCalledDaily || !level.some(({ isDawn }) => isDawn));
  const starts = steps.map(
    ({ line, last, value, isDawn }) => [line, value < last || (isDaily && isDawn) ? 0 : last] as const,
  );
  return new Map([[rows[0].line, isDaily ? 0 : rows[0].value], ...starts]);
}

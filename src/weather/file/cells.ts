import { sum } from 'd3-array';
import { InputError } from '../../input/input-error';
import { fourFigures, quote } from '../../input/quote';
import { cellError, numberAt, type Row, type Table } from '../../table';
import { isoDate, type Day } from '../../table/calendar';
import { KINDS, type Kind, type Measure, type StationSettings } from '../settings';
import type { Sheet } from './sheet';
import type { Scale } from './units';

type Codes = readonly (number | string)[];
/** A day's values in order of time; null for each that is missing. */
export type Values = readonly (number | null)[];

/** A column whose measure and unit are known. */
export interface Series {
  readonly sheet: Sheet;
  readonly measure: Measure;
  readonly column: number;
  readonly scale: Scale;
  /** What says the unit. */
  readonly source: 'settings' | 'file' | 'format' | 'note' | 'values';
  readonly missing: Codes;
  readonly trace: Codes;
  /** Of a running total, what it stood at before each line. */
  readonly before?: ReadonlyMap<number, number>;
}

type Range = readonly [least: number, most: number, unit: string];

/** Dew and rounding make ET a little negative. The wettest day on record had 1825 mm, on Réunion in 1966. */
const DEPTHS = { et: [-5, 30, 'mm'], rain: [0, 1825, 'mm'] } as const;
/** Sensors err a little beyond zero and saturation. Radiation has room for a rate at noon. */
const RANGES: Record<Exclude<Kind, 'depth'>, Range> = {
  temperature: [-70, 60, '°C'],
  pressure: [0, 8, 'kPa'],
  humidity: [0, 110, '%'],
  wind: [0, 50, 'm/s'],
  radiation: [-2, 130, 'MJ/m²'],
  duration: [0, 24, 'h'],
};
/** mm. Few farms see such a day, so that above it a number such as 999.9 is a code, and any other is questioned. */
export const HEAVY_RAIN = 250;
const USUAL_CODE = /^-?(?:9+(?:\.9+)?|[78]{2,}(?:\.[78]+)?|[67]999|99[0-8]|9{3,}[0-8]|3276[678]|65535)$/;
const DECLARED_CODE = [
  /\b(?:missing|no[ _]?data|nil|fill)(?![a-z])[^\d-]{0,120}(-?\d+(?:\.\d+)?)/i,
  /(?<![\d.])(-?\d+(?:\.\d+)?)\W{1,4}(?:(?:is|for|means|marks|denotes|indicates) (?:an? )?)?(?:missing|no data|nil)\b/i,
];
/** Too little to measure: trace, inapreciable, Spur, or less than some figure. */
const TRACE = /^(?:t|tr(?:a[cz]\p{L}*|c)?|ip|inap\p{L}*|sp(?:ur(?:en)?|oor)?|< ?[01]?[.,]?\d+|0[.,]?0* ?t)\.?$/iu;
const DECLARED_TRACE = [
  /(-1|\b[a-z]{1,4})\W{0,3}(?:=|:|\bis|\bmeans|\bfor)\W{1,3}(?:an? )?trace/i,
  /(-1)\b.{0,20}(?:<|trace|less)/i,
  /trace.{0,20}(-1)\b/i,
];

export function rangeOf(measure: Measure): Range {
  return measure === 'et' || measure === 'rain' ? DEPTHS[measure] : RANGES[KINDS[measure]];
}

export function nameOf(table: Table, column: number): string {
  return quote(table.columns[column].name);
}

/** The key under `weather` that names a measure's column. */
export function keyOf(measure: Measure): string {
  return KINDS[measure] === 'depth' ? `${measure}Column` : `columns.${measure}`;
}

function looksLikeCode(value: number): boolean {
  return USUAL_CODE.test(String(value)) || Math.abs(value) >= 1e15;
}

/** The codes that the user or the file's header gives. */
export function codesOf(
  { remarks }: Sheet,
  { missing = [], trace = [] }: StationSettings,
): Pick<Series, 'missing' | 'trace'> {
  const declared = (patterns: RegExp[]): string[] =>
    remarks.flatMap((line) => patterns.flatMap((pattern) => pattern.exec(line)?.[1] ?? []));
  // A small count after "missing" is one of days.
  const codes = declared(DECLARED_CODE)
    .map(Number)
    .filter((code) => code < 0 || (code > 50 && looksLikeCode(code)));
  return { missing: [...missing, ...codes], trace: [...trace, ...declared(DECLARED_TRACE)] };
}

/** A cell's number as written, for judging a column; NaN for a code or a word, which is reported if its day is read. */
export function numberOrNaN(sheet: Sheet, row: Row, column: number, largest = 90): number {
  try {
    const value = /^[^a-z:]*\d(?:e[-+]?\d+)?\.?$/i.test(row.cells[column])
      ? (numberAt(sheet, row, column) ?? NaN)
      : NaN;
    return looksLikeCode(value) && (value < -9 || value > largest) ? NaN : value;
  } catch {
    return NaN;
  }
}

/** One cell in the measure's own unit; null where it is missing. Throws an InputError at a value that no day has had. */
export function valueAt({ sheet, measure, column, scale, missing, trace, before }: Series, row: Row): number | null {
  const cell = row.cells[column];
  const written = cell === '' ? NaN : Number(cell.replace(',', '.').replace('−', '-'));
  const isListed = (codes: Codes): boolean =>
    codes.some((code) => +code === written || `${code}`.toLowerCase() === cell.toLowerCase());
  if (isListed(missing)) return null;
  // Where amounts are counted in tenths, -1 is a trace.
  const isTrace = TRACE.test(cell) || isListed(trace) || (written === -1 && Math.abs(scale.size - 0.1) < 1e-9);
  if (isTrace && (measure === 'rain' || measure === 'sunshine')) return 0;
  const number = numberAt(
    sheet,
    row,
    column,
    `. If it is a code, list it under weather.missing${measure === 'rain' ? ' or weather.trace' : ''}`,
  );
  if (number === null || (before && number >= 0 && !before.has(row.line))) return null;
  const value = (number - (before?.get(row.line) ?? 0)) * scale.size + (scale.offset ?? 0);
  const [least, most, unit] = rangeOf(measure);
  const isPossible = value >= least && value <= most;
  const isUnlikely = !isPossible || (measure === 'rain' && (value > HEAVY_RAIN || number === 99.99));
  if (isUnlikely && looksLikeCode(number)) return null;
  if (isPossible) return value;
  const [span, key] =
    KINDS[measure] === 'depth' ? [' in a day', 'weather.unit'] : ['', `its unit in weather.${keyOf(measure)}`];
  const message = `${quote(cell)} makes ${fourFigures(value)} ${unit}${span}; expected ${least} to ${most} ${unit}. Correct it, give ${key} or, if it marks a missing value, list it under weather.missing`;
  throw cellError(sheet, row, column, message);
}

/** A day's mean or extreme stands with four hours missing, and so many may be filled in a total. */
export function isNearlyWhole(values: Values): boolean {
  return values.filter((value) => value !== null).length >= (5 / 6) * values.length;
}

/** Each missing value on the line between its neighbours, or level with the only one. */
export function interpolateGaps(values: Values): number[] {
  const known = values.flatMap((value, place) => (value === null ? [] : [{ value, place }]));
  let next = 0;
  return values.map((value, place) => {
    if (value !== null) return known[next++].value;
    const [before, after] = [known[Math.max(0, next - 1)], known[Math.min(next, known.length - 1)]];
    const share = before === after ? 0 : (place - before.place) / (after.place - before.place);
    return before.value + share * (after.value - before.value);
  });
}

/** The day's amount, of which missing values add nothing. Throws an InputError if no day has had so much. */
export function totalOf({ sheet, measure, column, scale }: Series, values: Values, day: Day): number {
  const total = sum(values) / (scale.isRate ? values.length : 1);
  const [, most, unit] = rangeOf(measure);
  if (total <= most) return total;
  throw new InputError(
    `${sheet.file}: the rows of ${isoDate(day)} add up to ${fourFigures(total)} ${unit} of ${nameOf(sheet, column)}; expected at most ${most} ${unit}. Give its unit in weather.${keyOf(measure)}`,
  );
}

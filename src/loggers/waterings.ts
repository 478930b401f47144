// A log of what was given: when, and for how long or how much.
import { InputError } from '../input/input-error';
import { quote, quoteAll } from '../input/quote';
import { cellError, type Column, columnFrom, numberAt, type Table } from '../table';
import type { DateOrder } from '../table/calendar';
import { isMissing } from '../table/numbers';
import { DAY } from '../units/constants';
import { tidy } from '../units/quantity';
import { parseUnit } from '../units/unit-expression';
import { columnsMatching, sizeAs, headingOf, isNamed, noSuchColumn, unitOf, wordsOf } from './headings';
import { openTable } from './open';
import { clocksIn, daysIn, holdsClocks, holdsDates, loggingInterval, TIME_NAME, timesOf, type Times } from './times';

export const MOST_LOGGED = 10_000;
/** A run time; a depth over the ground; a volume from one dripper; and one from a metre of lateral. */
const AMOUNT_UNITS = ['h', 'mm', 'L', 'L/m'] as const;

export interface Amount {
  readonly value: number;
  readonly unit: (typeof AMOUNT_UNITS)[number];
}

export interface LoggedWatering {
  /** Hours since 1970 if `isDated`, and otherwise since the run's start. */
  readonly start: { readonly hours: number; readonly isDated: boolean };
  readonly amount: Amount;
}

export interface LogSettings {
  readonly column?: string;
  readonly dateOrder?: DateOrder;
  readonly utcOffset?: number;
}

const WATERING = /\b(?:irrig\w*|water\w*|drip\w*|applied|given|amount|volume|run ?time|run|duration|riego)\b/;
const NO_WATERING = /\b(?:rain\w*|precip\w*|et[o0rc]?|evap\w*|cumul\w*|running|meter)\b|^(?:day|week|year|doy|d|y)$/;
const END = /\b(?:end|ended|stop|stopped|off)\b/;
const EXAMPLE = '"date, hours", "date, mm" or "date, litres"';
/** Each of AMOUNT_UNITS in cm and hours. */
const KINDS = [
  [{ time: 1 }, 1],
  [{ length: 1 }, 0.1],
  [{ length: 3 }, 1000],
  [{ length: 2 }, 10],
] as const;

/** One of the column's unit as an amount. */
export function amountOf(column: Column): Amount | undefined {
  const text = column.unit?.normalize('NFKC') ?? column.name.normalize('NFKC');
  if (/\bm3 ?\/ ?ha$/i.test(text)) return { value: 0.1, unit: 'mm' };
  const bare = (words: string): string => words.replace(/[ _]?(?:\/|per)[ _]?(?:dripper|emitter)$/i, '');
  const { name, unit } = column;
  const leading = unit === undefined ? parseUnit(wordsOf(name).split(' ')[0]) : undefined;
  const found =
    unitOf({ name: bare(name), unit: unit && bare(unit) }) ?? (/\bper\b|\//i.test(name) ? undefined : leading);
  const kind = KINDS.findIndex(([powers]) => sizeAs(found, powers));
  return found && kind >= 0 ? { value: found.size / KINDS[kind][1], unit: AMOUNT_UNITS[kind] } : undefined;
}

interface Amounts {
  readonly column: number;
  readonly values: readonly number[];
  readonly unit: Amount['unit'];
}

function amountsIn(table: Table, column: number, one: Amount | undefined): Amounts {
  if (holdsClocks(table, column)) {
    const values = table.rows.map((row) => {
      const cell = row.cells[column];
      const [, hours, minutes, seconds = 0] = /^(\d+):(\d\d)(?::(\d\d))?$/.exec(cell) ?? [];
      if (hours !== undefined) return Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600;
      return numberAt(table, row, column) ?? 0;
    });
    return { column, values, unit: 'h' };
  }
  if (!one) {
    const { name } = table.columns[column];
    throw new InputError(
      `${table.file}: the column ${quote(headingOf(table.columns[column]))} has no unit of time, depth or volume. Head it, or name it as log.column, with one: ${quote(`${name} (h)`)}, or (min), (mm), (L) for each dripper, or (L/m)`,
    );
  }
  const values = table.rows.map((row) => {
    const value = numberAt(table, row, column) ?? 0;
    if (value >= 0) return value * one.value;
    throw cellError(table, row, column, `found ${value}; a watering cannot be negative`);
  });
  return { column, values, unit: one.unit };
}

/** A time of day alone that is before the start is the next day's. */
function runTimesUntil(table: Table, column: number, times: Times, dateOrder?: DateOrder): Amounts {
  const days = holdsClocks(table, column) ? undefined : daysIn(table, column, { dateOrder, key: 'the log' }, []);
  const values = clocksIn(table, column).map((clock, row) => {
    const start = times.hours[row];
    if (clock === undefined) return 0;
    const hours = days ? DAY * days[row] + clock - start : (clock - (start % DAY) + DAY) % DAY;
    if (hours < 0) throw cellError(table, table.rows[row], column, 'the watering ends before it starts');
    return (Math.round(60 * hours) / 60) % (days ? Infinity : DAY);
  });
  return { column, values, unit: 'h' };
}

/** Of several columns, those named for the watering or only by a unit count, and of those hours come before mm before litres. */
function chooseAmounts(table: Table, times: Times, settings: LogSettings, notes: string[]): Amounts {
  const { columns, file } = table;
  if (settings.column !== undefined) {
    const asked = columnFrom(settings.column);
    const column = columns.findIndex((one) => isNamed(one, settings.column ?? '') || isNamed(one, asked.name));
    if (column < 0) throw noSuchColumn(table, settings.column);
    return amountsIn(table, column, amountOf(asked.unit === undefined ? columns[column] : asked));
  }
  const [ends, barred, named] = [END, NO_WATERING, WATERING].map((pattern) => columnsMatching(table, pattern));
  const isFilled = (column: number): boolean => table.rows.some(({ cells }) => !isMissing(cells[column]));
  const free = [...columns.keys()].filter(
    (column) => ![...times.columns, ...ends, ...barred].includes(column) && isFilled(column),
  );
  const unitAt = (column: number): Amount['unit'] | undefined =>
    amountOf(columns[column])?.unit ?? (named.includes(column) && holdsClocks(table, column) ? 'h' : undefined);
  const rank = (column: number): number => AMOUNT_UNITS.indexOf(unitAt(column) ?? 'h');
  const measured = free.filter(unitAt);
  const plain = measured.filter((column) => named.includes(column) || parseUnit(columns[column].name));
  const [best, ...others] = (plain.length > 0 ? plain : measured).sort((a, b) => rank(a) - rank(b));
  const end = ends.find((column) => holdsClocks(table, column) || holdsDates(table, column));
  if (best === undefined) {
    if (end !== undefined && times.isDated && times.hasClock)
      return runTimesUntil(table, end, times, settings.dateOrder);
    const unitless = free.find((column) => named.includes(column));
    if (unitless !== undefined) return amountsIn(table, unitless, undefined);
    throw new InputError(
      `${file}: found the columns ${quoteAll(columns.map(headingOf))}; expected ${EXAMPLE}. Name another with log.column`,
    );
  }
  const headings = (list: readonly number[]): string => quoteAll(list.map((column) => headingOf(columns[column])));
  const [size, tied] = [
    amountOf(columns[best])?.value,
    others.filter((other) => rank(other) === rank(best) || plain.length === 0),
  ];
  const minutes = tied.find((other) => size === 1 && amountOf(columns[other])?.value === 1 / 60);
  if (tied.some((other) => other !== minutes))
    throw new InputError(`${file}: ${headings([best, ...tied])} may each be the watering. Name one with log.column`);
  const read = (column: number): Amounts => amountsIn(table, column, amountOf(columns[column]));
  const amounts = read(best);
  // Hours and minutes may be two parts of one run time, or the same time twice.
  const parts = minutes === undefined ? [] : read(minutes).values;
  const isSplit = parts.length > 0 && parts.every((part) => part < 1) && amounts.values.every(Number.isInteger);
  if (isSplit) return { ...amounts, values: amounts.values.map((hours, row) => hours + parts[row]) };
  for (const other of others) {
    const row = read(other).values.findIndex((value, index) => value > 0 && amounts.values[index] === 0);
    if (row < 0) continue;
    const cure = 'Give every watering in one column, or name the one to read with log.column';
    throw cellError(table, table.rows[row], best, `has no watering, but ${headings([other])} has one. ${cure}`);
  }
  if (measured.length > 1 || plain.length === 0)
    notes.push(`${file}: the waterings are read from ${headings([best])}.`);
  return amounts;
}

/** The waterings in order of time. A row with nothing or with zero in it is none. */
export function readLog(
  input: string | Uint8Array,
  file: string,
  settings: LogSettings = {},
): { waterings: LoggedWatering[]; notes: string[] } {
  const recognise = (name: string): boolean =>
    [TIME_NAME, WATERING].some((pattern) => pattern.test(wordsOf(name))) || amountOf({ name }) !== undefined;
  const table = openTable(input, { file, recognise, example: EXAMPLE });
  const times = timesOf(table, { ...settings, key: 'the log, as in log: { file, dateOrder }' });
  const notes = [...table.notes, ...times.notes];
  const { column, values, unit } = chooseAmounts(table, times, settings, notes);
  const blank = table.rows.filter(({ cells }, row) => isMissing(cells[column]) && values[row] === 0);
  if (blank.length > 0)
    notes.push(
      `${file}: rows with no amount are taken as no watering: ${blank.length}, from line ${blank[0].line} on.`,
    );
  const early = table.format?.stampsEnds ? loggingInterval(times) : 0;
  const waterings = table.rows.flatMap((row, index): LoggedWatering[] => {
    const hours = times.hours[index] - early;
    if (values[index] === 0) return [];
    if (Number.isFinite(hours))
      return [{ start: { hours, isDated: times.isDated }, amount: { value: tidy(values[index]), unit } }];
    throw cellError(table, row, times.columns[0], 'this watering has no date. Give one, or remove the row');
  });
  if (waterings.length > MOST_LOGGED)
    throw new InputError(`${file}: the log has ${waterings.length} waterings; the limit is ${MOST_LOGGED}`);
  return { waterings: waterings.sort((a, b) => a.start.hours - b.start.hours), notes };
}

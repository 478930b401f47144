// When each row of a log or of a logger's table was written.
import { greatest, median, pairs } from 'd3-array';
import { InputError } from '../input/input-error';
import { quote, quoteAll } from '../input/quote';
import { cellError, numberAt, type Table } from '../table';
import {
  DATE_ORDERS,
  type DateOrder,
  dayOf,
  dayOfYear,
  monthNumber,
  readClock,
  readDate,
  UNIX_TIME,
} from '../table/calendar';
import { isMissing } from '../table/numbers';
import { DAY } from '../units/constants';
import { tidy } from '../units/quantity';
import { ISMN } from './formats';
import { columnsMatching, sizeAs, headingOf, unitOf, wordsOf } from './headings';

export const TIME_NAME =
  /\b(?:date\w*|\w*date|time\w*|day|days|elapsed|start|started|datum|fecha|data|zeit|hora|heure|ora)\b|^(?:t|on|hours?)\b/;
/** These say how long something lasted, or when it ended. */
const NOT_A_START = /\b(?:run ?time|duration|end|ended|stop|stopped|off|(?:irrigation|watering|valve) time)\b/;
const CLOCK_NAME = /\b(?:time|start|started|on|hour|zeit|uhrzeit|hora|heure|ora)\b/;
const CLOCK = /^\d{1,2}(?::\d\d|\s?[ap]\.?m)/i;
const CLEARLY = 5;
const SHORT_NUMBER = /^[-+]?\d{0,4}(?:[.,]\d+)?$/;

export interface Times {
  /** One for each row, NaN where it has none: hours since 1970 if `isDated`, and otherwise since the run's start. */
  readonly hours: readonly number[];
  readonly isDated: boolean;
  /** False for dates without a time of day, which stand at their first midnight. */
  readonly hasClock: boolean;
  /** Those that were read. */
  readonly columns: readonly number[];
  readonly notes: readonly string[];
}

export interface TimeSettings {
  readonly dateOrder?: DateOrder;
  /** Hours by which the run's clock is ahead of UTC, for times that are written in UTC. */
  readonly utcOffset?: number;
  /** For messages: where `dateOrder` is written, as in "sensors". */
  readonly key: string;
}

function firstCell({ rows }: Table, column: number): string {
  return rows.find(({ cells }) => !isMissing(cells[column]))?.cells[column] ?? '';
}

export function holdsClocks(table: Table, column: number): boolean {
  return CLOCK.test(firstCell(table, column));
}

export function holdsDates(table: Table, column: number): boolean {
  const cell = firstCell(table, column);
  return DATE_ORDERS.some((order) => readDate(cell, order) !== undefined);
}

/**
 * The order that reads the most dates. Among equals it is the one whose dates lie closest together, if the others
 * spread them over at least `CLEARLY` times as long: 6/3 and 6/4 are a day apart, and not a month.
 */
export function daysIn(table: Table, column: number, settings: TimeSettings, notes: string[]): number[] {
  const texts = [...new Set(table.rows.map(({ cells }) => cells[column].replace(/[ T]+\d+:\d\d.*/, '')))];
  const readings = (settings.dateOrder ? [settings.dateOrder] : DATE_ORDERS).map((order) => {
    const days = texts.map((text) => readDate(text, order));
    const known = days.filter((day) => day !== undefined).sort((a, b) => a - b);
    return { order, days, count: known.length, span: known[known.length - 1] - known[0] };
  });
  const most = greatest(readings, ({ count }) => count)?.count;
  const [chosen, ...others] = readings.filter(({ count }) => count === most).sort((a, b) => a.span - b.span);
  const differing = others.filter(({ days }) => days.some((day, index) => day !== chosen.days[index]));
  const close = differing.find(({ span }) => span <= CLEARLY * chosen.span);
  if (close) {
    const text = texts[close.days.findIndex((day, index) => day !== chosen.days[index])];
    const row = table.rows.find(({ cells }) => cells[column].startsWith(text)) ?? table.rows[0];
    const cure = `Add "dateOrder: ${chosen.order}" or "dateOrder: ${close.order}" to ${settings.key}`;
    throw cellError(table, row, column, `${quote(text)} is ambiguous, and the other dates do not settle it. ${cure}`);
  }
  if (differing.length > 0)
    notes.push(
      `${table.file}: the dates are read ${chosen.order}, which puts them closest together. If that is wrong, give dateOrder.`,
    );
  return table.rows.map((row) => {
    const cell = row.cells[column];
    const day = readDate(cell, chosen.order);
    if (day !== undefined || isMissing(cell)) return day ?? NaN;
    throw cellError(table, row, column, `found ${quote(cell)}; expected a date, such as 2024-06-01 06:30`);
  });
}

/** Hours after midnight, for each row; undefined where the cell has no time of day. */
export function clocksIn(table: Table, column: number): (number | undefined)[] {
  const isClock = holdsClocks(table, column);
  return table.rows.map((row) => {
    const cell = row.cells[column];
    const minutes = readClock(cell);
    if (minutes === undefined ? isClock && !isMissing(cell) : minutes > 60 * DAY)
      throw cellError(table, row, column, `found ${quote(cell)}; expected a time of day, such as 06:30`);
    return minutes === undefined ? undefined : minutes / 60;
  });
}

/** A column of times of day that are written as numbers: 6, 630 or, in a workbook, a share of the day. */
function numberedClocks(table: Table, column: number): (number | undefined)[] {
  const values = table.rows.map((row) => numberAt(table, row, column) ?? undefined);
  const most = greatest(values.filter((value) => value !== undefined)) ?? 0;
  const hoursOf = (value: number): number =>
    most < 1 ? DAY * value : most <= DAY ? value : Math.floor(value / 100) + (value % 100) / 60;
  return values.map((value) => value && Math.round(60 * hoursOf(value)) / 60);
}

function datedTimes(table: Table, column: number, named: readonly number[], settings: TimeSettings): Times {
  const notes: string[] = [];
  const days = daysIn(table, column, settings, notes);
  const own = clocksIn(table, column);
  const first = firstCell(table, column);
  const isUtc = table.format === ISMN || UNIX_TIME.test(first) || /\d ?(?:z|utc|\+00:?00)$/i.test(first);
  const isClock = (other: number): boolean =>
    CLOCK_NAME.test(wordsOf(table.columns[other].name)) &&
    (holdsClocks(table, other) ||
      (SHORT_NUMBER.test(firstCell(table, other)) && !sizeAs(unitOf(table.columns[other]), { time: 1 })) ||
      wordsOf(table.columns[other].name) === 'hour');
  const beside = own.some(Boolean) ? undefined : named.find((other) => other !== column && isClock(other));
  const clocks =
    beside === undefined ? own : holdsClocks(table, beside) ? clocksIn(table, beside) : numberedClocks(table, beside);
  return {
    hours: days.map((day, row) => DAY * day + (clocks[row] ?? 0) + (isUtc ? (settings.utcOffset ?? 0) : 0)),
    isDated: true,
    hasClock: clocks.some((clock) => clock !== undefined),
    columns: beside === undefined ? [column] : [column, beside],
    notes,
  };
}

/** From columns of the year, and of the month and day or the day of the year; with any of the hour and minute. */
function timesInParts(table: Table): Times | undefined {
  const parts = [
    /^(?:year|yr)$/,
    /^(?:month|mon?)$/,
    /^(?:day|doy|jday|day of year)$/,
    /^(?:hour|hr|time|hhmm)$/,
    /^minute$/,
  ];
  const [year, month, day, hour, minute] = parts.map((part) => columnsMatching(table, part).at(0));
  if (year === undefined || day === undefined) return undefined;
  const clocks = hour === undefined ? [] : (holdsClocks(table, hour) ? clocksIn : numberedClocks)(table, hour);
  const hours = table.rows.map((row, index) => {
    const [y, d] = [year, day].map((column) => numberAt(table, row, column) ?? NaN);
    const date = month === undefined ? dayOfYear(y, d) : dayOf(y, monthNumber(row.cells[month]), d);
    if (date === undefined) throw cellError(table, row, day, 'there is no such date');
    return DAY * date + (clocks[index] ?? 0) + (minute === undefined ? 0 : (numberAt(table, row, minute) ?? 0) / 60);
  });
  const columns = [year, month, day, hour, minute].filter((column) => column !== undefined);
  return { hours, isDated: true, hasClock: hour !== undefined, columns, notes: [] };
}

/** From a column of dates, with their times of day or beside them; or from one of times since the run's start. */
export function timesOf(table: Table, settings: TimeSettings): Times {
  const ends = columnsMatching(table, NOT_A_START);
  const named = columnsMatching(table, TIME_NAME).filter((column) => !ends.includes(column));
  const sizeOf = (column: number): number | undefined => {
    const unit = /^days?$/.test(wordsOf(table.columns[column].name)) ? { name: 'd' } : table.columns[column];
    return sizeAs(unitOf({ ...unit, unit: table.columns[column].unit }), { time: 1 });
  };
  const isCount = (column: number): boolean =>
    sizeOf(column) !== undefined && /^[\d.,]{1,7}$/.test(firstCell(table, column));
  const dated = [...named, 0].find((column) => !isCount(column) && holdsDates(table, column));
  if (dated !== undefined) return datedTimes(table, dated, named, settings);
  const inParts = timesInParts(table);
  if (inParts) return inParts;
  const elapsed = named.find((column) => sizeOf(column) !== undefined);
  if (elapsed === undefined) {
    const cell = quote(firstCell(table, named[0] ?? 0));
    throw new InputError(
      `${table.file}, line ${table.rows[0].line}: found ${cell}; expected a date such as 2024-06-01 06:30, or a time since the start under a heading with its unit, such as "time (h)". The columns are ${quoteAll(table.columns.map(headingOf))}`,
    );
  }
  const hours = table.rows.map((row) => tidy((numberAt(table, row, elapsed) ?? NaN) * (sizeOf(elapsed) ?? NaN)));
  return { hours, isDated: false, hasClock: true, columns: [elapsed], notes: [] };
}

/** The usual time from one row to the next; 0 for a single time. */
export function loggingInterval({ hours }: Times): number {
  const distinct = [...new Set(hours.filter(Number.isFinite))].sort((a, b) => a - b);
  return Math.round(60 * (median(pairs(distinct, (a, b) => b - a)) ?? 0)) / 60;
}

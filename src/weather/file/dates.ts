import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { cellError, type Table } from '../../table';
import { DATE_ORDERS, dayOf, dayOfYear, isoDate, monthNumber, readDate, type Day } from '../../table/calendar';
import type { Note, StationSettings } from '../settings';
import { nameOf } from './cells';
import { calendarColumns, listColumns, namedColumn } from './columns';

/** One for each row; undefined where the row has no date that can be read. */
type Dates = (Day | undefined)[];

const MOST_SPANS = 6;
/** Too long for a count of days, or for a measurement. */
const DATE_LIKE = /^(?:19|20)\d\d[01]\d[0-3]\d|^1\d{9}|\d[-/ ]\w+[-/ ]\d|\d\.\d+\.\d|[a-z]{3}.+\d{4}/i;

function countRead(dates: Dates): number {
  return dates.filter((day) => day !== undefined).length;
}

function countDailySteps(dates: Dates): number {
  return dates.filter((day, index) => Math.abs((day ?? NaN) - (dates[index - 1] ?? NaN)) === 1).length;
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  const scores = items.map(score);
  return items.filter((_, index) => scores[index] === Math.max(...scores));
}

/** With years of two digits, a record that starts before 1969 seems to leap from 2068. */
function inOneCentury(dates: Dates): Dates {
  if (!dates.some((day, index) => Math.abs((day ?? NaN) - (dates[index - 1] ?? NaN)) > 99 * 365)) return dates;
  const oldest = Math.max(dates[0] ?? 0, dates.at(-1) ?? 0);
  return dates.map((day) =>
    day === undefined || day < oldest ? day : readDate(isoDate(day).replace(/^20/, '19'), 'year first'),
  );
}

/** The order is the one that reads the most dates or, among equals, makes the most steps of one day. */
function datesInColumn(table: Table, column: number, { dateOrder }: StationSettings, notes: Note[]): Dates {
  const readings = (dateOrder ? [dateOrder] : DATE_ORDERS).map((order) => ({
    order,
    dates: table.rows.map(({ cells }) => readDate(cells[column], order)),
  }));
  const possible = best(readings, ({ dates }) => countRead(dates));
  const [chosen, ...tied] = best(possible, ({ dates }) => countDailySteps(dates));
  const firstDifference = (dates: Dates): number => dates.findIndex((day, index) => day !== chosen.dates[index]);
  const other = tied.find(({ dates }) => firstDifference(dates) >= 0);
  if (other) {
    const row = table.rows[firstDifference(other.dates)];
    const cure = `Add "dateOrder: ${chosen.order}" or "dateOrder: ${other.order}" to weather`;
    throw cellError(
      table,
      row,
      column,
      `${quote(row.cells[column])} is ambiguous, and the other dates do not settle it. ${cure}`,
    );
  }
  if (possible.some(({ dates }) => firstDifference(dates) >= 0)) {
    notes.push({ text: `the dates are read ${chosen.order}, which makes them daily`, key: 'dateOrder' });
  }
  if (/^\d{5}(?:[.,]\d+)?$/.test(table.rows[0].cells[column])) {
    notes.push({ text: `${nameOf(table, column)} is read as a spreadsheet's day numbers`, isRoutine: true });
  }
  return inOneCentury(chosen.dates);
}

function datesInParts(table: Table): Dates | undefined {
  const [[year], [month], [day], [ordinal]] = (['year', 'month', 'day', 'dayOfYear'] as const).map((kind) =>
    calendarColumns(table, kind),
  );
  const count = ordinal ?? day;
  const whole = (cell: string): number => (cell === '' ? NaN : Number(cell.replace(',', '.')));
  if (year === undefined || count === undefined) return undefined;
  return table.rows.map(({ cells }) =>
    month === undefined || day === undefined
      ? dayOfYear(whole(cells[year]), whole(cells[count]))
      : dayOf(whole(cells[year]), monthNumber(cells[month]), whole(cells[day])),
  );
}

/** Columns that start and end with a date. A station's number may look like one, but never changes. */
function columnsLikeDates({ columns, rows }: Table): number[] {
  const ends = [rows[0].cells, rows[rows.length - 1].cells];
  return [...columns.keys()].filter(
    (column) => ends[0][column] !== ends[1][column] && ends.every((cells) => DATE_LIKE.test(cells[column])),
  );
}

export interface Dated {
  readonly dates: Dates;
  /** Where one column holds them. */
  readonly column?: number;
  /** Twelve months of no year in particular, each dated by its middle. */
  readonly isClimate?: boolean;
}

function monthsOf(table: Table): Dates | undefined {
  const column = calendarColumns(table, 'month').at(0) ?? (/^jan/i.test(table.rows[0].cells[0]) ? 0 : -1);
  const months = table.rows.map(({ cells }) => monthNumber(cells[column] ?? ''));
  const isYear = months.filter(Boolean).join() === '1,2,3,4,5,6,7,8,9,10,11,12';
  return isYear ? months.map((month) => dayOf(2001, month, 15)) : undefined;
}

/** From year, month and day; a year and a day of the year; or one column, known by its name, its values or being the first. */
export function datesOf(table: Table, written: StationSettings, notes: Note[]): Dated {
  const months = monthsOf(table);
  if (months) return { dates: months, isClimate: true };
  const parts = written.dateColumn ? undefined : datesInParts(table);
  if (parts && countRead(parts) > 0) return { dates: parts };
  const columns = written.dateColumn
    ? [namedColumn(table, written.dateColumn, 'dateColumn').column]
    : [
        ...calendarColumns(table, 'date'),
        ...calendarColumns(table, 'day'),
        ...columnsLikeDates(table),
        ...(/^\d+$/.test(table.rows[0].cells[0]) ? [] : [0]),
      ];
  for (const column of columns.slice(0, 4)) {
    const dates = datesInColumn(table, column, written, notes);
    if (countRead(dates) > 0) return { dates, column };
  }
  const [{ line, cells }] = table.rows;
  throw new InputError(
    `${table.file}, line ${line}: found ${quote(cells[columns[0] ?? 0])}; expected a date such as 2015-06-01, or columns for year, month and day. Name the column with weather.dateColumn. ${listColumns(table)}`,
  );
}

/** Ascending days, as in "2015-06-03 to 2015-06-05, 2015-06-09". */
export function describeDays(days: readonly Day[]): string {
  const starts = days.filter((day, index) => days[index - 1] !== day - 1);
  const ends = days.filter((day, index) => days[index + 1] !== day + 1);
  const spans = starts.map((day, index) =>
    day === ends[index] ? isoDate(day) : `${isoDate(day)} to ${isoDate(ends[index])}`,
  );
  return (
    spans.slice(0, MOST_SPANS).join(', ') + (spans.length > MOST_SPANS ? ` and ${spans.length - MOST_SPANS} more` : '')
  );
}

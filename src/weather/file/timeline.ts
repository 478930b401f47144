import { mode } from 'd3-array';
import { InputError } from '../../input/input-error';
import type { Row, Table } from '../../table';
import { isoDate, MINUTES_PER_DAY, readClock, UNIX_TIME, type Day } from '../../table/calendar';
import { calendarColumns } from './columns';
import { datesOf } from './dates';
import type { DailyRows, TimedRow } from './sheet';
import type { Note, StationSettings } from '../settings';

/** 1 January 1970 was a Thursday. */
const SUNDAY = 3;

export interface Timeline extends DailyRows {
  readonly file: string;
  /** Of whole days. */
  readonly first: Day;
  readonly last: Day;
  readonly isClimate?: boolean;
  /** Says which rows have no date, if any. */
  readonly undated?: string;
}

/** From a column of hours (13, 1300 or 13:00), else from the dates' own times. */
function minutesOf(table: Table, dateColumn: number | undefined): (number | undefined)[] {
  const hour = calendarColumns(table, 'hour').find((column) => column !== dateColumn);
  const [minute] = calendarColumns(table, 'minute');
  const clockColumn = hour ?? dateColumn ?? calendarColumns(table, 'date').at(0);
  if (clockColumn === undefined) return [];
  const isMilitary = table.rows.some(({ cells }) => parseInt(cells[clockColumn]) >= 100);
  return table.rows.map(({ cells }) => {
    const cell = cells[clockColumn];
    if (hour === undefined || !/^\d{1,4}(?:\.0+| utc)?$/i.test(cell)) {
      // A spreadsheet leaves the time off midnight, and keeps a time alone as a fraction of a day.
      if (/^0[.,]\d+$/.test(cell)) return Math.round(MINUTES_PER_DAY * Number(cell.replace(',', '.')));
      return readClock(cell) ?? (hour === undefined ? 0 : undefined);
    }
    const count = parseInt(cell);
    return isMilitary ? 60 * Math.floor(count / 100) + (count % 100) : 60 * count + (Number(cells[minute]) || 0);
  });
}

/** The usual minutes between rows, if most rows share their day with another time. */
function stepOf(dates: readonly (Day | undefined)[], minutes: readonly (number | undefined)[]): number | undefined {
  const steps = dates.flatMap((day, index) => {
    const step = Math.abs((minutes[index] ?? NaN) - (minutes[index - 1] ?? NaN));
    return day !== undefined && day === dates[index - 1] && step > 0 ? [step] : [];
  });
  return 4 * steps.length > dates.length ? mode(steps) : undefined;
}

/** Minutes from UTC to the station's clock. A day's row is taken to be stamped at the station's midnight. */
function unixShift(first: number, isDaily: boolean, { utcOffset }: StationSettings, notes: Note[]): number {
  if (utcOffset !== undefined) return 60 * utcOffset;
  const text = isDaily
    ? 'each Unix time is dated by its nearest midnight'
    : 'Unix times are cut into days at midnight UTC';
  notes.push({ text, key: 'utcOffset', isRoutine: isDaily && first === 0 });
  return isDaily ? MINUTES_PER_DAY / 2 - 1 : 0;
}

export function timelineOf(table: Table, settings: StationSettings, notes: Note[]): Timeline {
  const { dates, column, isClimate } = datesOf(table, settings, notes);
  const minutes = minutesOf(table, column);
  const step = stepOf(dates, minutes);
  if (step && MINUTES_PER_DAY % step !== 0)
    throw new InputError(
      `${table.file}: the rows are ${step} minutes apart, which does not divide a day. Give daily or hourly rows`,
    );
  const perDay = step ? MINUTES_PER_DAY / step : 1;
  const isUnix = column !== undefined && UNIX_TIME.test(table.rows[0].cells[column]);
  const shift = isUnix ? unixShift(minutes[0] ?? 0, !step, settings, notes) : 0;
  const stampsEnds = table.format?.stampsEnds ?? (!isUnix && minutes[0] === step && minutes.includes(0));
  // A row goes to the day that holds the middle of its interval.
  const back = stampsEnds ? (step ?? MINUTES_PER_DAY) / 2 : 0;
  if (stampsEnds)
    notes.push({
      text: 'each row is stamped when its interval ends, so midnight closes the day before',
      isRoutine: true,
    });

  const rowsByDay = new Map<Day, TimedRow[]>();
  const skipped: number[] = [];
  let [first, last] = [Infinity, -Infinity];
  for (const [index, date] of dates.entries()) {
    const row = table.rows[index];
    const minute = minutes[index] ?? (step ? undefined : 0);
    if (date === undefined || minute === undefined) {
      skipped.push(row.line);
      continue;
    }
    // Hour 24 belongs to its own date.
    const carried = minute === MINUTES_PER_DAY ? 0 : Math.floor((minute + shift - back) / MINUTES_PER_DAY);
    const [day, timed] = [date + carried, { ...row, minute: step ? minute + shift - carried * MINUTES_PER_DAY : 0 }];
    if (!rowsByDay.get(day)?.push(timed)) rowsByDay.set(day, [timed]);
    [first, last] = [Math.min(first, day), Math.max(last, day)];
  }
  const isPart = (day: Day): boolean => first < last && (rowsByDay.get(day)?.length ?? 0) < perDay;
  if (isPart(first)) first++;
  if (isPart(last)) last--;

  const more = skipped.length > 1 ? `, nor on ${skipped.length - 1} more` : '';
  const undated = skipped.length > 0 ? `no date can be read on line ${skipped[0]}${more}` : undefined;
  if (undated) notes.push({ text: `${undated}, which is left out`, isRoutine: isClimate });
  return { file: table.file, rowsByDay, perDay, first, last, isClimate, undated };
}

/** Clocks change in the small hours of a Sunday in spring or autumn, and that day has an hour more or less. */
function mayChangeClocks(day: Day, minute: number): boolean {
  return (day - SUNDAY) % 7 === 0 && /-(?:03|04|09|10|11)-/.test(isoDate(day)) && minute >= 60 && minute < 240;
}

/** A day's rows in order of time, with a hole for each that is absent. An exact copy of a row does no harm. */
export function rowsOn({ file, rowsByDay, perDay }: Timeline, day: Day): (Row | undefined)[] {
  const step = MINUTES_PER_DAY / perDay;
  const rows = rowsByDay.get(day) ?? [];
  const slots = Array.from<Row | undefined>({ length: perDay });
  const repeated: Row[] = [];
  for (const row of rows) {
    const slot = Math.floor(row.minute / step) % perDay;
    const other = slots[slot];
    if (!other) slots[slot] = row;
    else if (other.cells.join() === row.cells.join()) continue;
    else if (mayChangeClocks(day, row.minute) && repeated.length * step < 60) repeated.push(row);
    else {
      const [what, cure] = perDay > 1 ? ['this time of ', 'for each time'] : ['', 'a day'];
      throw new InputError(
        `${file}, line ${row.line}: ${what}${isoDate(day)} is also on line ${other.line}. Give one row ${cure}, from one station`,
      );
    }
  }
  const holes = [...slots.keys()].filter((slot) => !slots[slot]);
  const isShortDay = holes.length * step === 60 && holes.every((slot) => mayChangeClocks(day, slot * step));
  return [...(isShortDay ? slots.filter(Boolean) : slots), ...repeated];
}

import { InputError } from '../input/input-error';
import { quote } from '../input/quote';
import { DAY } from '../units/constants';
import { tidy } from '../units/quantity';

/** Days since 1 January 1970. */
export type Day = number;

export const DATE_ORDERS = ['day first', 'month first', 'year first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const MS_PER_DAY = 86_400_000;
const LONGEST_DATE = 60;
/** POSIX's rule for two-digit years: 69 is 1969, and 68 is 2068. */
const CENTURY_PIVOT = 69;
/** The serial number that spreadsheets give 1 January 1970. */
const SPREADSHEET_EPOCH = 25_569;
/** A spreadsheet's day number with a time of day as its fraction. */
const SERIAL_TIME = /^\d{5}[.,]\d+$/;
/** Seconds or milliseconds since 1970. Ten digits that start with 19 or 20 are a date and an hour. */
export const UNIX_TIME = /^(?:(?!19|20)\d{9,10}|\d{13})(?:\.\d+)?$/;
export const MINUTES_PER_DAY = 60 * DAY;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME_OF_DAY = /(?:t|,? +)\d{1,2}(?::\d\d.*|\s?[ap]\.?m\.?)$|(?<=^\d{8})[t: ]?\d\d(?:\d\d){0,2}z?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+/;

function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
}

/** From 1 for a month's number or English name; NaN or 0 for anything else. */
export function monthNumber(text: string): number {
  const name = text.toLowerCase().replace(/\.$/, '');
  return /^[a-z]{3,}$/.test(name) ? MONTHS.findIndex((month) => month.startsWith(name)) + 1 : Number(text);
}

export function dayOf(year: number, month: number, day: number): Day | undefined {
  const full = fullYear(year);
  const date = new Date(Date.UTC(full, month - 1, day));
  const exists = date.getUTCFullYear() === full && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && full >= 1800 && full < 2300 ? date.getTime() / MS_PER_DAY : undefined;
}

export function dayOfYear(year: number, count: number): Day | undefined {
  const [first, last] = [dayOf(year, 1, 1), dayOf(year, 12, 31)];
  if (first === undefined || last === undefined || !Number.isInteger(count)) return undefined;
  return count >= 1 && first + count - 1 <= last ? first + count - 1 : undefined;
}

export function isoDate(day: Day): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** Minutes since 1970, from a spreadsheet's count of days or a Unix time. */
function countedMinutes(text: string): number | undefined {
  const count = Number(text.replace(',', '.'));
  if (SERIAL_TIME.test(text)) return Math.round((count - SPREADSHEET_EPOCH) * MINUTES_PER_DAY);
  return UNIX_TIME.test(text) ? Math.floor(count / (count < 1e12 ? 60 : 60_000)) : undefined;
}

function unseparated(digits: string, order: DateOrder): Day | undefined {
  const part = (from: number, to?: number): number => Number(digits.slice(from, to));
  if (digits.length === 5) return Number(digits) - SPREADSHEET_EPOCH;
  if (digits.length === 7) return dayOfYear(part(0, 4), part(4));
  if (digits.length !== 8) return undefined;
  return dayOf(part(0, 4), part(4, 6), part(6)) ?? readDate(digits.replace(/^(..)(..)/, '$1/$2/'), order);
}

/** A date in any usual spelling, without its time of day. `order` counts only where the spelling leaves it open. */
export function readDate(text: string, order: DateOrder): Day | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const counted = countedMinutes(text);
  if (counted !== undefined) return Math.floor(counted / MINUTES_PER_DAY);
  const date = text
    .trim()
    .toLowerCase()
    .replace(TIME_OF_DAY, '')
    .replace(WEEKDAY, '')
    .replace(/(\d)(?:st|nd|rd|th)\b(?: of)?/, '$1');
  if (/^\d+$/.test(date)) return unseparated(date, order);
  const parts = date.match(/\d+|[a-z]+/g) ?? [];
  const [first = '', second = '', third = ''] = parts;
  if (parts.length === 2 && first.length === 4 && second.length === 3) return dayOfYear(Number(first), Number(second));
  if (parts.length !== 3) return undefined;
  const isName = (part: string): boolean => /^[a-z]/.test(part);
  if (isName(first)) return dayOf(Number(third), monthNumber(first), Number(second));
  if (first.length === 4 || (order === 'year first' && third.length <= 2)) {
    return dayOf(Number(first), monthNumber(second), Number(third));
  }
  if (order === 'year first') return undefined;
  return order === 'day first' || isName(second)
    ? dayOf(Number(third), monthNumber(second), Number(first))
    : dayOf(Number(third), Number(first), Number(second));
}

/** Minutes after midnight, from a date's time of day or from a time alone. */
export function readClock(text: string): number | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const counted = countedMinutes(text);
  if (counted !== undefined) return (counted + 1e6 * MINUTES_PER_DAY) % MINUTES_PER_DAY;
  const match =
    /^\d{8}[t: ]?(\d\d)(\d\d)?(?:\d\d)?z?$/i.exec(text) ??
    /(?<![\d:+-])(\d{1,2}):(\d\d)(?::[\d.]+)?\s?(?:([ap])(?:\.? ?m)?\b)?/i.exec(text) ??
    /(?:^| )(\d{1,2})()\s?([ap])(?:\.? ?m)?\.?$/i.exec(text);
  if (!match) return undefined;
  const [, hour, minute = 0, half] = match;
  return 60 * (half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)) + Number(minute);
}

/** One date on its own, which must have a single reading. */
export function parseDate(input: unknown): Day {
  const text = input instanceof Date ? (input.toJSON() ?? '') : typeof input === 'object' ? '' : String(input);
  const days =
    /^\d{5}(?:[.,]\d+)?$/.test(text) || UNIX_TIME.test(text)
      ? []
      : [...new Set(DATE_ORDERS.flatMap((order) => readDate(text, order) ?? []))];
  if (days.length === 0) throw new InputError(`found ${quote(input)}; expected a date, such as 2015-06-01`);
  if (days.length > 1) throw new InputError(`${quote(input)} is ambiguous. Write ${days.map(isoDate).join(' or ')}`);
  return days[0];
}

/** Hours since 1970 as 2024-06-01 06:30. */
export function isoTime(hours: number): string {
  const minutes = Math.round(60 * hours);
  const day = Math.floor(minutes / (60 * DAY));
  const clock = [Math.floor(minutes / 60) - DAY * day, minutes - 60 * Math.floor(minutes / 60)];
  return `${isoDate(day)} ${clock.map((part) => String(part).padStart(2, '0')).join(':')}`;
}

/** Hours from the first midnight of `firstDay`. A date's hours are too large to hold its minutes exactly. */
export function hoursSince(firstDay: number, hours: number): number {
  return tidy(Math.round(3600 * (hours - DAY * firstDay)) / 3600);
}

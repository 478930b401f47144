import type * as z from 'zod';
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { DATE_ORDERS, parseDate } from '../../table/calendar';
import { parseQuantity } from '../../units/quantity';
import { AIR_MEASURES, DEPTH_UNITS, METHODS, REFERENCES } from '../../weather/settings';
import { readLatitude, SITE_LIMITS } from '../../weather/file/site';
import { about } from './notes';
import { choice, listOf, section, unexpected } from './structure';
import { measuring, obeying, quantity, scalar, within } from './values';

const LONGEST_TEXT = 1000;
const MOST_CODES = 20;
/** Hours. */
const USUAL_GAP = 72;
const LONGEST_GAP = 31 * 24;
const LATITUDE = 'a latitude in degrees, such as 36.3, or -27.5 south of the equator';

export function text(expected: string): z.ZodType<string> {
  return scalar(expected, (input) => {
    const value = typeof input === 'object' ? '' : String(input).trim();
    if (value === '' || /\p{Cc}/u.test(value)) throw new InputError(unexpected(input, expected));
    if (value.length > LONGEST_TEXT) throw new InputError(`${quote(value)} is longer than ${LONGEST_TEXT} characters`);
    return value;
  });
}

function heightWithin([least, most]: readonly [number, number]): z.ZodType<number> {
  const inRange = within(100 * least, 100 * most, `must lie between ${least} and ${most} m`);
  return scalar('a height, such as 10 m', (input) => {
    // The usual advice for a length would be centimetres.
    if (typeof input === 'number' && input !== 0)
      throw new InputError(`${input} has no unit. Write "${input} m" or "${input} ft"`);
    return obeying([inRange], parseQuantity(input, 'length'), input);
  }).meta(measuring('length', inRange));
}

function latitudeOf(input: unknown): number {
  const isPlain =
    typeof input === 'string' && /^(?:[-+−\d.,:°º'′’"″” ]|deg(?:rees)?|[ns]\b|north|south){1,40}$/i.test(input);
  const degrees = typeof input === 'number' ? input : isPlain ? readLatitude(input) : NaN;
  const hasUnreadMinutes = Number.isInteger(degrees) && /\d[^\d.,]+0?[1-9]/.test(String(input));
  if (!(Math.abs(degrees) <= 90) || hasUnreadMinutes) throw new InputError(unexpected(input, LATITUDE));
  return degrees;
}

const shortGap = within(0, LONGEST_GAP, 'must lie between 0 and 31 d');

function gapOf(input: unknown): number {
  if (/^(?:true|yes|on)$/i.test(String(input))) return USUAL_GAP;
  if (/^(?:false|no|off)$/i.test(String(input))) return 0;
  return obeying([shortGap], parseQuantity(input, 'time'), input);
}

function codeOf(input: unknown): number | string {
  if (typeof input === 'number' || (typeof input === 'string' && /^.{1,40}$/.test(input))) return input;
  throw new InputError(unexpected(input, 'a number or a word'));
}

const codes = listOf(scalar('a number or a word', codeOf, ['number', 'string']), MOST_CODES, 'codes');
const columnName = text('the name of a column, or "none"');

/** The keys that say which days to take from which file, and how to read it. */
export const stationKeys = {
  file: text("the path of a station's file")
    .optional()
    .describe("A station's daily or hourly table, relative to the scenario file."),
  rainFile: text("the path of a gauge's file").optional().describe('A second table, for the rain.'),
  start: scalar('a date', parseDate)
    .meta(measuring('date'))
    .optional()
    .meta(about('The date on which the run starts, at midnight.', "planting, or the file's first day")),
  reference: choice(REFERENCES).optional().meta(about('The reference crop of the ET.', "the file's, or `grass`")),
  latitude: scalar(LATITUDE, latitudeOf, ['number', 'string'])
    .meta(measuring('number'))
    .optional()
    .meta(about('Degrees, negative south of the equator.', "the file's")),
  elevation: heightWithin(SITE_LIMITS.elevation)
    .optional()
    .meta(about("The station's height above sea level.", "the file's, or 0 m")),
  windHeight: heightWithin(SITE_LIMITS.windHeight)
    .optional()
    .meta(about("The anemometer's height.", "the file's, or 2 m")),
  method: choice(METHODS).optional().describe('Computes ET this way, even if the file has it.'),
  fillGaps: scalar('the longest gap to fill, such as 3 d', gapOf, ['string', 'boolean'])
    .meta(measuring('time', shortGap))
    .optional()
    .describe(`The longest gap to fill; \`true\` is ${USUAL_GAP / 24} d.`),
  etColumn: columnName.optional().describe('Names that column, if it is not found by its heading.'),
  rainColumn: columnName.optional().describe('Names that column, if it is not found by its heading.'),
  dateColumn: text("a column's name").optional().describe('Names that column, if it is not found by its heading.'),
  columns: section(
    Object.fromEntries(
      AIR_MEASURES.map((measure) => [
        measure,
        columnName.optional().describe('The column of that measurement, as in `High (F)`, or `none`.'),
      ]),
    ),
    '{ tmax: High (F), tmin: Low (F) }',
  )
    .optional()
    .describe('The columns that ET is computed from.'),
  unit: choice(DEPTH_UNITS).optional().describe("The unit of the file's ET and rain."),
  dateOrder: choice(DATE_ORDERS).optional().describe('How to read a date such as 01/02/2024.'),
  utcOffset: quantity('time', within(-12, 14, 'must lie between -12 and 14 h'))
    .optional()
    .meta(about("The station's clock less UTC, for times given in UTC.", "the file's, or 0 h")),
  missing: codes.optional().describe('Further codes for a missing value.'),
  trace: codes.optional().describe('Further codes for a trace of rain.'),
};

export const STATION_KEYS = Object.keys(stationKeys) as (keyof typeof stationKeys)[];

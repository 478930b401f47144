import { fourFigures } from '../../input/quote';
import type { Note } from '../settings';
import { words } from './names';
import type { Sheet } from './sheet';

/** Degrees north, and metres. */
export interface Site {
  readonly latitude?: number;
  readonly elevation?: number;
  readonly windHeight?: number;
  /** Seconds. */
  readonly utcOffset?: number;
}

const METRES_PER_FOOT = 0.3048;
/** SILO lists the station in the last cells of its first rows. */
const ROWS_SEARCHED = 8;
const NUMBER = String.raw`[-+]?\d{1,5}(?:[.,]\d+)?`;
const FEET = /\b(?:ft|feet)\b/i;

/** The limits also keep out the codes for a missing value. */
export const SITE_LIMITS = {
  latitude: [-90, 90],
  elevation: [-450, 6000],
  windHeight: [0.5, 100],
  utcOffset: [-43_200, 50_400],
} as const;
const LABELS = {
  latitude: String.raw`lat(?:itude|itud)?|breite|wthlat`,
  elevation: String.raw`w?elev(?:ation)?|alt(?:itude|itud)?`,
  windHeight: String.raw`wndht|anemometer height|wind(?:[ _]speed)?(?: measurement| sensor)?[ _]?height|wind(?: speed)? (?:is )?(?:measured )?at`,
  utcOffset: String.raw`utc[ _]offset[ _]seconds|timezone(?![ _:=]+[-+]?\d{1,2}\b)`,
} as const;

function toNumber(text: string): number {
  return Number(text.replace(',', '.'));
}

/** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere. NaN for anything else. */
export function readLatitude(text: string): number {
  const match =
    /^([ns])? ?([-+]?)(\d{1,2}(?:[.,]\d+)?)(?!\d)(?: ?(?:[°º]|deg\w*))?(?:[ :]{0,3}(\d{1,2}(?:\.\d+)?)(?:['′’]|(?=[ :]?(?:\d\d )?[ns]\b))(?:[ :]?(\d{1,2}(?:\.\d+)?)["″”']{0,2})?)? ?(?:(n|s|north|south)\b)?/i.exec(
      text.replace(/−/g, '-').trim(),
    );
  if (!match) return NaN;
  const [, before, sign, degrees, minutes = 0, seconds = 0, after] = match;
  const size = toNumber(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return sign === '-' || /^s/i.test(before ?? after ?? '') ? -size : size;
}

/** `label` may hold the unit or the hemisphere, as in "Elevation (ft)". */
function valueOf(key: keyof Site, label: string, text: string): number {
  if (key === 'latitude') return /\(°? ?s(?:outh)?\)/i.test(label) ? -Math.abs(readLatitude(text)) : readLatitude(text);
  const [, number, unit] = RegExp(`^(${NUMBER}) ?(.{0,6})`).exec(text.replace(/^(\d),(?=\d{3}\b)/, '$1')) ?? [];
  return number === undefined ? NaN : toNumber(number) * (FEET.test(`${label} ${unit}`) ? METRES_PER_FOOT : 1);
}

/** Every label in the file that may be this key's, with the text that goes with it. */
function* mentions(sheet: Sheet, key: keyof Site): Generator<[label: string, text: string]> {
  const name = String.raw`(?<![a-z])(?:${LABELS[key]})(?![a-z])`;
  const isLabel = (text: string): boolean => RegExp(`^(?:station )?${name}(?: \\w{1,7})?$`).test(words(text));
  const lines = sheet.remarks.map((line) => line.replace(/^[\s#!*@"]+/, '').replace(/−/g, '-'));
  for (const [index, line] of lines.entries()) {
    // A row of labels above a row of values.
    const separator = /[;\t]/.test(line) ? /[;\t]/ : line.includes(',') ? ',' : /\s+/;
    const [labels, values] = [line, lines[index + 1] ?? ''].map((text) => text.split(separator));
    const place = /\d{2}/.test(line) ? -1 : labels.findIndex(isLabel);
    if (place >= 0 && labels.length > 1 && values[place]) yield [labels[place], values[place].trim()];
  }
  const cells = sheet.rows.slice(0, ROWS_SEARCHED).map((row) => row.cells[row.cells.length - 1]);
  const labelled = RegExp(
    `(${name}(?:[,/] ?lon\\w*(?=:))?(?: ?[([][^)\\]]{0,20}[)\\]]|_\\w{1,7})?)[\\s=:;,"']{0,40}(.*)`,
    'i',
  );
  for (const line of [...lines, ...cells]) {
    const match = labelled.exec(line);
    if (match) yield [match[1], match[2]];
  }
  for (const [column, { name: label, unit = '' }] of sheet.columns.entries())
    if (isLabel(label)) yield [`${label} (${unit})`, sheet.rows[0].cells[column]];
}

/** What the file says of where its station stands. */
export function siteIn(sheet: Sheet): Site {
  function find(key: keyof Site): number | undefined {
    const [least, most] = SITE_LIMITS[key];
    for (const [label, text] of mentions(sheet, key)) {
      const value = valueOf(key, label.replaceAll('_', ' '), text);
      if (value >= least && value <= most && !/^-99(?:\.\d*)?(?!\d)/.test(text)) return value;
    }
    return undefined;
  }
  return {
    latitude: find('latitude'),
    elevation: find('elevation'),
    windHeight: find('windHeight'),
    utcOffset: find('utcOffset'),
  };
}

/** Where a figure of the site came from: the user, the file, or neither. */
export function siteNote(key: string, words: string, given?: number, found?: number): Note {
  if (given === undefined && found === undefined) return { text: `${words} is assumed`, key };
  if (given === undefined) return { text: `${words} (from the file)`, isRoutine: true };
  if (found === undefined || Math.abs(given - found) < 0.1) return { text: `${words} (as given)`, isRoutine: true };
  return { text: `${words} (as given, though the file says ${fourFigures(found)})` };
}

// What is remarks of a file and of its days: whatever was assumed, estimated or left out.
import { group } from 'd3-array';
import type { Day } from '../table/calendar';
import { nameOf } from './file/cells';
import { describeDays } from './file/dates';
import type { Note } from './settings';
import type { Station } from './station';

/** In `remarks` and `suspect`, @ stands for the date. */
export interface DayNotes {
  readonly remarks?: readonly string[];
  /** A value that may be a code for a missing one. */
  readonly suspect?: string;
  /** What stood in for a measurement. */
  readonly estimates?: readonly string[];
}

/** Each thing once, with its days. If anything was wanted and not found, the columns that were not used are named. */
export function notesOfDays(
  station: Station,
  measure: 'et' | 'rain',
  dates: readonly Day[],
  days: readonly DayNotes[],
): Note[] {
  const { sheet, series, settings, method, unused } = station;
  const all = days.flatMap(({ remarks = [], suspect, estimates = [] }, index) =>
    [...remarks, ...estimates, ...(suspect ? [suspect] : [])].map((text) => ({
      text,
      day: dates[index],
      isSuspect: text === suspect,
    })),
  );
  const notes = [...group(all, ({ text }) => text)].map(([text, some]): Note => {
    const when = describeDays(some.map(({ day }) => day));
    if (text.includes('@')) return { text: text.replace('@', when), ...(some[0].isSuspect && { key: 'missing' }) };
    return { text: some.length === dates.length ? text : `${text} on ${when}` };
  });
  const isEstimated = days.some(
    ({ estimates }) => estimates && (estimates.length > 0 || !series.radiation || method === 'Hargreaves'),
  );
  const isWanting = measure === 'et' ? isEstimated : !series.rain && !settings.rainColumn;
  const names = unused.map((column) => nameOf(sheet, column)).join(', ');
  return isWanting && names ? [...notes, { text: `not used: ${names}`, key: 'columns' }] : notes;
}

/** All that is to be remarks of the files, with the units that they do not give beside a name, and then `more`. */
export function notesOf(station: Station, gauge: Station, more: readonly Note[]): Note[] {
  const all = [...new Set([station, gauge])].flatMap(({ series }) => Object.values(series));
  const telling = all.filter(
    ({ measure, scale }) => (!station.series.et || /^(?:et|rain|wind)$/.test(measure)) && scale.unit !== '%',
  );
  const units = Object.entries({ note: 'taken from a note', values: 'guessed' }).flatMap(([origin, how]): Note[] => {
    const taken = telling.filter(({ source }) => source === origin);
    const list = [...group(taken, ({ scale }) => scale.unit ?? '')].map(([unit, some]) => {
      const spoken = unit.replace(/^in$/, 'inches').replace(/^0\.1 mm$/, 'tenths of a mm');
      return `${some.map(({ sheet, column }) => nameOf(sheet, column)).join(' and ')} in ${spoken}`;
    });
    const key = taken.some(({ measure }) => measure === 'et' || measure === 'rain') ? 'unit' : 'columns';
    return list.length > 0 ? [{ text: `units are ${how}: ${list.join(', ')}`, key }] : [];
  });
  return [...new Map([...station.notes, ...gauge.notes, ...units, ...more].map((note) => [note.text, note])).values()];
}

// A logger's table as the readings of named sensors.
import { InputError } from '../input/input-error';
import { quote, quoteAll } from '../input/quote';
import { fold } from '../input/spelling';
import { cellError, type Table } from '../table';
import type { DateOrder } from '../table/calendar';
import { DAY } from '../units/constants';
import { type Channel, channelsOf, isKnownHeading, type Measure, type Place } from './channels';
import { ISMN, LOGGER_FORMATS } from './formats';
import { headingOf, wordsOf } from './headings';
import { openTable } from './open';
import { loggingInterval, TIME_NAME, type Times, timesOf } from './times';
import { valuesOf } from './values';

export const MOST_SENSORS = 100;
const MOST_READINGS = 1_000_000;
/** A long table has a line for each reading: 175,200 for a year of hours at 20 sensors. */
const MOST_LINES = 400_000;
/** Hours. A mean over no longer than this is taken for a reading at its stamp. */
const BRIEF_MEAN = 1;

export interface Readings {
  readonly name: string;
  /** As far as the table tells it. */
  readonly place: Place;
  readonly measures: Measure;
  /** Ascending: since 1970 if the table is dated, and otherwise since the run's start. */
  readonly hours: readonly number[];
  /** Fractions, or heads in cm. */
  readonly values: readonly number[];
  /** Each is the mean of this many hours before its time; 0 for a reading at an instant. */
  readonly meanOver: number;
}

export interface LoggerSettings {
  /** The sensors to read; by default, all of soil water. */
  readonly sensors?: readonly { readonly name: string; readonly unit?: string }[];
  readonly unit?: string;
  readonly dateOrder?: DateOrder;
  readonly utcOffset?: number;
}

export interface LoggerTable {
  readonly sensors: readonly Readings[];
  readonly isDated: boolean;
  readonly notes: readonly string[];
}

export function openLogger(input: string | Uint8Array, file: string, { sensors = [] }: LoggerSettings): Table {
  const asked = new Set(sensors.map(({ name }) => fold(name)));
  return openTable(input, {
    file,
    formats: LOGGER_FORMATS,
    mostLines: MOST_LINES,
    example: '"time, VWC 1, VWC 2" or "time, x (cm), depth (cm), VWC"',
    recognise: (name) => asked.has(fold(name)) || TIME_NAME.test(wordsOf(name)) || isKnownHeading(name),
  });
}

/** By its whole name; or, among those of soil water, by its first words, as "Port 2" for "Port 2 Water Content". */
function channelsNamed(channels: readonly Channel[], asked: string): Channel[] {
  const ofWater = channels.filter(({ measures }) => measures);
  const tries = [
    channels.filter(({ name, heading }) => [name, headingOf({ ...heading, name })].map(fold).includes(fold(asked))),
    ofWater.filter(
      ({ name, id }) => fold(id ?? '') === fold(asked) || `${wordsOf(name)} `.startsWith(`${wordsOf(asked)} `),
    ),
  ];
  return tries.find(({ length }) => length > 0) ?? [];
}

function choose(
  table: Table,
  channels: readonly Channel[],
  { sensors, unit }: LoggerSettings,
): (Channel & { unit?: string })[] {
  const ofWater = channels.filter(({ measures }) => measures);
  const offered = quoteAll((ofWater.length > 0 ? ofWater : channels).map(({ name }) => name));
  if (!sensors) {
    const all = ofWater.length > 0 ? ofWater : channels.filter(({ place }) => place.depth !== undefined);
    if (all.length > 0) return all.map((channel) => ({ ...channel, unit }));
    throw new InputError(
      `${table.file}: found no readings under a heading of water content or head, among ${quoteAll(table.columns.map(headingOf))}. Name the sensors under sensors.columns`,
    );
  }
  return sensors.map((sensor) => {
    // An ISMN file has one sensor, and no name for it.
    const found = table.format === ISMN && sensors.length === 1 ? ofWater : channelsNamed(channels, sensor.name);
    if (found.length === 1) return { ...found[0], name: sensor.name, unit: sensor.unit ?? unit };
    const problem =
      found.length > 1
        ? `${quote(sensor.name)} may be ${quoteAll(found.map(({ name }) => name))}. Give one whole name, and make them differ if they are alike`
        : `there is no sensor ${quote(sensor.name)}. It has ${offered}`;
    throw new InputError(`${table.file}: ${problem}`);
  });
}

/** A date without a time stands for its day; and a Campbell logger's mean, for the interval that ends at its stamp. */
function meanOverOf(table: Table, times: Times, { name }: Channel['heading']): number {
  if (!times.hasClock) return DAY;
  const interval = table.format?.stampsEnds && /avg/i.test(name) ? loggingInterval(times) : 0;
  return interval > BRIEF_MEAN ? interval : 0;
}

export function readLogger(input: string | Uint8Array, file: string, settings: LoggerSettings = {}): LoggerTable {
  const table = openLogger(input, file, settings);
  const times = timesOf(table, { ...settings, key: 'sensors' });
  const chosen = choose(table, channelsOf(table, times.columns), settings);
  const count = chosen.reduce((total, { rows }) => total + rows.length, 0);
  const cure = 'Name fewer under sensors.columns, or shorten the table';
  if (chosen.length > MOST_SENSORS)
    throw new InputError(`${file}: the table has ${chosen.length} sensors; the limit is ${MOST_SENSORS}. ${cure}`);
  if (count > MOST_READINGS)
    throw new InputError(`${file}: the table has ${count} readings; the limit is ${MOST_READINGS}. ${cure}`);

  const notes = new Set<string>();
  const late = times.hasClock || table.format?.stampsEnds ? 0 : DAY;
  if (late > 0) notes.add("the dates have no time of day, so each reading is compared with its day's mean");
  const dubious = table.format === ISMN ? table.rows.filter(({ cells }) => cells[3].includes('D')).length : 0;
  if (dubious > 0) notes.add(`readings that ISMN flags as dubious are kept: ${dubious}`);
  const leftOut: string[] = [];
  const sensors = chosen.map((channel): Readings => {
    const { measures, values, impossible, note } = valuesOf(table, channel, channel.unit);
    if (note) notes.add(note);
    if (impossible > 0) leftOut.push(`${impossible} of ${quote(channel.name)}`);
    const hoursAt = (index: number): number => times.hours[channel.rows[index]];
    const kept = [...values.keys()].filter((index) => Number.isFinite(values[index]));
    const timeless = kept.find((index) => Number.isNaN(hoursAt(index)));
    if (timeless !== undefined)
      throw cellError(
        table,
        table.rows[channel.rows[timeless]],
        times.columns[0],
        'this reading has no time. Give one, or remove the row',
      );
    kept.sort((a, b) => hoursAt(a) - hoursAt(b));
    return {
      ...{ name: channel.name, place: channel.place, measures },
      hours: kept.map((index) => hoursAt(index) + late),
      values: kept.map((index) => values[index]),
      meanOver: meanOverOf(table, times, channel.heading),
    };
  });
  if (leftOut.length > 0)
    notes.add(
      `readings that no soil can give, as from a sensor not yet buried, are left out: ${leftOut.slice(0, 6).join(', ')}${leftOut.length > 6 ? ' and more' : ''}`,
    );
  return {
    sensors,
    isDated: times.isDated,
    notes: [...table.notes, ...times.notes, ...[...notes].map((note) => `${file}: ${note}.`)],
  };
}

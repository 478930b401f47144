import { decodeText } from '../input/decode-text';
import { InputError } from '../input/input-error';
import { fourFigures } from '../input/quote';
import { canComputeEt, hasBetter, lacking, type Instruments } from './et/compute';
import { keyOf, numberOrNaN } from './file/cells';
import { calendarColumns, chooseColumns, listColumns, meaningAt, numbersOf } from './file/columns';
import { BY_UNIT, heightIn, isCalendarName, meaningOf } from './file/names';
import { allSeries, type AllSeries } from './file/scales';
import { readSheet, type Sheet } from './file/sheet';
import { siteIn, siteNote } from './file/site';
import { timelineOf } from './file/timeline';
import { KINDS, MEASURES, type Measure, type Note, type Reference, type StationSettings } from './settings';

/** A station's table with its columns and dates understood. Values are read only for the days that are asked for. */
export interface Station extends Instruments {
  readonly sheet: Sheet;
  readonly settings: StationSettings;
  /** The columns of numbers that are neither dates nor in `series`. */
  readonly unused: readonly number[];
  readonly notes: readonly Note[];
}

/** What a file is read for. One that gives both is the usual case. */
export type Purpose = 'both' | 'et' | 'rain';

/** The file would do, if the user said where it is from. */
export class NeedsLatitude extends InputError {}

/** The file may still do for its rain. */
export class NeedsEt extends InputError {}

const LINES_GLANCED = 60;

/** What a file holds, whatever else is wrong with it; undefined if it is no station's. */
export function glanceAt(input: Uint8Array): Purpose | undefined {
  try {
    const sheet = readSheet(input, '', {});
    const named = sheet.columns.map((_, column) => meaningAt(sheet, column)?.measure);
    const found = [...named, ...Object.keys(chooseColumns(sheet, {}, []))];
    const has = (measure: Measure): boolean => found.includes(measure);
    const isDated = (['date', 'year', 'month'] as const).some((part) => calendarColumns(sheet, part).length > 0);
    if (has('et') || has('tmax')) return has('rain') ? 'both' : 'et';
    return isDated ? (has('rain') && !has('temperature') ? 'rain' : 'both') : undefined;
  } catch {
    const start = decodeText(input.slice(0, 20_000)).split('\n', LINES_GLANCED);
    const names = start
      .filter((line) => !line.includes(': '))
      .flatMap((line) => line.split(/[,;\t]| {2}/, LINES_GLANCED));
    const isTelling = (name: string): boolean =>
      name.length < 40 && /^(?:et|tmax)$/.test(meaningOf(name)?.measure ?? '');
    return names.some(isTelling) ? 'both' : undefined;
  }
}

/** What a file is read for decides which of the user's columns are looked for in it. */
const OF_PURPOSE = {
  both: {},
  et: { rainColumn: 'none' },
  rain: { etColumn: 'none', dateColumn: undefined, columns: undefined },
};

function checkCanCompute(
  sheet: Sheet,
  { method, latitude }: StationSettings,
  hasInputs: boolean,
  notes: readonly Note[],
): void {
  const lack = method ? 'no' : 'no column of reference ET, such as ETo, and no';
  const leftOut = notes.flatMap(({ text }) => (text.includes('is left out, since') ? `${text}. ` : [])).join('');
  if (!hasInputs)
    throw new NeedsEt(
      `${sheet.file} has ${lack} highest and lowest temperatures to compute ET from. ${leftOut}Name the ET with weather.etColumn, or the temperatures with weather.columns: { tmax: …, tmin: … }. ${listColumns(sheet)}`,
    );
  if (latitude === undefined)
    throw new NeedsLatitude(
      `${sheet.file} gives no latitude, which is needed to compute reference ET from its weather. Give weather.latitude in degrees, negative south of the equator, and weather.elevation if you know it; or name a column of ET with weather.etColumn`,
    );
}

function referenceOf(
  sheet: Sheet,
  { et }: AllSeries,
  { reference, method }: StationSettings,
  notes: Note[],
): Reference {
  const stated = et && (meaningAt(sheet, et.column)?.crop ?? sheet.format?.reference);
  const text = `the file's ET is that of ${stated === 'grass' ? stated : 'alfalfa (tall)'}`;
  if (stated === 'alfalfa' && !reference) notes.push({ text, key: 'reference' });
  else if (stated && reference && stated !== reference) notes.push({ text: `${text}, but is taken as ${reference}'s` });
  if (reference === 'alfalfa' && method === 'Hargreaves')
    throw new InputError("Hargreaves' equation gives the ET of grass. Remove weather.method or weather.reference");
  return reference ?? stated ?? 'grass';
}

/** The user's figures, else the file's, else the usual ones. Those that bear on ET by `method` are noted. */
function siteOf(
  sheet: Sheet,
  { wind }: AllSeries,
  written: StationSettings,
  method: Station['method'],
  notes: Note[],
): Station['site'] {
  const found = siteIn(sheet);
  const named = wind && heightIn(`${sheet.columns[wind.column].name} ${sheet.legend[wind.column] ?? ''}`);
  const mast = (named && named >= 1 ? named : found.windHeight) ?? sheet.format?.windHeight;
  const [above, raised] = [written.elevation, written.windHeight].map((cm) => cm && cm / 100);
  const [latitude, elevation, windHeight] = [
    written.latitude ?? found.latitude,
    above ?? found.elevation ?? 0,
    raised ?? mast ?? 2,
  ];
  const degrees = `latitude ${fourFigures(Math.abs(latitude ?? 0))}° ${(latitude ?? 0) < 0 ? 'S' : 'N'}`;
  const isFull = method === 'Penman-Monteith';
  if (method) notes.push(siteNote('latitude', degrees, written.latitude, found.latitude));
  if (isFull) notes.push(siteNote('elevation', `elevation ${fourFigures(elevation)} m`, above, found.elevation));
  if (wind && (isFull || mast))
    notes.push(siteNote('windHeight', `wind measured at ${fourFigures(windHeight)} m`, raised, mast));
  if (wind && isFull && !numbersOf(sheet, wind.column).some(Boolean))
    notes.push({ text: 'the wind is zero throughout', key: keyOf('wind') });
  return { latitude, elevation, windHeight };
}

/** Throws an InputError. */
export function readStation(
  input: string | Uint8Array,
  file: string,
  written: StationSettings,
  purpose: Purpose = 'both',
): Station {
  const own = { ...written, ...OF_PURPOSE[purpose] };
  const sheet = readSheet(input, file, own);
  const { latitude, utcOffset } = siteIn(sheet);
  const settings = {
    ...own,
    latitude: own.latitude ?? latitude,
    utcOffset: own.utcOffset ?? (utcOffset && utcOffset / 3600),
  };
  const notes: Note[] = sheet.notes.map((note) => ({ text: note.slice(file.length + 2, -1), isRoutine: true }));
  const all = chooseColumns(sheet, settings, notes);
  if (all.tmax && all.tmin) delete all.temperature;
  // Beside rain alone, temperatures only show the family of units.
  const choices = purpose === 'rain' ? { rain: all.rain, tmax: all.tmax } : all;
  if (purpose === 'rain' && !all.rain)
    throw new InputError(`${file} has no column of rain. Name it with weather.rainColumn. ${listColumns(sheet)}`);
  if (!all.rain && !settings.rainColumn)
    notes.push({ text: 'no column of rain was found, so no rain falls', key: 'rainColumn' });
  const timeline = timelineOf(sheet, settings, notes);
  const needsAir = !all.et && purpose !== 'rain';
  if (needsAir) checkCanCompute(sheet, settings, canComputeEt(all, timeline.perDay), notes);

  const isInput = (measure: Measure): boolean =>
    settings.method === 'Hargreaves'
      ? KINDS[measure] === 'temperature'
      : all[measure]?.rank !== BY_UNIT && !hasBetter(measure, all);
  const needed = MEASURES.filter((measure) => KINDS[measure] === 'depth' || (needsAir && isInput(measure)));
  const series = allSeries({ sheet, timeline, choices, settings, notes }, needed);
  const reference = referenceOf(sheet, series, settings, notes);
  const fills = settings.fillGaps && settings.latitude !== undefined && canComputeEt(series, timeline.perDay);
  const fitting = lacking(series).length < 3 || reference === 'alfalfa' ? 'Penman-Monteith' : 'Hargreaves';
  const method = needsAir || fills ? (settings.method ?? fitting) : undefined;
  const site = siteOf(sheet, series, written, needsAir ? method : undefined, notes);

  const used = Object.values(series).map(({ column }) => column);
  const holdsNumbers = (column: number): boolean => sheet.rows.some((row) => numberOrNaN(sheet, row, column));
  const unused = sheet.columns.flatMap(({ name }, column) =>
    name && !isCalendarName(name) && !used.includes(column) && holdsNumbers(column) ? column : [],
  );
  return { sheet, timeline, settings, series, site, reference, method, unused, notes };
}

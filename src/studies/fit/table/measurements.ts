import { decodeText } from '../../../input/decode-text';
import { InputError } from '../../../input/input-error';
import { OptionError } from '../../../input/option-error';
import { quote, quoteAll } from '../../../input/quote';
import { didYouMean, fold } from '../../../input/spelling';
import { readTable, type Table } from '../../../table';
import { isWorkbook, type Sheet, sheetsOf } from '../../../table/workbook';
import { type Heading, readHeading, type Role, statisticIn } from './heading';
import type { TableSettings } from './settings';

export const EXTENTS = ['width', 'radius', 'surfaceWidth', 'surfaceRadius', 'depth', 'top'] as const;
/** What may differ from one pit to the next, and then replaces what the scenario says of its emitter. */
export const TEST_ROLES = ['discharge', 'duration', 'emitterDepth'] as const;
const ROLES_OF = { retention: ['suction', 'waterContent'], fronts: ['time', ...EXTENTS, ...TEST_ROLES] } as const;
const ALL_ROLES = [...ROLES_OF.retention, ...ROLES_OF.fronts];
const MAX_FIT_ROWS = 2000;
const EXAMPLE = '"suction (cm), theta" for retention points, or "time (h), width (cm), depth (cm)" for wetting fronts';
/** HYPROP-FIT's sheet of measured points; two other sheets with the same headings hold its own fitted curve. */
const HYPROP_POINTS = /^Evaluation-Retention/i;
const HYPROP_READINGS = /tension bottom .hPa..{0,80}net weight/i;
const WEATHER = /\b(rain|rainfall|precip\w*|et[o0r]?|evapotranspiration|wind|tmax|tmin)\b/;
const TELLING_BYTES = 40_000;
const TELLING_LINES = 200;

export interface MeasuredTable {
  /** For messages: with the sheet, if it has one. */
  readonly file: string;
  readonly kind: keyof typeof ROLES_OF;
  readonly table: Table;
  /** One for each column, with the roles that the user gave or took away, and only those of this kind. */
  readonly headings: readonly Heading[];
  readonly settings: TableSettings;
}

export function isNone(setting: string | undefined): boolean {
  return setting !== undefined && fold(setting) === 'none';
}

/** The index of the column that a setting names. */
export function namedColumn(
  { file, headings }: Pick<MeasuredTable, 'file' | 'headings'>,
  option: string,
  asked: string,
): number {
  const bare = (text: string): string => fold(text).replace(/[()[\],]/g, '');
  const matches = (key: 'text' | 'name'): number[] =>
    headings.flatMap((heading, index) => (bare(heading[key]) === bare(asked) ? index : []));
  const place = /^\d+$/.test(asked) && headings[Number(asked) - 1] ? [Number(asked) - 1] : [];
  const found = [matches('text'), matches('name'), place].find(({ length }) => length > 0) ?? [];
  if (found.length === 1) return found[0];
  const names = headings.map(({ text }) => text);
  const problem =
    found.length > 1
      ? `has ${found.length} columns named ${quote(asked)}. Give the place of one: ${found.map((index) => index + 1).join(' or ')}.`
      : `has no column ${quote(asked)}.${didYouMean(asked, names)} Its columns are ${quoteAll(names)}.`;
  throw new OptionError((name) => `${name(option)}: ${file} ${problem}`);
}

function withRoles(table: Table, settings: TableSettings): Heading[] {
  const headings = table.columns.map(readHeading).map((heading) => {
    const isLeft = heading.role && (heading.isSpread || settings[`${heading.role}Column`] !== undefined);
    return isLeft ? { ...heading, role: undefined } : heading;
  });
  for (const role of ALL_ROLES) {
    const asked = settings[`${role}Column`];
    if (asked === undefined || isNone(asked)) continue;
    const index = namedColumn({ file: table.file, headings }, `${role}Column`, asked);
    headings[index] = { ...headings[index], role };
  }
  // With no other time, each bulb was dug as its watering ended.
  if (headings.some(({ role }) => role === 'time')) return headings;
  return headings.map((heading) => (heading.role === 'duration' ? { ...heading, role: 'time' } : heading));
}

/** A table of bulbs may list the line's pressure and the soil's moisture, and one of retention a time and a depth. */
function kindOf(headings: readonly Heading[], settings: TableSettings): MeasuredTable['kind'] | undefined {
  const has = (role: Role): boolean => headings.some((heading) => heading.role === role);
  const isNamed = (role: Role): boolean => has(role) && settings[`${role}Column`] !== undefined;
  const isFronts = has('time') && EXTENTS.some(has);
  if (!ROLES_OF.retention.every(has)) return isFronts ? 'fronts' : undefined;
  const isAcross = EXTENTS.some((role) => (role === 'depth' || role === 'top' ? isNamed(role) : has(role)));
  return isFronts && isAcross && !ROLES_OF.retention.some(isNamed) ? 'fronts' : 'retention';
}

function unknownColumns(file: string, headings: readonly Heading[]): InputError {
  const names = headings.map(({ text }) => text);
  if (HYPROP_READINGS.test(names.join())) {
    return new InputError(
      `${file}: these are HYPROP's raw tensions and weights, with no water contents. Give the workbook that HYPROP-FIT exports, or its "Evaluation-Retention" table.`,
    );
  }
  const found = names.length > 0 ? `found the columns ${quoteAll(names)}` : 'found no row of known headings';
  return new OptionError(
    (name) =>
      `${file}: ${found}; expected ${EXAMPLE}. Name others with ${name('suctionColumn')} and ${name('waterContentColumn')}, or ${name('timeColumn')}, ${name('widthColumn')} and ${name('depthColumn')}.`,
  );
}

/** Drops totals, and spreads in a column that also labels means: on its own, "Sd" is a horizon. */
function withoutSummaries(table: Table): Table {
  const isWord = (cell: string): boolean => /^\p{L}/u.test(cell);
  const hasMeans = table.columns.map((_, column) =>
    table.rows.some(({ cells }) => isWord(cells[column]) && statisticIn(cells[column]) === 'average'),
  );
  const isSummary = (cell: string, column: number): boolean =>
    isWord(cell) && (statisticIn(cell) === 'total' || (hasMeans[column] && statisticIn(cell) === 'spread'));
  const rows = table.rows.filter(({ cells }) => !cells.some(isSummary));
  if (rows.length === 0 || rows.length === table.rows.length) return table;
  return {
    ...table,
    rows,
    notes: [...table.notes, `Rows left out as totals or spreads: ${table.rows.length - rows.length}.`],
  };
}

function readText(input: string | Uint8Array, file: string, settings: TableSettings): MeasuredTable {
  const asked = [...ALL_ROLES, 'group' as const].flatMap((role) => settings[`${role}Column`] ?? []);
  const isByPlace = asked.some((name) => /^\d+$/.test(name));
  const folded = new Set(asked.map(fold));
  // The search for the header asks of each word many times.
  const answers = new Map<string, boolean>();
  function recognise(name: string): boolean {
    const known =
      answers.get(name) ?? (isByPlace || folded.has(fold(name)) || readHeading({ name }).role !== undefined);
    answers.set(name, known);
    return known;
  }
  let table: Table;
  try {
    table = readTable(input, { file, recognise, example: EXAMPLE });
  } catch (error) {
    const isUnknown = answers.size > 0 && ![...answers.values()].includes(true);
    throw error instanceof InputError && isUnknown ? unknownColumns(file, []) : error;
  }
  const all = withRoles(table, settings);
  const kind = kindOf(all, settings);
  if (!kind) throw unknownColumns(file, all);
  if (table.rows.length > MAX_FIT_ROWS) {
    throw new InputError(`${file}: found ${table.rows.length} rows; the limit for a fit is ${MAX_FIT_ROWS}.`);
  }
  const roles: readonly (Role | undefined)[] = ROLES_OF[kind];
  const headings = all.map((heading) => (roles.includes(heading.role) ? heading : { ...heading, role: undefined }));
  return { file, kind, table: withoutSummaries(table), headings, settings };
}

function readWorkbook(bytes: Uint8Array, file: string, settings: TableSettings): MeasuredTable {
  const sheets = sheetsOf(bytes, file);
  function read({ name, text }: Sheet): MeasuredTable {
    const { table, ...measured } = readText(text(), `${file}, sheet ${quote(name)}`, settings);
    const notes = sheets.length > 1 ? [`The sheet ${quote(name)} is the one read.`, ...table.notes] : table.notes;
    return { ...measured, table: { ...table, notes } };
  }
  const { sheet: asked } = settings;
  const chosen = sheets.find(({ name }) =>
    asked === undefined ? HYPROP_POINTS.test(name) : fold(name) === fold(asked),
  );
  if (chosen) return read(chosen);
  if (asked === undefined && sheets.length === 1) return read(sheets[0]);
  const found: MeasuredTable[] = [];
  for (const sheet of asked === undefined ? sheets : []) {
    try {
      if (found.length < 2) found.push(read(sheet));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  if (found.length === 1) return found[0];
  const problem =
    asked === undefined
      ? `${found.length > 0 ? 'more than one' : 'no'} sheet reads as retention points or wetting fronts`
      : `there is no sheet ${quote(asked)}`;
  throw new OptionError(
    (name) => `${file}: ${problem}. With ${name('sheet')}, name one of ${quoteAll(sheets.map((sheet) => sheet.name))}.`,
  );
}

/** Reads a table of retention points or of wetting fronts, and tells which it is. */
export function readMeasurements(
  input: string | Uint8Array,
  file: string,
  settings: TableSettings = {},
): MeasuredTable {
  return typeof input !== 'string' && isWorkbook(input)
    ? readWorkbook(input, file, settings)
    : readText(input, file, settings);
}

function startsWithWeather(workbook: Uint8Array): boolean {
  try {
    const lines = sheetsOf(workbook, '')[0].text().toLowerCase().split('\n', TELLING_LINES);
    return lines.some((line) => WEATHER.test(line) && /\b(?:date|day|year|timestamp)\b/.test(line));
  } catch {
    return false;
  }
}

/** Whether a file is meant for a fit, though it may hold mistakes. It never throws. */
export function holdsMeasurements(bytes: Uint8Array, settings: TableSettings): boolean {
  if (isWorkbook(bytes)) return !startsWithWeather(bytes);
  const lines = decodeText(bytes.subarray(0, TELLING_BYTES)).split('\n', TELLING_LINES);
  if (lines.some((line) => HYPROP_READINGS.test(line))) return true;
  // A table of weather may list a pressure and the soil's moisture, or a time and a depth, but never a width.
  const isWeather = ({ headings }: MeasuredTable): boolean =>
    headings.some(({ words }) => WEATHER.test(words.join(' '))) &&
    !headings.some(({ role = '' }) => /width|radius/i.test(role));
  // Whole, or else only as far as the first row, above any damage.
  const firstRow = lines.findIndex((line) => /^\s*"?[-+]?\.?\d/.test(line));
  const tries = Object.keys(settings).length > 0 ? [settings, {}] : [{}];
  return [bytes, lines.slice(0, firstRow + 1).join('\n')].some((input) =>
    tries.some((tried) => {
      try {
        return !isWeather(readText(input, '', tried));
      } catch {
        return false;
      }
    }),
  );
}

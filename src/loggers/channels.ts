// A logger's table as channels: a column each in a wide table, and a set of rows each in a long one.
import { group } from 'd3-array';
import { InputError } from '../input/input-error';
import { fourFigures, quote } from '../input/quote';
import { cellError, type Column, numberAt, type Table } from '../table';
import { isMissing } from '../table/numbers';
import { tidy } from '../units/quantity';
import { IRRIMAX } from './formats';
import { columnsMatching, sizeAs, headingOf, unitOf, wordsOf } from './headings';

export type Measure = 'waterContent' | 'head';

/** In cm, as far as it is known. */
export interface Place {
  readonly x?: number;
  readonly along?: number;
  readonly depth?: number;
}

export interface Channel {
  readonly name: string;
  /** In a long table: what its column of sensors calls it. */
  readonly id?: string;
  readonly heading: Column;
  readonly column: number;
  /** Indices into the table's rows. */
  readonly rows: readonly number[];
  /** As its heading tells. */
  readonly measures?: Measure;
  readonly place: Place;
}

const NOT_OF_SOIL_WATER =
  /\b(?:air|atm\w*|baro\w*|reference|vapou?r|humidity|rh|batt\w*|temp\w*|ec|salinity|et[o0]?|evap\w*|rain\w*|precip\w*|std?|sd|se|flag|grav\w*)\b/;
const WATER_CONTENT = /\b(?:theta|θ|vwc|swc|vsm|wc|sm)\p{N}*(?!\p{L})|θ|water ?content|moisture|vol\w* water/u;
const HEAD =
  /\b(?:psi|swp|smp|swt)\d*\b|ψ|^h\b(?! \p{L})|\b(?:head|suction|tensio\w*|potential|matric|watermark)\d*\b/u;
const PLACES = {
  x: /^(?:x|r|radius|(?:horizontal |radial )?distance|offset)(?: \p{L}+)?$/u,
  along: /^(?:y|along)(?: \p{L}+)?$/u,
  depth: /^(?:z|(?:sensor |probe )?depth)(?: \p{L}+)?$/u,
};
const ID = /^(?:sensor|probe|port|channel|id|name|label)(?: (?:id|name|no|num|number))?$/;
const VALUE = /^(?:value|reading)s?$/;
const VARIABLE = /^(?:variable|measurement|parameter|quantity)$/;
const UNIT = /^units?$/;
/** As in `VWC_20cm`; but `z20_x10_cm` or `10-20 cm` says more than one depth. */
const DEPTH_IN_NAME = /^[^\d]*(?:\d+[ _]+(?=\d))?(\d+(?:\.\d+)?)[ _]?(mm|cm|m|in)(?![a-z])[^\d]*$/i;

export function measureOf(column: Column): Measure | undefined {
  const words = wordsOf(column.name);
  if (NOT_OF_SOIL_WATER.test(words)) return undefined;
  if (WATER_CONTENT.test(words) || /^c?m\^?3 ?\/ ?c?m\^?3$/.test(column.unit?.normalize('NFKC') ?? ''))
    return 'waterContent';
  const isTension = sizeAs(unitOf(column), { pressure: 1 }) && !/\bpressure\b/.test(words);
  return HEAD.test(words) || isTension ? 'head' : undefined;
}

export function isKnownHeading(name: string): boolean {
  return (
    measureOf({ name }) !== undefined || [ID, VALUE, ...Object.values(PLACES)].some((is) => is.test(wordsOf(name)))
  );
}

function depthInName({ name }: Column): Place {
  const [, number, unit] = DEPTH_IN_NAME.exec(name) ?? [];
  const isDistance = /\b[xr] ?\d|\bdist/.test(wordsOf(name));
  return number === undefined || isDistance
    ? {}
    : { depth: tidy(Number(number) * (unitOf({ name, unit })?.size ?? NaN)) };
}

function wideChannels(table: Table, free: readonly number[], place: Place): Channel[] {
  const rows = [...table.rows.keys()];
  return free.map((column): Channel => {
    const heading = table.columns[column];
    const channel = { name: heading.name, heading, column, rows };
    if (table.format !== IRRIMAX)
      return { ...channel, measures: measureOf(heading), place: { ...depthInName(heading), ...place } };
    const [, id, depth] = /^(A\d+) ?\((.*)\)$/i.exec(heading.name) ?? [];
    if (id === undefined) return { ...channel, place };
    return { ...channel, id, measures: 'waterContent', place: { depth: Number(depth.replace(',', '.')) } };
  });
}

/** The columns that say where each row's sensor lies. */
export function placeColumns(table: Table): [key: keyof Place, column: number][] {
  return (['x', 'along', 'depth'] as const).flatMap((key) =>
    columnsMatching(table, PLACES[key])
      .slice(0, 1)
      .map((column): [keyof Place, number] => [key, column]),
  );
}

function placeIn(table: Table, index: number, columns: ReturnType<typeof placeColumns>): Place {
  const row = table.rows[index];
  const entries = columns.map(([key, column]) => {
    const [heading, value] = [table.columns[column], numberAt(table, row, column)];
    const size = sizeAs(unitOf(heading), { length: 1 });
    if (!size)
      throw new InputError(
        `${table.file}: the column ${quote(headingOf(heading))} needs a unit of length, as in ${quote(`${heading.name} (cm)`)}`,
      );
    if (value === null) throw cellError(table, row, column, "the sensor's place is missing");
    // The soil is the same on either side, and some count depth upward.
    return [key, tidy(Math.abs(value) * size)];
  });
  return Object.fromEntries(entries) as Place;
}

function describePlace(place: Place): string {
  return Object.entries(place)
    .map(([key, cm]) => `${key} ${fourFigures(cm as number)} cm`)
    .join(', ');
}

/** Everything that may be a sensor. `taken` are the columns of times. */
export function channelsOf(table: Table, taken: readonly number[]): Channel[] {
  const [[id], [variable], [unit]] = [ID, VARIABLE, UNIT].map((pattern) => columnsMatching(table, pattern));
  const places = placeColumns(table);
  const keys = [id, variable, ...places.map(([, column]) => column)].filter((column) => column !== undefined);
  const free = [...table.columns.keys()].filter((column) => ![...taken, ...keys, unit].includes(column));
  if (keys.length === 0) return wideChannels(table, free, {});
  const values = free.filter(
    (column) => measureOf(table.columns[column]) ?? VALUE.test(wordsOf(table.columns[column].name)),
  );
  if (values.length === 0) return wideChannels(table, free, {});
  const filled = [...table.rows.keys()].filter((row) =>
    values.some((column) => !isMissing(table.rows[row].cells[column])),
  );
  const sets = [...group(filled, (row) => keys.map((column) => table.rows[row].cells[column]).join('\n')).values()];
  const isWide = sets.length === 1 && values.length > 1 && variable === undefined;
  if (isWide) return wideChannels(table, free, placeIn(table, filled[0], places));
  return sets.flatMap((rows) => {
    const { cells } = table.rows[rows[0]];
    const place = placeIn(table, rows[0], places);
    return values.map((column): Channel => {
      const own = table.columns[column];
      const heading = { name: cells[variable] ?? own.name, unit: cells[unit] || own.unit };
      const isOneOfSeveral = values.length > 1 || variable !== undefined;
      const name = [cells[id] ?? describePlace(place), isOneOfSeveral ? heading.name : ''].filter(Boolean).join(' ');
      return { name, id: cells[id], heading, column, rows, measures: measureOf(heading), place };
    });
  });
}

import { InputError } from '../../input/input-error';
import { parseQuantity, tidy } from '../../units/quantity';
import { fourFigures, quote } from '../../input/quote';
import { cellError, numberAt, readTable, type Row, type Table } from '../../table';
import { MAX_LAYERS } from '../../scenario/limits';
import { soilTest } from '../../scenario/schema/soil-test';

type WrittenTest = Record<string, string>;

export interface LabReport {
  /** The value of a scenario's `soil`. */
  readonly soil: WrittenTest | { readonly to?: string; readonly soil: WrittenTest }[];
  readonly notes: readonly string[];
}

/** Matched against a header's letters alone, without a unit. */
const NAMES = {
  sand: /^(total)?sand(content|total)?$/,
  silt: /^(total)?silt(content|total)?$/,
  clay: /^(total)?clay(content|total)?$/,
  organicMatter: /^(s?om|(soil)?org(anic)?matter|humus)$/,
  organicCarbon: /^([st]?oc|corg|(soil|total)?org(anic)?c(arbon)?)$/,
  bulkDensity: /^(bd|db|rhob|(dry)?(bulk)?density)$/,
  top: /^(top|from|upper)(depth)?$|^depth(top|from)$/,
  bottom: /^(bottom|to|lower|base)(depth)?$|^depth(bottom|to)$/,
  depth: /^(soil|sample|layer)?depth(range)?$/,
};
type Kind = keyof typeof NAMES;
type Columns = Partial<Record<Kind, { readonly index: number; readonly unit?: string }>>;

const KINDS = Object.keys(NAMES) as Kind[];
const TRAILING_UNIT = /[\s_,]*(%|(?<=[\s_,])(?:pct|percent|cm|mm|m|in|inches|k?g[/_ ]?(?:cm3|cc|m3|kg)))$/i;
/** Van Bemmelen's factor. */
const MATTER_PER_CARBON = 1.724;
/** cm. */
const DEEPEST = 10_000;
const DEPTH_RANGE = /^([\d.,]+) ?(?:-|–|to) ?([\d.,]+) ?([a-z"]*)$/i;

function kindOf(header: string): Kind | undefined {
  const name = header
    .normalize('NFKC')
    .replace(/[([].*/, '')
    .trim()
    .replace(TRAILING_UNIT, '');
  const letters = name.toLowerCase().replace(/[^a-z]/g, '');
  return KINDS.find((kind) => NAMES[kind].test(letters));
}

function open(input: string | Uint8Array, file: string): { table: Table; columns: Columns } {
  const recognise = (header: string): boolean => kindOf(header) !== undefined;
  const table = readTable(input, { file, recognise, example: 'Sand (%), Clay (%), Organic matter (%)' });
  const columns: Columns = {};
  table.columns.forEach(({ name, unit }, index) => {
    const kind = kindOf(name);
    if (kind)
      columns[kind] ??= { index, unit: unit ?? TRAILING_UNIT.exec(name)?.[1].replace(/g[_ ]?(?=[cmk])/i, 'g/') };
  });
  return { table, columns };
}

/** Whether a table has two of the columns sand, silt and clay. */
export function isLabReport(input: string | Uint8Array): boolean {
  try {
    const { sand, silt, clay } = open(input, '').columns;
    return [sand, silt, clay].filter(Boolean).length >= 2;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function testIn(table: Table, row: Row, columns: Columns, notes: Set<string>): WrittenTest {
  function read(kind: Kind, usualUnit: string, factor = 1): string | undefined {
    const column = columns[kind];
    const value = column && numberAt(table, row, column.index);
    if (!column || value === null || value === undefined) return undefined;
    if (!column.unit) notes.add(`${quote(table.columns[column.index].name)} has no unit, and is read in ${usualUnit}.`);
    const unit = column.unit ?? usualUnit;
    const isPerMille = /^g ?(\/ ?kg|kg-1)$/i.test(unit);
    const scaled = tidy((factor * value) / (isPerMille ? 10 : 1));
    return `${factor === 1 ? scaled : fourFigures(scaled)} ${isPerMille ? '%' : unit}`;
  }
  const matter = read('organicMatter', '%');
  const fromCarbon = matter ? undefined : read('organicCarbon', '%', MATTER_PER_CARBON);
  if (fromCarbon) notes.add(`Organic matter is taken as ${MATTER_PER_CARBON} times organic carbon.`);
  const entries = Object.entries({
    ...{ sand: read('sand', '%'), silt: read('silt', '%'), clay: read('clay', '%') },
    ...{ organicMatter: matter ?? fromCarbon, bulkDensity: read('bulkDensity', 'g/cm3') },
  });
  const test = Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
  const issue = soilTest.safeParse(test).error?.issues[0];
  if (issue) throw new InputError(`${table.file}, line ${row.line}: ${[...issue.path, issue.message].join(': ')}`);
  return test;
}

/** In cm. A lone depth is the layer's base. */
function depthsOf(table: Table, row: Row, columns: Columns, notes: Set<string>): { top?: number; base: number } {
  const column = columns.bottom ?? columns.depth ?? columns.top;
  if (!column)
    throw new InputError(
      `${table.file}: there are ${table.rows.length} samples but no depths. Keep one row, or add a column such as "Depth (cm)" with 0-30, 30-60`,
    );
  const { name } = table.columns[column.index];
  const cell = row.cells[column.index];
  const [, top, base = cell, rangeUnit] = DEPTH_RANGE.exec(cell) ?? [];
  function inCm(text: string): number {
    const unit = /[a-z"]$/i.test(text) ? '' : rangeUnit || column?.unit;
    if (unit === undefined)
      notes.add(`${quote(name)} has no unit, and is read in cm. For inches, name it "${name} (in)".`);
    const cm = parseQuantity(`${text} ${unit ?? 'cm'}`, 'length');
    if (cm >= 0 && cm <= DEEPEST) return cm;
    throw new InputError(`found ${quote(cell)}; expected a depth from 0 to ${DEEPEST / 100} m, positive downward`);
  }
  try {
    if (top !== undefined) return { top: inCm(top), base: inCm(base) };
    if (column === columns.top) return { top: inCm(cell), base: Infinity };
    if (column === columns.depth) notes.add(`${quote(name)} is read as the base of each layer.`);
    return { base: inCm(base) };
  } catch (error) {
    throw error instanceof InputError ? cellError(table, row, column.index, error.message) : error;
  }
}

/** A lab's table of one sample, or of one for each layer. Throws an InputError. */
export function readLabReport(input: string | Uint8Array, file: string): LabReport {
  const { table, columns } = open(input, file);
  const { rows } = table;
  if (rows.length > MAX_LAYERS)
    throw new InputError(`${file}: there are ${rows.length} samples; the limit is ${MAX_LAYERS} layers`);
  const notes = new Set(table.notes);
  if (rows.length === 1) return { soil: testIn(table, rows[0], columns, notes), notes: [...notes] };

  const layers = rows
    .map((row) => ({ row, soil: testIn(table, row, columns, notes), ...depthsOf(table, row, columns, notes) }))
    .sort((a, b) => (a.top ?? a.base) - (b.top ?? b.base));
  let above = 0;
  const soil = layers.map(({ row, soil, base, top = base }, index) => {
    const next = layers.at(index + 1);
    if (!next) return { soil };
    if ((next.top ?? next.base) <= top || (next.top !== undefined && next.top < base && base < Infinity)) {
      throw new InputError(
        `${file}, line ${next.row.line}: this sample's depths overlap another's. Keep the rows of one profile`,
      );
    }
    if ((next.top ?? base) <= above) {
      throw new InputError(
        `${file}, line ${row.line}: this layer has no thickness. Give each sample's range, as in 0-30`,
      );
    }
    above = next.top ?? base;
    if (next.top !== undefined && next.top > base)
      notes.add(`The layer that ends at ${base} cm is extended to the next.`);
    return { to: `${next.top ?? base} cm`, soil };
  });
  return { soil, notes: [...notes] };
}

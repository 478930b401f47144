import { InputError } from '../input/input-error';
import { quote, quoteAll } from '../input/quote';
import { didYouMean, fold } from '../input/spelling';
import type { Column, Table } from '../table';
import { parseUnit } from '../units/unit-expression';
import type { Unit } from '../units/unit-names';

/** A heading's words in lower case, so that `RunTime_min` reads as "run time min". */
export function wordsOf(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/(\p{Ll}{3})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]+/gu, ' ')
    .trim();
}

/** The column's own unit or else, as in `depth_cm` or `water_l_per_m`, the one that ends its name. */
export function unitOf({ name, unit }: Column): Unit | undefined {
  if (unit !== undefined) return parseUnit(unit.normalize('NFKC').replace(/−/g, '-'));
  const words = wordsOf(name.replace('/', ' per ')).split(' ');
  return parseUnit(words.slice(words.at(-2) === 'per' ? -3 : -1).join(' '));
}

/** The unit's size in cm and hours, if it is of this kind. */
export function sizeAs(unit: Unit | undefined, powers: Partial<Unit>): number | undefined {
  const isOfKind = (['length', 'time', 'mass', 'pressure', 'conductance'] as const).every(
    (dimension) => unit?.[dimension] === (powers[dimension] ?? 0),
  );
  return isOfKind ? unit?.size : undefined;
}

export function columnsMatching({ columns }: Table, pattern: RegExp): number[] {
  return columns.flatMap(({ name }, index) => (pattern.test(wordsOf(name)) ? index : []));
}

export function headingOf({ name, unit }: Column): string {
  return unit === undefined ? name : `${name} (${unit})`;
}

export function isNamed(column: Column, asked: string): boolean {
  return [column.name, headingOf(column)].some((name) => fold(name) === fold(asked));
}

export function noSuchColumn({ file, columns }: Table, asked: string): InputError {
  const names = columns.map(({ name }) => name);
  return new InputError(
    `${file} has no column ${quote(asked)}.${didYouMean(asked, names)} Its columns are ${quoteAll(names)}`,
  );
}

// Writes the manual's page of keys. A key's words come from src/scenario/schema.
import { format } from 'prettier';
import { notedSchema, SHORT_LIST } from '../../src/report/formats/key-notes';
import { FOOTNOTES } from './footnotes';
import { type Key, keysOf } from './keys';
import { code, table } from './markdown';

export const PAGE = 'docs/reference/keys.md';

const OPENING = `<!-- Made by "npm run keys" from src/scenario/schema. -->

# Keys of a scenario

[The scenario file](scenario.md) has examples, [units](scenario.md#units) and [limits](scenario.md#limits). Only \`soil\` is always required. A dotted name such as \`rain.rate\` is a key inside another, and "required" applies only where that other is given.`;

/** A key with at least this many keys of its own gets a table to itself, as does each way of timing an emitter. */
const OWN_TABLE = 5;

/** Where each key was first listed, so that a shape which several keys share is given once. */
type Listed = Map<string, string>;

const identity = ({ name, meaning, value, byDefault }: Key): string => [name, meaning, value, byDefault].join('\n');
const link = (path: string): string => `[${code(path)}](#${path.toLowerCase().replaceAll('.', '')})`;

/** Characters. More names than fit in this would widen the column of keys for the whole table. */
const WIDEST_NAMES = 40;

/** Keys that follow each other and read alike share a row. A column that is empty throughout is left out. */
function keyTable(rows: readonly string[][]): string {
  const alike: { names: string[]; cells: string[] }[] = [];
  for (const [name, ...cells] of rows) {
    const last = alike.at(-1);
    if (last && cells.every((cell, i) => cell === last.cells[i])) last.names.push(name);
    else alike.push({ names: [name], cells });
  }
  const merged = alike.map(({ names, cells: [meaning, ...rest] }) =>
    names.join(', ').length <= WIDEST_NAMES || names.length === 1
      ? [names.join(', '), meaning, ...rest]
      : [names[0], `${meaning} Likewise ${names.slice(1).join(', ')}.`, ...rest],
  );
  const filled = (cells: readonly string[]): string[] => cells.filter((_, i) => merged.some((row) => row[i] !== ''));
  return table(filled(['Key', 'Meaning', 'Value', 'Default']), merged.map(filled));
}

function introduction({ meaning, most, byDefault }: Key): string {
  const list = !most ? '' : most > SHORT_LIST ? ' A list.' : ` Up to ${most} entries.`;
  return meaning + list + (byDefault && byDefault !== 'required' ? ` Default: ${byDefault}.` : '');
}

function section(key: Key, path: string, listed: Listed): string[] {
  const subsections: [Key, string][] = [];
  const isNew = (child: Key): boolean => !listed.has(identity(child));

  function rowsOf(keys: readonly Key[], prefix: string): string[][] {
    const homes = keys.map((child) => listed.get(identity(child)));
    for (const child of keys.filter(isNew)) listed.set(identity(child), path);
    return keys.flatMap((child, i) => {
      const [name, home] = [prefix + child.name, homes[i]];
      const isShared = home !== undefined && home !== path && (homes[i - 1] === home || homes[i + 1] === home);
      if (isShared) return [[code(name), `As in ${link(home)}.`, '', '']];
      const unlisted = new Set(child.children.filter(isNew).map(({ meaning }) => meaning)).size;
      if (unlisted >= OWN_TABLE || (unlisted > 0 && path === 'emitters')) {
        subsections.push([child, `${path}.${name}`]);
        return [];
      }
      const row = [code(name), child.meaning, child.value, child.byDefault];
      if (unlisted > 0) return [row, ...rowsOf(child.children, `${name}.`)];
      const innerHomes = child.children.map((inner) => listed.get(identity(inner)) ?? path);
      if (innerHomes.length > 0 && !innerHomes.includes(path))
        row[1] += ` Keys: ${child.children.map((inner) => code(inner.name)).join(', ')}, as in ${link(innerHomes[0])}.`;
      return [row];
    });
  }

  const rows = rowsOf(key.children, '');
  return [
    `${path.includes('.') ? '###' : '##'} ${path}`,
    introduction(key),
    keyTable(rows),
    ...(FOOTNOTES[path]?.() ?? []),
    ...subsections.flatMap(([child, inner]) => section(child, inner, listed)),
  ];
}

export function keysPage(): Promise<string> {
  const keys = keysOf(notedSchema());
  const plain = keys.filter(({ children }) => children.length === 0);
  const blocks = keys.filter(({ children }) => children.length > 0);
  const listed: Listed = new Map();
  const parts = [
    OPENING,
    blocks.map(({ name }) => link(name)).join(', '),
    keyTable(plain.map(({ name, meaning, value, byDefault }) => [code(name), meaning, value, byDefault])),
    ...blocks.flatMap((key) => section(key, key.name, listed)),
  ];
  return format(parts.join('\n\n'), { parser: 'markdown' });
}

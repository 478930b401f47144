import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { markdownTable, type PartRow } from './table';

/** The page's text before, between and after the marks `<!-- name -->` and `<!-- /name -->`. */
function split(file: string, name: string): [string, string, string] {
  const page = readFileSync(file, 'utf8');
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start) throw new Error(`${file} has no ${opening} and ${closing} to write between.`);
  return [page.slice(0, start + opening.length), page.slice(start + opening.length, end), page.slice(end)];
}

async function refill(file: string, name: string, markdown: string): Promise<void> {
  const [before, , after] = split(file, name);
  const filled = before + markdown + after;
  writeFileSync(file, await format(filled, { ...(await resolveConfig(file)), filepath: file }));
}

export function report(machine: string, rows: readonly PartRow[]): string {
  return `Measured on ${machine}.\n\n${markdownTable(rows)}`;
}

/**
 * Puts these rows in the page's table, but for those that are only printed. Of the other `parts`, it keeps the
 * rows that the same machine measured.
 */
export async function writeTable(
  file: string,
  machine: string,
  parts: readonly string[],
  rows: readonly PartRow[],
): Promise<void> {
  const [, old] = split(file, 'benchmark');
  const kept = (old.includes(`Measured on ${machine}.`) ? old.split('\n') : [])
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .map(([, part, what, measured]) => ({ part, what, measured }))
    .filter(({ part }) => !rows.some((row) => row.part === part));
  const fresh = rows.filter(({ printOnly }) => !printOnly);
  const table = parts.flatMap((name) => [...kept, ...fresh].filter(({ part }) => part === name));
  await refill(file, 'benchmark', `\n\n${report(machine, table)}\n`);
}

/** Each headline goes between the marks that are named for its part, within a paragraph. */
export async function writeHeadlines(file: string, rows: readonly PartRow[]): Promise<void> {
  for (const { part, headline } of rows) if (headline) await refill(file, `benchmark ${part}`, headline);
}

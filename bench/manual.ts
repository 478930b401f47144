import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const [OPENING, CLOSING] = ['<!-- benchmark -->', '<!-- /benchmark -->'];

/** Replaces what lies between the two marks in a page of the manual. */
export async function refill(file: string, markdown: string): Promise<void> {
  const page = readFileSync(file, 'utf8');
  const [start, end] = [page.indexOf(OPENING), page.indexOf(CLOSING)];
  if (start < 0 || end < start) throw new Error(`${file} has no ${OPENING} and ${CLOSING} to write between.`);
  const filled = `${page.slice(0, start)}${OPENING}\n\n${markdown}\n${page.slice(end)}`;
  writeFileSync(file, await format(filled, { ...(await resolveConfig(file)), filepath: file }));
}

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeHeadlines, writeTable } from '../../bench/manual';
import { comparedWith } from '../../bench/table';

function pageWith(mark: string, gap = '\n\n') {
  const folder = mkdtempSync(join(tmpdir(), 'dripfront-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'page.md');
  const page = (figures: string) => ['Before', `<!-- ${mark} -->`, figures, `<!-- /${mark} -->`, 'After\n'].join(gap);
  writeFileSync(file, page('Old'));
  return { file, page, figures: () => readFileSync(file, 'utf8').match(/\d+ s/g) };
}

const row = (part: string, measured: string) => ({ part, what: 'Time', measured });

test('a new headline replaces the old one and leaves the rest of the page', async () => {
  const { file, page } = pageWith('benchmark a', '');
  await writeHeadlines(file, [{ ...row('a', '1 s'), headline: 'New' }, row('b', '2 s')]);
  expect(readFileSync(file, 'utf8')).toBe(page('New'));
});

test('a part that is run again replaces its own rows, and never sits beside those of another machine', async () => {
  const { file, figures } = pageWith('benchmark');
  await writeTable(file, 'a laptop', ['a', 'b'], [row('a', '1 s'), row('a', '2 s'), row('b', '3 s')]);
  await writeTable(file, 'a laptop', ['a', 'b'], [row('a', '4 s')]);
  expect(figures()).toEqual(['4 s', '3 s']);
  await writeTable(file, 'a server', ['a', 'b'], [row('b', '5 s')]);
  expect(figures()).toEqual(['5 s']);
});

test('a comparison with another checkout stays out of the manual', async () => {
  const { file, figures } = pageWith('benchmark');
  const compared = { part: 'a', ...comparedWith({ name: 'an old commit' }, '2 s') };
  await writeTable(file, 'a laptop', ['a'], [row('a', '1 s'), compared]);
  expect(figures()).toEqual(['1 s']);
});

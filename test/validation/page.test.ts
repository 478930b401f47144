import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { passes } from '../../validation/case';
import { lastFindings, parseFindings } from '../../validation/findings';
import { overview } from '../../validation/overview';
import { describeChecks, validationPage } from '../../validation/page';

const front = (where, found) => ({ what: 'Front', where, found, most: 1.2, unit: 'cm' });

test('checks of one kind share a line, and one out of tolerance says so', () => {
  expect(describeChecks([front('sand', 0.3), { what: 'Order', found: 1.85, least: 1.7 }, front('clay', 2)])).toEqual([
    'Front: 0.30 cm (sand), **2.00 cm, out of tolerance** (clay); tolerance 1.2 cm.',
    'Order: 1.85; tolerance at least 1.7.',
  ]);
});

test('a known miss is in bold, and its cause stands in the same section', () => {
  const hydrus = validationPage(lastFindings())
    .split('\n### ')
    .find((section) => section.startsWith("HYDRUS's surface"));
  expect(hydrus).toMatch(/before 0.5 h: \*\*[\d.]+ cm\*\*[^]*pond spreads sooner/);
});

test('a figure that could not be found still misses its tolerance when it is read back', () => {
  const { pond } = parseFindings(JSON.stringify({ pond: { checks: [front('sand', NaN)] } }));
  expect(passes(pond.checks[0])).toBe(false);
});

test('the opening table follows the results, and rounds "within" up', () => {
  const vauclin = { checks: [{ what: 'Error in its height', found: 7.01 }], plots: [] };
  expect(overview({ ...lastFindings(), vauclin })).toContain('Within 7.1 cm');
});

test('the page in the manual is the one that the findings give', () => {
  const words = (page) => page.replace(/[-\\\s]+/g, ' ').trim();
  expect(words(readFileSync('docs/validation.md', 'utf8'))).toBe(words(validationPage(lastFindings())));
});

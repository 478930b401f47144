import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { passes } from '../../validation/case';
import { lastFindings, parseFindings } from '../../validation/findings';
import { overview } from '../../validation/overview';
import { describeChecks, missesOf, validationPage } from '../../validation/page';

const front = (where, found) => ({ what: 'Front', where, found, most: 1.2, unit: 'cm' });
const pond = { title: 'A pond', cause: 'It spreads sooner.' };

test('checks of one kind share a line, and one out of tolerance says so', () => {
  expect(describeChecks([front('sand', 0.3), { what: 'Order', found: 1.85, least: 1.7 }, front('clay', 2)])).toEqual([
    'Front: 0.30 cm (sand), **2.00 cm, out of tolerance** (clay); tolerance 1.2 cm.',
    'Order: 1.85; tolerance at least 1.7.',
  ]);
});

test('the list of misses has every known miss and every tolerance that is not met, and nothing else', () => {
  const early = { what: 'Early', found: 6.1, knownMiss: true };
  expect(missesOf(pond, [front('sand', 0.3)])).toEqual([]);
  expect(missesOf(pond, [front('sand', 0.3), early])).toEqual([
    '- [A pond](#a-pond). Early: **6.10**. It spreads sooner.',
  ]);
  expect(missesOf(pond, [front('clay', 2)])[0]).toContain('out of tolerance');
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

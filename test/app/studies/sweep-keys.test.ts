import { expect, test } from 'vitest';
import { listOf, unitFor } from '../../../src/app/studies/sweep-keys';

const text = 'soil: loam\nemitters: [{ depth: 20 cm, discharge: 1 L/h, schedule: [{ duration: 2 h }] }]\n';

test.each([
  ['surface.maxPond', '0, 1, 2', 'cm', 'in'],
  ['soil.0.ks', '10..40 step 10', 'cm/d', 'in/h'],
  ['emitters.0.schedule.0.start', '0.5, 1', 'h', 'h'],
  ['soil.0.n', '1.4, 1.6', '', ''],
])("bare numbers for %s, such as %s, are in the page's units", (key, values, metric, us) => {
  expect(unitFor(key, values, { text, units: 'metric' })).toBe(metric);
  expect(unitFor(key, values, { text, units: 'us' })).toBe(us);
});

test.each([
  ['4 8 12', '4 in, 8 in, 12 in'],
  ['4 to 12', '4 in, 6 in, 8 in, 10 in, 12 in'],
  ['10-30 cm', '10, 15, 20, 25, 30 cm'],
  ['-10 -30', '-10 in, -30 in'],
  ['0..12 step 4', '0..12 step 4 in'],
  ['0.02, 0.04 1/cm', '0.02, 0.04 1/cm'],
  ['sand, loam', 'sand, loam'],
])('the values "%s" are "%s"', (typed, values) => expect(listOf(typed, 'in')).toBe(values));

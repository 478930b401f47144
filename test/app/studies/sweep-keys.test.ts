import { expect, test } from 'vitest';
import { unitFor } from '../../../src/app/studies/sweep-keys';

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

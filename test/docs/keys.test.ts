import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keysOf } from '../../scripts/keys/keys';
import { keysPage, PAGE } from '../../scripts/keys/page';
import { scenarioJsonSchema } from '../../src/report/formats/json-schema';
import { notedSchema } from '../../src/report/formats/key-notes';
import { ROOT } from '../cli/command';

const flatten = (keys, prefix = '') =>
  keys.flatMap((key) => [{ ...key, path: prefix + key.name }, ...flatten(key.children, `${prefix}${key.name}.`)]);
const keys = flatten(keysOf(notedSchema()));
const written = readFileSync(join(ROOT, PAGE), 'utf8');

test('the page of keys is what "npm run keys" makes', async () => expect(written).toBe(await keysPage()));

test('every key has a description, and is named on the page', () => {
  expect(keys.filter(({ meaning }) => meaning === '').map(({ path }) => path)).toEqual([]);
  expect(keys.filter(({ name }) => !new RegExp(`[\`. ]${name}(\`|$)`, 'm').test(written))).toEqual([]);
});

test.each([
  ['lateral.diameter', '0.3 to 10 cm', '1.6 cm'],
  ['design.demandMet', '50 to 100 %', '95 %'],
  ['scheduling.every', 'at least 30 min', "a refill's interval, or a day"],
  ['roots.stress.highDemand', 'rate', '5 mm/d'],
  ['solutes.uptake', '`passive`, `none`', '`passive`'],
  ['weather.months', '12 months', ''],
  ['salinity.rain', 'EC', '0 dS/m'],
  ['emitters.depth', 'length', 'required'],
])("%s accepts %s, and its default is %s, in a user's units", (path, value, byDefault) => {
  expect(keys.find((key) => key.path === path)).toMatchObject({ value, byDefault });
});

test('an editor is told the range and the default too', () => {
  const { variation } = scenarioJsonSchema().properties.lateral.properties;
  expect(variation.description).toBe("The maker's coefficient of variation. Value: 0 to 30 %. Default: 5 %.");
});

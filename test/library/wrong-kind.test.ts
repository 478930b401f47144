import { expect, test } from 'vitest';
import { InputError, parseScenario, simulate } from '../../src/index';
import { source } from '../support/run';

test.each([source(), undefined, null, 3, []])('parseScenario refuses %j, and says how to pass an object', (given) => {
  expect(() => parseScenario(given)).toThrow(InputError);
  expect(() => parseScenario(given)).toThrow('parseScenario(JSON.stringify(object))');
});

test('that advice works', () => {
  expect(parseScenario(JSON.stringify(source())).emitters[0].depth).toBe(20);
});

test.each([source(), 'soil: loam', undefined])('simulate refuses %j, and names parseScenario', async (given) => {
  await expect(simulate(given)).rejects.toThrow(InputError);
  await expect(simulate(given)).rejects.toThrow('as parseScenario gives it');
});

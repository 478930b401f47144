import { expect, test } from 'vitest';
import { CATALOGUE, findSoil } from '../../src/soil/catalogue';

test("a bare texture is Carsel and Parrish's, clay's n of 1.09 included", () => {
  expect(CATALOGUE.filter(({ name, texture }) => name === texture)).toHaveLength(12);
  const { soil, source } = findSoil('clay');
  expect(soil).toMatchObject({ thetaR: 0.068, thetaS: 0.38, alpha: 0.008, n: 1.09, l: 0.5, airEntry: 0 });
  expect(soil.ks).toBeCloseTo(0.2, 12);
  expect(source).toContain('Carsel');
});

test.each([
  ['sandy loam', 106],
  ['Sandy_Loam (Carsel and Parrish)', 106],
  ['sandy loam (Rawls)', 62],
  ['RAWLS sandy loam', 62],
  ['rosetta:sandy-loam', 38],
])('%s conducts %d cm a day', (name, perDay) => {
  expect(Math.round(findSoil(name).soil.ks * 24)).toBe(perDay);
});

test("Rosetta's logarithms are undone", () => {
  const { soil } = findSoil('loam (Rosetta)');
  expect(soil.alpha).toBeCloseTo(0.0111, 4);
  expect(soil.n).toBeCloseTo(1.47, 2);
});

test('every name finds its own soil, and no other name finds one', () => {
  for (const entry of CATALOGUE) expect(findSoil(entry.name)).toBe(entry);
  for (const name of ['', 'rawls', 'silt (Rawls)', 'loam clay', 'constructor']) expect(findSoil(name)).toBeUndefined();
});

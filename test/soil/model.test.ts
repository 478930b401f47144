import { expect, it } from 'vitest';
import { sampleSoils } from '../../src/soil/curves';
import { headAtWaterContent, soilModel, waterContentAt } from '../../src/soil/model';

const common = { thetaR: 0.1, thetaS: 0.4, ks: 2 };
const vanGenuchten = {
  ...common,
  model: 'van Genuchten',
  alpha: 0.1,
  n: 2,
  l: 0.5,
  conductivity: 'Mualem',
  airEntry: 0,
} as const;

it('van Genuchten and Mualem give their closed forms at h = -1/α', () => {
  const soil = soilModel(vanGenuchten);
  expect(soil.saturation(-10)).toBeCloseTo(Math.SQRT1_2, 12);
  expect(soil.conductivity(-10)).toBeCloseTo(2 * 2 ** -0.25 * (1 - Math.SQRT1_2) ** 2, 12);
  expect(headAtWaterContent(soil, waterContentAt(soil, -37))).toBeCloseTo(-37, 6);
});

it('van Genuchten and Burdine give theirs', () => {
  const soil = soilModel({ ...vanGenuchten, n: 4, l: 2, conductivity: 'Burdine' });
  expect(soil.conductivity(-10)).toBeCloseTo(2 * 0.5 * (1 - Math.SQRT1_2), 12);
});

it('a soil with an air entry is saturated down to it, and has no jump there', () => {
  const soil = soilModel({ ...vanGenuchten, n: 1.1, airEntry: -2 });
  expect([soil.saturation(-2), soil.conductivity(-1)]).toEqual([1, 2]);
  expect(soil.conductivity(-2.0001)).toBeCloseTo(2, 3);
});

it.each([
  ['Burdine', 2, 3 + 2 / 0.5],
  ['Mualem', 0.5, 2.5 + 2 / 0.5],
] as const)("Brooks and Corey's K with %s is a power of Se", (conductivity, l, power) => {
  const soil = soilModel({ ...common, model: 'Brooks-Corey', airEntry: -10, lambda: 0.5, l, conductivity });
  expect(soil.saturation(-40)).toBeCloseTo(0.5, 12);
  expect(soil.conductivity(-40)).toBeCloseTo(2 * 0.5 ** power, 12);
});

it('the flux potential at saturation is the exact integral of K', () => {
  const [gardner, brooksCorey] = sampleSoils([
    soilModel({ ...common, model: 'Gardner', alpha: 0.04 }),
    soilModel({ ...common, model: 'Brooks-Corey', airEntry: -10, lambda: 0.5, l: 2, conductivity: 'Burdine' }),
  ]);
  expect(gardner.fluxPotential.at(-1)).toBeCloseTo(2 / 0.04, 4);
  expect(brooksCorey.fluxPotential.at(-1)).toBeCloseTo(2 * 10 * (1 + 1 / 2.5), 2);
});

import { expect, test } from 'vitest';
import { soilModel } from '../../src/soil/model';
import { capillaryLength, sorptivity } from '../../src/soil/properties';
import { named } from './field-soils';

const gardner = soilModel({ model: 'Gardner', thetaR: 0.05, thetaS: 0.45, alpha: 0.04, ks: 2 });

test('sorptivities from −10 m match those of Lassabatere et al. (2021), in mm/√s', () => {
  expect(sorptivity(named('loam'), -1000) / 6).toBeCloseTo(0.34, 2);
  expect(Math.abs(sorptivity(named('silty clay'), -1000) / 6 / 0.0127 - 1)).toBeLessThan(0.01);
});

test('a dry Gardner soil has S² = 1.5 Δθ Ks/α and a capillary length of 1/α', () => {
  expect(sorptivity(gardner, -15_000) ** 2).toBeCloseTo((1.5 * 0.4 * 2) / 0.04, 5);
  expect(capillaryLength(gardner, -30)).toBeCloseTo(25, 5);
});

test("a Brooks-Corey soil's capillary length is hb (2 + 3λ)/(1 + 3λ)", () => {
  expect(capillaryLength(named('sand (Rawls)'), -1e6)).toBeCloseTo((7.26 * 3.776) / 2.776, 5);
});

test('saturated soil draws in no water', () => {
  expect(sorptivity(gardner, 0)).toBe(0);
});

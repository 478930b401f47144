import { expect, test } from 'vitest';
import { nearestGardner } from '../../src/soil/nearest-gardner';

const common = { thetaR: 0.05, thetaS: 0.4, ks: 2 };
const brooksCorey = {
  ...common,
  model: 'Brooks-Corey',
  airEntry: -20,
  lambda: 0.5,
  l: 2,
  conductivity: 'Burdine',
} as const;

test('a Gardner soil is its own nearest', () => {
  const soil = { ...common, model: 'Gardner', alpha: 0.04 } as const;
  expect(nearestGardner(soil, 0.2)).toEqual(soil);
});

test('a dry Brooks-Corey soil keeps its capillary length, hb·η/(η − 1) with η = 2 + 3λ', () => {
  const nearest = nearestGardner(brooksCorey, 0.05);
  expect(1 / nearest.alpha).toBeCloseTo((20 * 3.5) / 2.5, 1);
  expect(nearest.thetaR).toBeCloseTo(0.05, 3);
});

test('soil that starts saturated still has a nearest', () => {
  const { alpha, thetaR } = nearestGardner(brooksCorey, 0.4);
  expect(alpha).toBeGreaterThan(0);
  expect(thetaR).toBeLessThan(0.4);
});

import { expect, test } from 'vitest';
import { wateringsOf } from '../../../src/app/runs/waterings';
import { withSet } from '../../scenario/sample';

test('a triggered watering is found between frames, apart from the scheduled one', () => {
  const scenario = withSet('emitters.0.trigger={ x: 10 cm, depth: 20 cm, head: -300 cm, duration: 2 h }');
  // 1 L/h, by the clock from 0 to 6 h and by the sensor from 11.5 to 13.5 h.
  const frames = [
    [0, 0, 0],
    [4, 4, 1],
    [8, 6, 0],
    [12, 6.5, 1],
    [16, 8, 0],
    [20, 8, 0],
  ].map(([hours, nominal, discharge]) => ({
    hours,
    drip: { nominal, delivered: nominal },
    emitters: [{ nominalDischarge: discharge, discharge, cavityHeadCm: null }],
  }));
  expect(wateringsOf(scenario, frames)).toEqual([
    [
      { start: 0, end: 6 },
      { start: 11.5, end: 13.5 },
    ],
  ]);
});

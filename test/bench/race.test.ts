import { expect, test } from 'vitest';
import { speedUps } from '../../bench/race';

const scores = (...pairs: [number, number][]) => pairs.map(([seconds, error]) => ({ seconds, error }));
const peer = scores([1, 0.04], [8, 0.02], [64, 0.01]);
const accurate = { name: 'a', ours: scores([0.1, 0.02], [0.5, 0.01], [4, 0.001]), peer };
const fast = { name: 'b', ours: scores([0.125, 0.005], [2, 0.002], [8, 0.001]), peer };

test('speed-ups are geometric means, at equal error from the coarsest grid that is as accurate', () => {
  const [sameGrid, equalError] = speedUps([accurate, fast]);
  expect(sameGrid.measured).toBe('8× (a 16, b 4)');
  expect(equalError.measured).toBe('256× (a 128 at 1 cm, b 512 at 2 cm)');
});

test('a case that never matches the error of the peer is owned up to', () => {
  const rough = { name: 'c', ours: scores([0.1, 0.05], [0.5, 0.04], [4, 0.03]), peer };
  expect(speedUps([fast, rough])[1].measured).toMatch(/^512× in only 1 of 2 cases .*c: no grid is as accurate/);
  expect(speedUps([rough])[1].measured).toMatch(/^not reached/);
});

test('without a peer no speed-up is claimed', () => {
  expect(speedUps([{ ...fast, peer: [] }]).map(({ measured }) => measured)).toEqual(
    Array(2).fill('no peer was measured'),
  );
});

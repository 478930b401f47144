import { expect, it } from 'vitest';
import { scenarioFromSource } from '../../src/scenario/parse';
import { animate } from '../../src/simulation/animate';
import { BACKENDS, expectWithin, run, source } from '../support/run';

it.each(BACKENDS)('frames between the report times change no reported figure on the %s backend', async (backend) => {
  const { result, frames } = await animate(scenarioFromSource(source()), { backend, frameTimes: [0, 1.5, 4, 10, 99] });
  expect(result.snapshots).toEqual((await run({}, backend)).result.snapshots);
  expect(frames.map(({ snapshot }) => snapshot.hours)).toEqual([0, 1.5, 4, 10, 24]);
  expect(frames[0].snapshot.front).toBeNull();
  expectWithin(frames[1].snapshot.water.applied, 1.5, 1e-5);
  expectWithin(frames[1].snapshot.water.stored, 1.5, 0.015);
});

import { expect, test } from 'vitest';
import { uncertaintyPicture } from '../../../src/report/uncertainty/picture';
import { parseScenario } from '../../../src/scenario/parse';
import { localRunner } from '../../../src/simulation/batch/local-runner';
import { simulate } from '../../../src/simulation/simulate';
import { runUncertainty } from '../../../src/studies/uncertainty/uncertainty';

test('under a crop, the map stops at twice the depth of the roots, however far the water drains', async () => {
  const scenario = parseScenario(`geometry: planar
domain: { width: 40 cm, depth: 400 cm, cell: 8 cm }
soil: loamy sand
initial: field capacity
roots: { depth: 60 cm, transpiration: 2 mm/d }
emitters: [{ depth: 10 cm, discharge: 4 L/h/m, schedule: [{ duration: 3 d }] }]
report: { times: [3 d] }`);
  const uncertainty = await runUncertainty(scenario, { samples: 4, seed: 1 }, await localRunner('cpu'));
  expect(uncertainty.summary.snapshots[0].depthCm.p50).toBeGreaterThan(200);
  const svg = uncertaintyPicture(uncertainty, await simulate(scenario, { backend: 'cpu' }));
  // Of all the bare numbers in the picture, the last of the depth axis is the largest.
  const depths = [...svg.matchAll(/>(\d+)</g)].map(([, depth]) => Number(depth));
  expect(Math.max(...depths)).toBe(120);
});

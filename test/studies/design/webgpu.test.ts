import { expect, test } from 'vitest';
import { countCalls } from '../../../bench/webgpu/calls';
import { asHardware, searchSmallBrief } from '../../../bench/webgpu/design';
import { webGpuSolver } from '../../../src/simulation/backend/choose-solver';
import { localRunner } from '../../../src/simulation/batch/local-runner';

const sizesOf = ({ depthCm, spacingCm, litresPerHour, intervalHours, cautions }) => [
  depthCm,
  spacingCm,
  litresPerHour,
  intervalHours,
  cautions,
];

test("a hardware GPU is given every layout in a few large batches, and its answer is the CPU's", async () => {
  const solver = await webGpuSolver(true);
  const { runner, batches } = asHardware(solver);
  const { result: onGpu, dispatches, readBacks } = await countCalls(solver, () => searchSmallBrief(runner));
  const onCpu = await searchSmallBrief(await localRunner('cpu'));
  expect(onCpu.length).toBeGreaterThan(2);
  expect(onGpu.map(sizesOf)).toEqual(onCpu.map(sizesOf));
  onGpu.forEach(({ hours }, i) => expect(hours / onCpu[i].hours).toBeCloseTo(1, 2));

  // Each of the six placings has one or two flows, and each of those a cycle and a young plant.
  const sizes = batches.map(({ problems }) => problems.length);
  expect(sizes[0]).toBeGreaterThanOrEqual(12);
  expect(sizes.length).toBeLessThanOrEqual(4);
  expect(dispatches).toBeGreaterThanOrEqual(sizes.length);
  expect(readBacks).toBeLessThanOrEqual(4 * sizes.length);
});

test('a software adapter, which is no quicker in a batch, is given only what the search asks for', async () => {
  expect((await localRunner('webgpu')).takesManyAtOnce).toBe(false);
});

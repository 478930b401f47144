import { describe, it } from 'vitest';
import { HYDRUS_CASES, SWMS_CASES } from '../../validation/other-solvers';
import { BACKENDS, expectBalanced, expectWithin, last, runFile } from '../support/run';

describe.each(BACKENDS)('on the %s backend', (backend) => {
  it.each(SWMS_CASES)('$file agrees with SWMS_2D', async ({ file, snapshots }) => {
    const simulation = await runFile(`reference/${file}`, backend);
    expectBalanced(simulation);
    snapshots.forEach((expected, i) => {
      const { moments, front, probes } = simulation.result.snapshots[i];
      for (const key of ['centroidDepthCm', 'sigmaXCm', 'sigmaZCm'] as const) {
        expectWithin(moments[key], expected.moments[key], 0.015 * expected.moments[key], key);
      }
      for (const key of ['radiusCm', 'topCm', 'bottomCm'] as const)
        expectWithin(front?.[key], expected.front[key], 1.2, key);
      expected.waterContents.forEach((theta, probe) => {
        expectWithin(probes[probe].waterContent, theta, 0.005, 'probe');
      });
    });
  });

  it.each(HYDRUS_CASES)('$file has the front and the pond that HYDRUS gives', async (expected) => {
    const simulation = await runFile(`reference/${expected.file}`, backend);
    expectBalanced(simulation);
    expectWithin(last(simulation).front?.radiusCm, expected.radiusCm, 1, 'radius');
    expectWithin(last(simulation).front?.bottomCm, expected.bottomCm, 1, 'depth');
    expected.pondRadiiCm.forEach((radius, i) => {
      expectWithin(simulation.result.snapshots[i].front?.pondRadiusCm, radius, 1.5, 'pond');
    });
  });
});

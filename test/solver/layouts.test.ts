import { describe, expect, it } from 'vitest';
import {
  BACKENDS,
  emitter,
  expectBalanced,
  expectSameBulb,
  expectWithin,
  last,
  LAYOUTS,
  run,
  runFile,
} from '../support/run';

it.each(LAYOUTS)('WebGPU and the CPU make the same bulb in the %s layout', async (layout) => {
  const [cpu, gpu] = [await runFile(layout, 'cpu'), await runFile(layout, 'webgpu')];
  expect(gpu.result.backend.name).toBe('webgpu');
  expectBalanced(cpu);
  expectBalanced(gpu);
  expectSameBulb(cpu, gpu);
});

describe.each(BACKENDS)('on the %s backend', (backend) => {
  it('no water crosses a barrier', async () => {
    const simulation = await run(
      { soil: 'sand', initial: { head: '-1000 cm' }, barrier: { depth: '30.7 cm', width: '100 cm' } },
      backend,
    );
    const { gain, xCm, depthCm } = simulation.fields[1];
    const below = gain.subarray(depthCm.findIndex((depth) => depth > 30.7) * xCm.length);
    expect(Math.max(...below)).toBeLessThan(1e-7);
    expectWithin(last(simulation).front?.bottomCm, 30.7, 1e-9);
    expectWithin(last(simulation).water.stored, 4, 8e-4);
  });

  it('a barrier of no width changes nothing', async () => {
    const barrier = { depth: '30.7 cm', width: '0 cm' };
    expect((await run({ barrier }, backend)).result.snapshots).toEqual((await run({}, backend)).result.snapshots);
  });

  it('a pond grows while the dripper runs and is gone once it stops', async () => {
    const { result } = await run(
      { soil: 'loam', emitters: [emitter('0 cm', '2 L/h', '2 h')], report: { times: ['10 min', '2 h', '3 h'] } },
      backend,
    );
    const [early, late, after] = result.snapshots.map(({ front }) => front?.pondRadiusCm ?? NaN);
    expect(early).toBeGreaterThan(0);
    expect(late).toBeGreaterThan(early);
    expect(after).toBe(0);
  });

  it('a buried dripper in tight soil builds pressure and breaks the surface', async () => {
    const simulation = await run(
      {
        soil: 'clay loam',
        emitters: [emitter('10 cm', '4 L/h', '3 h')],
        report: { times: ['3 h'], probes: [{ x: '0 cm', depth: '10 cm' }] },
      },
      backend,
    );
    expectBalanced(simulation);
    expectWithin(last(simulation).water.applied, 12, 1e-4);
    expect(last(simulation).probes[0].headCm).toBeGreaterThan(100);
    expect(last(simulation).front?.pondRadiusCm).toBeGreaterThan(5);
  });

  it('each line of a double lateral keeps its own schedule', async () => {
    const lower = {
      depth: '45 cm',
      discharge: '3 L/h',
      schedule: [{ start: '2 h', duration: '20 min', every: '1 h', times: 2 }],
    };
    const { result } = await run(
      { emitters: [emitter('0 cm', '1 L/h', '1 h'), lower], report: { times: ['2 h', '4 h'] } },
      backend,
    );
    expectWithin(result.snapshots[0].water.applied, 1, 1e-5);
    expect(result.snapshots[0].front?.bottomCm).toBeLessThan(30);
    expectWithin(result.snapshots[1].water.applied, 3, 1e-5);
    expect(result.snapshots[1].front?.bottomCm).toBeGreaterThan(50);
  });

  it('a bulb follows its emitter to a depth between two rows', async () => {
    const centroid = async (depth: string) =>
      last(await run({ emitters: [emitter(depth, '1 L/h', '1 h')], report: { times: ['1 h'] } }, backend)).moments
        .centroidDepthCm;
    expectWithin((await centroid('30.6 cm')) - (await centroid('30 cm')), 0.6, 0.03);
  });
});

import { expect, test } from 'vitest';
import { scenarioFromSource } from '../../src/scenario/parse';
import { prepareRun } from '../../src/simulation/stages';
import { cpuSolver } from '../../src/solver/cpu/cpu-solver';
import { expectWithin, run, source } from '../support/run';

const probes = [
  { x: '10 cm', depth: '20 cm' },
  { x: '44 cm', depth: '56 cm' },
];
const FIELD = {
  domain: { width: '48 cm', depth: '60 cm', cell: '4 cm' },
  soil: [{ to: '30 cm', soil: 'sandy loam' }, { soil: 'loam' }],
  roots: { depth: '40 cm', transpiration: '4 mm/d' },
  solutes: [{ name: 'nitrate', water: '100 mg/L' }],
  salinity: { water: '2 dS/m', initial: '1 dS/m' },
};
const report = { times: ['4 h', '48 h'], probes };
const HOURLY = { ...FIELD, report: { ...report, every: '1 h' } };

test('a series changes neither the steps nor any figure, and passes through the snapshots', async () => {
  const [{ result: plain }, { result }] = [await run({ ...FIELD, report }), await run(HOURLY)];
  expect({ ...result, series: undefined, solver: result.solver.steps }).toEqual({
    ...plain,
    solver: plain.solver.steps,
  });
  expect(result.series?.hours).toEqual(Array.from({ length: 49 }, (_, hour) => hour));
  for (const { hours, probes: read, solutes, salinity } of result.snapshots) {
    result.series?.probes.forEach((probe, index) => {
      expect([probe.waterContent[hours], probe.headCm[hours]]).toEqual([read[index].waterContent, read[index].headCm]);
      expect(probe.solutes?.[0].mgPerLitre[hours]).toBeCloseTo(solutes?.[0].probes[index].mgPerLitre ?? NaN, 9);
      expect(probe.eceDsPerM?.[hours]).toBeCloseTo(salinity?.probes[index].eceDsPerM ?? NaN, 9);
    });
  }
});

test('between report times it is within 0.003 of a run that stops at each hour', async () => {
  const times = Array.from({ length: 48 }, (_, hour) => `${hour + 1} h`);
  const [{ result: stopped }, { result }] = [await run({ ...FIELD, report: { times, probes } }), await run(HOURLY)];
  for (const { hours, probes: read } of stopped.snapshots)
    expectWithin(result.series?.probes[0].waterContent[hours], read[0].waterContent, 0.003, `${hours} h`);
});

test("the layers' means add up to the water that is stored", async () => {
  const { series, snapshots } = (await run(HOURLY)).result;
  const [rootZone, ...ofSoil] = series?.layers ?? [];
  expect([rootZone, ...ofSoil].map(({ topCm, bottomCm }) => [topCm, bottomCm])).toEqual([
    [0, 40],
    [0, 30],
    [30, 60],
  ]);
  const litres = ({ topCm, bottomCm, waterContent }: typeof rootZone) =>
    ((waterContent[48] - waterContent[0]) * (bottomCm - topCm) * Math.PI * 48 ** 2) / 1000;
  expectWithin(litres(ofSoil[0]) + litres(ofSoil[1]), snapshots[1].water.stored, 1e-4);
  expectWithin(litres(rootZone), snapshots[1].rootZone?.within ?? NaN, 1e-4);
});

test('the solver hands back no field for a time that is only sampled', async () => {
  const scenario = scenarioFromSource(source({ ...HOURLY, roots: undefined }));
  const { problem } = prepareRun(
    scenario,
    { domain: { width: 48, depth: 60, cell: 4 }, warnings: [] },
    { sampled: true },
  );
  const [solution] = await cpuSolver.solve([problem]);
  const states = solution instanceof Error ? [] : solution.states;
  expect(states).toHaveLength(49);
  const whole = states.filter(({ wetness, solutes }) => wetness.length + (solutes?.[0].concentration.length ?? 0) > 0);
  expect(whole.map(({ hours }) => hours)).toEqual([4, 48]);
});

test('both backends give the same series', async () => {
  const water = { ...HOURLY, solutes: undefined, salinity: undefined };
  const [cpu, gpu] = [(await run(water)).result.series, (await run(water, 'webgpu')).result.series];
  expect(cpu.hours.length).toBeGreaterThan(1);
  cpu.hours.forEach((hours) => {
    expectWithin(gpu?.probes[0].waterContent[hours], cpu.probes[0].waterContent[hours], 0.001, `${hours} h`);
    expectWithin(gpu?.layers[0].waterContent[hours], cpu.layers[0].waterContent[hours], 1e-4);
  });
  expect(gpu.hours).toEqual(cpu.hours);
});

test('a series past the limits is refused before anything runs', () => {
  const read = (more: object) => () => scenarioFromSource(source({ report: { times: ['365 d'], ...more } }));
  expect(read({ every: '1 min' })).toThrow(/report.every: makes 52560\d times.*the limit is 50000/);
  expect(read({ every: '1 h', probes: Array(200).fill(probes[0]) })).toThrow(/the limit is 2 million values/);
});

import { describe, expect, it } from 'vitest';
import { valuesUnder } from '../../src/measures/field';
import { scenarioFromSource } from '../../src/scenario/parse';
import { simulateAndCheck } from '../../src/simulation/check/check';
import { emitter, expectBalanced, expectSameBulb, expectWithin, last, run, source } from '../support/run';

const dripper = (depth: string, more = {}) => emitter(depth, '1 L/h', '3 h', { spacing: '30 cm', ...more });
const bedOf = (count: number, apart: number, spacing: number, more = {}) => ({
  spacing: `${spacing} cm`,
  laterals: { count, apart: `${apart} cm` },
  ...more,
});
const domain = { depth: '80 cm', cell: '2 cm' };
const ROOTS = { crop: 'maize', depth: '40 cm', radius: '20 cm', transpiration: '5 mm/d', compensation: 0.5 };
const daily = (depth: string, duration: string) => dripper(depth, { schedule: [{ duration, every: '1 d', times: 6 }] });

describe.each(['row', 'planar'])('evenly spaced laterals, as a %s bed', (geometry) => {
  const FIELDS = {
    'a buried lateral': { emitters: [dripper('15 cm')] },
    'a pond': {
      soil: 'loam',
      emitters: [dripper('0 cm', { discharge: '2 L/h', spacing: '60 cm' })],
      report: { times: ['3 h'] },
    },
    'one lateral above another, over a barrier': {
      emitters: [dripper('10 cm'), dripper('24 cm')],
      barrier: { depth: '35 cm', width: '50 cm' },
    },
    'roots and evaporation in layers': {
      soil: [{ soil: 'loam', to: '24 cm' }, { soil: 'sand' }],
      emitters: [dripper('0 cm', { radius: '10 cm' })],
      roots: ROOTS,
      surface: { evaporation: '3 mm/d' },
    },
  };
  it.each(Object.entries(FIELDS).flatMap(([name, field]) => [2, 3].map((count) => ({ name, field, count }))))(
    '$count of them give the single lateral with $name',
    async ({ field, count }) => {
      const fine = { depth: '80 cm', cell: '1 cm' };
      const one = last(await run({ geometry, domain: { ...fine, width: '45 cm' }, ...field }));
      const bed = await run({ geometry, domain: fine, bed: bedOf(count, 90, 90 * count), ...field });
      const { front, moments, water } = last(bed);
      expectBalanced(bed);
      expectWithin(front.radiusCm - 45 * (count - 1), one.front.radiusCm, 1, 'radius');
      expectWithin(front.bottomCm, one.front.bottomCm, 1, 'bottom');
      expectWithin(front.pondRadiusCm, one.front.pondRadiusCm, 1.5, 'pond');
      for (const key of ['centroidDepthCm', 'sigmaZCm'])
        expectWithin(moments[key], one.moments[key], 0.02 * moments[key], key);
      for (const key of ['applied', 'transpired', 'evaporated'])
        expectWithin(water[key] / count, one.water[key], 0.01 * one.water.applied, key);
    },
  );

  it('have the back-pressure of the single lateral, and its warning', async () => {
    const field = {
      geometry,
      soil: 'clay loam',
      emitters: [dripper('20 cm', { discharge: '2 L/h', inletPressure: '1 bar' })],
      report: { times: ['1 h'] },
    };
    const one = await run({ ...field, domain: { ...domain, width: '45 cm' } });
    const two = await run({ ...field, domain, bed: bedOf(2, 90, 180) });
    const head = last(one).emitters[0].cavityHeadCm;
    expectWithin(last(two).emitters[0].cavityHeadCm, head, 0.05 * head, 'cavity head');
    expectWithin(last(two).drip.delivered / 2, last(one).drip.delivered, 0.02 * last(one).drip.delivered);
    expect(one.result.warnings).toContainEqual(expect.stringContaining('exceeds the overburden'));
    expect(two.result.warnings).toContainEqual(expect.stringContaining('exceeds the overburden'));
  });
});

it("a pond that is smaller than the dripper's column has the radius that one lateral gives it", async () => {
  const field = {
    geometry: 'row',
    roots: ROOTS,
    emitters: [dripper('0 cm', { spacing: '90 cm' })],
    report: { times: ['3 h'] },
  };
  const one = last(await run({ ...field, domain: { width: '60 cm', depth: '50 cm', cell: '0.5 cm' } }));
  const two = await run({ ...field, domain, bed: bedOf(2, 120, 240) });
  expect(one.front.pondRadiusCm).toBeGreaterThan(4);
  expectWithin(last(two).front.pondRadiusCm, one.front.pondRadiusCm, 1.5);
  expect(two.result.warnings).toContainEqual(expect.stringContaining('too small for their shape to be trusted'));
});

it('two laterals that all but touch are one with the discharge of both', async () => {
  const more = { domain: { depth: '80 cm', cell: '1 cm' }, report: { times: ['24 h'] } };
  const one = last(
    await run({ ...more, bed: { spacing: '1 m' }, emitters: [dripper('15 cm', { discharge: '2 L/h' })] }),
  );
  const two = last(await run({ ...more, bed: bedOf(2, 2, 100), emitters: [dripper('15 cm')] }));
  for (const key of ['radiusCm', 'midwayRadiusCm', 'bottomCm']) expectWithin(two.front[key], one.front[key], 1.5, key);
});

it.each([
  [
    'two ponding laterals over roots',
    {
      soil: 'loam',
      bed: bedOf(2, 40, 120, { rows: ['0 cm', '35 cm'] }),
      emitters: [dripper('0 cm', { discharge: '2 L/h' })],
      roots: ROOTS,
    },
  ],
  [
    'three laterals with back-pressure and nitrate',
    {
      bed: bedOf(3, 30, 120),
      emitters: [dripper('20 cm', { inletPressure: '1 bar' })],
      solutes: [{ name: 'nitrate', water: '100 mg/L' }],
    },
  ],
  [
    'four line sources over barriers',
    {
      geometry: 'planar',
      bed: bedOf(4, 30, 140),
      emitters: [dripper('10 cm')],
      barrier: { depth: '25 cm', width: '16 cm' },
    },
  ],
])('the backends agree on %s', async (_, field) => {
  const coarse = { ...field, domain: { depth: '60 cm', cell: '3 cm' }, report: { times: ['3 h', '8 h'] } };
  const [cpu, gpu] = [await run(coarse), await run(coarse, 'webgpu')];
  expectBalanced(gpu);
  expectSameBulb(cpu, gpu);
  expect(gpu.result.warnings).toEqual(cpu.result.warnings);
  expectWithin(gpu.result.bed.wettedShare, cpu.result.bed.wettedShare, 0.005);
});

it('a bed tells its application rate, the litres for each plant, and the ground that is wetted', async () => {
  const bed = bedOf(2, 100, 200, { rows: { count: 4, apart: '45 cm' }, plantSpacing: '10 cm' });
  for (const geometry of ['row', 'planar']) {
    const simulation = await run({
      geometry,
      domain,
      bed,
      emitters: [dripper('15 cm', { spacing: '10 cm', discharge: '0.4 L/h' })],
    });
    // Twenty drippers and forty plants to each metre of a bed 2 m wide.
    const { applicationRateMmPerHour, litresPerPlant, wettedShare } = simulation.result.bed;
    expectWithin(applicationRateMmPerHour, (20 * 0.4) / 2, 1e-9);
    expectWithin(litresPerPlant, (20 * 0.4 * 3) / 40, 1e-9);
    expectWithin(wettedShare, (4 * (last(simulation).front.radiusCm - 50)) / 200, 0.01);
  }
});

it('a row of plants far from the water goes short while the bed as a whole does not show it', async () => {
  const field = {
    soil: 'loamy sand',
    domain,
    emitters: [daily('10 cm', '2.2 h')],
    roots: ROOTS,
    report: { times: ['6 d'] },
  };
  const { bed, season, warnings } = (await run({ ...field, bed: { spacing: '140 cm', rows: ['0 cm', '55 cm'] } }))
    .result;
  expect(bed.rows.map(({ xCm }) => xCm)).toEqual([0, 55]);
  expect(bed.rows[0].demandMet).toBeGreaterThan(0.9);
  expect(bed.rows[1].demandMet).toBeLessThan(0.2);
  expect(season.demandMet).toBeGreaterThan(bed.rows[1].demandMet + 0.2);
  expect(warnings).toContainEqual(expect.stringMatching(/^The plants 55 cm from the bed's middle can meet only/));
});

it('rows that stand alike fare alike', async () => {
  const field = { soil: 'sand', domain, emitters: [daily('10 cm', '0.6 h')], roots: ROOTS, report: { times: ['6 d'] } };
  const { bed, season } = (await run({ ...field, bed: bedOf(2, 60, 120, { rows: ['15 cm', '45 cm'] }) })).result;
  expect(season.demandMet).toBeLessThan(0.8);
  for (const { demandMet } of bed.rows) expectWithin(demandMet, season.demandMet, 0.005);
});

it("probes and sensors are placed from the bed's middle", async () => {
  const probes = ['0 cm', '40 cm', '70 cm'].map((x) => ({ x, depth: '16 cm' }));
  const { result, fields } = await run({
    domain,
    bed: bedOf(2, 80, 160),
    emitters: [dripper('16 cm')],
    report: { times: ['3 h'], probes },
  });
  const [middle, atLateral, outside] = result.snapshots[0].probes.map(({ waterContent }) => waterContent);
  expect(atLateral).toBeGreaterThan(0.35);
  expect(Math.max(middle, outside)).toBeLessThan(0.1);
  const [{ bands, depthCm, xCm }] = fields;
  expectWithin(valuesUnder(bands, bands.waterContent, [{ x: -40, along: 0 }])[depthCm.indexOf(16)], atLateral, 1e-9);
  expect([...xCm]).toEqual([...new Set(xCm)].sort((a, b) => a - b));

  const waterings = async (x: string) => {
    const trigger = { x, depth: '16 cm', head: '-150 cm', duration: '1 h', rest: '1 h' };
    const emitters = [{ depth: '16 cm', discharge: '1 L/h', spacing: '30 cm', trigger }];
    return last(await run({ domain, bed: bedOf(2, 80, 160), emitters, report: { times: ['6 h'] } })).drip.delivered / 2;
  };
  expectWithin(await waterings('44 cm'), 1, 1e-6);
  expectWithin(await waterings('0 cm'), 3, 1e-6);
});

it("the default grid gives a bed's bulb to 2 %, and --check says so", async () => {
  const field = {
    domain: { depth: '80 cm' },
    bed: bedOf(2, 35, 120),
    emitters: [dripper('15 cm')],
    report: { times: ['24 h'] },
  };
  const checked = await simulateAndCheck(scenarioFromSource(source(field)), { backend: 'cpu' });
  const fine = last(await run({ ...field, domain: { depth: '80 cm', cell: '0.5 cm' } }));
  for (const key of ['radiusCm', 'bottomCm']) {
    expectWithin(last(checked).front[key], fine.front[key], 0.02 * fine.front[key], key);
    expect(checked.check.snapshots[0].front[key]).toBeLessThan(0.03 * fine.front[key]);
  }
});

it('soil that plastic only keeps from drying does not count as wetted', async () => {
  const wetted = async (more: object) => {
    const { result } = await run({
      geometry: 'planar',
      soil: 'sandy loam',
      initial: { depletion: '50 %' },
      domain,
      bed: bedOf(2, 100, 150, more),
      emitters: [dripper('20 cm')],
      weather: { et: '5 mm/d' },
      report: { times: ['3 h', '12 h'] },
    });
    return result.bed.wettedShare;
  };
  expectWithin(await wetted({ mulch: '100 cm' }), await wetted({}), 0.02);
});

import { expect, it } from 'vitest';
import { emitter, expectBalanced, expectSameBulb, expectWithin, last, run } from '../support/run';

const COARSE = { width: '48 cm', depth: '60 cm', cell: '4 cm' };
const LITRES_PER_CM = (Math.PI * 48 ** 2) / 1000;
const trigger = { x: '10 cm', depth: '20 cm', head: '-150 cm', duration: '2 h', rest: '6 h' };
const TRIGGERED = {
  initial: { head: '-100 cm' },
  emitters: [{ depth: '20 cm', discharge: '2 L/h', trigger }],
  roots: { crop: 'maize', depth: '40 cm', radius: '30 cm', transpiration: '4 mm/d' },
};

it.each(
  Object.entries({
    'evaporation and roots': {
      surface: { evaporation: '5 mm/d' },
      roots: { crop: 'potato', depth: '40 cm', radius: '30 cm', transpiration: '2 mm/d' },
    },
    'a seepage face': { soil: 'sand', initial: { waterTable: '60 cm' }, bottom: 'seepage face' },
    'a head at the base': { bottom: { head: '10 cm' } },
    'a water table at the side': {
      initial: { waterTable: '45 cm' },
      side: { waterTable: '45 cm' },
      bottom: 'no flow',
      report: { times: ['4 h'] },
    },
    'an infiltrometer': { emitters: [], surface: { head: '-3 cm', radius: '12 cm' }, report: { times: ['2 h'] } },
    'back-pressure': { soil: 'clay loam', emitters: [emitter('30 cm', '4 L/h', '2 h', { inletPressure: '1 bar' })] },
    'a sensor': { ...TRIGGERED, report: { times: ['3 d'] } },
  }),
)('the backends agree with %s', async (_, changes) => {
  const [cpu, gpu] = [await run({ domain: COARSE, ...changes }), await run({ domain: COARSE, ...changes }, 'webgpu')];
  expectBalanced(cpu);
  expectBalanced(gpu);
  expectSameBulb(cpu, gpu);
  for (const term of ['applied', 'drained', 'evaporated', 'transpired'] as const) {
    expectWithin(last(gpu).water[term], last(cpu).water[term], 1e-3 * last(cpu).water.applied, term);
  }
});

it('wet soil evaporates at the potential rate, and ever less once its surface is dry', async () => {
  const changes = { domain: { ...COARSE, cell: '1 cm' }, soil: 'loam', initial: { head: '-30 cm' }, emitters: [] };
  const { result } = await run({
    ...changes,
    surface: { evaporation: '5 mm/d' },
    report: { times: ['6 h', '9 d', '10 d'] },
  });
  const [early, ninth, tenth] = result.snapshots.map(({ water }) => water.evaporated / LITRES_PER_CM);
  expectWithin(early, 0.125, 1e-9);
  expect(tenth - ninth).toBeLessThan(0.15);
});

it('rain stands up to maxPond, and the rest runs off', async () => {
  const surface = { maxPond: '2 cm', rain: [{ start: '0 h', duration: '1 h', rate: '50 mm/h' }] };
  const changes = { domain: COARSE, initial: { waterTable: '0 cm' }, bottom: 'no flow', emitters: [], surface };
  const { water } = last(await run(changes));
  // A step may leave 0.1 % of the 5 cm unbalanced.
  expectWithin(water.stored / LITRES_PER_CM, 2, 5e-3);
  expectWithin(water.runoff / LITRES_PER_CM, 3, 5e-3);
});

it('soil at rest over a water table stays at rest', async () => {
  const soil = [{ to: '21 cm', soil: 'clay' }, { soil: 'sand' }];
  const changes = { soil, initial: { waterTable: '45 cm' }, bottom: { head: '15 cm' }, side: { waterTable: '45 cm' } };
  const { fields } = await run({ ...changes, domain: COARSE, emitters: [], report: { times: ['10 d'] } });
  expect(Math.max(...fields[0].gain.map(Math.abs))).toBeLessThan(1e-4);
});

it('a seepage face lets nothing out until the soil above it is saturated', async () => {
  const changes = {
    domain: COARSE,
    soil: 'sand',
    bottom: 'seepage face',
    emitters: [emitter('40 cm', '4 L/h', '24 h')],
  };
  const { snapshots } = (await run({ ...changes, report: { times: ['1 h', '24 h'] } })).result;
  expect(snapshots[0].water.drained).toBe(0);
  expect(snapshots[1].water.drained).toBeGreaterThan(40);
});

it('a sensor starts each watering as its head reaches the threshold', async () => {
  const times = Array.from({ length: 96 }, (_, i) => `${2 * (i + 1)} h`);
  const { snapshots } = (
    await run({ ...TRIGGERED, domain: COARSE, report: { times, probes: [{ x: '10 cm', depth: '20 cm' }] } })
  ).result;
  const heads = snapshots.map(({ probes }) => probes[0].headCm);
  expect(Math.min(...heads)).toBeGreaterThan(-152);
  expect(Math.min(...heads)).toBeLessThan(-135);
  const idle = snapshots.filter(({ emitters }) => emitters[0].nominalDischarge === 0);
  const waterings = idle.map(({ drip }) => drip.delivered / 4);
  waterings.forEach((count) => expectWithin(count, Math.round(count), 1e-9));
  expect(waterings.at(-1)).toBeGreaterThan(2.5);
});

const pressurised = (cell: string, more: object) =>
  run({
    domain: { width: '60 cm', depth: '100 cm', cell },
    soil: { model: 'Gardner', thetaR: 0.05, thetaS: 0.4, alpha: '0.05 1/cm', ks: '0.5 cm/h' },
    emitters: [emitter('50 cm', '2 L/h', '12 h', more)],
    report: { times: ['12 h'] },
  });

it.each([0.5, 1, 3])('the pressure in a cavity of %s cm does not depend on the grid', async (radius) => {
  const heads = [];
  for (const cell of ['3 cm', '1.5 cm', '0.7 cm']) {
    heads.push(last(await pressurised(cell, { cavityRadius: `${radius} cm` })).emitters[0].cavityHeadCm ?? NaN);
  }
  expect(Math.max(...heads) / Math.min(...heads)).toBeLessThan(1.02);
  // Shani and Or's (1995) steady head; it leaves out that saturated soil cannot conduct more than Ks.
  const steady = (2000 * (2 - 0.05 * radius)) / (8 * Math.PI * 0.5 * radius) - 1 / 0.05;
  expectWithin(heads[2], steady, 0.1 * steady);
});

it('back-pressure cuts the discharge by the emitter’s law, and is warned of', async () => {
  const simulation = await pressurised('2 cm', { inletPressure: '500 cm' });
  const { emitters, drip, water } = last(simulation);
  expectWithin(emitters[0].discharge, 2 * Math.sqrt(1 - (emitters[0].cavityHeadCm ?? NaN) / 500), 2e-3);
  expectWithin(drip.nominal, 24, 1e-9);
  expectWithin(drip.delivered, water.applied, 1e-9);
  expect(drip.delivered).toBeLessThan(20);
  expect(simulation.result.warnings.join()).toMatch(/overburden/);
});

it('water that a buried emitter forces to the surface is warned of', async () => {
  const { result } = await run({
    soil: 'clay loam',
    emitters: [emitter('10 cm', '4 L/h', '2 h')],
    report: { times: ['5 d'] },
  });
  expect(result.warnings.join()).toMatch(/reaches the surface/);
});

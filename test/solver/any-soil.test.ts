import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/input/input-error';
import { Workspace } from '../../src/solver/cpu/wasm';
import { checkField, randomField } from '../../validation/random-field';
import { BACKENDS, emitter, expectBalanced, expectSameBulb, expectWithin, last, run } from '../support/run';
import HARD_FIELDS from './hard-fields.json';

const COARSE = { width: '48 cm', depth: '80 cm', cell: '4 cm' };

describe.each(BACKENDS)('on the %s backend', (backend) => {
  it('any soil, start, layout and boundary gives an answer that balances', async () => {
    const [numRuns, cell] = backend === 'cpu' ? [60, '2 cm'] : [6, '4 cm'];
    const answers = fc.asyncProperty(randomField, async (field) => (await checkField(field, backend, cell)) > 0);
    await fc.assert(answers, { seed: 7, numRuns, endOnFailure: true });
  });

  it.each(['0 cm', '20 cm'])('clay with n = 1.09 takes 4 L/h for 6 h at %s', async (depth) => {
    const changes = { soil: 'clay', initial: { head: '-1000 cm' }, emitters: [emitter(depth, '4 L/h', '6 h')] };
    const simulation = await run(changes, backend);
    expectBalanced(simulation);
    expectWithin(last(simulation).water.applied, 24, 1e-3);
  });

  it('sand that evaporation has dried to its residual content rewets', async () => {
    const simulation = await run(
      {
        domain: COARSE,
        soil: 'sand',
        initial: { head: '-30 cm' },
        surface: { evaporation: '10 mm/d' },
        emitters: [{ depth: '0 cm', discharge: '2 L/h', schedule: [{ start: '10 d', duration: '1 h' }] }],
        report: { times: ['10 d', '241 h'], probes: [{ x: '0 cm', depth: '0 cm' }] },
      },
      backend,
    );
    const [dry, wet] = simulation.result.snapshots;
    expectWithin(dry.probes[0].waterContent, 0.045, 1e-5);
    expect(wet.probes[0].waterContent).toBeGreaterThan(0.3);
    expectBalanced(simulation);
  });

  const box = {
    domain: { width: '12 cm', depth: '24 cm', cell: '3 cm' },
    bottom: 'no flow',
    initial: { waterContent: 0.21 },
  };

  it('a closed box that is watered until it is full sheds the rest as runoff', async () => {
    const { water } = last(await run({ ...box, emitters: [emitter('12 cm', '2 L/h', '4 h')] }, backend));
    // The pores, and the centimetre of pond.
    const room = (Math.PI * 12 ** 2 * (24 * (0.41 - 0.21) + 1)) / 1000;
    expectWithin(water.stored, room, 2e-3);
    expectWithin(water.runoff, 8 - room, 2e-3);
  });

  it('water sealed under a barrier has nowhere to go, and the message says so', async () => {
    const sealed = run(
      { ...box, barrier: { depth: '9 cm', width: '24 cm' }, emitters: [emitter('15 cm', '2 L/h', '4 h')] },
      backend,
    );
    await expect(sealed).rejects.toThrow(InputError);
    await expect(sealed).rejects.toThrow(/nowhere to go/);
  });

  it('a five-minute pulse between two report times is not stepped over', async () => {
    const emitters = [{ depth: '20 cm', discharge: '3 L/h', schedule: [{ start: '300 h', duration: '5 min' }] }];
    const simulation = await run({ domain: COARSE, emitters, report: { times: ['10 d', '20 d'] } }, backend);
    expectWithin(last(simulation).water.applied, 0.25, 1e-6);
    expectWithin(last(simulation).water.error, 0, 2e-4 * 0.25);
  });

  it('roots near wilting take what their stress thresholds allow', async () => {
    const share = async (head: string, stress = {}) => {
      const roots = { crop: 'maize', depth: '40 cm', transpiration: '5 mm/d', stress };
      const changes = {
        domain: COARSE,
        soil: 'clay loam',
        initial: { head },
        emitters: [],
        roots,
        report: { times: ['10 min'] },
      };
      const { actual = NaN, potential = NaN } = last(await run(changes, backend)).transpiration ?? {};
      return actual / potential;
    };
    expectWithin(await share('-200 cm'), 1, 1e-4);
    expectWithin(await share('-7000 cm'), (8000 - 7000) / (8000 - 325), 0.005);
    expectWithin(await share('-7000 cm', { h4: '-16000 cm' }), (16000 - 7000) / (16000 - 325), 0.005);
    expect(await share('-9000 cm')).toBe(0);
  });

  it('roots that empty a coarse sand leave the budget closed', async () => {
    const field = {
      geometry: 'planar',
      soil: { model: 'van Genuchten', thetaR: 0.07, thetaS: 0.48, ks: '14 cm/d', alpha: '0.13 1/cm', n: 6.1 },
      initial: { head: '-24 cm' },
      emitters: [emitter('21 cm', '1.7 L/h/m', '0.5 h')],
      roots: { crop: 'maize', depth: '46 cm', radius: '13 cm', transpiration: '2 mm/d' },
      surface: { evaporation: '5 mm/d' },
      report: { times: ['24 h'] },
    };
    expect(await checkField(field, backend, '2 cm')).toBeLessThan(500);
  });
});

describe.each(BACKENDS)('what makes Newton stumble costs little on the %s backend', (backend) => {
  const vanGenuchten = (ks, alpha, n) => ({ model: 'van Genuchten', thetaR: 0.05, thetaS: 0.45, ks, alpha, n });
  const report = { times: ['6 h', '24 h'] };

  it('a water table that rises in open soil with n near 1', async () => {
    const soil = vanGenuchten('1400 cm/d', '0.07 1/cm', 1.055);
    const emitters = [emitter('0 cm', '30 L/h/m', '1.4 h')];
    const field = { geometry: 'planar', soil, initial: { head: '-2700 cm' }, emitters, bottom: 'no flow', report };
    expect(await checkField(field, backend, '4 cm')).toBeLessThan(4000);
  });

  it.each([3.5, 4.1, 4.5])('roots that take all that seeps into an emptied sand with n = %d', async (n) => {
    const soil = vanGenuchten('150 cm/d', '0.18 1/cm', n);
    const roots = { crop: 'potato', depth: '22 cm', transpiration: '8 mm/d', compensation: 0.5 };
    const emitters = [emitter('5 cm', '0.5 L/h/m', '2 h')];
    const field = { geometry: 'planar', soil, initial: { head: '-16000 cm' }, emitters, roots, report };
    expect(await checkField(field, backend, '2 cm')).toBeLessThan(120);
  });
});

it.each(HARD_FIELDS)(
  'field %# of those with the rarest mix of soils and edges gives an answer that balances',
  async (field) => {
    expect(await checkField(field, 'cpu', '2 cm')).toBeGreaterThan(0);
  },
);

it('a cloudburst on layers, with drip and evaporation, closes its budget alike on both backends', async () => {
  const changes = {
    domain: COARSE,
    soil: [{ to: '15 cm', soil: 'loam' }, { to: '35 cm', soil: 'clay loam' }, { soil: 'sand' }],
    surface: { evaporation: '6 mm/d', rain: [{ start: '1 h', duration: '1 h', rate: '100 mm/h' }] },
  };
  const [cpu, gpu] = [await run(changes), await run(changes, 'webgpu')];
  expectBalanced(cpu);
  expectBalanced(gpu);
  expectSameBulb(cpu, gpu);
  expectWithin(last(cpu).water.applied, 4 + (Math.PI * 48 ** 2 * 10) / 1000, 1e-6);
  expect(last(cpu).water.runoff).toBeGreaterThan(30);
  expectWithin(last(gpu).water.runoff, last(cpu).water.runoff, 0.02);
});

it('whatever a failed run leaves in memory does not reach the next', async () => {
  const changes = { domain: COARSE, soil: 'clay', emitters: [emitter('0 cm', '4 L/h', '2 h')] };
  const clean = await run(changes);
  const workspace = Workspace.take();
  workspace.allocate({ all: 1e6 }, 0).all.fill(NaN);
  workspace.release();
  expect((await run(changes)).result.snapshots).toEqual(clean.result.snapshots);
});

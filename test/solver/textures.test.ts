import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../src/soil/catalogue';
import { BACKENDS, emitter, expectBalanced, expectSameBulb, expectWithin, last, run } from '../support/run';

const TEXTURES = [...new Set(CATALOGUE.map(({ texture }) => texture))];

describe.each(BACKENDS)('on the %s backend', (backend) => {
  const domain = { width: '60 cm', depth: '100 cm', cell: backend === 'cpu' ? '1 cm' : '2 cm' };

  it.each(TEXTURES)('dry %s takes 2 L/h, on the surface and buried', async (soil) => {
    expect(TEXTURES).toHaveLength(12);
    for (const depth of ['0 cm', '20 cm']) {
      const emitters = [emitter(depth, '2 L/h', '4 h')];
      const simulation = await run({ domain, soil, initial: { head: '-1000 cm' }, emitters }, backend);
      expectBalanced(simulation);
      expectWithin(last(simulation).water.applied, 8, 1e-4);
    }
  });
});

const common = { thetaR: 0.05, thetaS: 0.42, ks: '2 cm/h' };
it.each([
  { model: 'van Genuchten', alpha: '0.05 1/cm', n: 2.6, conductivity: 'Burdine' },
  { model: 'van Genuchten', alpha: '0.02 1/cm', n: 1.2, airEntry: '-2 cm' },
  { model: 'Brooks-Corey', airEntry: '-15 cm', lambda: 0.4, conductivity: 'Mualem' },
  { model: 'Brooks-Corey', airEntry: '-15 cm', lambda: 0.4, conductivity: 'Burdine' },
  { model: 'Gardner', alpha: '0.04 1/cm' },
])('the backends agree on the soil %j', async (soil) => {
  const changes = { soil: { ...common, ...soil }, emitters: [emitter('0 cm', '2 L/h', '4 h')] };
  const cpu = await run(changes);
  expectBalanced(cpu);
  expectSameBulb(cpu, await run(changes, 'webgpu'));
});

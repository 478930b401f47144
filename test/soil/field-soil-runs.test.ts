import { expect, test } from 'vitest';
import { emitter, expectBalanced, expectSameBulb, expectWithin, last, run } from '../support/run';
import { bandsOf, sampled, VAUCLIN } from './field-soils';

const QUICK = {
  domain: { width: '40 cm', depth: '60 cm', cell: '4 cm' },
  emitters: [emitter('20 cm', '1 L/h', '1 h')],
  report: { times: ['2 h'] },
};

test.each([
  ['Haverkamp', VAUCLIN],
  ['measured', sampled('loam')],
  ['anisotropic', { name: 'sandy loam', anisotropy: 3 }],
  ['banded', [{ to: '24 cm', soil: bandsOf('5 mm') }, { soil: 'loam' }]],
])('%s soil keeps its water, and has the same bulb on both backends', async (_, soil) => {
  const [cpu, webgpu] = [await run({ ...QUICK, soil }), await run({ ...QUICK, soil }, 'webgpu')];
  expectBalanced(cpu);
  expectBalanced(webgpu);
  expectSameBulb(cpu, webgpu);
});

test.each(['sandy loam', 'loam'])("a table sampled from %s gives that soil's bulb", async (soil) => {
  expectSameBulb(await run({ soil }), await run({ soil: sampled(soil) }));
});

test('four times the sideways conductivity and discharge give a bulb twice as wide and just as deep', async () => {
  const bulb = async (anisotropy, width) =>
    last(
      await run({
        soil: { name: 'sandy loam', anisotropy },
        domain: { width, depth: '60 cm', cell: '1 cm' },
        emitters: [emitter('25 cm', `${anisotropy / 2} L/h`, '4 h')],
        report: { times: ['6 h'] },
      }),
    ).moments;
  const [round, wide] = [await bulb(1, '30 cm'), await bulb(4, '60 cm')];
  expectWithin(wide.sigmaXCm / round.sigmaXCm, 2, 0.02, 'width');
  expectWithin(wide.sigmaZCm / round.sigmaZCm, 1, 0.01, 'height');
});

test('thin bands give the bulb of the same bands entered as layers', async () => {
  const setting = {
    domain: { width: '30 cm', depth: '25 cm', cell: '0.5 cm' },
    emitters: [emitter('10 cm', '0.2 L/h', '3 h')],
    report: { times: ['6 h'] },
  };
  const layers = Array.from({ length: 50 }, (_, i) => ({
    to: `${(i + 1) / 2} cm`,
    soil: i % 2 ? 'loam' : 'sandy loam',
  }));
  const real = last(await run({ ...setting, soil: layers })).moments;
  const equivalent = last(await run({ ...setting, soil: bandsOf('5 mm') })).moments;
  for (const key of ['centroidDepthCm', 'sigmaXCm', 'sigmaZCm'] as const) {
    expect(Math.abs(equivalent[key] / real[key] - 1), key).toBeLessThan(0.02);
  }
});

import { it } from 'vitest';
import { expectBalanced, expectSameBulb, expectWithin, last, run } from '../support/run';

it("each day's weather acts on its own day, alike on both backends", async () => {
  const changes = {
    domain: { width: '40 cm', depth: '60 cm', cell: '4 cm' },
    soil: 'loam',
    initial: { head: '-80 cm' },
    roots: { crop: 'grass', depth: '50 cm' },
    weather: {
      records: [
        { until: '1 d', evaporation: '0.5 mm/d', transpiration: '1 mm/d' },
        { until: '2 d', rain: '6 mm/d', evaporation: '1 mm/d', transpiration: '2 mm/d' },
      ],
    },
    report: { times: ['1 d', '36 h'] },
  };
  const cpu = await run(changes);
  const litresPerMm = (Math.PI * 40 ** 2) / 1e4;
  expectWithin(cpu.result.snapshots[0].water.applied, 4, 1e-9);
  expectWithin(last(cpu).water.applied, 4 + 3 * litresPerMm, 1e-9);
  expectWithin(last(cpu).water.evaporated, litresPerMm, 1e-9);
  expectWithin(last(cpu).transpiration?.potential, 2 * litresPerMm, 1e-9);
  expectBalanced(cpu);
  expectSameBulb(cpu, await run(changes, 'webgpu'));
});

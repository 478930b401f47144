import { expect, test } from 'vitest';
import { measureCycle } from '../../src/cli/commands/run/cycle';
import { scenarioFromSource } from '../../src/scenario/parse';
import { simulate } from '../../src/simulation/simulate';

async function cycleSince(sharesSince: string) {
  const scenario = scenarioFromSource({
    geometry: 'row',
    domain: { width: '40 cm', depth: '60 cm', cell: '4 cm' },
    soil: 'sandy loam',
    initial: { head: '-300 cm' },
    emitters: [{ depth: '10 cm', discharge: '1 L/h', spacing: '30 cm', schedule: { duration: '2 h' } }],
    report: { times: ['3 h', '12 h'], sharesSince, rootZone: { bottom: '20 cm' } },
  });
  return (await measureCycle(await simulate(scenario, { backend: 'cpu' }))).figures;
}

test("a row's drip is either held in the root zone or lost below it", async () => {
  const { rootZoneShare, deepLossShare } = await cycleSince('0 h');
  expect(Math.min(rootZoneShare, deepLossShare)).toBeGreaterThan(0.1);
  expect(rootZoneShare + deepLossShare).toBeCloseTo(1, 6);
});

test('a period without drip has no shares of it', async () => {
  expect(await cycleSince('3 h')).toMatchObject({ rootZoneShare: 0, deepLossShare: 0 });
});

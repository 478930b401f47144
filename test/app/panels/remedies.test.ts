import { expect, test } from 'vitest';
import { withSettings } from '../../../src/app/design/brief';
import { remedyFor } from '../../../src/app/panels/remedies';
import { plainWords } from '../../../src/app/plain-words';
import { parseScenario } from '../../../src/scenario/parse';
import { simulate } from '../../../src/simulation/simulate';

const USUAL = { soil: 'loam', initial: '{ depletion: 50 % }', domain: '{ cell: 2 cm }', report: '{ times: [6 h] }' };
const DRIP = 'emitters: [{ depth: 15 cm, discharge: 1 L/h, schedule: [{ duration: 3 h, every: 4 h, times: 2 }] }]';

test.each([
  { domain: '{ width: 15 cm, depth: 80 cm }' },
  { domain: '{ width: 60 cm, depth: 25 cm }' },
  { initial: '{ head: -2 cm }' },
  { report: '{ times: [3 h] }' },
  { surface: '{ evaporation: 3 mm/d }', weather: '{ et: 3 mm/d }' },
])('the warning that %j causes names no key, and Apply ends it', async (change) => {
  const text = [...Object.entries({ ...USUAL, ...change }).map((pair) => pair.join(': ')), DRIP].join('\n');
  const run = (each: string) => simulate(parseScenario(each), { backend: 'cpu' });
  const { result, domain } = await run(text);
  const [warning] = result.warnings.filter((each) => remedyFor(each, domain));
  expect(plainWords(warning, 'metric')).not.toMatch(/[a-z]\.[a-z]|"\w+: /);
  const mended = remedyFor(warning, domain)?.({ text, scenario: parseScenario(text), units: 'metric' }) ?? '';
  expect((await run(mended)).result.warnings.join()).not.toContain(warning.slice(-40));
});

test("a design's remedy sets its keys, and is told without them", () => {
  const set = ['design.drySurface=null', 'design.spacings=20 cm'];
  expect(withSettings('design: { drySurface: true }', set)).toBe('design: { spacings: 20 cm }\n');
  expect(plainWords('Allow it [no design.drySurface, design.spacings: 20 cm]. Then', 'metric')).toBe('Allow it. Then');
});

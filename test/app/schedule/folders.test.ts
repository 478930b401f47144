import { expect, test } from 'vitest';
import { applySetting, settingOf } from '../../../src/app/controls/control';
import { editText } from '../../../src/app/controls/edit-text';
import { remedyFor } from '../../../src/app/panels/remedies';
import { plainWords } from '../../../src/app/plain-words';
import { asking, SCHEDULE_FOLDERS } from '../../../src/app/schedule/folders';
import { schedule } from '../../../src/library/schedule';
import { parseScenario } from '../../../src/scenario/parse';

const FIELD = `geometry: planar
domain: { width: 40 cm, depth: 64 cm, cell: 8 cm }
soil: sandy loam
initial: field capacity
crop: lettuce
weather: { et: 5 mm/d }
emitters: [{ depth: 8 cm, discharge: 4 L/h/m, schedule: [{ duration: 1 h, every: 1 d, times: 30 }] }]
report: { times: [30 d] }
`;

function control(text: string, label: string) {
  const folders = SCHEDULE_FOLDERS.flatMap((source) =>
    source({ text, scenario: parseScenario(text), units: 'metric' }),
  );
  return folders.flatMap(({ controls }) => controls).filter((each) => each.label === label)[0];
}
const given = (settings: Record<string, string | number>, start = FIELD) =>
  Object.entries(settings).reduce((text, [label, value]) => applySetting(control(text, label), value) ?? '', start);

const JULY = { 'Plan from': '2024-07-01', Planted: '2024-04-25' };

test('a deficit is set for one stage of growth, and goes when the crop has no stages', () => {
  const text = given({ ...JULY, 'Demand to meet': 0.9, 'Late season': 0.6 });
  expect(parseScenario(text).scheduling?.demandMet).toEqual([0.9, 0.9, 0.9, 0.6]);
  expect(parseScenario(given({ Planted: '' }, text)).scheduling?.demandMet).toEqual([0.9, 0.9, 0.9, 0.9]);
});

test('a last day is kept though it lies beyond the plan, and can be cleared', () => {
  const text = given({ ...JULY, 'Last watering': '2024-08-15' });
  expect(settingOf(control(text, 'Last watering'))).toBe('2024-08-15');
  expect(given({ 'Last watering': '' }, text)).not.toContain('until');
});

test("no watering is planned after the last day, and the scenario's own later waterings raise no warning", async () => {
  const text = given({ 'Plan from': '2024-07-01', 'Last watering': '2024-07-04' });
  const { waterings, warnings } = await schedule(parseScenario(asking({ text, scenario: parseScenario(text) })), {
    backend: 'cpu',
  });
  expect(Math.floor((waterings.at(-1)?.startHours ?? NaN) / 24)).toBe(3);
  expect(warnings).toEqual([]);
});

test("where the field went unwatered until the plan, Apply gives back the crop's use until then", async () => {
  const start = given({ 'Plan from': '2024-07-01' }, FIELD.replace('times: 30', 'times: 2'));
  const text = editText(start, { 'scheduling.from': '2024-07-15', 'scheduling.days': 2 });
  const plan = (each: string) => schedule(parseScenario(each), { backend: 'cpu' });
  const [warning] = (await plan(text)).warnings;
  expect(plainWords(warning, 'metric')).toMatch(/^The last watering on the page ends 12 days before “Plan from”/);
  const remedy = remedyFor(warning, { width: 40, depth: 64, cell: 8 }) ?? expect.unreachable();
  const { warnings, today } = await plan(remedy({ text, scenario: parseScenario(text), units: 'metric' }));
  expect([warnings, (today?.demandMet ?? 0) > 0.9]).toEqual([[], true]);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applySetting } from '../../../src/app/controls/control';
import { FOLDERS } from '../../../src/app/controls/folders';
import { opener } from '../../../src/app/open/log-opener';
import { opener as ofLoggers } from '../../../src/app/open/logger-opener';
import { SCHEDULE_FOLDERS } from '../../../src/app/schedule/folders';
import type { OpenerTools } from '../../../src/app/open/opener';
import type { StudyBench } from '../../../src/app/studies/study';
import { readScenario } from '../../../src/cli/input/read-scenario';
import { parseScenario } from '../../../src/scenario/parse';

const file = (text: string, name = 'a.csv') => ({ name, bytes: Buffer.from(text) });
const open = async (writing: string, log = file('date,hours\n2024-06-20,3\n2024-06-22,4')) =>
  (await opener.open([log], { writing } as StudyBench, { settings: {} } as OpenerTools)).text;
const FIELD = `bed: { spacing: 1.5 m }
soil: loam
initial: field capacity
crop: tomato
weather: { et: 6 mm/d }
emitters: [{ depth: 10 cm, discharge: 1 L/h, spacing: 30 cm, refill: { every: 2 d } }]
report: { times: [6 d] }
`;
const controlsOf = (text: string, sources = SCHEDULE_FOLDERS) =>
  sources
    .flatMap((source) => source({ text, scenario: parseScenario(text), units: 'metric' }))
    .flatMap(({ controls }) => controls);
const use = (text: string, label: string, setting: string) =>
  applySetting(controlsOf(text).filter((each) => each.label === label)[0], setting) ?? '';

test("a log, a logger's readings and a station's days are told apart", () => {
  const kinds = (text: string) => [opener, ofLoggers].map((each) => each.recognises([file(text)]));
  expect(kinds('date,hours\n2024-06-20,3')).toEqual([true, false]);
  expect(kinds('date,Irrigation (mm)\n2024-06-20,3')).toEqual([true, false]);
  expect(kinds('time,VWC_20cm\n2024-06-20 06:00,0.21\n2024-06-20 07:00,0.22')).toEqual([false, true]);
  expect(kinds('date,Tmax (C),Tmin (C),Sunshine (h)\n2024-06-20,30,15,11')).toEqual([false, false]);
  expect(kinds('date,ETo (mm)\n2024-06-20,5')).toEqual([false, false]);
  expect(kinds('Fecha,Lluvia (mm)\n2024-06-20,5')).toEqual([false, false]);
  expect(kinds('YYYYMMDD,NS (mm),VD\n20230701,7.5,4.2')).toEqual([false, false]);
});

test('a scenario that names its log has the waterings that the command line reads', async () => {
  const [july, log] = ['july.yaml', 'waterings.csv'].map((name) => readFileSync(`scenarios/schedule/${name}`, 'utf8'));
  const text = await open(july, file(log, 'waterings.csv'));
  expect(parseScenario(text).emitters[0].pulses).toEqual(
    readScenario('scenarios/schedule/july.yaml', []).emitters[0].pulses,
  );
});

test('a log takes the place of a refill, the plan starts on the day after it, and every menu still works', async () => {
  const text = await open(FIELD);
  expect(parseScenario(text)).toMatchObject({
    emitters: [
      {
        pulses: [
          { start: 0, end: 3 },
          { start: 48, end: 52 },
        ],
      },
    ],
    scheduling: { from: 72, end: 240 },
  });
  for (const control of controlsOf(text, [...FOLDERS, ...SCHEDULE_FOLDERS])) {
    const edits = control.kind === 'choice' ? control.options.slice(0, 4) : control.kind === 'button' ? [control] : [];
    for (const { edit } of edits) expect(() => parseScenario(edit?.() ?? text), control.label).not.toThrow();
  }
});

test('without a log the run starts on the day that is planned from, however often that is changed', () => {
  const text = use(use(use(FIELD, 'Planted', '2024-04-22'), 'Plan from', '2024-06-01'), 'Plan from', '2024-07-01');
  expect(parseScenario(text)).toMatchObject({
    scheduling: { from: 0, end: 168, every: 48 },
    crop: { planted: -70 * 24 },
  });
});

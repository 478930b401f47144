import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applySetting } from '../../../src/app/controls/control';
import { FOLDERS } from '../../../src/app/controls/folders';
import { editText } from '../../../src/app/controls/edit';
import type { OpenedFile, OpenerTools } from '../../../src/app/open/opener';
import { takeWeather } from '../../../src/app/open/take-weather';
import { opener } from '../../../src/app/open/weather-opener';
import type { StudyBench } from '../../../src/app/studies/study';
import { readScenario } from '../../../src/cli/input/read-scenario';
import { parseScenario } from '../../../src/scenario/parse';

const [station, week] = ['station.csv', 'june-week.yaml'].map((name) => ({
  name,
  bytes: readFileSync(`scenarios/weather/${name}`),
}));
const TOOLS = { settings: {} } as OpenerTools;
const open = (files: OpenedFile[], text = '') => opener.open(files, { writing: text } as StudyBench, TOOLS);

test('a station file is recognised, and retention points are not', () => {
  expect(opener.recognises([station])).toBe(true);
  expect(opener.recognises([{ name: 'a.csv', bytes: Buffer.from('h,theta\n10,0.4') }])).toBe(false);
});

test('a scenario dropped with its station has the weather that the command line reads, and needs no file', async () => {
  const { text, message } = await open([station], String(week.bytes));
  expect(parseScenario(text).weather).toEqual(readScenario('scenarios/weather/june-week.yaml', []).weather);
  expect(message).toMatch(/2024-06-02 to 2024-06-08.*34.6 mm of reference ET and 17 mm of rain/);
});

test('dropping the file again applies a start date written since, and keeps comments', async () => {
  const first = await open([station], '# mine\nsoil: loam\nreport: { times: [1 d] }\n');
  expect(first.text).toContain('{ until: 1 d, et: 5.4 mm/d }');
  const { text } = await open([station], editText(first.text, { 'weather.start': '2024-06-06' }));
  expect(text).toMatch(/# mine.*\{ until: 1 d, et: 2.2 mm\/d, rain: 14.6 mm\/d \}/s);
});

/** From 1 June 2024, with no ET on the day that is blank. */
async function dropped(days: number, text: string, blank = 0) {
  const rows = Array.from(
    { length: days },
    (_, day) => `${new Date(Date.UTC(2024, 5, 1 + day)).toISOString().slice(0, 10)},${day + 1 === blank ? '' : 5}`,
  );
  const bench = { text, writing: text, scenario: parseScenario(text) } as StudyBench;
  return opener.open([file('a.csv', ['Date,ETo (mm)', ...rows].join('\n'))], bench, TOOLS);
}
const daysOf = (text: string) => (parseScenario(text).report.times.at(-1) ?? NaN) / 24;

function use(text: string, label: string, setting?: string | number) {
  const controls = FOLDERS.flatMap((source) =>
    source({ text, scenario: parseScenario(text), units: 'metric' }),
  ).flatMap(({ controls }) => controls);
  return applySetting(controls.filter((each) => each.label === label)[0], setting) ?? '';
}

test('a short run takes the whole file, up to a year, and a long one keeps its length', async () => {
  for (const [days, own, run] of [
    [7, 1, 7],
    [3, 10, 3],
    [45, 1, 45],
    [200, 60, 60],
    [400, 1, 366],
  ]) {
    const { text, message } = await dropped(days, DAY.replace('1 d', `${own} d`));
    expect(daysOf(text)).toBe(run);
    expect(message.includes('The file goes on')).toBe(run < days);
  }
});

test('the controls take other days of a file that is loaded', async () => {
  const { text } = await dropped(90, DAY.replace('1 d', '10 d'));
  expect(daysOf(use(text, 'Follow it for', 40 * 24))).toBe(40);
  const july = use(use(text, 'First day', '2024-07-01'), 'Last day', '2024-07-31');
  expect([daysOf(july), july.includes('start: 2024-07-01')]).toEqual([31, true]);
  expect(daysOf(use(july, 'Last day', '2025-01-01'))).toBe(60);
  expect(() => use(july, 'First day', '2023-01-01')).toThrow('runs from 2024-06-01 to 2024-08-29');
  expect(() => use(july.replace('a.csv', 'b.csv'), 'Last day', '2024-08-10')).toThrow('load b.csv again');
});

test('a blank cell ends the run, which is said, until the gaps are filled', async () => {
  const { text, message } = await dropped(20, DAY, 10);
  expect([daysOf(text), message]).toEqual([9, expect.stringMatching(/It stops there, since .* 2024-06-10/)]);
  expect(daysOf(use(text, 'Fill the gaps'))).toBe(20);
});

test('a gap that is too long to fill is said to be so', async () => {
  const table = file('a.csv', 'Date,ETo (mm)\n2024-06-01,5\n2024-06-02,5\n2024-06-03,5\n2024-06-18,5\n2024-06-19,5');
  const { message } = takeWeather(DAY, [table], { fillGaps: '7 d' }, { scenario: parseScenario(DAY) });
  expect(message).toMatch(/too long to fill. The file goes on to 2024-06-19/);
});

const file = (name: string, text: string) => ({ name, bytes: Buffer.from(text) });
const DAY = 'soil: loam\nreport: { times: [1 d] }\n';
const LYON = file('lyon.csv', 'Date,Tmax (C),Tmin (C)\n2023-07-15,26.6,14.8\n2023-07-16,26.6,14.8');

test('a file without ET asks where its station is, and the answer holds when it is dropped again', async () => {
  expect(await open([LYON], DAY)).toHaveProperty('text', DAY);
  const asked = takeWeather(DAY, [LYON]);
  expect(asked).toMatchObject({ needsSite: true, message: expect.stringContaining('Where is the station?') });
  const mistaken = takeWeather(DAY, [LYON], { latitude: 145.72 });
  expect(mistaken).toMatchObject({ needsSite: true, message: expect.stringContaining('expected a latitude') });
  const { text, message } = takeWeather(DAY, [LYON], { latitude: 45.72 }) as { text: string; message: string };
  // FAO-56's example 20.
  expect(message).toMatch(/5 mm of reference ET.*Hargreaves/s);
  expect(parseScenario(text).warnings.join()).not.toContain('weather');
  expect((await open([LYON], editText(text, { 'weather.start': '2023-07-16' }))).message).toContain(
    'of 2023-07-16 is now',
  );
  expect(takeWeather(text, [{ ...LYON, name: 'other.csv' }])).toHaveProperty('needsSite', true);
});

test('a file with unknown names lists them, and is read once they are given', () => {
  const unknown = file('a.txt', 'YYYYMMDD,NS,VD\n20230701,7.5,4.2');
  expect(opener.recognises([unknown])).toBe(true);
  const asked = takeWeather(DAY, [unknown]);
  expect(asked).toMatchObject({ needsSite: false, message: expect.stringContaining('"NS", "VD"') });
  expect(takeWeather(DAY, [unknown], { etColumn: 'VD', rainColumn: 'NS' }).message).toContain(
    '4.2 mm of reference ET and 7.5 mm of rain',
  );
});

test('a file of rain goes with one of ET, and they take the place of a steady ET', async () => {
  const files = [file('rain.csv', 'Date,Rain (mm)\n2023-07-01,7.5'), file('et.csv', 'Date,ETo (mm)\n2023-07-01,4.2')];
  const { text } = await open(files, `${DAY}weather: { et: 6 mm/d }\n`);
  expect(text).toContain('{ until: 1 d, et: 4.2 mm/d, rain: 7.5 mm/d }');
});

test("CLIMWAT's two files become a climate by the month", async () => {
  const pen = file(
    'a.pen',
    `"Location 1","NOWHERE",120,33.5,"N.L.",19.2," 01"\n${' 25 12 60 172.8 8 12 3.10\n'.repeat(12)}`,
  );
  const cli = file('a.cli', `"NOWHERE",""," 4",0,0,0,0,0,0,0\n${' 3.10\t20.00\t19.00\n'.repeat(12)}`);
  const { text } = await open([cli, pen], `${DAY}crop: { name: tomato, planted: 2024-06-06 }\n`);
  expect(text).toMatch(/months:.*et: 3.1 mm\/d, rain: 20 mm, wind: 2 m\/s/s);
  expect(text).not.toMatch(/file|start/);
});

test('a crop planted on a date takes the weather from that day', async () => {
  const { text } = await open([station], `${DAY}crop: { name: tomato, planted: 2024-06-06 }\n`);
  expect(text).toMatch(/start: 2024-06-06.*et: 2.2 mm\/d/s);
});

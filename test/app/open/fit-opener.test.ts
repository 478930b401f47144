import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { opener } from '../../../src/app/open/fit-opener';
import { plainWords } from '../../../src/app/plain-words';
import { parseScenario } from '../../../src/scenario/parse';
import { localRunner } from '../../../src/simulation/batch/local-runner';

const example = (name) => readFileSync(new URL(`../../../scenarios/fit/${name}`, import.meta.url));
const dropped = (text) => [{ name: 'data.csv', bytes: Buffer.from(text) }];

async function open(name, text, table: string | Buffer = example(name), settings = {}) {
  const tools = { runner: await localRunner('cpu'), signal: new AbortController().signal, onProgress() {} };
  const opened = await opener.open(dropped(table), { text, scenario: parseScenario(text) }, { ...tools, settings });
  return { text: opened.text, message: opened.message, scenario: parseScenario(opened.text) };
}

test('both kinds of measurement are recognised, and weather or a scenario is not', () => {
  for (const name of ['retention.csv', 'dug.csv']) expect(opener.recognises(dropped(example(name)))).toBe(true);
  for (const text of ['day,rain,snow depth\n1,2,0', example('test.yaml'), '']) {
    expect(opener.recognises(dropped(text))).toBe(false);
  }
});

test("retention points change the curve but keep the page's Ks and comments", async () => {
  const { text, message, scenario } = await open('retention.csv', String(example('test.yaml')));
  expect(scenario.layers[0].soil.alpha).toBeCloseTo(0.036, 2);
  expect(scenario.layers[0].soil.ks * 24).toBeCloseTo(106.1);
  expect(message).toContain("the scenario's 106.1 cm/d is kept");
  expect(text).toContain('# A made-up field test');
});

test('a start drier than the new soil can be becomes a head', async () => {
  const { scenario } = await open('retention.csv', String(example('test.yaml')).replace('0.13', '0.07'));
  expect(scenario.initial.kind).toBe('head');
});

test('the example bulb puts the soil that made it on the page', async () => {
  const { scenario } = await open('dug.csv', `${example('test.yaml')}domain: { cell: 1.5 cm }\n`);
  expect(Math.abs((scenario.layers[0].soil.ks * 24) / 35 - 1)).toBeLessThan(0.16);
});

const PAGE = String(example('test.yaml'));
const POINTS = String(example('retention.csv')).split('\n').slice(2, -1);

test('a table with a mistake is still recognised, and weather with a pressure and a moisture is not', () => {
  expect(opener.recognises(dropped('h,theta\n1,0.4\n2,0.3,7,8'))).toBe(true);
  expect(opener.recognises(dropped('date,rain,pressure,soil moisture\n2020-01-01,2,1013,0.3'))).toBe(false);
});

test('the scenario names the columns of a table that is dropped', async () => {
  const table = ['Sog,Gehalt', ...POINTS].join('\n');
  const text = `${PAGE}fit: { suctionColumn: Sog, waterContentColumn: Gehalt, unit: kPa }`;
  expect(opener.recognises(dropped(table))).toBe(false);
  expect(opener.recognises(dropped(table), { scenario: parseScenario(text) })).toBe(true);
  expect((await open('', text, table)).scenario.layers[0].soil.alpha).toBeCloseTo(0.036, 2);
});

test('of two columns of water contents, the user is asked for one, and that is fitted', async () => {
  const table = ['h (kPa),theta A,theta B', ...POINTS.map((row) => `${row},0.3`)].join('\n');
  expect(plainWords((await open('', PAGE, table)).message, 'metric')).toContain('“Column of water contents”');
  const { scenario } = await open('', PAGE, table, { waterContentColumn: 'theta A' });
  expect(scenario.layers[0].soil.alpha).toBeCloseTo(0.036, 2);
});

test('several horizons, or a failed fit, leave the page as it is until one is chosen', async () => {
  const table = [
    'horizon,h (kPa),theta',
    ...POINTS.flatMap((row) => [`A,${row}`, `B,${row.replace(/,.*/, (theta) => `,${theta.slice(1) * 0.6}`)}`]),
  ].join('\n');
  expect(await open('', PAGE, table)).toMatchObject({
    text: PAGE,
    message: expect.stringContaining('until you choose one'),
  });
  const pooled = `${PAGE}fit: { groupColumn: none }`;
  expect(await open('', pooled, table)).toMatchObject({ text: pooled, message: expect.stringContaining('fit failed') });
  const { scenario } = await open('', PAGE, table, { group: 'horizon B', layer: 1 });
  expect(scenario.layers[0].soil.thetaS).toBeCloseTo(0.6 * 0.43, 2);
});

test('a profile of water contents that the new soil cannot hold becomes one of heads', async () => {
  const profile = '[{ depth: 0 cm, waterContent: 0.07 }, { depth: 50 cm, waterContent: 0.2 }]';
  const { scenario } = await open('retention.csv', PAGE.replace('{ waterContent: 0.13 }', profile));
  expect(scenario.initial).toMatchObject({ kind: 'profile', of: 'head', depths: [0, 50] });
});

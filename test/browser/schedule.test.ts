import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { WITHOUT_WEBGL } from '../../bench/browser';
import { parseScenario } from '../../src/scenario/parse';
import { simulate } from '../../src/simulation/simulate';
import {
  barriers,
  button,
  downloaded,
  drop,
  field,
  isInView,
  linkTo,
  PHONE,
  poll,
  press,
  scenarioText,
  type,
  useApp,
} from './page';
import { reader } from './reader';

const open = useApp(WITHOUT_WEBGL);
const FIELD = `geometry: planar
domain: { width: 60 cm, depth: 80 cm, cell: 5 cm }
soil: sandy loam
initial: field capacity
emitters: [{ depth: 10 cm, discharge: 1 L/h, spacing: 30 cm, schedule: [{ duration: 2 h }] }]
report: { times: [1 d] }
`;

it("a grower on a phone loads a log and a logger's file, and gets the week's run times", async () => {
  const page = await open(linkTo(FIELD), PHONE);
  await press(page, 'Schedule');
  expect(await isInView(page, '#mode')).toBe(true);
  await button(page, 'Plan the waterings').click();
  await poll(() => page.textContent('#brief .go')).toContain('Choose a crop first');
  await field(page, 'Crop').selectOption('tomato');
  expect(await page.textContent('#brief .go')).not.toContain('Choose a crop first');
  await drop(page, 'given.csv', 'date,hours\n2024-06-20,3\n2024-06-22,4\n2024-06-24,4\n');
  await poll(() => field(page, 'Plan from').inputValue()).toBe('2024-06-25');
  await type(page, 'Planted', '2024-04-22');

  // What a sensor would have read in a soil that passes water half as fast.
  const set = [
    'soil={ name: sandy loam, ks: 50 cm/d }',
    'report.every=3 h',
    'report.probes=[{ x: 10 cm, depth: 20 cm }]',
  ];
  const { series } = (await simulate(parseScenario(await scenarioText(page), { set }), { backend: 'cpu' })).result;
  const rows = series?.hours.map((hours, i) => `${hours},${series.probes[0].waterContent[i].toFixed(4)}`) ?? [];
  await drop(page, 'logger.csv', ['time (h),VWC 1', ...rows].join('\n'));
  const before = await scenarioText(page);
  await page.getByLabel('VWC 1: across').fill('100');
  await page.getByLabel('VWC 1: depth').fill('20');
  await button(page, 'Calibrate the soil').click();
  expect(await page.textContent('#notice span')).toMatch(/^VWC 1: 100 cm is outside the soil/);
  expect(await scenarioText(page)).toBe(before);
  await page.getByLabel('VWC 1: across').fill('10');
  await button(page, 'Calibrate the soil').click();
  await page.locator('#notice img').waitFor();
  expect(await scenarioText(page)).toContain('van Genuchten');
  expect(await scenarioText(page)).not.toContain('sensors');
  await button(page, 'Dismiss').click();

  await button(page, 'Plan the waterings').click();
  expect(await page.textContent('#design .answer')).toMatch(
    /^From Tue 25 Jun 2024 to Mon 1 Jul 2024, run the drip \d times/,
  );
  expect(await page.textContent('#design')).toContain('of suction');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await barriers(page)).toEqual([]);
  expect(String((await downloaded(page, 'Save the waterings')).bytes)).toMatch(/^date,startHours.*\n2024-0[67]-/);
  await press(page, 'US');
  await page.emulateMedia({ colorScheme: 'dark' });
  const section = page.locator('#design img');
  await poll(async () => decodeURIComponent((await section.getAttribute('src')) ?? '')).toMatch(/<rect[^>]*fill="#1/);
  expect(await section.evaluate(({ width, naturalWidth }: HTMLImageElement) => naturalWidth - width)).toBe(0);
  const { found, read } = reader(page);
  await read('Save the sensor’s place');
  expect([...found]).toEqual([]);
  await press(page, 'Watch it beside the field without it');
  expect(await page.getAttribute('#timeline input', 'max')).toBe(String(12 * 24));
  expect(await scenarioText(page)).toContain('given.csv');
  await press(page, 'Explore');

  const example = ['july.yaml', 'waterings.csv'].flatMap((name) => [name, readFileSync(`scenarios/schedule/${name}`)]);
  await drop(page, ...example);
  await poll(() => page.textContent('#panes')).toContain('Tomatoes in July');
});

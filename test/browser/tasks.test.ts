// What the app is for, done as a new user would: by the words on the page, with no YAML.
import { expect, it } from 'vitest';
import { settled, WITH_WEBGL } from '../../bench/browser';
import {
  barriers,
  besideField,
  button,
  clock,
  colourShares,
  downloaded,
  field,
  figures,
  isInView,
  lesson,
  PHONE,
  poll,
  press,
  type,
  unfold,
  useApp,
} from './page';

const open = useApp(WITH_WEBGL);

it('a designer finds how to water tomatoes on sandy loam, looks at the answer, and saves a report', async () => {
  const page = await open('', { viewport: { width: 1440, height: 900 } });
  await press(page, 'Design');
  await field(page, 'Crop').selectOption('tomato');
  await field(page, 'Soil').selectOption('sandy loam');
  await type(page, 'Bed spacing', '1.5 m');
  await type(page, 'Peak ET', '5');
  await type(page, 'Peak ET', '6');
  expect(await besideField(page, 'Peak ET')).toContain('mm/d');
  await type(page, 'Title', 'Rossi farm');
  await unfold(page, 'Sizes to try');
  await button(page, 'Depths: 5 cm').click();
  expect(await button(page, 'Depths: 5 cm').getAttribute('aria-pressed')).toBe('false');
  expect(await isInView(page, '#brief .go')).toBe(true);
  await button(page, 'Find the best layout').click();

  const answer = (await page.locator('#design .answer').textContent({ timeout: 300_000 })) ?? '';
  expect(answer).toMatch(/(\d cm deep|on the surface).* emitter every \d+ cm, and run them for \d/);
  expect(await page.textContent('#design')).toMatch(
    /(deep|apart) work .*Burial (saves|costs).*reference ET 6(\.0+)? mm\/d/s,
  );
  const table = page.locator('#design .scrolls').first();
  expect(await isInView(page, '#design .scrolls')).toBe(true);
  expect(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  expect(await table.textContent()).toMatch(/(?=.*surface)(?=.*buried)/s);
  expect(await barriers(page)).toEqual([]);

  await press(page, 'Watch it on the stage');
  const [, spacing] = /every (\d+) cm/.exec(answer) ?? [];
  expect(await field(page, 'Spacing').inputValue()).toBe(spacing);
  expect(await page.textContent('#panes')).toMatch(/crop has had (9\d|100) % of its need/);

  // Back and Forward once left this tab empty and dead.
  for (const way of ['goBack', 'goForward', 'goBack'] as const) await page[way]();
  expect(await page.textContent('#design .answer')).toBe(answer);
  const { name, bytes } = await downloaded(page, 'Save the report');
  expect(name).toBe('rossi-farm-report.html');
  expect(String(bytes)).toContain('<h1>Rossi farm</h1>');
  expect(String(bytes).replace(/<\/?span>/g, '')).toContain(answer);
});

it('a teacher shows sand beside clay, a barrier, a double lateral and merging bulbs, plays one and shares it', async () => {
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
  expect(await isInView(page, '#mode')).toBe(true);
  await button(page, 'Lessons').click();
  await poll(() => page.locator('.thumbnail:not(:has(img))').count()).toBe(0);
  expect(await barriers(page)).toEqual([]);
  await page.keyboard.press('Escape');

  await lesson(page, 'Sand beside clay');
  const pictures = await page
    .locator('.block-soil')
    .evaluateAll((all) => all.map((it) => it.clientWidth * it.clientHeight));
  expect((pictures[0] + pictures[1]) / (1280 * 720)).toBeGreaterThan(0.4);
  expect(await isInView(page, '#panes')).toBe(true);
  const [[sandWidth, clayWidth], [sandDepth, clayDepth]] = [
    await figures(page, 'Width'),
    await figures(page, 'Bottom'),
  ];
  expect(sandDepth).toBeGreaterThan(sandWidth);
  expect(clayWidth).toBeGreaterThan(2 * clayDepth);
  await poll(async () => (await colourShares(page)).wet).toBeGreaterThan(0.02);

  await lesson(page, 'A barrier under the dripper');
  expect((await figures(page, 'Bottom'))[2]).toBeLessThan(-15);
  await lesson(page, 'A double lateral');
  expect(await page.textContent('#panes')).toContain('Double lateral');

  await lesson(page, 'One tape against two');
  expect((await figures(page, 'Demand met at ±27 cm, %'))[2]).toBeGreaterThan(10);
  await poll(async () => (await colourShares(page)).wet).toBeGreaterThan(0.02);

  await lesson(page, 'Neighbouring bulbs merge');
  expect(await page.textContent('#panes')).toMatch(/bulbs met at \d/);
  await type(page, 'Spacing', '70');
  expect(await page.textContent('#panes')).toContain('bulbs never meet');
  await type(page, 'Spacing', '30');
  expect((await figures(page, 'Width between drippers'))[0]).toBeGreaterThan(20);

  await button(page, 'Play').click();
  await poll(() => clock(page)).not.toMatch(/^(0 min|6\.0 h)$/);
  await page.getByRole('slider', { name: 'Time', exact: true }).fill('3');
  await press(page, 'Section');
  await page.selectOption('#colours', 'Pressure head');
  await press(page, 'Share');
  await page.getByText('The link is copied').waitFor();
  const pupil = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
  expect(await clock(pupil)).toBe('3.0 h');
  expect(await pupil.textContent('.section-drawing')).toMatch(/Along the lateral.*Pressure head/s);
  expect(await figures(pupil, 'Width')).toEqual(await figures(page, 'Width'));
});

const WEEK = `Date,ETo (in),Precip (in)
${[0.24, 0.26, 0.27, 0.12, 0.22, 0.25, 0.28].map((et, day) => `2024-07-0${day + 1},${et},${day === 3 ? 0.3 : 0}`).join('\n')}`;

it('a grower on a phone types a soil test and a label in US units, and adds a week of station weather', async () => {
  const page = await open('', PHONE);
  expect(await isInView(page, '#units')).toBe(true);
  await press(page, 'US');
  expect([await field(page, 'Depth').inputValue(), await field(page, 'Flow').inputValue()]).toEqual(['8', '0.25']);

  await field(page, 'Soil').selectOption('My soil test…');
  await type(page, 'Sand', '40');
  await type(page, 'Clay', '22');
  expect(await besideField(page, 'Clay')).toContain('38 %, is silt: a loam');

  await unfold(page, 'From the dripper’s label');
  await type(page, 'Drippers every', '12');
  await type(page, 'or the tape gives', '0.45');
  expect(await field(page, 'Each gives').inputValue()).toBe('0.27');
  expect((await figures(page, 'Applied'))[0]).toBe(1.62);

  const runTime = page.locator('.lil-controller', { has: page.getByLabel('Run time') }).locator('.lil-slider');
  await runTime.tap({ position: { x: 10, y: 10 } });
  await poll(async () => (await figures(page, 'Applied'))[0]).toBeLessThan(1);
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(200);
  expect(await isInView(page, '#panes')).toBe(true);

  await unfold(page, 'Weather');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Load a station’s file…').click(),
  ]);
  await chooser.setFiles({ name: 'station.csv', mimeType: 'text/csv', buffer: Buffer.from(WEEK) });
  await page.getByText(/1\.6 in of reference ET and 0\.3 in of rain/).waitFor();
  expect(await isInView(page, '#notice')).toBe(true);
  await settled(page);
  expect(await page.getAttribute('#timeline input', 'max')).toBe('168');
  await button(page, 'Dismiss').click();
  expect(await page.locator('#timeline .rain').count()).toBe(1);
  // 0.3 in on the ground of one dripper, 12 in by the distance between laterals; a gallon is 231 cubic inches.
  const ground = 12 * Number(await field(page, 'Laterals every').inputValue());
  expect((await figures(page, 'Rain')).at(-1)).toBeCloseTo((0.3 * ground) / 231, 1);
  expect((await figures(page, 'Irrigation')).at(-1)).toBeLessThan(1);
  expect(await page.textContent('#warnings')).not.toContain('thetaR');

  await unfold(page, 'Timing');
  await type(page, 'Follow it for', '10');
  expect(await besideField(page, 'Follow it for')).toContain('Limited to 7 d. The station’s weather ends there');
  expect(await isInView(page, '.control-message:not(:empty)')).toBe(true);
  expect(await page.innerText('main')).not.toMatch(/\d (cm|mm|L)\b(?!\/)/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await barriers(page)).toEqual([]);
});

import { expect, it } from 'vitest';
import { settled, WITHOUT_WEBGL } from '../../bench/browser';
import { SCENARIO } from '../cli/command';
import { button, linkTo, downloaded, drop, figures, isInView, poll, press, scenarioText, useApp } from './page';

const open = useApp(WITHOUT_WEBGL);

it('a dropped soil test, retention curve or weather file goes into the scenario, and anything else is explained', async () => {
  const page = await open();
  await drop(page, 'lab.csv', 'Sand (%);Clay (%);Organic matter (%);Bulk density (g/cm3)\n62;12;1,5;1,45\n');
  await poll(() => scenarioText(page)).toMatch(/sand: 62 %/);
  await settled(page);

  await drop(
    page,
    'curve.csv',
    'suction (cm),theta\n1,0.43\n10,0.407\n30,0.346\n100,0.242\n300,0.17\n1000,0.125\n15000,0.088\n',
  );
  await poll(() => scenarioText(page)).toMatch(/van Genuchten/);
  await page.locator('#notice img').waitFor();
  await settled(page);
  expect(await isInView(page, '#notice img')).toBe(true);
  for (const name of ['Dismiss', 'File', 'Show what was read from the last file']) await press(page, name);
  expect(await isInView(page, '#notice img')).toBe(true);

  await drop(page, 'station.csv', 'date,ETo (mm),rain (mm)\n2015-06-01,4,0\n2015-06-02,5,2\n');
  await poll(async () => (await figures(page, 'Evaporated')).at(-1)).toBeGreaterThan(0);

  await drop(page, 'lyon.csv', 'date,Tmax (C),Tmin (C)\n2023-07-15,26.6,14.8\n2023-07-16,26.6,14.8\n');
  await page.getByLabel('Latitude').fill('45.72');
  await page.getByRole('button', { name: 'Read the file' }).click();
  await poll(() => scenarioText(page)).toMatch(/latitude: 45.72.*et: 5.0/s);

  const before = await scenarioText(page);
  await drop(page, 'shopping.csv', 'item,price\npipe,3\n');
  await poll(() => page.textContent('#notice')).toMatch(/shopping.csv could not be opened/);
  expect(await scenarioText(page)).toBe(before);
});

it('a sweep and an uncertainty answer with a picture, and follow the units', async () => {
  const page = await open();
  for (const tab of ['Try many values', 'How sure is it?']) {
    await press(page, 'Metric');
    await press(page, tab);
    if (tab === 'How sure is it?') {
      await page.getByLabel('Soils to draw').fill('6');
      await page.getByLabel('The soil varies').selectOption('Half as much');
    }
    await button(page, 'Run').click();
    await poll(() => page.textContent('#study .go')).toMatch(/Computed on the CPU/);
    await press(page, 'US');
    const picture = decodeURIComponent((await page.getAttribute('#study img', 'src')) ?? '');
    expect(picture).toMatch(/(Distance|Depth) \(in\)/);
    expect(await page.textContent('#study .scrolls')).toMatch(/\d in|\(in\)/);
    if (tab === 'Try many values') {
      expect(await page.textContent('#study .answer')).toMatch(
        /depth goes from [\d.]+ in, with 0 in, to .* 11\.8 in\./,
      );
    }
  }
  expect(await page.textContent('#study .answer')).toMatch(/\d in wide in 8 soils of 10/);
  // The lesson was given anew in round US sizes, which is another question.
  await press(page, 'Metric');
  expect(String((await downloaded(page, 'Save the samples')).bytes)).toContain('""spread"":');
});

it('asks by menus and fields what a table leaves open, and lets a wrong guess be corrected', async () => {
  const page = await open(linkTo(SCENARIO));
  const notice = page.locator('#notice');
  const said = (words: string | RegExp) => notice.getByText(words).first().waitFor();

  await drop(page, 'station.txt', 'YYYYMMDD,NS,VD\n20230701,7.5,4.2\n20230702,drizzle,3\n20230703,0,5\n');
  await notice.getByLabel('Column of ET').selectOption('VD');
  await notice.getByLabel('Column of rain').selectOption('NS');
  await button(page, 'Read the file').click();
  await said('It stops there');
  await notice.getByLabel('Codes for a trace of rain').fill('drizzle');
  await page.keyboard.press('Enter');
  await said('12.2 mm of reference ET and 7.5 mm of rain');
  await notice.getByLabel('Column of rain').selectOption('none');
  await said('12.2 mm of reference ET and 0 mm of rain');

  await drop(page, 'log.csv', 'date,valve 1 (h),valve 2 (h)\n2023-07-01,1,2\n2023-07-02,1,3\n');
  await notice.getByLabel('Column of waterings').selectOption('valve 2');
  await button(page, 'Read the file').click();
  await poll(async () => (await figures(page, 'Applied')).at(-1)).toBe(5);

  const points = [
    [1, 0.43],
    [10, 0.407],
    [30, 0.346],
    [100, 0.242],
    [300, 0.17],
    [1000, 0.125],
    [15_000, 0.088],
  ];
  const rows = points.flatMap(([head, theta]) => [`A,${head},${theta}`, `B,${head},${0.8 * theta}`]);
  await drop(page, 'cores.csv', ['horizon,suction (cm),theta', ...rows].join('\n'));
  await notice.locator('tr', { hasText: 'horizon B' }).getByRole('button', { name: 'Use this soil' }).click();
  await poll(() => scenarioText(page)).toMatch(/thetaS: 0\.34/);
});

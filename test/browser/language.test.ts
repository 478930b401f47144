// In US units, nothing that the page shows or saves names a key of the scenario file or a metric unit.
import { expect, it } from 'vitest';
import { WITHOUT_WEBGL } from '../../bench/browser';
import { encodeLink } from '../../src/app/state/link';
import { drop, field, poll, press, useApp } from './page';
import { reader } from './reader';

const open = useApp(WITHOUT_WEBGL);

// It is written in metric units, and has every kind of figure and some warnings.
const FIELD = `geometry: planar
domain: { depth: 64 cm, cell: 8 cm }
soil: [{ to: 30 cm, soil: sandy loam }, { soil: loam }]
initial: { depletion: 30 % }
bed: { spacing: 80 cm, rows: { count: 2, apart: 30 cm }, plantSpacing: 30 cm, mulch: 40 cm }
emitters: [{ depth: 10 cm, discharge: 1 L/h, spacing: 30 cm, schedule: [{ duration: 2 h, every: 1 d, times: 4 }] }]
lateral: { length: 200 m, diameter: 14 mm, inletPressure: 1 bar }
crop: lettuce
weather: { et: 5 mm/d }
surface: { rain: [{ start: 5 h, duration: 1 h, rate: 5 mm/h }], evaporation: 2 mm/d }
solutes: [{ name: nitrate, water: 50 mg/L }]
salinity: { water: 1 dS/m }
report: { times: [2 d], probes: [{ x: 10 cm, depth: 20 cm }] }
`;
const SMALL = `soil: sandy loam
domain: { depth: 64 cm, cell: 8 cm }
crop: lettuce
design: { et: 6 mm/d, lateralSpacing: 1 m, depths: [0 cm], spacings: [30 cm], discharges: [1 L/h], layouts: [single], drySurface: true }
`;

it('Explore, its studies, Compare and what is said of dropped files speak of controls, in US units', async () => {
  const page = await open(`#${encodeLink({ text: FIELD, units: 'us' })}`);
  const { found, read, study } = reader(page);
  for (const colours of ['Pressure head', 'Nitrate', 'Salinity', 'Water content']) {
    await page.selectOption('#colours', colours);
    await page.locator('.section-drawing').first().hover();
    await read();
  }
  await press(page, 'File');
  await read('Save the section (SVG)');

  await press(page, 'Try many values');
  for (const varied of ['Starting head', 'Ks of the top soil', 'Flow', 'Depth']) {
    await page.getByLabel('Vary').selectOption(varied);
    await read();
  }
  // The last is below the soil, and fails.
  await page.getByLabel('Values').first().fill('4, 8, 40');
  await study('Run', 'Save chart');
  await press(page, 'How sure is it?');
  await page.getByLabel('Soils to draw').fill('4');
  await study('Run', 'Save the map');

  for (const name of ['Compare', 'Surface against buried', 'Difference', 'Where the water went'])
    await press(page, name);
  await study('Run', 'Save picture');

  await press(page, 'Explore');
  for (const [name, table, said] of [
    ['lab.csv', 'Sand (%),Clay (%),Organic matter (%)\n40,18,1.5\n', 'The soil is now'],
    ['curve.csv', 'suction (in),theta\n1,0.43\n4,0.407\n12,0.346\n40,0.242\n120,0.17\n400,0.125\n6000,0.088\n', 'Ks'],
    ['station.csv', 'date,ETo,rain\n7/6/2026,0.26,0\n7/7/2026,0.28,0.5\n7/8/2026,0.25,0\n', 'is now in the scenario'],
  ]) {
    await drop(page, name, table);
    await poll(() => page.textContent('#notice')).toContain(said);
    await read();
  }
  await page.getByText('How the file was read').click();
  await page.locator('#notice .read img').waitFor();
  await read();
  expect([...found]).toEqual([]);
});

it("a design's remedy is taken with Apply, and both answers speak of controls, in US units", async () => {
  const page = await open(`#${encodeLink({ text: SMALL, units: 'us' })}&mode=design`);
  const { found, read, study } = reader(page);
  await study('Find the best layout', 'Save the report');
  const remedy = page.locator('#design li', { hasText: 'Let the surface get wet' });
  await remedy.getByRole('button', { name: 'Apply' }).click();
  expect(await field(page, 'The surface must stay dry').isChecked()).toBe(false);
  await poll(() => page.textContent('#design .answer')).toContain('on the surface');
  await read('Save the report');
  await press(page, 'Watch it on the stage');
  await read();
  expect([...found]).toEqual([]);
});

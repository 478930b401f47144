import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { settled, WITH_WEBGL, WITHOUT_WEBGL } from '../../bench/browser';
import { encodeLink } from '../../src/app/link';
import { SCENARIO } from '../cli/command';
import { chooseView, figures, useApp, wetShare } from './page';

const linkTo = (text: string) => `#${encodeLink({ text, units: 'metric' })}`;
const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 30_000 });

async function saved(page: Page, button: string) {
  await page.click('.menu summary');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return readFileSync(await download.path());
}

describe('the page', () => {
  const open = useApp(WITH_WEBGL);

  it('opens on a bulb that is growing, and can be paused and scrubbed', async () => {
    const page = await open('', { reducedMotion: 'no-preference' });
    await page.getByRole('button', { name: 'Pause' }).waitFor();
    const [early] = await figures(page, 'Width');
    await poll(async () => (await figures(page, 'Width'))[0]).toBeGreaterThan(early);
    await page.getByRole('slider', { name: 'Time', exact: true }).fill('3');
    await poll(async () => (await figures(page, 'Applied'))[0]).toBe(3);
    await page.getByRole('button', { name: 'Play' }).waitFor();
  });

  it('compares surface with buried drip in one click', async () => {
    const page = await open();
    await page.click('#surface-against-buried');
    const [surface, buried, difference] = await figures(page, 'Wet surface');
    expect(surface).toBeGreaterThan(buried);
    expect(difference).toBeCloseTo(buried - surface, 0);
    await chooseView(page, 'Difference');
    await poll(() => wetShare(page)).toBeGreaterThan(0.005);
  });

  it('lets the emitter be dragged or moved by key, and a click places a probe', async () => {
    const page = await open(linkTo(SCENARIO));
    await chooseView(page, 'Cross-section');
    const handle = page.getByRole('slider', { name: 'Emitter 1 depth' });
    const [, start] = await figures(page, 'Bottom');
    await handle.hover();
    const { x, y, width, height } = (await handle.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 + 50, { steps: 3 });
    await page.mouse.up();
    const [, dragged] = await figures(page, 'Bottom');
    expect(dragged).toBeGreaterThan(start + 3);
    await handle.press('ArrowUp');
    await poll(async () => (await figures(page, 'Bottom'))[1]).toBeLessThan(dragged);
    await page.mouse.click(x + 80, y);
    await page.getByRole('button', { name: 'Remove probes' }).waitFor();
  });

  it('shows a mistake in the text at its line, and goes on once it is mended', async () => {
    const page = await open(linkTo(SCENARIO));
    await page.click('#text summary');
    await page.getByLabel('Scenario text').fill(SCENARIO.replace('sandy loam', 'sandy lom'));
    await poll(() => page.textContent('#notice')).toMatch(/Line 4.*sandy loam/);
    await page.getByLabel('Scenario text').fill(SCENARIO.replace('1 L/h', '2 L/h'));
    expect((await figures(page, 'Applied'))[1]).toBe(2);
    expect(await page.isVisible('#notice')).toBe(false);
  });

  it('shows US units', async () => {
    const page = await open();
    await page.selectOption('#units', 'us');
    await poll(async () => (await figures(page, 'Applied'))[1]).toBe(1.59);
  });

  it('saves the picture, the figures, the field and the scenario', async () => {
    const page = await open(linkTo(SCENARIO));
    expect((await saved(page, '#save-png')).subarray(1, 4).toString()).toBe('PNG');
    expect(String(await saved(page, '#save-csv'))).toMatch(/^run,time_h,width_cm.*\nA,0,/);
    expect(String(await saved(page, '#save-field')).split('\n')).toHaveLength(20 * 31 + 2);
    expect(String(await saved(page, '#save-scenario'))).toBe(SCENARIO);
  });

  it('shows a name as text, never as markup', async () => {
    const name = '<img src=x id=planted>';
    const page = await open(linkTo(SCENARIO.replace('A small bulb', name)));
    expect(await page.textContent('#panes')).toContain(name);
    expect(await page.locator('#planted').count()).toBe(0);
  });

  it('answers a damaged link with a message and a working page, at phone width', async () => {
    const page = await open(linkTo(SCENARIO).slice(0, -9), { viewport: { width: 360, height: 700 } });
    expect(await page.textContent('#notice')).toMatch(/link/);
    expect((await figures(page, 'Width'))[1]).toBeGreaterThan(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

describe('with no WebGL', () => {
  const open = useApp(WITHOUT_WEBGL);

  it('the cross-section, the overlay and the difference still work', async () => {
    const page = await open();
    await page.locator('#figures thead button').first().click();
    await page.check('#warrick');
    await poll(() => wetShare(page)).toBeGreaterThan(0.01);
    await page.click('#surface-against-buried');
    await settled(page);
    await chooseView(page, 'Difference');
    await poll(() => wetShare(page)).toBeGreaterThan(0.005);
  });
});

import { describe, expect, it } from 'vitest';
import { settled, WITH_WEBGL, WITHOUT_WEBGL } from '../../bench/browser';
import { SCENARIO } from '../cli/command';
import { button, clock, colourShares, downloaded, figures, lesson, linkTo, PHONE, poll, press, useApp } from './page';

describe('the stage in 3D', () => {
  const open = useApp(WITH_WEBGL);

  it('is the colour of soil, takes a colour scale on request, and can be turned, reset and saved', async () => {
    const page = await open(linkTo(SCENARIO));
    // The page is busy until its first picture is there.
    const soil = await colourShares(page);
    expect(soil.dry).toBeGreaterThan(0.3);
    await page.selectOption('#colours', 'Water content');
    await poll(async () => (await colourShares(page)).cool).toBeGreaterThan(2 * soil.cool);
    expect(await page.textContent('#colour-bar')).toContain('Water content');

    await page.locator('.block-soil').press('ArrowLeft');
    await poll(async () => page.url()).toMatch(/&from=-?7\.5_0_1/);
    await press(page, 'Reset view');
    await poll(async () => page.url()).not.toContain('&from=');
    await press(page, 'File');
    const { name, bytes } = await downloaded(page, 'Save the picture (PNG)');
    expect([name, bytes.subarray(1, 4).toString()]).toEqual(['a-small-bulb.png', 'PNG']);
  });

  it('turns under a finger that goes across it, and lets one that goes up scroll the page, and fits a small phone', async () => {
    const page = await open(linkTo(SCENARIO), PHONE);
    const session = await page.context().newCDPSession(page);
    async function swipe(across: number, down: number) {
      for (const [step, type] of (['touchStart', 'touchMove', 'touchMove', 'touchMove'] as const).entries()) {
        const touchPoints = [{ x: 200 + step * across, y: 300 + step * down }];
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    await swipe(-20, 0);
    await poll(async () => page.url()).toMatch(/&from=3\d\.?\d*_0_1/);
    await swipe(0, -30);
    await poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await page.locator('.block-soil').press('ArrowLeft');
    await poll(async () => page.url()).toMatch(/&from=[24]\d\.?\d*_0_1/);

    await page.setViewportSize({ width: 360, height: 780 });
    await press(page, 'Compare');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it("draws the analytic front on the section's own picture", async () => {
    const page = await open(`${linkTo(SCENARIO)}&view=section&analytic=on`);
    // One line is the key's.
    await poll(() => page.locator('.section-drawing [stroke="#c2185b"]').count()).toBe(2);
  });
});

describe('the page, even with no WebGL', () => {
  const open = useApp(WITHOUT_WEBGL);

  it('plays a lesson from its start until its point shows', async () => {
    const page = await open();
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.getByLabel('Speed').selectOption({ label: '4×' });
    const readings = await page.locator('#timeline output').evaluateHandle((output) => {
      const seen: (string | null)[] = [];
      new MutationObserver((changes) =>
        seen.push(...changes.map(({ addedNodes }) => addedNodes[0].textContent)),
      ).observe(output, { childList: true });
      return seen;
    });
    await lesson(page, 'Loam over sand');
    await poll(async () => (await readings.jsonValue()).join()).toMatch(/ min,.*48\.0 h$/);
    await button(page, 'Play').waitFor();
  });

  it('plays on an even clock, at a chosen speed, and steps', async () => {
    const page = await open();
    await press(page, 'Step forward');
    expect(await clock(page)).toBe('6.3 h');
    await page.getByRole('slider', { name: 'Time', exact: true }).fill('0');
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await button(page, 'Play').click();
    // The 12 h of this run take 16 s.
    for (const [speed, seconds, reading] of [
      ['1×', 2, '1.5 h'],
      ['1×', 2, '3.0 h'],
      ['4×', 1, '6.0 h'],
    ] as const) {
      await page.getByLabel('Speed').selectOption({ label: speed });
      await page.clock.fastForward(1000 * seconds);
      expect(await clock(page)).toBe(reading);
    }
  });

  it('dims the last picture until a lesson has its own, and plays a season with its crop growing', async () => {
    const page = await open();
    await button(page, 'Lessons').click();
    const wasDimmed = page
      .locator('#panes')
      .evaluate(
        (panes) =>
          new Promise((resolve) =>
            new MutationObserver(() => resolve(panes.ariaBusy)).observe(panes, { attributeFilter: ['aria-busy'] }),
          ),
      );
    await page.locator('#gallery').getByText('A crop through its season', { exact: true }).click();
    expect(await wasDimmed).toBe('true');
    await settled(page);
    expect(await page.getAttribute('#panes', 'aria-busy')).toBe('false');
    const leavesOn = async (day: number) => {
      await page.getByRole('slider', { name: 'Time', exact: true }).fill(String(24 * day));
      await page.evaluate(() => new Promise(requestAnimationFrame));
      return page.locator('.pane:visible .section-drawing [fill="#4f9d4a"]').count();
    };
    expect(await leavesOn(90)).toBeGreaterThan(await leavesOn(5));
    expect(await page.textContent('#panes')).toMatch(/crop has had (9\d|100) % of its need/);
  });

  it('compares surface with buried drip, and shows their difference', async () => {
    const page = await open();
    await press(page, 'Compare');
    await press(page, 'Surface against buried');
    const [surface, buried, difference] = await figures(page, 'Wet surface');
    expect(surface).toBeGreaterThan(buried);
    expect(difference).toBeCloseTo(buried - surface, 0);
    await page.keyboard.press('Escape');
    await press(page, 'Difference');
    await poll(async () => (await colourShares(page)).cool).toBeGreaterThan(0.005);
  });

  it('gives two runs a key to their contours, and captions that end with a whole clause', async () => {
    const page = await open('', { viewport: { width: 860, height: 720 } });
    await lesson(page, 'Sand beside clay');
    await poll(() => page.getAttribute('#colour-bar', 'data-contours')).toContain('water content');
    const clauses = await page.locator('figcaption > span > span').evaluateAll((all) =>
      all.map((clause) => {
        const [own, line] = [clause, clause.parentElement ?? clause].map((each) => each.getBoundingClientRect());
        return own.top >= line.bottom - 1 ? 'left out' : clause.scrollWidth <= clause.clientWidth ? 'whole' : 'cut';
      }),
    );
    expect(clauses).toEqual(['whole', 'whole', 'left out']);
  });

  it('lets the emitter be dragged or moved by key, and a click places a probe', async () => {
    const page = await open(linkTo(SCENARIO));
    const handle = page.getByRole('slider', { name: 'Emitter 1 depth' });
    const [, start] = await figures(page, 'Bottom');
    await handle.hover();
    const { x, y, width, height } = (await handle.boundingBox()) ?? expect.unreachable();
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 + 60, { steps: 3 });
    await page.mouse.up();
    const [, dragged] = await figures(page, 'Bottom');
    expect(dragged).toBeGreaterThan(start + 3);
    await handle.press('ArrowUp');
    await poll(async () => (await figures(page, 'Bottom'))[1]).toBeLessThan(dragged);
    await page.mouse.click(x + 80, y);
    await button(page, 'Remove probes').waitFor();
  });

  it('shows a mistake in the text at its line, and goes on once it is mended', async () => {
    const page = await open(linkTo(SCENARIO));
    await press(page, 'As text');
    await page.getByLabel('Scenario text').fill(SCENARIO.replace('sandy loam', 'sandy lom'));
    await poll(() => page.textContent('#notice')).toMatch(/Line 4.*sandy loam/);
    await page.getByLabel('Scenario text').fill(SCENARIO.replace('1 L/h', '2 L/h'));
    await page.locator('#notice').waitFor({ state: 'hidden' });
    await press(page, 'Figures');
    expect((await figures(page, 'Applied'))[1]).toBe(2);
  });

  it('saves the picture, the figures, the field and the scenario under its name', async () => {
    const page = await open(linkTo(SCENARIO));
    const saved = async (label: string, ending: string) => {
      await press(page, 'File');
      const { name, bytes } = await downloaded(page, label);
      expect(name).toBe(`a-small-bulb${ending}`);
      return bytes;
    };
    expect((await saved('Save the picture (PNG)', '.png')).subarray(1, 4).toString()).toBe('PNG');
    const section = String(await saved('Save the section (SVG)', '.svg'));
    expect(section).toMatch(/1 L\/h at \d+ cm; sandy loam/);
    expect(section).toMatch(/>0\.3</);
    expect(String(await saved('Save the figures (CSV)', '-figures.csv'))).toMatch(/^run,time_h,width_cm.*\nA,0,/);
    expect(String(await saved('Save the field (CSV)', '-field.csv')).split('\n')).toHaveLength(20 * 31 + 2);
    expect(String(await saved('Save the scenario', '.yaml'))).toBe(SCENARIO);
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

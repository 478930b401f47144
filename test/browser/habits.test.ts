import { expect, it } from 'vitest';
import { settled, WITHOUT_WEBGL } from '../../bench/browser';
import {
  barriers,
  besideField,
  button,
  downloaded,
  field,
  figures,
  isInView,
  lesson,
  linkTo,
  poll,
  press,
  scenarioText,
  type,
  unfold,
  useApp,
} from './page';

const open = useApp(WITHOUT_WEBGL);

it('undoes and redoes, with a whole drag as one step', async () => {
  const page = await open();
  await type(page, 'Depth', '30');
  const slider = page
    .locator('.lil-controller', { has: page.getByLabel('Depth', { exact: true }) })
    .locator('.lil-slider');
  const { x, y, width } = (await slider.boundingBox()) ?? expect.unreachable();
  await page.mouse.move(x + 0.6 * width, y + 9);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + 9, { steps: 4 });
  await page.mouse.up();
  const depths = [await field(page, 'Depth').inputValue()];
  for (const act of [() => press(page, 'Undo'), () => page.keyboard.press('Control+z'), () => press(page, 'Redo')]) {
    await act();
    depths.push(await field(page, 'Depth').inputValue());
  }
  expect(depths).toEqual(['60', '30', '20', '30']);
});

it('keeps a slider under the hand when its drag adds controls, or changes its unit', async () => {
  const page = await open();
  const dragAcross = async (title: string, label: string) => {
    await unfold(page, title);
    const row = page.locator('.lil-controller', { has: page.getByLabel(label, { exact: true }) });
    await row.scrollIntoViewIfNeeded();
    const { x, y, width } = (await row.locator('.lil-slider').boundingBox()) ?? expect.unreachable();
    await page.mouse.move(x + 0.7 * width, y + 9);
    await page.mouse.down();
    await page.mouse.move(x + width + 5, y + 9, { steps: 4 });
    await page.mouse.up();
    return field(page, label).inputValue();
  };
  // The slider ends at 96 h, and is then in days.
  expect(await dragAcross('Timing', 'Follow it for')).toBe('4');
  expect(await dragAcross('From the dripper’s label', 'Drippers every')).toBe('100');
});

it('goes Back and Forward through lessons and edits', async () => {
  const page = await open();
  await lesson(page, 'Sand beside clay');
  await type(page, 'Flow', '2');
  expect(await figures(page, 'Applied')).toEqual([24, 24, 0]);
  await page.goBack();
  await poll(() => figures(page, 'Applied')).toEqual([12, 12, 0]);
  await page.goBack();
  await poll(() => button(page, 'Explore').getAttribute('aria-pressed')).toBe('true');
  await page.goForward();
  await page.goForward();
  await poll(() => figures(page, 'Applied')).toEqual([24, 24, 0]);
});

it('has a live Design tab after leaving the page and coming Back', async () => {
  const page = await open();
  await press(page, 'Design');
  await type(page, 'Bed spacing', '90');
  await page.goto(new URL('bench.html', page.url()).href);
  await page.goBack();
  expect(await field(page, 'Bed spacing').inputValue()).toBe('90');
  await press(page, 'US');
  expect(await field(page, 'Bed spacing').inputValue()).toBe('35.4');
  await button(page, 'Find the best layout').waitFor();
});

it('opens a link of the first release', async () => {
  const page = await open(
    '#v1.51c1cb8e.7VI9bxsxDN3vVzy4q504QWqg561zgBZotyIDbTEWG510ECV_wPB_L3VOke6dWuSWA58kvg-yKlafPmKUGNl1H_AlMlyWceQ8x_0S2wEuHeIcO9mz3cUjSgJBKboTQqLhBt89Y1PDBqKITDmckFONDgfPEcVOD1Q4Q0sadW0kac85ys4XSIGOmcnpHCrxRWF98bNqgaNh5KjTe635mbZ800UauMfnmoXdpLPbcRq45FMPOoqehlbIFkby5mSN2RgoUp41iWS6UmCEJopC59JAEnuccRBXfI9Vsz2H47FVd8trueUQrGqJXKz9dLe1a_oyOam6RmDasyEGBzH-VEuLyzfUrG59Uo6dJrFObwlat1lT-pxTtDzsVGf2Xsu1efOsnUQpQvbuDG959VjcT8ImMbRpTIbg5SuZc_NYLDtp0XDueJBif-07YPHb1zRcAwAnuvWUd5bsHR5v_QQaxK4Gbm_atzBiLZRLjyW8pVMzFUmW2woely7zmOzQbhcxvT1-GG4r9AD_ZOCY02ZCzzi2TP9M-LpmlyczckSuNnNLYpi8t5l2r9Nv1nlPRvNK_IBhuHXG_Y-s7bdr-b63f7W3_8_a_gI',
  );
  expect(await page.textContent('#panes')).toMatch(/Surface drip.*Buried drip/s);
  // 6 L, in gallons.
  expect((await figures(page, 'Applied')).slice(0, 2)).toEqual([1.59, 1.59]);
});

it('says beside a field why a value was not taken, or was limited', async () => {
  const page = await open();
  await type(page, 'Depth', 'deep');
  expect(await besideField(page, 'Depth')).toContain('"deep" cannot be read here');
  await type(page, 'Dryness', '140');
  expect(await besideField(page, 'Dryness')).toContain('Limited to 100 %');
  await type(page, 'Flow', '1000000');
  expect(await besideField(page, 'Flow')).toMatch(/Not changed.*limit/);
  expect(await isInView(page, '.control-message.problem')).toBe(true);
  expect(await field(page, 'Flow').inputValue()).toBe('1');
});

it('asks whether a bed spacing of 1.5 is in metres before it takes it', async () => {
  const page = await open();
  await press(page, 'Design');
  await type(page, 'Bed spacing', '90');
  await type(page, 'Bed spacing', '1.5');
  expect(await besideField(page, 'Bed spacing')).toContain('Did you mean 1.5 m?');
  expect(await field(page, 'Bed spacing').inputValue()).toBe('90');
  await page.locator('.control-message').getByText('Use 1.5 m').click();
  expect(await field(page, 'Bed spacing').inputValue()).toBe('150');
});

it('closes its menu, its gallery and its messages with Escape', async () => {
  const page = await open();
  for (const [opener, opened] of [
    ['File', '#menu'],
    ['Lessons', '#gallery'],
    ['Share', '#notice'],
  ]) {
    await button(page, opener).click();
    await page.locator(opened).waitFor();
    await page.keyboard.press('Escape');
    expect(await page.isVisible(opened)).toBe(false);
  }
});

it("follows the system's dark scheme, and puts nothing serious in anyone's way in either", async () => {
  const page = await open();
  await press(page, 'Compare');
  for (const title of ['Timing', 'Weather', 'Name']) await unfold(page, title);
  const paper = () => page.locator('.section-drawing svg rect').first().getAttribute('fill');
  expect(await paper()).toBe('white');
  expect(await barriers(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await poll(paper).toMatch(/^#1/);
  expect(
    await page.evaluate(() => getComputedStyle(document.querySelector('main') as Element).backgroundColor),
  ).toMatch(/^rgb\([12]\d,/);
  expect(await barriers(page)).toEqual([]);
  await press(page, 'As text');
  await button(page, 'File').click();
  expect(await barriers(page)).toEqual([]);
});

it("gives a comparison's table its room, and a verdict that agrees with it", async () => {
  const page = await open('', { viewport: { width: 1440, height: 900 } });
  await page.setInputFiles('#file', 'scenarios/field-week.yaml');
  await poll(() => page.textContent('#panes')).toContain('maize');
  for (const name of ['Compare', 'Surface against buried', 'Where the water went', 'Run']) await press(page, name);
  const table = page.locator('#study .scrolls');
  expect((await table.boundingBox())?.width).toBeGreaterThan(700);
  // The maize takes up some 80 % as much as the tape gives, and the table once put that at 2 %.
  const cells = await table.locator('tr', { hasText: 'Transpired' }).locator('td').allTextContents();
  expect(Number(cells.at(-1))).toBeGreaterThan(50);
  expect((await downloaded(page, 'Save CSV')).name).toMatch(/^surface-.*-vs-a-week-of-maize.*-compare\.csv$/);
});

it('adds evaporation to surface against buried only when asked', async () => {
  const page = await open();
  await press(page, 'Compare');
  await press(page, 'Surface against buried');
  expect(await scenarioText(page)).not.toContain('evaporation');
  expect(await figures(page, 'Evaporated')).toEqual([0, 0, 0]);
  await press(page, 'Add 4 mm/d to both');
  expect((await figures(page, 'Evaporated'))[0]).toBeGreaterThan(0);
  await press(page, 'Undo');
  expect(await scenarioText(page)).not.toContain('evaporation');
});

it('lets the arrow keys reach every lesson and example, each under its own name', async () => {
  const page = await open();
  await button(page, 'Lessons').click();
  const names = new Set<string>();
  const count = await page.locator('#gallery li').count();
  for (let i = 0; i < count; i++) {
    names.add(await page.evaluate(() => document.activeElement?.textContent ?? ''));
    await page.keyboard.press('ArrowRight');
  }
  expect(count).toBeGreaterThan(25);
  expect(names.size).toBe(count);
  await page.keyboard.press('Enter');
  await settled(page);
  expect(await page.textContent('#panes')).toContain([...names].at(-1));
});

it("marks a double lateral's overlapping waterings once", async () => {
  const text = `soil: loam
initial: field capacity
emitters:
  - { depth: 10 cm, discharge: 1 L/h, schedule: [{ duration: 3 h }] }
  - { depth: 35 cm, discharge: 1 L/h, schedule: [{ start: 1 h, duration: 4 h }] }
report: { times: [10 h] }`;
  const page = await open(linkTo(text));
  expect(await page.textContent('.waterings')).toBe('watering');
  expect(await page.getAttribute('.waterings span', 'style')).toBe('left: 0%; width: 50%;');
});

it('starts in a browser whose language is no valid tag, as on a system with no locale', async () => {
  const page = await open();
  await page.addInitScript(() =>
    Object.defineProperty(Navigator.prototype, 'language', { get: () => 'en-US@posix', configurable: true }),
  );
  await page.reload();
  expect((await figures(page, 'Applied'))[0]).toBe(6);
});

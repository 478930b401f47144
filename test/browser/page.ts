import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch, serve, settled } from '../../bench/browser';

/** Serves the built app for a file's tests. Each page must stay free of errors, and of requests to other hosts. */
export function useApp(flags: readonly string[]) {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launch(flags), serve()]);
  });
  afterAll(async () => {
    server.stop();
    await browser.close();
  });
  return async (hash = '', options: Parameters<Browser['newPage']>[0] = {}) => {
    const page = await browser.newPage({
      locale: 'en-US',
      reducedMotion: 'reduce',
      viewport: { width: 1280, height: 800 },
      ...options,
    });
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(String(error.stack)));
    page.on(
      'request',
      (request) => /^(?!http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) && faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(server.url + hash);
    await settled(page);
    return page;
  };
}

/** A row of the table of figures. */
export async function figures(page: Page, name: string) {
  await settled(page);
  const row = page.locator('#figures tr', { has: page.getByRole('rowheader', { name, exact: true }) });
  return (await row.locator('td').allTextContents()).map(Number);
}

export async function type(page: Page, control: string, value: string) {
  const field = page.locator('#controls').getByLabel(control, { exact: true }).first();
  await field.fill(value);
  await field.press('Enter');
  await settled(page);
}

export const chooseView = (page: Page, name: string) => page.locator('#mode').getByText(name, { exact: true }).click();

/** The share of the pictures' pixels that are clearly blue or green: wet soil. */
export async function wetShare(page: Page) {
  const png = (await page.locator('#panes').screenshot()).toString('base64');
  return page.evaluate(async (base64) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const pen = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    if (!pen) return NaN;
    pen.drawImage(picture, 0, 0);
    const { data } = pen.getImageData(0, 0, picture.width, picture.height);
    return data.filter((red, i) => i % 4 === 0 && data[i + 2] > red + 40).length / (data.length / 4);
  }, png);
}

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { settled, WITHOUT_WEBGL } from '../../bench/browser';
import { button, figures, poll, press, type, useApp } from './page';

const open = useApp(WITHOUT_WEBGL);
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** The built app in a folder of a static host, which forbids the browser's own cache and can change a file, or hang. */
async function host() {
  const changes = new Map<string, (text: string) => string>();
  const server = createServer((request, response) => {
    const name = request.url?.replace('/tools/drip/', '') || 'index.html';
    if (changes.has('hang')) return;
    const file = readFileSync(`dist/app/${name}`);
    response.writeHead(200, { 'Content-Type': TYPES[extname(name)], 'Cache-Control': 'no-store' });
    response.end(changes.get(name)?.(String(file)) ?? file);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/drip/`, changes, stop };
}

it('works offline once loaded, on one whole version, though a newer one was half published', async () => {
  const { url, changes, stop } = await host();
  // A page of the manual that is not as it was built must not cost the app its copy.
  changes.set('manual/method.html', (text) => `${text} `);
  const page = await open('', { serviceWorkers: 'allow' }, url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);

  changes.set('index.html', (text) => text.replace('>Lessons<', '>Newer lessons<'));
  await page.reload();
  await button(page, 'Newer lessons').waitFor();
  // This worker's list does not match the page that the host now has, so it must not install.
  changes.set('offline.js', (text) => text.replace('"version":"', '"version":"newer'));
  const state = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing) await new Promise((resume) => setTimeout(resume, 50));
    return registration.waiting?.state ?? 'refused';
  });
  expect(state).toBe('refused');

  changes.set('hang', String);
  await page.reload();
  await button(page, 'Lessons').waitFor();

  stop();
  await page.reload();
  await settled(page);
  await button(page, 'Lessons').waitFor();
  await type(page, 'Flow', '2');
  expect((await figures(page, 'Applied'))[0]).toBe(12);
  await press(page, 'Try many values');
  await button(page, 'Run').click();
  await poll(() => page.textContent('#study .go')).toMatch(/Computed on the CPU/);
  const [manual] = await Promise.all([page.waitForEvent('popup'), page.getByRole('link', { name: 'Manual' }).click()]);
  expect(await manual.textContent('main')).toContain('Tutorials');
});

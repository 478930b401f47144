import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Browser, type Page } from 'playwright-core';

const QUIET = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
export const WITH_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
export const WITH_WEBGPU = [...WITH_WEBGL, '--enable-unsafe-webgpu'];
export const WITHOUT_WEBGL = ['--disable-3d-apis'];

/** The packaged Chromium on Linux x64; elsewhere the one named by CHROMIUM_PATH, or an installed Chrome. */
export async function launch(flags: readonly string[]): Promise<Browser> {
  const packaged = process.platform === 'linux' && process.arch === 'x64';
  const executablePath =
    process.env.CHROMIUM_PATH ??
    (packaged ? await (await import('@sparticuz/chromium')).default.executablePath() : undefined);
  return chromium.launch({
    executablePath,
    channel: executablePath ? undefined : 'chrome',
    args: [...QUIET, ...flags],
  });
}

/** Starts the built `dripfront serve` on a free port. */
export async function serve(bin = 'dist/node/dripfront.js'): Promise<{ url: string; stop: () => void }> {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const url = /http:\S+/.exec(String(line))?.[0];
  if (!url) throw new Error('dripfront serve did not start.');
  return { url, stop: () => void child.kill() };
}

export async function settled(page: Page): Promise<void> {
  await page.waitForSelector('body[data-state=ready]', { state: 'attached', timeout: 120_000 });
}

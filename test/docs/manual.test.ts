import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { serve } from '../../bench/browser';
import { ROOT, workspace } from '../cli/command';
import { PAGES } from './pages';

const MANUAL = join(ROOT, 'dist/app/manual');
const read = (name) => readFileSync(join(MANUAL, name), 'utf8');
const built = readdirSync(MANUAL, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.html'));

const server = await serve();
afterAll(server.stop);

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

function resolves(page, href) {
  const url = new URL(href, pathToFileURL(join(MANUAL, page)));
  if (url.protocol !== 'file:') return true;
  const file = fileURLToPath(url);
  if (!existsSync(file)) return false;
  return url.hash === '' || readFileSync(file, 'utf8').includes(`id="${decodeURIComponent(url.hash.slice(1))}"`);
}

test('the index lists every page of the manual, in three parts', () => {
  const [index] = matches(read('index.html'), /<main>(.*)<\/main>/gs);
  expect(matches(index, /<h2.*?>(.*?)</g)).toEqual(['Tutorials', 'Reference', 'Explanation']);
  const pages = PAGES.filter((page) => !page.endsWith('README.md'));
  const places = pages.map((page) => page.slice('docs/'.length).replaceAll('\\', '/').replace(/md$/, 'html'));
  expect(places.filter((place) => !index.includes(`href="${place}"`))).toEqual([]);
});

test('every link and picture of the built manual leads to a file, and to its anchor', () => {
  const links = built.flatMap((page) =>
    [...new Set(matches(read(page), /<(?:a|img|link|script)\s[^>]*?(?:href|src)="([^"]*)"/g))].map((to) => [page, to]),
  );
  expect(links.length).toBeGreaterThan(500);
  expect(links.filter(([page, href]) => !resolves(page, href))).toEqual([]);
});

test('no page loads anything from another host', () => {
  expect(built.filter((page) => /<(?:img|link|script)\s[^>]*?(?:href|src)="(?:\w+:)?\/\//.test(read(page)))).toEqual(
    [],
  );
});

test('a link to a scenario shows that file as text', () => {
  expect(read('files/scenarios/tomatoes.yaml.html')).toContain('soil: sandy loam\ncrop: tomato # &#34;dripfront crops');
});

test("the library's reference has every export, the types within them, and only a scenario's stable members", () => {
  const names = matches(readFileSync(join(ROOT, 'src/index.ts'), 'utf8'), /\{ (.*) \}/g).flatMap((list) =>
    list.split(', '),
  );
  expect(names.filter((name) => !read('library/index.html').includes(`/${name}.html"`))).toEqual([]);
  expect(built.some((page) => page.endsWith('WaterBudget.html'))).toBe(true);
  expect(read('library/interfaces/Scenario.html')).toContain('id="warnings"');
  expect(read('library/interfaces/Scenario.html')).not.toContain('id="layers"');
  expect(built.some((page) => page.endsWith('.WeatherSpell.html'))).toBe(false);
});

test('serve gives the manual, with or without the last slash, and its pictures as pictures', async () => {
  for (const path of ['manual', 'manual/', 'manual/index.html']) {
    const response = await fetch(server.url + path);
    expect(response.url).toMatch(/\/manual\/(index\.html)?$/);
    expect(await response.text()).toBe(read('index.html'));
  }
  expect((await fetch(`${server.url}manual/app.png`)).headers.get('Content-Type')).toBe('image/png');
  expect((await fetch(`${server.url}manual/library/functions/simulate.html`)).status).toBe(200);
});

test('the help says where the manual is', () => {
  expect(workspace().dripfront('--help').stdout).toContain(join(MANUAL, 'index.html'));
});

test("a key's cells carry their headings, for a phone, and a figure stays on the line of its unit", () => {
  expect(read('reference/keys.html')).toMatch(/<table class="keys">.*?<td data-heading="Default">required/s);
  expect(read('tutorials/design.html')).toContain('in beds 1.5\u00a0m apart');
  expect(read('tutorials/design.html')).toContain('lateralSpacing: 1.5 m');
});

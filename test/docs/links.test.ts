import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/command';
import { PAGES, tokensOf } from './pages';

const wordsOf = (token) => token.tokens?.map(wordsOf).join('') ?? token.text;

function anchorsOf(page) {
  const slugger = new GithubSlugger();
  return tokensOf(page, 'heading').map((heading) => slugger.slug(wordsOf(heading)));
}

function resolves(page, href) {
  const [path, anchor] = decodeURI(href).split('#');
  const target = path === '' ? page : join(dirname(page), path);
  return existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(PAGES)('every link and picture in %s leads to a file, and to its heading', (page) => {
  const relative = tokensOf(page, 'link', 'image').filter(({ href }) => !URL.canParse(href));
  expect(relative.map(({ href }) => href).filter((href) => !resolves(page, href))).toEqual([]);
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { ROOT } from '../cli/command';

const manual = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' });
export const PAGES = ['README.md', ...manual.filter((name) => name.endsWith('.md')).map((name) => join('docs', name))];
export const TUTORIALS = PAGES.filter((page) => page.startsWith(join('docs', 'tutorials')));

/** The page's Markdown tokens of these types, at any depth, in reading order. */
export function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), 'utf8')), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

export function blocksOf(page, ...languages) {
  return tokensOf(page, 'code')
    .filter(({ lang }) => languages.includes(lang))
    .map(({ text }) => text);
}

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import { escapeHtml, layout } from './layout.js';

const INDEX = 'docs/README.md';
/** In the repository a link to the library's entry point shows its source, and in the manual its reference. */
const LIBRARY = { source: 'src/index.ts', page: 'library/index.html' };
const BEFORE_UNIT = /(\d) (?=(?:%|[cm]?m|ms|min|[hdsL]|kPa|dS|kg|MB|GB|gph|ft)(?![\w-]))/g;
const PICTURE = /\.(png|svg|gif)$/;

/** Where a file or folder of the repository is in the manual. Those outside docs/ are shown under files/. */
function placeOf(path) {
  if (path === INDEX || path === 'docs') return 'index.html';
  if (path === LIBRARY.source) return LIBRARY.page;
  const place = path.startsWith('docs/') ? path.slice('docs/'.length) : `files/${path}`;
  return PICTURE.test(path) ? place : `${place.replace(/\.md$/, '')}.html`;
}

const wordsOf = (token) => token.tokens?.map(wordsOf).join('') ?? token.text ?? '';

/** The path in the repository that a link in the page `from` leads to. */
const targetOf = (from, href) => posix.join(posix.dirname(from), decodeURI(href)).replace(/\/$/, '');

/** The parts of the manual and their pages, as the index lists them under its headings. */
function contentsOf(index) {
  const markdown = new Marked();
  const parts = [];
  markdown.walkTokens(markdown.lexer(index), (token) => {
    if (token.type === 'heading' && token.depth === 2) {
      parts.push({ title: wordsOf(token), anchor: new GithubSlugger().slug(wordsOf(token)), pages: [] });
    } else if (token.type === 'link' && token.href.endsWith('.md')) {
      parts.at(-1)?.pages.push({ title: wordsOf(token), place: placeOf(targetOf(INDEX, token.href)) });
    }
  });
  return parts;
}

/** Marks a table of keys, whose rows a phone stacks, and gives each cell its column's heading to show there. */
function stackable(table) {
  const headings = [...table.matchAll(/<th\b[^>]*>(.*?)<\/th>/g)].map(([, heading]) => heading);
  if (headings[0] !== 'Key' || headings[1] !== 'Meaning') return table;
  let cell = 0;
  return table
    .replace('<table>', '<table class="keys">')
    .replace(/<td\b/g, () => `<td data-heading="${headings[cell++ % headings.length]}"`);
}

/** Anchors are GitHub's, so that one link serves there and here. `linkTo` gives the address of a repository path. */
function fromMarkdown(text, path, linkTo) {
  const slugger = new GithubSlugger();
  let title;
  const html = new Marked({
    walkTokens(token) {
      if (token.type !== 'link' && token.type !== 'image') return;
      if (URL.canParse(token.href) || token.href.startsWith('#')) return;
      token.href = token.href.replace(/^[^#]*/, (file) => linkTo(targetOf(path, file)));
    },
    renderer: {
      text(token) {
        return token.tokens ? false : Renderer.prototype.text.call(this, token).replace(BEFORE_UNIT, '$1\u00a0');
      },
      // Printed sentences may wrap on a phone, but not a printed table.
      code({ lang, text }) {
        if (lang !== 'text' || /^---|\S {2}/m.test(text)) return false;
        return `<pre><code class="language-text sentences">${escapeHtml(text)}</code></pre>\n`;
      },
      heading(token) {
        title ??= wordsOf(token);
        const id = escapeHtml(slugger.slug(wordsOf(token)));
        return `<h${token.depth} id="${id}">${this.parser.parseInline(token.tokens)}</h${token.depth}>\n`;
      },
    },
  }).parse(text);
  // What scrolls sideways on a phone must take the keyboard's focus too.
  const body = html
    .replace(/<table>.*?<\/table>/gs, (table) => `<div class="table" tabindex="0">${stackable(table)}</div>`)
    .replaceAll('<pre>', '<pre tabindex="0">');
  return { title: title ?? path, body };
}

function contentOf(root, path, linkTo) {
  const file = join(root, path);
  if (path.endsWith('.md')) return fromMarkdown(readFileSync(file, 'utf8'), path, linkTo);
  const entry = (name) => `<li><a href="${encodeURI(linkTo(`${path}/${name}`))}">${escapeHtml(name)}</a></li>`;
  const shown = statSync(file).isDirectory()
    ? `<ul>${readdirSync(file).map(entry).join('')}</ul>`
    : `<pre tabindex="0"><code>${escapeHtml(readFileSync(file, 'utf8'))}</code></pre>`;
  return { title: path, body: `<h1>${escapeHtml(path)}</h1>\n${shown}` };
}

/** The manual's files by their places: the index and all that it leads to, but for the library's reference. */
export function manualFiles(root) {
  const contents = contentsOf(readFileSync(join(root, INDEX), 'utf8'));
  const files = new Map([
    ['manual.css', readFileSync(join(import.meta.dirname, 'manual.css'))],
    ['drop.svg', readFileSync(join(root, 'src/app/drop.svg'))],
  ]);
  const reached = new Set([INDEX]);
  for (const path of reached) {
    const place = placeOf(path);
    const addressOf = (other) => posix.relative(posix.dirname(`/manual/${place}`), `/manual/${other}`);
    const linkTo = (target) => {
      // A link to nothing is for the tests to report. It does not stop an install.
      if (!['docs', LIBRARY.source].includes(target) && existsSync(join(root, target))) reached.add(target);
      return addressOf(placeOf(target));
    };
    if (PICTURE.test(path)) files.set(place, readFileSync(join(root, path)));
    else files.set(place, layout({ ...contentOf(root, path, linkTo), place, contents, addressOf }));
  }
  return files;
}

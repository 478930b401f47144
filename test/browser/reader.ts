// Reads the page, and what it saves, for keys of the scenario file and for metric units.
import type { Page } from 'playwright-core';
import { settled } from '../../bench/browser';
import { keysIn, metricIn } from '../app/language';
import { button, downloaded } from './page';

const wordsOf = (markup: string) =>
  markup
    .replace(/<(metadata|style)\b.*?<\/\1>|<!--.*?-->/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&quot;', '"');

/** The words of the page with its folders and its pictures, but for As text and the columns of the user's own files. */
async function wordsOn(page: Page) {
  const parts = await page.evaluate(() => {
    const copy = document.querySelector('main')?.cloneNode(true) as HTMLElement;
    for (const part of copy.querySelectorAll('#editor, #notice select, #study label[hidden]')) part.remove();
    // Under a question, the stage is out of view and is not redrawn.
    if (!document.querySelector('#stage')?.checkVisibility()) copy.querySelector('#stage')?.remove();
    const pictures = [...copy.querySelectorAll('img')].map(({ src }) => decodeURIComponent(src.replace(/^[^,]*/, '')));
    const named = [...copy.querySelectorAll('*')].flatMap((element) =>
      ['title', 'alt', 'placeholder', 'aria-label', 'aria-valuetext'].map((name) => element.getAttribute(name) ?? ''),
    );
    return [
      copy.innerHTML,
      ...pictures,
      ...named,
      ...[...document.querySelectorAll('#study input')].map(({ value }) => value),
    ];
  });
  return parts.filter(Boolean).map(wordsOf).join('\n');
}

/** Collects what should not be there, from the page and from the pictures and reports that these buttons save. */
export function reader(page: Page) {
  const found = new Set<string>();
  async function read(...saves: string[]) {
    await settled(page);
    const texts = [await wordsOn(page)];
    for (const label of saves) texts.push(wordsOf(String((await downloaded(page, label)).bytes)));
    for (const text of texts) for (const each of [...keysIn(text), ...metricIn(text)]) found.add(each);
  }
  async function study(action: string, ...saves: string[]) {
    await button(page, action).click();
    await page.locator('.go:visible', { hasText: 'Computed on' }).waitFor();
    await read(...saves);
  }
  return { found, read, study };
}

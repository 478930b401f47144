import type { Stamp } from '../../report/formats/stamp';
import type { Column } from '../../report/text/table';
import { action, make } from '../dom';
import { saveResult } from '../exports';

/** Keeps a wide picture legible on a phone, where it scrolls sideways. */
export function wide(image: HTMLElement): HTMLElement {
  return make('div', { className: 'wide', tabIndex: 0 }, image);
}

/** As an image, so that nothing in it can act on the page. */
export function picture(svg: string, alt: string): HTMLImageElement {
  return make('img', { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
}

/** A picture in ink on white, whose lightness the dark scheme turns round. */
export function chart(svg: string, alt: string): HTMLImageElement {
  return Object.assign(picture(svg, alt), { className: 'chart' });
}

/** Characters: a column with a longer cell is prose, which wraps and starts at the left. */
const LONGEST_FIGURE = 24;

export function table(head: readonly string[], rows: readonly (readonly (string | Node)[])[]): HTMLElement {
  const isProse = (cell: string | Node): boolean => typeof cell === 'string' && cell.length > LONGEST_FIGURE;
  const kinds = head.map((_, i) => ({ className: rows.some((cells) => isProse(cells[i])) ? 'prose' : '' }));
  const heads = head.map((name, i) => (name ? make('th', { scope: 'col', ...kinds[i] }, name) : make('td')));
  const heading = make('tr', {}, ...heads);
  const body = rows.map((cells) => make('tr', {}, ...cells.map((cell, i) => make('td', kinds[i], cell))));
  const whole = make('table', {}, make('thead', {}, heading), make('tbody', {}, ...body));
  return make('div', { className: 'scrolls', tabIndex: 0 }, whole);
}

export function tableOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Node {
  return table(
    columns.map(({ heading, unit }) => (unit ? `${heading} (${unit})` : heading)),
    rows.map((row) => columns.map(({ cell }) => cell(row))),
  );
}

const TYPES: Readonly<Record<string, string>> = { csv: 'text/csv', svg: 'image/svg+xml', html: 'text/html' };

export function saveButton(
  label: string,
  fileName: string,
  contents: () => Iterable<string>,
  stamp: Stamp,
): HTMLElement {
  const type = TYPES[fileName.slice(fileName.lastIndexOf('.') + 1)];
  return action(label, () => void saveResult(fileName, new Blob([...contents()], { type }), stamp), 'current');
}

/** Makes the change that a remedy asks for, and asks the question again. */
export function applyButton(change: () => void, askAgain: () => void, label = 'Apply'): HTMLElement {
  const apply = (): void => {
    change();
    askAgain();
  };
  return action(label, apply, 'current');
}

export function buttons(...all: HTMLElement[]): HTMLElement {
  return make('div', { className: 'buttons' }, ...all);
}

/** An answer: its sentence, and then whatever bears that out. */
export function answerOf(sentence: string, ...parts: Node[]): Node {
  const whole = new DocumentFragment();
  whole.append(make('p', { className: 'answer' }, sentence), ...parts);
  return whole;
}

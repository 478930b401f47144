import { range } from 'd3-array';
import { FONT_SIZE, svgDocument, text, THEMES, translate, type Attributes, type Theme } from './svg';
import { wrapText } from './text-layout';

export const MOST_PANELS = 4;
export const LEAST_WIDTH = 560;

const MARGIN = 20;

export interface Block {
  readonly markup: string;
  readonly height: number;
}

/** At most `count` items, evenly spread, with the first and the last among them. */
export function spread(items: readonly number[], count: number): readonly number[] {
  if (items.length <= count) return items;
  return range(count).map((index) => items[Math.round((index * (items.length - 1)) / (count - 1))]);
}

export function paragraph(words: string, width: number, fontSize: number, attributes: Attributes): Block {
  const boldness = 'font-weight' in attributes ? 1.14 : 1;
  const lines = wrapText(words, fontSize * boldness, width, 3);
  const leading = 1.35 * fontSize;
  const markup = lines.map((line, row) =>
    text(0, fontSize + row * leading, line, { 'font-size': fontSize, ...attributes }),
  );
  return { markup: markup.join(''), height: lines.length * leading };
}

export function titleBlocks(title: string, subtitle: string, width: number, theme: Theme = 'light'): Block[] {
  return [
    paragraph(title, width, 18, { 'font-weight': 'bold' }),
    paragraph(subtitle, width, FONT_SIZE + 1, { fill: THEMES[theme].muted }),
  ];
}

export function page(width: number, title: string, blocks: readonly Block[], theme: Theme = 'light'): string {
  let y = MARGIN;
  const placed = blocks.map(({ markup, height }) => {
    const top = y;
    y += height + 4;
    return translate(MARGIN, top, markup);
  });
  return svgDocument(theme, Math.ceil(width + 2 * MARGIN), Math.ceil(y + MARGIN - 8), title, placed);
}

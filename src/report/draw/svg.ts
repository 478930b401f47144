import { plainText } from '../text/numbers';

export type Attributes = Readonly<Record<string, string | number>>;
export type Pixel = readonly [x: number, y: number];

export const INK = '#1f2933';
export const MUTED_INK = '#52606d';
export const FONT_SIZE = 12;

export const THEMES = {
  light: { paper: 'white', ink: INK, muted: MUTED_INK, outside: '#d9dde2' },
  dark: { paper: '#171b20', ink: '#e6e9ed', muted: '#a7b1bc', outside: '#39414b' },
} as const;

export type Theme = keyof typeof THEMES;

/** Children are markup, and path data is taken as it is; users' words go through `text` or `escapeXml`. */
export function element(name: string, attributes: Attributes, ...children: readonly string[]): string {
  const written = Object.entries(attributes)
    .map(
      ([key, value]) =>
        ` ${key}="${typeof value === 'number' ? round(value) : key === 'd' ? value : escapeXml(value)}"`,
    )
    .join('');
  return children.length === 0 ? `<${name}${written}/>` : `<${name}${written}>${children.join('')}</${name}>`;
}

export function svgDocument(
  theme: Theme,
  width: number,
  height: number,
  title: string,
  children: readonly string[],
): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': "'DejaVu Sans', Verdana, sans-serif",
    'font-size': FONT_SIZE,
    fill: THEMES[theme].ink,
  };
  const paper = element('rect', { width, height, fill: THEMES[theme].paper });
  return `${element('svg', attributes, element('title', {}, escapeXml(title)), paper, ...children)}\n`;
}

export function text(x: number, y: number, words: string, attributes: Attributes = {}): string {
  return element('text', { x, y, ...attributes }, escapeXml(words));
}

export function line([x1, y1]: Pixel, [x2, y2]: Pixel, attributes: Attributes = {}): string {
  return element('line', { x1, y1, x2, y2, stroke: INK, ...attributes });
}

export function translate(x: number, y: number, ...children: readonly string[]): string {
  return element('g', { transform: `translate(${round(x)} ${round(y)})` }, ...children);
}

/** Path data for polylines, without the points in the middle of level and upright runs. */
export function pathData(lines: readonly (readonly Pixel[])[]): string {
  let data = '';
  for (const points of lines) {
    const xs: number[] = [];
    const ys: number[] = [];
    for (const point of points) {
      const x = Math.round(point[0] * 10) / 10;
      const y = Math.round(point[1] * 10) / 10;
      if (x === xs.at(-1) && y === ys.at(-1)) continue;
      xs.push(x);
      ys.push(y);
    }
    for (let i = 0; i < xs.length; i++) {
      const upright = xs[i - 1] === xs[i] && xs[i] === xs[i + 1];
      const level = ys[i - 1] === ys[i] && ys[i] === ys[i + 1];
      if (!upright && !level) data += `${i === 0 ? 'M' : ' '}${xs[i]},${ys[i]}`;
    }
  }
  return data;
}

export function escapeXml(words: string): string {
  return plainText(words).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

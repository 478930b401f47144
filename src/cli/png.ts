import { createRequire } from 'node:module';
import { type RenderedImage, Resvg } from '@resvg/resvg-js';

/** About 300 dots per inch across a printed page. */
const ZOOM = 2;
/** Scripts that the packaged font covers. Searching the system's fonts is slow, so it is done only for others. */
const COVERED = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\0-\u22ff]*$/u;

export function renderPng(svg: string): Uint8Array {
  return renderImage(svg, ZOOM).asPng();
}

export function renderImage(svg: string, zoom: number): RenderedImage {
  const { resolve } = createRequire(import.meta.url);
  const font = {
    fontFiles: ['DejaVuSans', 'DejaVuSans-Bold'].map((face) => resolve(`dejavu-fonts-ttf/ttf/${face}.ttf`)),
    defaultFontFamily: 'DejaVu Sans',
    loadSystemFonts: !COVERED.test(svg),
  };
  return new Resvg(svg, { font, fitTo: { mode: 'zoom', value: zoom }, logLevel: 'off' }).render();
}

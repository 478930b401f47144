import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { RenderedImage } from '@resvg/resvg-js';

/** `pixels` are RGBA, row by row. */
type Picture = Pick<RenderedImage, 'width' | 'height'> & { readonly pixels: Uint8Array; asPng(): Uint8Array };
type Rasterise = (svg: string, zoom: number) => Picture;

const { resolve } = createRequire(import.meta.url);
const FONT_FILES = ['DejaVuSans', 'DejaVuSans-Bold'].map((face) => resolve(`dejavu-fonts-ttf/ttf/${face}.ttf`));
const defaultFontFamily = 'DejaVu Sans';
/** Scripts that the packaged font covers. Searching the system's fonts is slow, so it is done only for others. */
const COVERED = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\0-\u22ff]*$/u;

async function loadNative(): Promise<Rasterise> {
  const { Resvg } = await import('@resvg/resvg-js');
  return (svg, zoom) => {
    const font = { fontFiles: FONT_FILES, defaultFontFamily, loadSystemFonts: !COVERED.test(svg) };
    return new Resvg(svg, { font, fitTo: { mode: 'zoom', value: zoom }, logLevel: 'off' }).render();
  };
}

async function loadWebAssembly(): Promise<Rasterise> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm');
  await initWasm(readFileSync(resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const font = { fontBuffers: FONT_FILES.map((path) => readFileSync(path)), defaultFontFamily };
  return (svg, zoom) => new Resvg(svg, { font, fitTo: { mode: 'zoom', value: zoom } }).render();
}

/** The native binary is an optional package. The WebAssembly build runs anywhere, but cannot see the system's fonts. */
export const rasterise = await loadNative().catch(loadWebAssembly);

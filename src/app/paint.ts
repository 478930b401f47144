import { rgb } from 'd3-color';
import { interpolateYlGnBu } from 'd3-scale-chromatic';
import type { Quantity, Scene } from './scene';

export const QUANTITY_NAMES: Record<Quantity, string> = {
  waterContent: 'Water content',
  gain: 'Gain in water content',
  head: 'Pressure head',
};

/** 256 colours as red, green, blue and alpha bytes, from dry to wet: the scale of the report's pictures. */
export const PALETTE = Uint8ClampedArray.from(
  Array.from({ length: 256 }, (_, i) => rgb(interpolateYlGnBu(i / 255))).flatMap(({ r, g, b }) => [r, g, b, 255]),
);

export function shownValues({ field, quantity }: Scene): Float64Array {
  return quantity === 'head' ? field.headCm : field[quantity];
}

/** Where a value lies on the colour scale, from 0 to 1. Heads span decades, so their scale is logarithmic. */
export function scalePosition({ quantity, range }: Pick<Scene, 'quantity' | 'range'>): (value: number) => number {
  const stretch =
    quantity === 'head' ? (head: number): number => Math.asinh(head / 5) : (value: number): number => value;
  const [low, high] = range.map(stretch);
  return (value) => Math.min(1, Math.max(0, (stretch(value) - low) / (high - low || 1)));
}

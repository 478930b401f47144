import { ticks } from 'd3-array';
import { rgb } from 'd3-color';
import { interpolateBrBG } from 'd3-scale-chromatic';
import { PALETTE, QUANTITY_NAMES, scalePosition } from '../paint';
import { differenceLimit, differencePosition } from '../pixels/difference';
import type { Scene } from '../scene';
import { UNITS } from '../units';

/** Brown where B is drier, teal where it is wetter. */
export const DIVERGING = Uint8ClampedArray.from(
  Array.from({ length: 256 }, (_, i) => rgb(interpolateBrBG(i / 255))).flatMap(({ r, g, b }) => [r, g, b, 255]),
);

export interface ColourScale {
  readonly title: string;
  readonly palette: Uint8ClampedArray;
  /** Values in the units shown, and their positions from 0 to 1; the most wanted first. */
  readonly ticks: readonly { readonly value: number; readonly position: number }[];
  readonly ends: readonly [string, string];
}

const DECADES = [1, 3].flatMap((lead) => Array.from({ length: 8 }, (_, power) => lead * 10 ** (power + 1)));

function unitOf({ quantity, units }: Scene): { name: string; size: number } {
  const { name, size } = UNITS[units].length;
  return quantity === 'head' ? { name, size } : { name: `${name}³/${name}³`, size: 1 };
}

/** Round values of the quantity within its range, in the program's units: the bar's ticks and the contours. */
export function roundLevels(scene: Scene): number[] {
  const [low, high] = scene.range;
  if (scene.quantity !== 'head') return ticks(low, high, 6);
  const { size } = unitOf(scene);
  const heads = [0, ...DECADES.flatMap((head) => [-head * size, head * size])].filter((h) => low <= h && h <= high);
  return heads.length > 2 ? heads : ticks(low / size, high / size, 5).map((head) => head * size);
}

export function quantityScale(scene: Scene): ColourScale {
  const { name, size } = unitOf(scene);
  const position = scalePosition(scene);
  return {
    title: `${QUANTITY_NAMES[scene.quantity]} (${name})`,
    palette: PALETTE,
    ticks: roundLevels(scene).map((level) => ({ value: level / size, position: position(level) })),
    ends: ['drier', 'wetter'],
  };
}

export function differenceScale(scene: Scene): ColourScale {
  const { name, size } = unitOf(scene);
  const limit = differenceLimit(scene) / size;
  const sizes = scene.quantity === 'head' ? DECADES.filter((head) => head <= limit) : ticks(0, limit, 3).slice(1);
  const values = [0, ...sizes.flatMap((value) => [-value, value])];
  return {
    title: `${QUANTITY_NAMES[scene.quantity]}, B − A (${name})`,
    palette: DIVERGING,
    ticks: values.map((value) => ({ value, position: differencePosition(scene, value * size) })),
    ends: ['A wetter', 'B wetter'],
  };
}

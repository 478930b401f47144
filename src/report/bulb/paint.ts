import { range, tickStep } from 'd3-array';
import { interpolateBrBG, interpolateOrRd, interpolateRdPu, interpolateYlGnBu } from 'd3-scale-chromatic';
import { interpolate } from '../../numerics/interpolate';
import { tickLabel } from '../text/numbers';
import { UNITS, type Units } from '../text/units';
import type { NodeValues } from './cuts';
import type { Raster } from './sample-field';

/** Anything with a value at each node. */
export interface Quantity {
  /** With its unit. */
  readonly title: string;
  readonly of: NodeValues;
  /** The size of the title's unit, in that of the values; 1 if absent. */
  readonly unitSize?: number;
  /** The scale spans at least this much, so that it does not magnify noise. */
  readonly leastSpan?: number;
  /** The scale ends here at the most, and its last colour takes all above. */
  readonly ceiling?: number;
  /** For values that span decades, of either sign. */
  readonly logarithmic?: boolean;
}

/** A quantity in bands of colour. */
export interface Paint extends Quantity, ColourScale {}

export interface ColourScale {
  readonly title: string;
  /** Ascending: one more than there are colours. */
  readonly edges: readonly number[];
  readonly colours: readonly string[];
  /** The edges, by their places, that are drawn as contours and named on the colour bar. */
  readonly labels: ReadonlyMap<number, string>;
}

/** Dry loam, moist, wet and sodden, as red, green and blue. */
const SOIL = [
  [226, 178, 120, 58],
  [203, 139, 85, 44],
  [164, 96, 56, 36],
];

/** All but the diverging one darken all the way, so they read in grey and with any colour blindness. */
const PALETTES = {
  soil: (at: number): string =>
    `rgb(${SOIL.map((channel) => Math.round(interpolate([0, 0.25, 0.6, 1], channel, at))).join(', ')})`,
  scientific: interpolateYlGnBu,
  diverging: interpolateBrBG,
  solute: interpolateRdPu,
  error: interpolateOrRd,
};

export type Palette = keyof typeof PALETTES;

const BAND_COUNT = 18;
const LABEL_COUNT = 5;

export function quantityOf(name: 'waterContent' | 'gain' | 'head', units: Units = 'metric'): Quantity {
  const { name: length, size } = UNITS[units].length;
  if (name === 'head')
    return {
      title: `Pressure head (${length})`,
      of: ({ headCm }) => headCm,
      unitSize: size,
      leastSpan: 1,
      logarithmic: true,
    };
  const title = `${name === 'gain' ? 'Gain in water content' : 'Water content'} (${length}³/${length}³)`;
  return { title, of: (nodes) => nodes[name], leastSpan: 0.03 };
}

export function paintFor(quantity: Quantity, range: readonly [number, number], palette: Palette): Paint {
  return { ...quantity, ...colourScale(quantity, range, palette) };
}

/** Bands between round values that cover the range. */
export function colourScale(
  quantity: Omit<Quantity, 'of'>,
  [least, most]: readonly [number, number],
  palette: Palette,
): ColourScale {
  const { unitSize = 1, leastSpan = 0, ceiling = Infinity, logarithmic } = quantity;
  const low = least / unitSize;
  const high = Math.max(Math.min(most, ceiling), least + leastSpan) / unitSize;
  const decades = logarithmic ? decadeEdges(low, high) : [];
  const shown = decades.length > LABEL_COUNT ? decades : evenEdges(low, high > low ? high : low + 1);
  const labelStep = tickStep(shown[0], shown[shown.length - 1], LABEL_COUNT);
  const isRound = (edge: number): boolean => {
    if (shown === decades) return /^-?[01]e/.test(edge.toExponential()) && Math.abs(edge) !== 1;
    const step = shown[1] - shown[0];
    const every = [1, 2, 4, 5, 10].find(
      (count) => count * step > 0.99 * labelStep && isWhole((10 * labelStep) / (count * step)),
    );
    return isWhole(edge / (step * (every ?? 5)));
  };
  const count = shown.length - 1;
  return {
    title: quantity.title,
    edges: shown.map((edge) => edge * unitSize),
    colours: range(count).map((band) => PALETTES[palette](band / Math.max(1, count - 1))),
    labels: new Map(
      shown.flatMap((edge, index) =>
        isRound(edge)
          ? [[index, (index === count && most > edge * unitSize && most > ceiling ? '≥' : '') + tickLabel(edge)]]
          : [],
      ),
    ),
  };
}

export function rangeOf(rasters: Iterable<Raster>): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const { values } of rasters) {
    for (let i = 0; i < values.length; i++) {
      if (values[i] < least) least = values[i];
      if (values[i] > most) most = values[i];
    }
  }
  return [least, most];
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < 1e-6;
}

function evenEdges(low: number, high: number): number[] {
  const step = tickStep(low, high, BAND_COUNT);
  const edges = range(Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6) + 1);
  return edges.map((index) => Number((index * step).toPrecision(12)));
}

function decadeEdges(low: number, high: number): number[] {
  const sizes = range(9).flatMap((power) => [1, 2, 5].map((lead) => lead * 10 ** power));
  const all = [...sizes.map((size) => -size).reverse(), 0, ...sizes];
  return all.filter((_, index) => (all[index + 1] ?? Infinity) > low && (all[index - 1] ?? -Infinity) < high);
}

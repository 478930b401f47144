import { bisectRight } from 'd3-array';
import type { Field } from '../measures/snapshot';

/** A rectangle of soil from the surface down, centred on the axis, in cm. */
export interface View {
  readonly halfWidth: number;
  readonly depth: number;
}

/** Evenly spaced values, row by row. The outermost lie on the edges of the view. */
export interface Raster {
  readonly view: View;
  readonly columns: number;
  readonly rows: number;
  readonly values: Float64Array;
}

type Grid = Pick<Field, 'xCm' | 'depthCm'>;

interface Bracket {
  readonly low: number;
  readonly high: number;
  readonly weight: number;
}

/** Bilinear interpolation of one of a field's arrays. The field is mirrored about the axis, and level past its edges. */
export function sampleAt(grid: Grid, values: ArrayLike<number>, x: number, depth: number): number {
  return blend(values, grid.xCm.length, bracket(grid.xCm, Math.abs(x)), bracket(grid.depthCm, depth));
}

/** The same on an even raster of at least two columns and two rows. */
export function resample(grid: Grid, values: ArrayLike<number>, view: View, columns: number, rows: number): Raster {
  const across = Array.from({ length: columns }, (_, column) =>
    bracket(grid.xCm, (Math.abs(2 * column - (columns - 1)) / (columns - 1)) * view.halfWidth),
  );
  const samples = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const down = bracket(grid.depthCm, (row / (rows - 1)) * view.depth);
    for (let column = 0; column < columns; column++) {
      samples[row * columns + column] = blend(values, grid.xCm.length, across[column], down);
    }
  }
  return { view, columns, rows, values: samples };
}

function bracket(positions: Float64Array, position: number): Bracket {
  const next = bisectRight(positions, position);
  const low = Math.max(next - 1, 0);
  const high = Math.min(next, positions.length - 1);
  return { low, high, weight: low === high ? 0 : (position - positions[low]) / (positions[high] - positions[low]) };
}

function blend(values: ArrayLike<number>, stride: number, across: Bracket, down: Bracket): number {
  const upper = mix(values[down.low * stride + across.low], values[down.low * stride + across.high], across.weight);
  const lower = mix(values[down.high * stride + across.low], values[down.high * stride + across.high], across.weight);
  return mix(upper, lower, down.weight);
}

function mix(from: number, to: number, weight: number): number {
  return from + (to - from) * weight;
}

import { cross, least } from 'd3-array';
import { Matrix, solve } from 'ml-matrix';
import { type Bounds, clamp, minimise, type Residuals, sumOfSquares, type Vector } from './least-squares';

/** The residuals at several points at once; undefined where a run fails. */
export type BatchResiduals = (points: readonly Vector[]) => Promise<(Vector | undefined)[]>;

export interface Search {
  readonly best: Vector;
  /** Holds near `best`, and gives the slopes there. */
  readonly surrogate: Residuals;
  readonly settled: boolean;
}

/** A run at each of these, in half-widths from the centre, is more than a quadratic needs: the rest smooths it. */
const STENCIL = cross([-1, 0, 1], [-1, 0, 1]);
const CENTRE = 4;
const LEAST_RUNS = 7;
/** Half-widths in the logarithm. The last is wide enough to average over the steps that the grid leaves in a front. */
const WIDEST = 1;
const NARROWEST = 0.2;
/** The surrogate is trusted this many half-widths out. */
const TRUST = 1.5;
const MOST_ROUNDS = 12;
export const USUAL_RUNS = 5 * STENCIL.length;
/** Tikhonov regularisation, in cm for each e-fold from the start: too weak to matter unless the data cannot tell two soils apart. */
const PRIOR_WEIGHT = 0.03;

/**
 * Least squares in two parameters when residuals come only in batches. Each round runs a stencil, fits a quadratic to
 * every residual, and moves to the minimum of that surrogate within a trust region.
 */
export async function searchInRounds(run: BatchResiduals, start: Vector, bounds: readonly Bounds[]): Promise<Search> {
  const withPrior = (residuals: Vector, point: Vector): Vector => [
    ...residuals,
    ...point.map((value, i) => PRIOR_WEIGHT * (value - start[i])),
  ];
  const tried: { point: Vector; misfit: number }[] = [];
  let [centre, half, widest] = [start, WIDEST, WIDEST];
  let last: Search | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const points = STENCIL.map((offset) => offset.map((step, i) => centre[i] + half * step));
    const results = await run(points);
    const misfits = results.map((found, i) => (found ? sumOfSquares(withPrior(found, points[i])) : Infinity));
    const previous = tried.at(CENTRE - STENCIL.length)?.misfit ?? Infinity;
    tried.push(...points.map((point, i) => ({ point, misfit: misfits[i] })));
    const surrogate = quadraticThrough(results, centre, half);
    if (!surrogate) {
      if (half === NARROWEST) break;
      centre = (least(tried, ({ misfit }) => misfit) ?? tried[0]).point.map((value, i) => clamp(value, bounds[i]));
      half = widest = Math.max(NARROWEST, half / 2);
      continue;
    }
    const region = centre.map((value, i): Bounds => [
      clamp(value - TRUST * half, bounds[i]),
      clamp(value + TRUST * half, bounds[i]),
    ]);
    const best = minimise((point) => withPrior(surrogate(point), point), points, region);
    const step = Math.max(...best.map((value, i) => Math.abs(value - centre[i])));
    last = { best, surrogate, settled: half === NARROWEST && step <= half };
    if (last.settled) break;
    // A move that made things worse shows that the surrogate was too wide.
    if (misfits[CENTRE] > previous) widest = Math.max(NARROWEST, half / 2);
    const isHeldBack = step > 0.99 * TRUST * half;
    half = clamp(isHeldBack ? 1.5 * half : Math.min(step, half) / 2, [NARROWEST, widest]);
    centre = best;
  }
  if (!last) throw new Error('too many of the runs failed. Start from a soil that is nearer the real one.');
  return last;
}

function quadraticThrough(
  results: readonly (Vector | undefined)[],
  centre: Vector,
  half: number,
): Residuals | undefined {
  const known = results.filter((found) => found !== undefined);
  if (known.length < LEAST_RUNS) return undefined;
  const terms = ([x, y]: Vector): number[] => [1, x, y, x * x, x * y, y * y];
  const basis = STENCIL.filter((_, i) => results[i]).map(terms);
  const coefficients = solve(new Matrix(basis), new Matrix(known.map((found) => [...found])), true);
  return (point) =>
    Matrix.rowVector(terms(point.map((value, i) => (value - centre[i]) / half)))
      .mmul(coefficients)
      .getRow(0);
}

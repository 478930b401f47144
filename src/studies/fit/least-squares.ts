import { range, sort, sum } from 'd3-array';
import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';

export type Vector = readonly number[];
export type Bounds = readonly [least: number, most: number];
/** Model less measurement, at each measurement. Parameters and residuals should both be of order one. */
export type Residuals = (parameters: Vector) => Vector;

export interface Estimate {
  readonly name: 'thetaR' | 'thetaS' | 'alpha' | 'n' | 'airEntry' | 'lambda' | 'ks' | 'cropUse';
  /** In cm and hours. */
  readonly value: number;
  /** 95 %, cut off at the physical bounds. Null for a value that is on a bound. */
  readonly interval: Bounds | null;
}

const DIFFERENCE = 1e-5;
/** Every start gets a short descent, and the best few a long one. */
const FIRST_ITERATIONS = 8;
const FINALISTS = 3;
const ITERATIONS = 60;
/** A direction that the data do not see at all gets a huge variance rather than an infinite one. */
const LEAST_SINGULAR_VALUE = 1e-8;
export const NORMAL_95 = 1.959964;

export function sumOfSquares(values: Vector): number {
  return sum(values, (value) => value * value);
}

export function clamp(value: number, [low, high]: Bounds): number {
  return Math.min(high, Math.max(low, value));
}

/** The best of the minima reached from each start. */
export function minimise(residuals: Residuals, starts: readonly Vector[], bounds: readonly Bounds[]): Vector {
  const misfit = (point: Vector): number => sumOfSquares(residuals(point));
  const descend = (start: Vector, free: Vector, iterations: number): Vector =>
    descent(residuals, start, bounds, free, iterations);
  const all = range(bounds.length);
  // The library clips its steps, which stalls it along a bound; so the parameters off theirs get a second descent.
  const refine = (start: Vector, iterations: number): Vector => {
    const rough = descend(start, all, iterations);
    return descend(rough, freeParameters(rough, bounds), iterations);
  };
  const minima = starts.map((start) => refine(start, FIRST_ITERATIONS));
  const finalists = sort(minima, misfit).slice(0, FINALISTS);
  return sort(
    finalists.map((point) => refine(point, ITERATIONS)),
    misfit,
  )[0];
}

export function freeParameters(point: Vector, bounds: readonly Bounds[]): number[] {
  return range(point.length).filter((i) => point[i] > bounds[i][0] && point[i] < bounds[i][1]);
}

function descent(
  residuals: Residuals,
  start: Vector,
  bounds: readonly Bounds[],
  free: Vector,
  maxIterations: number,
): Vector {
  if (free.length === 0) return start;
  const whole = (values: Vector): Vector => start.map((held, i) => values[free.indexOf(i)] ?? held);
  const x = range(residuals(start).length);
  const { parameterValues } = levenbergMarquardt(
    { x, y: x.map(() => 0) },
    (values) => {
      const all = residuals(whole(values));
      return (index) => all[index];
    },
    {
      initialValues: free.map((i) => clamp(start[i], bounds[i])),
      minValues: free.map((i) => bounds[i][0]),
      maxValues: free.map((i) => bounds[i][1]),
      gradientDifference: DIFFERENCE,
      centralDifference: true,
      damping: 1,
      maxIterations,
      errorTolerance: 1e-14,
    },
  );
  return whole(parameterValues);
}

/** (JᵀJ)⁻¹ of the free parameters, in their order: their covariance if each residual has a variance of one. */
export function unitCovariance(residuals: Residuals, point: Vector, free: readonly number[]): number[][] {
  if (free.length === 0) return [];
  const jacobian = free.map((moved) => {
    const [below, above] = [-DIFFERENCE, DIFFERENCE].map((step) =>
      residuals(point.map((value, i) => (i === moved ? value + step : value))),
    );
    // The zeros keep the matrix tall when there are fewer measurements than parameters.
    return [...above.map((value, i) => (value - below[i]) / (2 * DIFFERENCE)), ...free.map(() => 0)];
  });
  const { rightSingularVectors, diagonal } = new SingularValueDecomposition(new Matrix(jacobian).transpose());
  const root = rightSingularVectors.divRowVector(diagonal.map((value) => Math.max(value, LEAST_SINGULAR_VALUE)));
  return root.mmul(root.transpose()).to2DArray();
}

/** Student's two-sided 95 % point, by Abramowitz and Stegun's (1964) 26.7.5 where that holds four digits. */
export function student95(freedom: number): number {
  if (freedom <= 4) return [12.706, 4.303, 3.182, 2.776][freedom - 1];
  const z = NORMAL_95;
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
  ];
  return sum(terms, (term, power) => term / freedom ** power);
}

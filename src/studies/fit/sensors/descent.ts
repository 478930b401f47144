// Gauss-Newton in a trust region, for residuals that take a run each and so come in batches.
import { least, range, sum } from 'd3-array';
import { CholeskyDecomposition, Matrix, solve } from 'ml-matrix';
import { type Bounds, clamp, minimise, sumOfSquares, type Vector } from '../least-squares';
import type { BatchResiduals } from '../search';

export interface Descent {
  readonly best: Vector;
  readonly residuals: Vector;
  /** For each parameter, the slope of every residual at `best`. */
  readonly jacobian: readonly Vector[];
  readonly settled: boolean;
}

/** Parameters are logarithms. A smaller difference would show the solver's choice of steps. */
const DIFFERENCE = 0.05;
/** Noise in the jacobian would pass for information, so those behind the intervals are central and wider. */
const FINAL_DIFFERENCE = 0.2;
/** The first batch looks this far each way along every parameter. */
const FIRST_RADIUS = 0.7;
const LARGEST_RADIUS = 1.5;
const SMALLEST_STEP = 0.01;
/** A round that gains less than this share of the misfit ends the search. */
const LEAST_GAIN = 1e-3;
const MOST_ROUNDS = 20;
const USUAL_ROUNDS = 7;
/** Tikhonov regularisation: each e-fold from the start adds a residual of this size, so that noise in a short record is not fitted. */
const PRIOR_WEIGHT = 0.5;

export function usualRuns(parameters: number): number {
  return 1 + 4 * parameters + USUAL_ROUNDS * (parameters + 2);
}

/** JᵀJ and Jᵀr, over some of the residuals. */
export function normalEquations(jacobian: readonly Vector[], residuals: Vector, among: Vector): [Matrix, Matrix] {
  const dot = (a: Vector, b: Vector): number => sum(among, (index) => a[index] * b[index]);
  return [
    new Matrix(jacobian.map((one) => jacobian.map((other) => dot(one, other)))),
    Matrix.columnVector(jacobian.map((one) => dot(one, residuals))),
  ];
}

/** `run` must succeed at `start`. */
export async function descend(run: BatchResiduals, start: Vector, bounds: readonly Bounds[]): Promise<Descent> {
  const moved = (point: Vector, i: number, by: number): Vector => point.with(i, clamp(point[i] + by, bounds[i]));
  async function bestOf(points: readonly Vector[]): Promise<{ point: Vector; residuals: Vector; misfit: number }> {
    const found = (await run(points)).map((residuals = [], index) => {
      const prior = sum(points[index], (value, i) => (PRIOR_WEIGHT * (value - start[i])) ** 2);
      const misfit = residuals.length > 0 ? sumOfSquares(residuals) + prior : Infinity;
      return { point: points[index], residuals, misfit };
    });
    return least(found, ({ misfit }) => misfit) ?? found[0];
  }
  const axes = range(start.length);
  let now = await bestOf([
    start,
    ...axes.flatMap((i) => [moved(start, i, -FIRST_RADIUS), moved(start, i, FIRST_RADIUS)]),
  ]);
  let [radius, settled] = [FIRST_RADIUS, false];
  for (let round = 0; round < MOST_ROUNDS && !settled; round++) {
    const { point, residuals, misfit } = now;
    const steps = axes.map((i) => (point[i] + DIFFERENCE > bounds[i][1] ? -DIFFERENCE : DIFFERENCE));
    const beside = await run(axes.map((i) => moved(point, i, steps[i])));
    const jacobian = beside.map((found = residuals, i) =>
      found.map((value, index) => (value - residuals[index]) / steps[i]),
    );
    const linear = linearised(jacobian, residuals, point, start);
    const within = (reach: number): Vector =>
      minimise(
        linear,
        [point],
        axes.map((i): Bounds => [moved(point, i, -reach)[i], moved(point, i, reach)[i]]),
      );
    const lengthOf = (other: Vector): number => Math.max(...other.map((value, i) => Math.abs(value - point[i])));
    for (;;) {
      const far = within(radius);
      const next = await bestOf([far, within(lengthOf(far) / 3)]);
      const step = lengthOf(next.point);
      if (next.misfit < misfit) {
        now = next;
        radius = clamp(next.point === far ? Math.max(radius, 2 * step) : 1.5 * step, [SMALLEST_STEP, LARGEST_RADIUS]);
        settled = lengthOf(far) < SMALLEST_STEP || (next.misfit > (1 - LEAST_GAIN) * misfit && step < 0.99 * radius);
        break;
      }
      radius = lengthOf(far) / 9;
      settled = radius < SMALLEST_STEP;
      if (settled) break;
    }
  }
  const { point: best, residuals } = now;
  const sides = axes.flatMap((i) => [moved(best, i, -FINAL_DIFFERENCE), moved(best, i, FINAL_DIFFERENCE)]);
  const found = (await run(sides)).map((own, side) => ({ at: own ? sides[side] : best, values: own ?? residuals }));
  const jacobian = axes.map((i) => {
    const [below, above] = found.slice(2 * i);
    return above.values.map((value, index) => (value - below.values[index]) / (above.at[i] - below.at[i] || Infinity));
  });
  return { best, residuals, jacobian, settled };
}

/** One residual for each parameter, whose sum of squares differs from the linearised misfit by a constant. */
function linearised(
  jacobian: readonly Vector[],
  residuals: Vector,
  point: Vector,
  start: Vector,
): (at: Vector) => Vector {
  const [curvature, gradient] = normalEquations(jacobian, residuals, range(residuals.length));
  curvature.add(Matrix.eye(point.length).mul(PRIOR_WEIGHT ** 2));
  gradient.add(Matrix.columnVector(point.map((value, i) => PRIOR_WEIGHT ** 2 * (value - start[i]))));
  const lower = new CholeskyDecomposition(curvature).lowerTriangularMatrix;
  const [upper, offset] = [lower.transpose(), solve(lower, gradient)];
  return (at) =>
    upper
      .mmul(Matrix.columnVector(at.map((value, i) => value - point[i])))
      .add(offset)
      .to1DArray();
}

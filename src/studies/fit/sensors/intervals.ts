// How well a record fixes the parameters. Thousands of hourly residuals are far from independent, so their count says little.
import { group, mean, range } from 'd3-array';
import { inverse, Matrix } from 'ml-matrix';
import { NORMAL_95, student95, sumOfSquares, type Vector } from '../least-squares';
import { normalEquations } from './descent';

/** Residuals are in the units of `SCALES` in record.ts, and so are these least errors: of a reading, and of a sensor's level. */
const LEAST_NOISE = 0.1;
const LEAST_OFFSET = 1 / 3;
const BLOCKS = 8;
/** A direction that the data do not see at all gets a huge variance rather than an infinite one. */
const RIDGE = 1e-8;

export interface Confidence {
  /** Half of each parameter's 95 % interval. */
  readonly halfWidths: Vector;
  readonly correlation: readonly Vector[];
}

/**
 * The sum of two errors. That in time comes from a block jackknife, which leaves out each eighth of the record in turn, or from
 * independent errors where those give more. The other is each sensor's offset, which no length of record averages out.
 */
export function confidenceOf(
  jacobian: readonly Vector[],
  residuals: Vector,
  hours: Vector,
  sensors: Vector,
): Confidence {
  const [all, count] = [range(residuals.length), jacobian.length];
  const invert = (matrix: Matrix): Matrix =>
    inverse(
      Matrix.eye(count)
        .mul(RIDGE * all.length)
        .add(matrix),
      true,
    );
  const outer = (vectors: readonly Matrix[]): Matrix =>
    vectors.reduce((total, vector) => total.add(vector.mmul(vector.transpose())), Matrix.zeros(count, count));
  const [curvature] = normalEquations(jacobian, residuals, all);
  const unit = invert(curvature);

  const freedom = Math.max(1, all.length - count);
  const noise = Math.max(LEAST_NOISE ** 2, sumOfSquares(residuals) / freedom);
  const independent = Matrix.mul(unit, noise * student95(freedom) ** 2);

  const times = [...new Set(hours)].sort((a, b) => a - b);
  const blockAt = new Map(times.map((time, rank) => [time, Math.floor((BLOCKS * rank) / times.length)]));
  const blocks = [...group(all, (index) => blockAt.get(hours[index])).values()];
  const shifts = blocks.map((block) => {
    const [own, gradient] = normalEquations(jacobian, residuals, block);
    return invert(Matrix.sub(curvature, own)).mmul(gradient);
  });
  const others = Math.max(1, blocks.length - 1);
  const jackknife = outer(shifts).mul((others / blocks.length) * student95(others) ** 2);

  const ofSensors = [...group(all, (index) => sensors[index]).values()];
  const biases = ofSensors.map((own) => mean(own, (index) => residuals[index]) ?? 0);
  const offset = Math.max(LEAST_OFFSET ** 2, sumOfSquares(biases) / Math.max(1, biases.length - count));
  const ones = all.map(() => 1);
  const levels = outer(ofSensors.map((own) => unit.mmul(normalEquations(jacobian, ones, own)[1]))).mul(
    offset * NORMAL_95 ** 2,
  );

  const total = Matrix.add(jackknife.trace() > independent.trace() ? jackknife : independent, levels);
  const axes = range(count);
  return {
    halfWidths: axes.map((i) => Math.sqrt(Math.max(jackknife.get(i, i), independent.get(i, i)) + levels.get(i, i))),
    correlation: axes.map((i) => axes.map((j) => total.get(i, j) / Math.sqrt(total.get(i, i) * total.get(j, j)))),
  };
}

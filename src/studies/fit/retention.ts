import { cross, max, min, range } from 'd3-array';
import { soilModel, waterContentAt } from '../../soil/model';
import type { BrooksCoreyParameters, VanGenuchtenParameters } from '../../soil/parameters';
import { InputError } from '../../input/input-error';
import { clamp, freeParameters, minimise, student95, sumOfSquares, unitCovariance } from './least-squares';
import type { Bounds, Estimate, Vector } from './least-squares';
import { LEAST_POINTS, type RetentionPoint, type RetentionPoints } from './table/retention-points';

type RetentionSoil = VanGenuchtenParameters | BrooksCoreyParameters;
export type RetentionModel = RetentionSoil['model'];

export interface RetentionFit {
  readonly kind: 'retention';
  /** Its `ks` is NaN unless one was given. */
  readonly soil: RetentionSoil;
  readonly estimates: readonly Estimate[];
  readonly points: readonly (RetentionPoint & { readonly fitted: number })[];
  readonly rmse: number;
  readonly rSquared: number;
  readonly notes: readonly string[];
}

/** A parameter as the search sees it. Scales are searched as logarithms, so their intervals stay positive. */
interface Coordinate {
  readonly name: Estimate['name'];
  readonly bounds: Bounds;
  readonly value: (coordinate: number) => number;
}

const logBounds = (low: number, high: number): Bounds => [Math.log(low), Math.log(high)];
const CONTENTS: readonly Coordinate[] = [
  { name: 'thetaR', bounds: [0, 1], value: Number },
  { name: 'thetaS', bounds: [0.01, 1], value: Number },
];
/** The third coordinate is the logarithm of a suction in cm, and the fourth that of the dry end's slope. */
const COORDINATES: Record<RetentionModel, readonly Coordinate[]> = {
  'van Genuchten': [
    ...CONTENTS,
    { name: 'alpha', bounds: logBounds(0.1, 1e5), value: (u) => Math.exp(-u) },
    { name: 'n', bounds: logBounds(0.01, 19), value: (u) => 1 + Math.exp(u) },
  ],
  'Brooks-Corey': [
    ...CONTENTS,
    { name: 'airEntry', bounds: logBounds(0.1, 1e4), value: (u) => -Math.exp(u) },
    { name: 'lambda', bounds: logBounds(0.01, 20), value: Math.exp },
  ],
};
const START_SUCTIONS = 9;
const START_SLOPES = [0.15, 0.6, 2.5];
/** Residuals are in per cent, which suits the library's damping. */
const PER_CENT = 100;

export function fitRetention({ file, points, notes }: RetentionPoints, model: RetentionModel, ks = NaN): RetentionFit {
  checkPoints(file, points);
  const coordinates = COORDINATES[model];
  const bounds = coordinates.map((coordinate) => coordinate.bounds);
  const soilAt = (point: Vector): RetentionSoil => {
    const [thetaR, thetaS, scale, shape] = point.map((u, i) => coordinates[i].value(u));
    return model === 'van Genuchten'
      ? { model, thetaR, thetaS, alpha: scale, n: shape, ks, l: 0.5, conductivity: 'Mualem', airEntry: 0 }
      : { model, thetaR, thetaS, airEntry: scale, lambda: shape, ks, l: 2, conductivity: 'Burdine' };
  };
  const curveAt = (point: Vector): number[] => {
    const curve = soilModel(soilAt(point));
    return points.map(({ suction }) => waterContentAt(curve, -suction));
  };
  const residuals = (point: Vector): Vector =>
    curveAt(point).map((fitted, i) => PER_CENT * (fitted - points[i].waterContent));

  const best = minimise(residuals, startsFor(points, bounds), bounds);
  const soil = soilAt(best);
  if (!(soil.thetaS - soil.thetaR > 1e-3)) {
    throw new InputError(`${file}: the water content does not fall as the suction rises. Check the two columns.`);
  }
  const free = freeParameters(best, bounds);
  const covariance = unitCovariance(residuals, best, free);
  const squares = sumOfSquares(residuals(best));
  const freedom = points.length - free.length;
  const estimates = coordinates.map(({ name, value }, i): Estimate => {
    const k = free.indexOf(i);
    if (k < 0) return { name, value: value(best[i]), interval: null };
    const halfWidth = student95(freedom) * Math.sqrt((covariance[k][k] * squares) / freedom);
    const [a, b] = [-halfWidth, halfWidth].map((step) => value(clamp(best[i] + step, bounds[i])));
    return { name, value: value(best[i]), interval: [Math.min(a, b), Math.max(a, b)] };
  });
  const average = points.reduce((total, { waterContent }) => total + waterContent, 0) / points.length;
  return {
    kind: 'retention',
    soil,
    estimates,
    points: curveAt(best).map((fitted, i) => ({ ...points[i], fitted })),
    rmse: Math.sqrt(squares / points.length) / PER_CENT,
    rSquared: 1 - squares / sumOfSquares(points.map(({ waterContent }) => PER_CENT * (waterContent - average))),
    notes,
  };
}

function checkPoints(file: string, points: readonly RetentionPoint[]): void {
  const suctions = new Set(points.map(({ suction }) => suction)).size;
  if (points.length >= LEAST_POINTS && suctions >= LEAST_POINTS - 1) return;
  throw new InputError(
    `${file}: found ${points.length} points, at ${suctions} different suctions. Four parameters need at least ` +
      `${LEAST_POINTS} points, at ${LEAST_POINTS - 1} or more suctions from wet to dry.`,
  );
}

/** Brooks and Corey's corner makes a local minimum between each two points, so the starts span the suctions. */
function startsFor(points: readonly RetentionPoint[], bounds: readonly Bounds[]): Vector[] {
  const contents = points.map(({ waterContent }) => waterContent);
  const measured = points.filter(({ suction }) => suction > 0).map(({ suction }) => Math.log(suction));
  const [wet, dry] = [(min(measured) ?? 0) - 1, max(measured) ?? 0].map((u) => clamp(u, bounds[2]));
  const scales = range(START_SUCTIONS).map((i) => wet + ((dry - wet) * (i + 0.5)) / START_SUCTIONS);
  return cross(scales, START_SLOPES, (scale, slope) => [
    (min(contents) ?? 0) / 2,
    max(contents) ?? 1,
    scale,
    Math.log(slope),
  ]);
}

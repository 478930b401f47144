import { range } from 'd3-array';
import type { Domain, Scenario } from '../../scenario/scenario';
import type { BatchRunner, Outcome } from '../../simulation/batch/batch';
import { runAll, succeeded } from '../run-all';
import { extentOf, fieldTest } from './field-test';
import {
  estimateOf,
  layerToFit,
  scalableSoil,
  soilParameters,
  withKsAndAlpha,
  type LogEstimate,
  type ScalableSoil,
} from './soil-parameters';
import type { Extent, FrontPoint, FrontPoints } from './table/front-points';
import { NORMAL_95, student95, sumOfSquares, unitCovariance } from './least-squares';
import type { Vector } from './least-squares';
import { searchInRounds, USUAL_RUNS } from './search';
import { splitByWatering } from './waterings';

export interface FrontOptions {
  /** Counting from 1 at the top; by default the first emitter's. */
  readonly layer?: number;
  /** The standard deviation of a measurement, cm. The scatter about the fit is used where it says more. */
  readonly error?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface FrontFit {
  readonly kind: 'fronts';
  readonly soil: ScalableSoil;
  readonly layer: number;
  readonly layers: number;
  /** Ks, then alpha or the air entry. */
  readonly estimates: readonly LogEstimate[];
  /** Of the errors in ln Ks and ln alpha. */
  readonly correlation: number;
  /** `test` names the watering, such as "2 L/h", where the table has more than one. */
  readonly points: readonly (FrontPoint & { readonly fitted: number; readonly test?: string })[];
  /** The fitted soil's bulb through time. */
  readonly curves: readonly {
    readonly test?: string;
    readonly extent: Extent;
    readonly points: readonly (readonly [number, number])[];
  }[];
  readonly rmse: number;
  readonly error: number;
  /** False if the fitted soil has no front at any of the times, and so matches only the emitter's own place. */
  readonly hasBulb: boolean;
  readonly settled: boolean;
  /** Of the first watering; each has its own. */
  readonly domain: Domain;
  readonly runs: number;
  readonly notes: readonly string[];
}

type Run = Outcome & { ok: true };

/** cm. A front in a pit is hard to place more closely. */
const USUAL_ERROR = 1;
const CURVE_TIMES = 24;

/** Fits Ks and alpha of one layer to the bulb's measured extents. The rest of the scenario is taken as known. */
export async function fitFronts(
  scenario: Scenario,
  measured: FrontPoints,
  runner: BatchRunner,
  { layer: asked, error = USUAL_ERROR, signal, onProgress }: FrontOptions = {},
): Promise<FrontFit> {
  const { waterings, notes } = splitByWatering(scenario, measured);
  const layer = layerToFit(waterings[0].scenario, asked);
  const guess = scalableSoil(scenario, layer);
  const parameters = soilParameters(guess).slice(0, 2);
  const tests: ((typeof waterings)[number] & { scenario: { domain: Domain } })[] = [];
  for (const one of waterings) tests.push({ ...one, scenario: await fieldTest(one.scenario, one.points, signal) });
  const points = tests.flatMap(({ name, points: own }) => own.map((point) => ({ ...point, test: name })));
  const soilAt = ([ks, alpha]: Vector): ScalableSoil => withKsAndAlpha(guess, Math.exp(ks), Math.exp(alpha));
  /** One scenario for each watering. */
  const scenariosAt = (point: Vector, timesFor = (times: readonly number[]) => times): Scenario[] =>
    tests.map(({ scenario: test }) => ({
      ...test,
      layers: test.layers.map((other, i) => (i === layer ? { ...other, soil: soilAt(point) } : other)),
      report: { ...test.report, times: timesFor(test.report.times) },
    }));
  let runs = 0;
  async function runSoils(soils: readonly Scenario[][]): Promise<Outcome[][]> {
    const jobs = soils.flat().map((one) => ({ scenario: one }));
    const outcomes = await runAll(runner, jobs, signal, () => {
      runs++;
      onProgress?.(runs, Math.max(USUAL_RUNS * tests.length, runs + jobs.length));
    });
    const bySoil = soils.map(({ length }) => outcomes.splice(0, length));
    if (!bySoil.some(allRan)) bySoil[0].forEach((outcome) => succeeded(outcome));
    return bySoil;
  }
  const fittedIn = (found: readonly Run[]): number[] =>
    tests.flatMap(({ scenario: test, points: own }, i) =>
      own.map(({ hours, extent }) =>
        extentOf(found[i].result.snapshots[test.report.times.indexOf(hours)].front, extent, test),
      ),
    );
  const residualsIn = (found: readonly Run[]): Vector => fittedIn(found).map((fitted, i) => fitted - points[i].cm);

  const { best, surrogate, settled } = await searchInRounds(
    async (tried) =>
      (await runSoils(tried.map((point) => scenariosAt(point)))).map((found) =>
        allRan(found) ? residualsIn(found) : undefined,
      ),
    parameters.map(({ start }) => start),
    parameters.map(({ bounds }) => bounds),
  );
  const [final, overTime] = (await runSoils([scenariosAt(best), scenariosAt(best, curveTimes)])).map((found) =>
    found.map((outcome) => succeeded(outcome)),
  );

  const squares = sumOfSquares(residualsIn(final));
  const freedom = points.length - best.length;
  const scatter = freedom > 0 ? student95(freedom) * Math.sqrt(squares / freedom) : 0;
  const halfWidth = Math.max(NORMAL_95 * error, scatter);
  const covariance = unitCovariance(surrogate, best, [0, 1]);
  return {
    kind: 'fronts',
    soil: soilAt(best),
    layer,
    layers: scenario.layers.length,
    estimates: best.map((value, i) => estimateOf(parameters[i], value, halfWidth * Math.sqrt(covariance[i][i]))),
    correlation: covariance[0][1] / Math.sqrt(covariance[0][0] * covariance[1][1]),
    points: fittedIn(final).map((fitted, i) => ({ ...points[i], fitted })),
    curves: tests.flatMap(({ name, scenario: test, points: own }, i) =>
      [...new Set(own.map(({ extent }) => extent))].map((extent) => ({
        test: name,
        extent,
        points: overTime[i].result.snapshots.map(({ hours, front }) => [hours, extentOf(front, extent, test)] as const),
      })),
    ),
    rmse: Math.sqrt(squares / points.length),
    error,
    hasBulb: final.some(({ result }) => result.snapshots.some(({ front }) => front)),
    settled,
    domain: tests[0].scenario.domain,
    runs,
    notes: [...new Set([...measured.notes, ...notes, ...final.flatMap(({ result }) => result.warnings)])],
  };
}

function curveTimes(times: readonly number[]): number[] {
  return range(1, CURVE_TIMES + 1).map((i) => Math.max(...times) * (i / CURVE_TIMES) ** 2);
}

function allRan(outcomes: Outcome[]): outcomes is Run[] {
  return outcomes.every(({ ok }) => ok);
}

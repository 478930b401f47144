import { InputError } from '../../../input/input-error';
import type { Measure } from '../../../loggers/channels';
import type { SensorRecord } from '../../../measures/sensors';
import { hasRatesPerGround } from '../../../scenario/conditions';
import type { Domain, Scenario } from '../../../scenario/scenario';
import type { Outcome } from '../../../simulation/batch/batch';
import { withRunner } from '../../../simulation/batch/with-runner';
import { chooseDomain } from '../../../simulation/domain';
import { runAll, succeeded } from '../../run-all';
import type { FitRequest } from '../request';
import type { Vector } from '../least-squares';
import {
  estimateOf,
  layerOfSensors,
  layerToFit,
  scalableSoil,
  soilParameters,
  soilWith,
  type LogEstimate,
  type ScalableSoil,
} from '../soil-parameters';
import { descend, usualRuns } from './descent';
import { confidenceOf } from './intervals';
import { cropUseParameter, demandSection, demandWith } from './crop-use';
import {
  between,
  holdingFirst,
  residualsOf,
  rootMeanSquare,
  type Scores,
  scoresOf,
  shareFollowed,
  splitOf,
} from './record';

export interface SensorFit {
  readonly kind: 'sensors';
  readonly scenario: Scenario;
  readonly soil: ScalableSoil;
  readonly layer: number;
  readonly layers: number;
  readonly estimates: readonly LogEstimate[];
  /** Of the errors in the estimates' logarithms. */
  readonly correlation: readonly Vector[];
  /** If the crop's use was fitted: the keys that give it, and their section. */
  readonly demand?: ReturnType<typeof demandSection>;
  /** The whole record beside the fitted soil's run. Readings after `split`, in hours, were not used. */
  readonly records: readonly SensorRecord[];
  readonly split: number;
  /** Water contents first. `unfitted` is the scenario as it was given, and `firstReading` holds each sensor's first. */
  readonly scores: readonly ({ readonly measures: Measure } & Record<'fitted' | 'unfitted' | 'firstReading', Scores>)[];
  /** Root mean squares in the units of `SCALES`, and the share of the used readings' variance in time that is followed. */
  readonly misfit: Readonly<Record<'used' | 'heldOut' | 'heldOutUnfitted' | 'followed', number>>;
  /** Of the first of `scores`, on the readings that were used. */
  readonly rmse: number;
  readonly settled: boolean;
  readonly domain: Domain;
  readonly runs: number;
  readonly notes: readonly string[];
}

/** The soils that are tried may spread the water further than the scenario's own. */
const ROOM = 1.5;

/** One grid for all the soils that are tried, so that the misfit does not jump. */
async function sharedGrid(
  scenario: Scenario,
  signal?: AbortSignal,
): Promise<{ domain: Domain; warnings: readonly string[] }> {
  const { domain, warnings } = await chooseDomain(scenario, { signal });
  const { width = (hasRatesPerGround(scenario) ? 1 : ROOM) * domain.width, depth = ROOM * domain.depth } =
    scenario.domain;
  return { domain: { ...domain, width, depth }, warnings };
}

/** Fits one layer, and the crop's use if asked, to the scenario's sensors. The rest of it is taken as known. */
export async function fitSensors(scenario: Scenario, request: FitRequest): Promise<SensorFit> {
  const { sensors = [], report } = scenario;
  const { signal } = request;
  const layer = request.layer === undefined ? layerOfSensors(scenario) : layerToFit(scenario, request.layer);
  const guess = scalableSoil(scenario, layer);
  const parameters = [...soilParameters(guess), ...(request.cropUse ? [cropUseParameter(scenario)] : [])];
  const end = report.times[report.times.length - 1];
  const split = splitOf(sensors, end);
  const count = sensors.reduce((total, { hours }) => total + hours.filter((time) => time <= split).length, 0);
  if (count <= parameters.length || !(split > 0)) {
    throw new InputError(
      `sensors: without the last quarter of the record, which tests the fit, there are ${count} readings. That is too few to fit ${parameters.length} parameters. Give a record of several waterings.`,
    );
  }
  const { domain, warnings } = await sharedGrid(scenario, signal);
  const valuesAt = (point: Vector): Parameters<typeof soilWith>[1] =>
    Object.fromEntries(parameters.map(({ name, valueAt }, i) => [name, valueAt(point[i])]));
  /** Without a point, the scenario's own soil and crop. */
  function scenarioAt(until: number, point?: Vector): Scenario {
    const values = point && valuesAt(point);
    return {
      ...scenario,
      ...(values?.cropUse !== undefined && demandWith(scenario, values.cropUse)),
      layers: scenario.layers.map((own, i) =>
        values && i === layer ? { ...own, soil: soilWith(guess, values) } : own,
      ),
      report: { times: [until], frontThreshold: report.frontThreshold, probes: [], rootZone: report.rootZone },
      domain,
    };
  }

  const expected = usualRuns(parameters.length);
  return withRunner(request, expected, async (runner) => {
    let runs = 0;
    function runScenarios(scenarios: readonly Scenario[]): Promise<Outcome[]> {
      const jobs = scenarios.map((one) => ({ scenario: one, sampled: true }));
      return runAll(runner, jobs, signal, () => {
        runs++;
        request.onProgress?.(1 - Math.exp((-2 * runs) / expected));
      });
    }
    const runOne = async (one: Scenario): Promise<Outcome & { ok: true }> => succeeded((await runScenarios([one]))[0]);
    const { sensors: unfitted = [] } = await runOne(scenarioAt(end));
    const { best, residuals, jacobian, settled } = await descend(
      async (points) =>
        (await runScenarios(points.map((point) => scenarioAt(split, point)))).map((outcome) =>
          outcome.ok ? outcome.sensors?.flatMap(residualsOf) : undefined,
        ),
      parameters.map(({ start }) => start),
      parameters.map(({ bounds }) => bounds),
    );
    const { sensors: records = [], result } = await runOne(scenarioAt(end, best));
    request.onProgress?.(1);

    const [used, heldOut] = [between(records, -1, split), between(records, split, Infinity)];
    const [hours, owners] = [
      used.flatMap((one) => one.hours),
      used.flatMap((one, index) => one.hours.map(() => index)),
    ];
    const { halfWidths, correlation } = confidenceOf(jacobian, residuals, hours, owners);
    const scores = (['waterContent', 'head'] as const)
      .filter((measures) => used.some((record) => record.measures === measures && record.hours.length > 0))
      .map((measures) => ({
        measures,
        fitted: scoresOf(records, measures, split),
        unfitted: scoresOf(unfitted, measures, split),
        firstReading: scoresOf(holdingFirst(records), measures, split),
      }));
    const values = valuesAt(best);
    return {
      ...{ kind: 'sensors', scenario, layer, layers: scenario.layers.length },
      ...{ correlation, records, split, scores, settled, domain, runs },
      soil: soilWith(guess, values),
      estimates: parameters.map((parameter, i) => estimateOf(parameter, best[i], halfWidths[i])),
      ...(values.cropUse !== undefined && { demand: demandSection(scenario, values.cropUse) }),
      misfit: {
        used: rootMeanSquare(used),
        heldOut: rootMeanSquare(heldOut),
        heldOutUnfitted: rootMeanSquare(between(unfitted, split, Infinity)),
        followed: shareFollowed(used),
      },
      rmse: scores[0].fitted.used.rmse,
      notes: [...new Set([...warnings, ...result.warnings])],
    };
  });
}

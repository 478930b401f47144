// A record of sensors, split into the part that is fitted and the last part, which tests the fit.
import { max, mean, min, sum } from 'd3-array';
import type { Measure } from '../../../loggers/channels';
import { logSuction, type Score, scoreOf, type SensorRecord } from '../../../measures/sensors';
import type { Sensor } from '../../../scenario/scenario';
import { sumOfSquares } from '../least-squares';

/** Residuals are divided by these: a typical error in water content, and in log10 of the suction. */
export const SCALES: Readonly<Record<Measure, number>> = { waterContent: 0.015, head: 0.15 };
const HELD_OUT = 0.25;

export interface Scores {
  /** On the readings that were fitted, and on those that were not. */
  readonly used: Score;
  readonly heldOut: Score;
}

/** The time of the last reading that is fitted. A quarter of the times come after it. */
export function splitOf(sensors: readonly Sensor[], end: number): number {
  const times = [...new Set(sensors.flatMap(({ hours }) => hours))].filter((time) => time <= end).sort((a, b) => a - b);
  return times[Math.floor((1 - HELD_OUT) * times.length) - 1] ?? NaN;
}

export function between(records: readonly SensorRecord[], after: number, until: number): SensorRecord[] {
  return records.map((record) => {
    const within = (values: readonly number[]): number[] =>
      values.filter((_, index) => record.hours[index] > after && record.hours[index] <= until);
    return {
      ...record,
      hours: within(record.hours),
      measured: within(record.measured),
      simulated: within(record.simulated),
    };
  });
}

function scaled(measures: Measure, value: number): number {
  return (measures === 'head' ? -logSuction(value) : value) / SCALES[measures];
}

export function residualsOf({ measures, measured, simulated }: SensorRecord): number[] {
  return measured.map((value, index) => scaled(measures, simulated[index]) - scaled(measures, value));
}

export function rootMeanSquare(records: readonly SensorRecord[]): number {
  const residuals = records.flatMap(residualsOf);
  return Math.sqrt(sumOfSquares(residuals) / residuals.length);
}

/** The share of the readings' variance in time that the simulation follows, whatever each sensor's level. */
export function shareFollowed(records: readonly SensorRecord[]): number {
  const spread = (values: readonly number[]): number => {
    const middle = mean(values) ?? 0;
    return min(values) === max(values) ? 0 : sum(values, (value) => (value - middle) ** 2);
  };
  const variance = sum(records, ({ measures, measured }) => spread(measured.map((value) => scaled(measures, value))));
  return variance > 0 ? 1 - sum(records, (record) => spread(residualsOf(record))) / variance : 0;
}

/** Of all the sensors of one measure together. */
export function scoresOf(records: readonly SensorRecord[], measures: Measure, split: number): Scores {
  const [used, heldOut] = [
    [-1, split],
    [split, Infinity],
  ].map(([after, until]) => {
    const part = between(
      records.filter((record) => record.measures === measures),
      after,
      until,
    );
    return scoreOf(
      measures,
      part.flatMap(({ measured }) => measured),
      part.flatMap(({ simulated }) => simulated),
    );
  });
  return { used, heldOut };
}

/** The persistence forecast: each sensor keeps its first reading. */
export function holdingFirst(records: readonly SensorRecord[]): SensorRecord[] {
  return records.map((record) => ({ ...record, simulated: record.measured.map(() => record.measured[0]) }));
}

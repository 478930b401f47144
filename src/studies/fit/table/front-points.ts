import { InputError } from '../../../input/input-error';
import { OptionError } from '../../../input/option-error';
import { MAX_HOURS } from '../../../scenario/limits';
import { parseAnyQuantity, type Quantity, tidy } from '../../../units/quantity';
import { assumedUnit, findColumn, type MeasuredColumn, placeOf, statedUnit, unitSize } from './columns';
import { isUnitOf, unitIn } from './heading';
import { EXTENTS, type MeasuredTable } from './measurements';

export type Extent = (typeof EXTENTS)[number];

/** What a row says of its emitter, in cm and hours. */
export interface EmitterSetting {
  /** Of one emitter, or per length of lateral. */
  readonly discharge?: Quantity;
  readonly duration?: number;
  readonly depth?: number;
}

export interface FrontPoint {
  readonly hours: number;
  readonly extent: Extent;
  readonly cm: number;
  /** Absent if the table says nothing of the emitter. */
  readonly watering?: EmitterSetting;
}

export interface FrontPoints {
  readonly file: string;
  readonly points: readonly FrontPoint[];
  readonly notes: readonly string[];
}

const MOST_TIMES = 50;
/** cm. Nobody digs out a larger bulb. */
const FURTHEST = 1000;

/** cm³/h: 1000 L/h, beyond any dripper. */
const LARGEST_DISCHARGE = 1e6;
const DISCHARGES = ['discharge', 'lineDischarge'] as const;

type ByRow<Value> = (row: number) => Value;

/** A column's values times `size`, each checked when it is asked for. */
function checked(
  measured: MeasuredTable,
  column: MeasuredColumn,
  size: number,
  isSound: (value: number) => boolean,
  expected: string,
): ByRow<number> {
  return (row) => {
    const value = tidy((column.values[row] ?? NaN) * size);
    if (isSound(value)) return value;
    throw new InputError(
      `${placeOf(measured, column, row)}: found ${column.values[row] ?? 'nothing'}; expected ${expected}.`,
    );
  };
}

function hoursIn(measured: MeasuredTable, column: MeasuredColumn, what: string): ByRow<number> {
  const stated = statedUnit(measured, column, 'time', 'timeUnit');
  if (!stated) {
    throw new OptionError(
      (name) =>
        `${placeOf(measured, column)}: has no unit. Add (h) or (min) to the heading, or give ${name('timeUnit')}.`,
    );
  }
  const isSound = (hours: number): boolean => hours > 0 && hours <= MAX_HOURS;
  return checked(measured, column, stated.size, isSound, `${what}, above 0 and within 5 years`);
}

function lengthsIn(measured: MeasuredTable, column: MeasuredColumn, notes: string[]): ByRow<number> {
  const stated = statedUnit(measured, column, 'length', 'unit');
  if (!stated) notes.push(assumedUnit(column, 'cm', 'in'));
  const expected = `a length from 0 to ${FURTHEST} cm. Depth is positive downward`;
  return checked(measured, column, stated?.size ?? 1, (cm) => cm >= 0 && cm <= FURTHEST, expected);
}

function dischargesIn(measured: MeasuredTable, column: MeasuredColumn, notes: string[]): ByRow<Quantity> {
  const stated = unitIn(column, DISCHARGES);
  if (stated === undefined) notes.push(assumedUnit(column, 'L/h', 'gph'));
  const unit = stated ?? 'L/h';
  if (!isUnitOf(unit, DISCHARGES)) {
    unitSize(
      unit,
      'discharge',
      (name) => `${placeOf(measured, column)} (to leave it out, set ${name('dischargeColumn')} to none)`,
    );
  }
  const { kind, value: size } = parseAnyQuantity(`1 ${unit}`, DISCHARGES);
  const isSound = (value: number): boolean => value > 0 && value <= LARGEST_DISCHARGE;
  const valueAt = checked(measured, column, size, isSound, 'a discharge above 0 and up to 1000 L/h');
  return (row) => ({ kind, value: valueAt(row) });
}

function wateringsIn(measured: MeasuredTable, notes: string[]): ByRow<EmitterSetting> | undefined {
  // A setting is often written only on the first row of its test.
  function filledDown(role: 'discharge' | 'duration' | 'emitterDepth'): MeasuredColumn | undefined {
    const column = findColumn(measured, role);
    let last: number | null = null;
    const values = column?.values.map((value) => (last = value ?? last)) ?? [];
    return column && last !== null ? { ...column, values } : undefined;
  }
  const [discharges, durations, depths] = [filledDown('discharge'), filledDown('duration'), filledDown('emitterDepth')];
  const discharge = discharges && dischargesIn(measured, discharges, notes);
  const duration = durations && hoursIn(measured, durations, 'a run time');
  const depth = depths && lengthsIn(measured, depths, notes);
  if (!discharge && !duration && !depth) return undefined;
  return (row) => ({ discharge: discharge?.(row), duration: duration?.(row), depth: depth?.(row) });
}

export function frontPoints(measured: MeasuredTable): FrontPoints {
  const { file, table } = measured;
  const notes = [...table.notes];
  const times = findColumn(measured, 'time');
  if (!times) throw new InputError(`${file}: expected the columns "time (h)", "width (cm)" and "depth (cm)".`);
  const hoursAt = hoursIn(measured, times, "the time since the scenario's start");
  const wateringAt = wateringsIn(measured, notes);
  const points = EXTENTS.flatMap((extent) => {
    const column = findColumn(measured, extent);
    if (!column) return [];
    const cmAt = lengthsIn(measured, column, notes);
    return column.values.flatMap((value, row) => {
      // No bulb at the start is true of every soil.
      if (value === null || (value === 0 && times.values[row] === 0)) return [];
      return { cm: cmAt(row), hours: hoursAt(row), extent, ...(wateringAt && { watering: wateringAt(row) }) };
    });
  });
  if (!points.some(({ cm }) => cm > 0)) throw new InputError(`${file}: found no width or depth above zero.`);
  const count = new Set(points.map(({ hours }) => hours)).size;
  if (count > MOST_TIMES) throw new InputError(`${file}: found ${count} times; the limit is ${MOST_TIMES}.`);
  return { file, points: points.sort((a, b) => a.hours - b.hours), notes };
}

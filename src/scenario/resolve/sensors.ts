import { max, min } from 'd3-array';
import { fourFigures, quote, quoteAll } from '../../input/quote';
import { type LoggerTable, readLogger, type Readings } from '../../loggers/readings';
import { hoursSince, isoDate, isoTime, type Day } from '../../table/calendar';
import { MAX_HOURS } from '../limits';
import type { ReadFile, ScenarioBody, Sensor } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import type { WrittenSensors } from '../schema/sensors';
import { utcOffsetOf } from './calendar';
import type { Findings } from './findings';
import { readNamedTable } from './tables';

const FILE = ['sensors', 'file'];

/** Without a file, the sensors have their places and no readings. */
export function readSensors(
  written: WrittenScenario,
  findings: Findings,
  readFile?: ReadFile,
): LoggerTable | undefined {
  if (!written.sensors) return undefined;
  const { file, columns = {}, readFrom, unit, dateOrder } = written.sensors;
  const named = Object.entries(columns).map(([name, column]) => ({ name, unit: column.unit }));
  const settings = { sensors: named.length > 0 ? named : undefined, unit, dateOrder, utcOffset: utcOffsetOf(written) };
  if (file !== undefined) return readNamedTable(readLogger, { file, settings, path: FILE }, findings, readFile);
  const why = readFrom === undefined ? 'there is no file' : `a result does not keep the readings of ${quote(readFrom)}`;
  findings.warn(['sensors'], `${why}, so the sensors are not scored. Name the logger's table as sensors.file`);
  const unread = { place: {}, measures: 'waterContent', hours: [], values: [], meanOver: 0 } as const;
  const placed = Object.keys(columns).filter((name) => columns[name].depth !== undefined);
  return { sensors: placed.map((name) => ({ name, ...unread })), isDated: false, notes: [] };
}

/** Of each sensor, in hours since 1970. */
export function firstDatesIn(logger: LoggerTable | undefined): number[] {
  return logger?.isDated
    ? logger.sensors.flatMap(({ hours, meanOver }) => (hours.length > 0 ? hours[0] - meanOver : []))
    : [];
}

/** The sensors in their places, with their readings from the run's start on. */
export function resolveSensors(
  { columns = {}, file }: Partial<WrittenSensors>,
  { sensors, isDated }: LoggerTable,
  firstDay: Day | undefined,
  findings: Findings,
): Sensor[] {
  const [unplaced, onAxis]: string[][] = [[], []];
  let early = 0;
  const resolved = sensors.map(({ place, hours: written, values, ...sensor }: Readings): Sensor => {
    const { x = place.x, along = place.along, depth = place.depth } = columns[sensor.name] ?? {};
    if (depth === undefined) unplaced.push(sensor.name);
    else if (x === undefined) onAxis.push(sensor.name);
    const hours = isDated ? written.map((time) => hoursSince(firstDay ?? NaN, time)) : written;
    const before = hours.filter((time) => time < sensor.meanOver).length;
    early += before;
    const point = { x: x ?? 0, ...(along !== undefined && { along }), depth: depth ?? 0 };
    return { ...sensor, ...point, hours: hours.slice(before), values: values.slice(before) };
  });
  if (unplaced.length > 0) {
    const message = `the table does not say where ${quoteAll(unplaced)} ${unplaced.length > 1 ? 'lie' : 'lies'}. Place each sensor that you want, as in columns: { ${quote(unplaced[0])}: { x: 10 cm, depth: 20 cm } }`;
    findings.refuse(['sensors', 'columns'], message);
  }
  if (onAxis.length > 0)
    findings.warn(
      ['sensors', 'columns'],
      `no x is given for ${quoteAll(onAxis)}, so 0 cm is taken. Under drip the distance matters`,
    );
  const start = `the run starts${firstDay === undefined ? '' : `, on ${isoDate(firstDay)}`}`;
  const last = max(resolved, ({ hours }) => hours.at(-1));
  if (last === undefined && file !== undefined) {
    const end = max(sensors, ({ hours }) => hours.at(-1));
    const problem =
      end === undefined
        ? 'has no readings of these sensors'
        : `ends at ${isDated ? isoTime(end) : `${fourFigures(end)} h`}, before ${start}. Check the dates, or start earlier with weather.start`;
    findings.refuse(FILE, `${quote(file)} ${problem}`);
  } else if (early > 0) findings.warn(FILE, `${early} readings are from before ${start}, and are left out`);
  return resolved;
}

/** When the run ends, unless `report.times` says so. */
export function lastReading(sensors: readonly Sensor[] = []): number | undefined {
  const last = max(sensors, ({ hours }) => hours.at(-1));
  return last && Math.min(last, MAX_HOURS);
}

export function checkSensors({ sensors = [], report }: ScenarioBody, findings: Findings): void {
  const [first, end = 0] = [min(sensors, ({ hours }) => hours.at(0)), report.times.at(-1)];
  if (first === undefined) return;
  const late = sensors.reduce((count, { hours }) => count + hours.filter((time) => time > end).length, 0);
  const unread = sensors.filter(({ hours }) => !(hours[0] <= end)).map(({ name }) => name);
  if (first > end) {
    const message = `the run ends at ${fourFigures(end)} h, before the first reading, at ${fourFigures(first)} h. Check the dates, or add a later time to report.times`;
    return findings.refuse(FILE, message);
  }
  if (late > 0) findings.warn(FILE, `${late} readings are from after the last report time, and are left out`);
  if (unread.length > 0) findings.warn(FILE, `there are no readings within the run for ${quoteAll(unread)}`);
}

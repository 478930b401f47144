// What an emitter's log says was given, as waterings.
import { fourFigures } from '../../input/quote';
import { type Amount, type LoggedWatering, readLog } from '../../loggers/waterings';
import { hoursSince, isoDate, isoTime } from '../../table/calendar';
import { DAY } from '../../units/constants';
import { tidy } from '../../units/quantity';
import { bedDischarge } from '../bed';
import { groundArea, widthOfDemand } from '../ground';
import { MAX_HOURS } from '../limits';
import type { Emitter, Pulse, ReadFile, ScenarioBody } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { WrittenScenario } from '../schema/file';
import { utcOffsetOf } from './calendar';
import type { Findings } from './findings';
import { joinPulses } from './schedule';
import { readNamedTable } from './tables';

export type Log = readonly LoggedWatering[];

/** Hours. A longer run comes from litres that are the whole block's, or from minutes headed as hours. */
const LONGEST_WATERING = 14 * DAY;
/** Hours. Less than a second's water is left out. */
const SHORTEST_WATERING = 1 / 3600;
/** Hours. A watering that waits no longer than this for the one before is not worth a warning. */
const NOTABLE_DELAY = 1;

/** One for each emitter; undefined for one without. */
export function readLogs(written: WrittenScenario, findings: Findings, readFile?: ReadFile): (Log | undefined)[] {
  return (written.emitters ?? []).map(({ log }, index) => {
    if (!log) return undefined;
    const { file, records, ...settings } = { ...log, utcOffset: utcOffsetOf(written) };
    const path = ['emitters', index, 'log'];
    if (records) return records;
    if (file !== undefined)
      return readNamedTable(readLog, { file, settings, path }, findings, readFile)?.waterings ?? [];
    findings.refuse([...path, 'file'], 'is missing. Name a table with a date, and hours, mm or litres');
    return [];
  });
}

/** In hours since 1970. */
export function datesIn(logs: readonly (Log | undefined)[]): number[] {
  return logs.flatMap((log = []) => log.flatMap(({ start }) => (start.isDated ? start.hours : [])));
}

/** How long the emitter takes to give one of this unit; or why that is unknown. */
function hoursFor(unit: Amount['unit'], scenario: ScenarioBody, emitter: Emitter): number | string {
  const { geometry } = scenario;
  const { discharge, spacing } = emitter;
  if (unit === 'h') return 1;
  if (discharge === 0) return `is in ${unit}, which an emitter with no discharge cannot give`;
  if (unit === 'mm') {
    const width = widthOfDemand(scenario);
    if (width === undefined) return 'is in mm, which needs the ground that each emitter serves. Add domain.width';
    return groundArea(scenario, width) / 10 / bedDischarge(scenario, emitter);
  }
  if (unit === 'L/m') {
    if (geometry === 'axisymmetric') return 'is in L/m, but the geometry is one dripper. Give its litres or its hours';
    return (10 * (geometry === 'row' ? (spacing ?? 0) : 1)) / discharge;
  }
  if (geometry !== 'planar') return 1000 / discharge;
  if (spacing !== undefined) return 1000 / (discharge * spacing);
  return 'is in litres for each dripper, but this line has no spacing. Add one, or head the column L/m';
}

/** Waterings that would overlap run one after another, so that all the water is given. */
function pulsesOf(log: Log, scenario: ScenarioBody, emitter: Emitter, path: KeyPath, findings: Findings): Pulse[] {
  const { firstDay = NaN } = scenario;
  const when = ({ start }: LoggedWatering): string =>
    start.isDated ? isoTime(start.hours) : `${fourFigures(start.hours)} h`;
  const placed = log
    .map((one) => ({ ...one, at: one.start.isDated ? hoursSince(firstDay, one.start.hours) : one.start.hours }))
    .sort((a, b) => a.at - b.at);
  const within = placed.filter(({ at }) => at >= 0);
  if (within.length < placed.length) {
    const start = `the run starts${Number.isNaN(firstDay) ? '' : `, on ${isoDate(firstDay)}`}`;
    const cure = 'Check the dates, or start earlier with weather.start';
    if (within.length === 0)
      findings.refuse(path, `ends at ${when(placed[placed.length - 1])}, before ${start}. ${cure}`);
    else
      findings.warn(
        path,
        `${placed.length - within.length} of the ${placed.length} waterings are before ${start}, and are left out`,
      );
  }
  const pulses: Pulse[] = [];
  let delayed: LoggedWatering | undefined;
  for (const [index, one] of within.entries()) {
    const { value, unit } = one.amount;
    const each = hoursFor(unit, scenario, emitter);
    const hours = typeof each === 'string' ? NaN : value * each;
    const start = Math.max(one.at, pulses.at(-1)?.end ?? 0);
    if (typeof each === 'string') findings.refuse(path, each);
    else if (hours > LONGEST_WATERING) {
      const cure = unit === 'L' ? "Litres are one dripper's, not the block's" : "Check the column's unit";
      findings.refuse(
        path,
        `the ${fourFigures(value)} ${unit} at ${when(one)} would run for ${fourFigures(hours / DAY)} days; the limit is ${LONGEST_WATERING / DAY}. ${cure}`,
      );
    } else if (start + hours > MAX_HOURS) {
      findings.refuse(
        path,
        `the watering at ${when(one)} ends more than 5 years after the run starts. Check the dates`,
      );
    } else {
      if (start > one.at + NOTABLE_DELAY && one.at !== within[index - 1].at) delayed ??= one;
      if (hours >= SHORTEST_WATERING) pulses.push({ start, end: tidy(start + hours) });
      continue;
    }
    return [];
  }
  if (delayed) {
    const message = `the watering at ${when(delayed)} starts before the last has ended, so it is run after it. Check the discharge and the log's unit`;
    findings.warn(path, message);
  }
  return pulses;
}

/** The emitters, with the waterings of each one's log among those of its schedule. */
export function withLogs(scenario: ScenarioBody, logs: readonly (Log | undefined)[], findings: Findings): Emitter[] {
  return scenario.emitters.map((emitter, index) => {
    const log = logs[index];
    if (!log) return emitter;
    const path = ['emitters', index, 'log'];
    const logged = pulsesOf(log, scenario, emitter, path, findings);
    return { ...emitter, log, pulses: joinPulses([...logged, ...emitter.pulses], path, findings) };
  });
}

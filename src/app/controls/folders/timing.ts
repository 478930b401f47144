import { valueAt } from '../../../input/spelling';
import { UNITS } from '../../../report/text/units';
import { widthOfField } from '../../../scenario/ground';
import type { Trigger } from '../../../scenario/scenario';
import { share } from '../../../scenario/schema/values';
import { DAY } from '../../../units/constants';
import { parseNumber } from '../../../units/number';
import { parseQuantity } from '../../../units/quantity';
import { choice, lengthScale, type Control, type Folder, type Slider } from '../control';
import {
  DAYS,
  endOfRecords,
  HOURS,
  PER_CENT,
  refillOf,
  roundLength,
  scheduleOf,
  written,
  writtenLength,
  writtenTime,
  type Draft,
} from '../draft';
import type { Changes } from '../edit-text';
import { endOfWatering, lastTime, timesAfterWatering, timesWritten } from '../report-times';
import { revise } from '../revise';
import { endOfWeather, withRunLength } from './station';

const LONGEST_IN_HOURS = 72;
const COUNT = { name: '×', size: 1 };
/** Of a bed's spacing: just short of its edge, which rounding must not cross. */
const INSIDE_BED = 0.4999;
/** For a trigger that a control adds, in cm and hours. */
const SENSOR = { x: 10, depth: 20, head: -300, duration: 2, shortestRun: 4 * DAY };

/** Edits the schedule's first entry. */
function repeatSliders(draft: Draft, index: number): Slider[] {
  const [first] = scheduleOf(draft.scenario, index);
  if (first === undefined) return [];
  const duration = parseQuantity(valueAt(first, 'duration'), 'time');
  const times = parseNumber(valueAt(first, 'times') ?? 1);
  const every = parseQuantity(valueAt(first, 'every') ?? writtenTime(DAY * Math.ceil(duration / DAY)), 'time');
  const path = `emitters.${index}.schedule.0`;
  const repeat = (count: number, hours: number): string =>
    revise(
      draft,
      {
        [`${path}.every`]: count > 1 ? writtenTime(Math.max(hours, duration)) : undefined,
        [`${path}.times`]: count > 1 ? count : undefined,
      },
      (after) => timesAfterWatering(draft.scenario, after),
    );
  const count: Slider = {
    kind: 'slider',
    label: 'Waterings',
    value: times,
    unit: COUNT,
    range: [1, 30, 1],
    edit: (value) => repeat(Math.round(value), every),
  };
  const interval: Slider = {
    kind: 'slider',
    label: 'Every',
    hint: 'From one start to the next.',
    limit: 'A watering lasts that long.',
    value: every,
    unit: HOURS,
    range: [1, 168, 1],
    edit: (hours) => repeat(times, hours),
  };
  return times > 1 ? [count, interval] : [count];
}

function triggerSliders(draft: Draft, index: number, trigger: Trigger): Slider[] {
  const { units } = draft;
  const { bed } = draft.scenario;
  const set = (key: string) => (cm: number) =>
    revise(draft, { [`emitters.${index}.trigger.${key}`]: writtenLength(cm, units) });
  return [
    {
      kind: 'slider',
      label: 'Starts at',
      hint: 'The head at the sensor; lower is drier.',
      value: trigger.head,
      unit: UNITS[units].length,
      range: units === 'us' ? [-400, -4, 1] : [-1000, -10, 5],
      edit: set('head'),
    },
    {
      ...lengthScale(units, 0, bed ? bed.spacing / 2 : 60),
      label: 'Sensor across',
      hint: bed && 'From the middle of the bed.',
      limit: 'The bed ends there.',
      value: trigger.x,
      edit: (cm) => set('x')(Math.min(cm, bed ? INSIDE_BED * bed.spacing : Infinity)),
    },
    { ...lengthScale(units, 0, 80), label: 'Sensor down', value: trigger.depth, edit: set('depth') },
  ];
}

export function refillShare(refill: unknown): number {
  return share(Infinity).parse(valueAt(refill, 'share') ?? 1);
}

function refillSliders(draft: Draft, index: number): Slider[] {
  const refill = refillOf(draft.scenario, index);
  if (refill === undefined) return [];
  const set = (key: string, value: string): string => revise(draft, { [`emitters.${index}.refill.${key}`]: value });
  return [
    {
      kind: 'slider',
      label: 'Water every',
      value: parseQuantity(valueAt(refill, 'every'), 'time'),
      unit: DAYS,
      range: [0.5, 7, 0.5],
      edit: (hours) => set('every', written(hours, DAYS)),
    },
    {
      kind: 'slider',
      label: 'Give back',
      hint: 'Of what the crop has used, less rain.',
      value: refillShare(refill),
      unit: PER_CENT,
      range: [10, 150, 5],
      edit: (part) => set('share', written(part, PER_CENT)),
    },
  ];
}

const STARTERS = {
  clock: 'The clock',
  refill: 'The crop’s use',
  sensor: 'A sensor in the soil',
  both: 'The clock and a sensor',
};
type Starter = keyof typeof STARTERS;

function starterOf({ scenario }: Draft, index: number): Starter {
  const { trigger, pulses } = scenario.emitters[index];
  if (refillOf(scenario, index)) return 'refill';
  return trigger ? (pulses.length > 0 ? 'both' : 'sensor') : 'clock';
}

/** Beside the outermost lateral, and at most halfway to the edge of a bed. */
function sensorPlace({ bed }: Draft['scenario']): number {
  if (!bed) return SENSOR.x;
  const lateral = Math.max(...bed.laterals);
  return lateral + Math.min(SENSOR.x, (bed.spacing / 2 - lateral) / 2);
}

/** Has something else start an emitter's waterings. */
export function timingChanges(draft: Draft, index: number, starter: Starter): Changes {
  const { scenario, units } = draft;
  if (starter === starterOf(draft, index) || scenario.emitters[index].log) return {};
  const { trigger, depth } = scenario.emitters[index];
  const path = `emitters.${index}`;
  const length = (cm: number): string => writtenLength(roundLength(cm, units), units);
  const sensor = {
    x: length(sensorPlace(scenario)),
    depth: length(depth || SENSOR.depth),
    head: length(SENSOR.head),
    duration: writtenTime(SENSOR.duration),
  };
  const schedule = [{ start: '0 h', duration: writtenTime(trigger?.duration ?? SENSOR.duration) }];
  const refill = { every: '1 d', share: written(1 / scenario.emitters.length, PER_CENT, 3) };
  const [byClock, bySensor] = [starter === 'clock' || starter === 'both', starter === 'sensor' || starter === 'both'];
  return {
    ...(bySensor !== !!trigger && { [`${path}.trigger`]: bySensor ? sensor : undefined }),
    ...(byClock !== scheduleOf(scenario, index).length > 0 && { [`${path}.schedule`]: byClock ? schedule : undefined }),
    [`${path}.refill`]: starter === 'refill' ? refill : undefined,
  };
}

/** A sensor or a refill needs some days to show what it does. */
function withStarter(draft: Draft, index: number, starter: Starter): string {
  const { scenario } = draft;
  const shortest = starter === 'clock' ? 0 : Math.min(SENSOR.shortestRun, endOfRecords(scenario));
  const times = [...scenario.report.times, ...(lastTime(scenario) < shortest ? [shortest] : [])];
  return revise(draft, { ...timingChanges(draft, index, starter), 'report.times': times.map(writtenTime) });
}

function runLength(draft: Draft): Slider {
  const { scenario } = draft;
  const hours = lastTime(scenario);
  const isLong = hours > LONGEST_IN_HOURS;
  return {
    kind: 'slider',
    label: 'Follow it for',
    hint: hours < endOfWatering(scenario) ? 'This ends before the watering does.' : undefined,
    limit: endOfWeather(draft),
    value: hours,
    unit: isLong ? DAYS : HOURS,
    range: isLong ? [1, 30, 1] : [1, LONGEST_IN_HOURS + DAY, 1],
    edit: (wanted) => withRunLength(draft, wanted),
  };
}

function withoutLog(draft: Draft, index: number, count: number): Control {
  const hasOther = draft.scenario.emitters[index].trigger ?? scheduleOf(draft.scenario, index).length > 0;
  const changes = {
    ...timesWritten(draft.scenario),
    [`emitters.${index}.log`]: undefined,
    ...(!hasOther && { [`emitters.${index}.schedule`]: [{ duration: writtenTime(SENSOR.duration) }] }),
  };
  return {
    kind: 'button',
    label: 'Remove the log',
    hint: `It has ${count} waterings.`,
    edit: () => revise(draft, changes),
  };
}

function emitterControls(draft: Draft, index: number): Control[] {
  const { emitters, roots } = draft.scenario;
  const { trigger, log } = emitters[index];
  const canRefill = roots && (roots.overOwnArea || widthOfField(draft.scenario) !== undefined);
  const starters = (Object.keys(STARTERS) as Starter[]).filter((starter) => starter !== 'refill' || canRefill);
  const options = starters.map((it) => ({ label: STARTERS[it], edit: () => withStarter(draft, index, it) }));
  return [
    log
      ? withoutLog(draft, index, log.length)
      : choice('Started by', options, starters.indexOf(starterOf(draft, index))),
    ...repeatSliders(draft, index),
    ...refillSliders(draft, index),
    ...(trigger ? triggerSliders(draft, index, trigger) : []),
  ].map((control) => ({
    ...control,
    label: emitters.length > 1 ? `${control.label} (${index + 1})` : control.label,
  }));
}

export function timingFolders(draft: Draft): Folder[] {
  const { emitters } = draft.scenario;
  const controls = [runLength(draft), ...emitters.flatMap((_, index) => emitterControls(draft, index))];
  const count = emitters[0]?.pulses.length ?? 0;
  const summary = emitters[0]?.trigger ? 'by sensor' : count > 1 ? `${count} waterings` : undefined;
  return [{ id: 'timing', title: 'Timing', extra: { summary }, controls }];
}

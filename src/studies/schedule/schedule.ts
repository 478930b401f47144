// How long to run a system that is in the ground, and where its sensor goes.
import { greatest, max, pairs, range } from 'd3-array';
import { shareAt } from '../../crop/growth';
import {
  drippersOf,
  type Hydraulics,
  hydraulicsOfRun,
  sharesOfNominal,
  unevennessWarnings,
} from '../../hydraulics/hydraulics';
import { InputError } from '../../input/input-error';
import { demandMetIn, rootZoneGain } from '../../measures/season';
import type { Watering } from '../../measures/waterings';
import type { Pulse, Scenario, Scheduling } from '../../scenario/scenario';
import type { RunResult, Simulation } from '../../simulation/result';
import { DAY, WEEK } from '../../units/constants';
import { type Run, type Solved, Unsolved } from '../design/measure/queue';
import { applicationRate, cropWaterOnly, depthsOf, flowsBetween, watered, withEmitters, type Flows } from './field';
import { type Limit, NOTABLY_SHORT, type Plan, planWaterings, type Question, shareAsked } from './plan';
import { placeSensor, type Sensor } from './sensor';

/** Pulsing is suggested if the pulses meet as much of the demand with this share less water. */
const WORTH_PULSING = 0.1;
/** Each watering is tried as this many pulses, unless they would come less than so many hours apart. */
const PULSES = { count: 4, closest: 1.5 };

/** The plan is for drippers with at least this share of the mean discharge: longer runs would waterlog the rest. */
const LEAST_SERVED = 0.6;

/** A day is named if it gets this share of its demand less than was asked for. */
const NOTABLE_DIP = 0.05;

/** A log is stale after so many hours, and so many times the longest gap between its last few waterings. */
const STALE = { hours: 3 * DAY, gaps: 2, waterings: 5 };

export interface ScheduledWeek {
  readonly startHours: number;
  readonly endHours: number;
  /** The share of the demand that was asked for, and that is met. */
  readonly target: number;
  readonly demandMet: number | null;
  /** Why it goes short, if it does: the system runs all the time, more water would not reach the roots, salt, or lack of air. */
  readonly limit: Limit | 'salt' | 'air' | null;
  readonly mm: Omit<Flows, 'drought' | 'salt'>;
}

/** The document that `schedule --json` prints, less its stamp. */
export interface ScheduleAnswer {
  /** The version of this document's format. */
  readonly version: 1;
  /** Where it was computed: `webgpu` or `cpu`, and the name of the device. */
  readonly backend: RunResult['backend'];
  /** The start of the plan, in hours from the scenario's start. */
  readonly fromHours: number;
  /** The end of the plan, in hours from the scenario's start. */
  readonly endHours: number;
  /** The soil at `fromHours`: the root zone's gain since the start, and the demand met on the day before. Null at the start. */
  readonly today: { readonly rootZoneGainMm: number; readonly demandMet: number | null } | null;
  /** The planned waterings, in order. */
  readonly waterings: readonly Watering[];
  /** Actual over potential transpiration, over the planned days. */
  readonly demandMet: number | null;
  /** The water budget of the planned days. */
  readonly mm: ScheduledWeek['mm'];
  /** The same figures for each week. */
  readonly weeks: readonly ScheduledWeek[];
  /** The day that falls furthest below the share asked for, if by over 5 points, up to the last day of watering. */
  readonly worstDay: { readonly startHours: number; readonly demandMet: number } | null;
  /** How many pulses in place of each watering would save a tenth of the water. Null if pulses would not. */
  readonly pulses: number | null;
  /** The place, threshold and run time for a sensor that could start the waterings instead. */
  readonly sensor: Sensor;
  /** Pressure and flow along the pipe. Only with a `lateral`. */
  readonly hydraulics?: Hydraulics;
  /** What a user should know before trusting the figures, in sentences. */
  readonly warnings: readonly string[];
}

export interface Schedule {
  readonly scenario: Scenario;
  readonly answer: ScheduleAnswer;
  /** Each emitter's waterings, those that were given and those that are planned. */
  readonly pulses: readonly (readonly Pulse[])[];
  /** The discharge that the plan is for, over the nominal one: that of a lateral's weakest quarter, or 1 without a lateral. */
  readonly relativeDischarge: number;
  /** The bulb that the sensor maintains at peak demand. */
  readonly bulb: Simulation;
}

/** The field with what it was given before `from`, whether by a log, a schedule, a refill or a sensor. */
async function fieldUntil(field: Scenario, from: number, run: Run): Promise<Scenario> {
  const isTriggered = from > 0 && field.emitters.some(({ trigger }) => trigger);
  const past = isTriggered
    ? await run({ scenario: { ...field, report: { ...field.report, times: [from] } } })
    : undefined;
  const emitters = field.emitters.map((emitter, index) => {
    const sensed = (past?.result.waterings ?? []).filter((watering) => watering.emitter === index);
    const given = [
      ...emitter.pulses,
      ...sensed.map(({ startHours, hours }) => ({ start: startHours, end: startHours + hours })),
    ];
    const pulses = given
      .filter(({ start }) => start < from)
      .map(({ start, end }) => ({ start, end: Math.min(from, end) }))
      .sort((a, b) => a.start - b.start);
    return { ...emitter, pulses, trigger: undefined, isRefilled: false };
  });
  return watered({ ...field, emitters }, []);
}

async function pulsesThatSave(
  field: Scenario,
  { from, end, every }: Question,
  plan: Plan,
  run: Run,
): Promise<number | null> {
  const flows = flowsBetween(plan.solved, from, end);
  const count = Math.min(PULSES.count, Math.floor(every / PULSES.closest));
  const lost = flows.evaporated + flows.runoff + Math.max(0, flows.belowRoots);
  if (
    count < 2 ||
    plan.weeks.every(({ limit }) => limit) ||
    flows.irrigation === 0 ||
    lost < WORTH_PULSING * flows.irrigation
  )
    return null;
  const pulses = plan.pulses.flatMap(({ start, end: stop }) =>
    range(count).map((i) => {
      const begins = start + (i * every) / count;
      return { start: begins, end: begins + ((1 - WORTH_PULSING) * (stop - start)) / count };
    }),
  );
  const pulsed = flowsBetween(await run({ scenario: watered(field, pulses) }), from, end);
  return pulsed.transpired >= flows.transpired ? count : null;
}

/** Why the days that the plan treats as one week go short; null if they do not. */
function limitOf(
  { start, end, limit }: Plan['weeks'][number],
  solved: Solved,
  target: Question['target'],
): ScheduledWeek['limit'] {
  const { demand, transpired, drought, salt } = flowsBetween(solved, start, end);
  if (transpired >= (shareAsked(solved, target, start, end) - NOTABLY_SHORT) * demand) return null;
  const waterlogging = demand - transpired - drought - salt;
  return limit ?? (drought > Math.max(salt, waterlogging) ? 'reach' : salt > waterlogging ? 'salt' : 'air');
}

function weeksOf({ weeks, solved }: Plan, { from, end, target }: Question): ScheduledWeek[] {
  return range(from, end, WEEK).map((startHours) => {
    const endHours = Math.min(end, startHours + WEEK);
    const flows = flowsBetween(solved, startHours, endHours);
    const middle = (startHours + endHours) / 2;
    const planned = weeks.find((week) => week.start <= middle && middle < week.end);
    return {
      startHours,
      endHours,
      target: shareAsked(solved, target, startHours, endHours),
      demandMet: demandMetIn(flows),
      limit: planned ? limitOf(planned, solved, target) : null,
      mm: depthsOf(flows),
    };
  });
}

function worstDayOf({ solved }: Plan, { from, until, end, target }: Question): ScheduleAnswer['worstDay'] {
  const days = range(from, Math.min(until, end), DAY).map((startHours) => ({
    startHours,
    demandMet: demandMetIn(flowsBetween(solved, startHours, startHours + DAY)) ?? 1,
  }));
  const dip = ({ startHours, demandMet }: (typeof days)[number]): number => target(startHours + DAY / 2) - demandMet;
  const worst = greatest(days, dip);
  return worst && dip(worst) > NOTABLE_DIP ? worst : null;
}

function todayOf(solved: Solved, from: number): ScheduleAnswer['today'] {
  if (from === 0) return null;

  return {
    rootZoneGainMm: rootZoneGain(flowsBetween(solved, 0, from)),
    demandMet: demandMetIn(flowsBetween(solved, from - DAY, from)),
  };
}

/** If a log or a schedule ends several of its usual intervals before `from`, it is probably out of date. */
function unwateredWarnings({ emitters }: Scenario, from: number): string[] {
  return emitters.flatMap(({ log, pulses, trigger, isRefilled }, index) => {
    const given = pulses.filter(({ start }) => start < from);
    const idle = from - (given.at(-1)?.end ?? 0);
    const usual = max(pairs(given.slice(-STALE.waterings), (one, next) => next.start - one.end)) ?? (log ? WEEK : DAY);
    if (trigger || isRefilled || idle <= Math.max(STALE.hours, STALE.gaps * usual)) return [];
    const cure = log ? 'bring the log up to date' : "give a log, or take it that the crop's use was given back";
    return `emitters.${index}.${log ? 'log' : 'schedule'}: ends ${Math.floor(idle / DAY)} days before scheduling.from, so the field is taken to have had no drip since. If it had, ${cure}.`;
  });
}

/** `scenario` is reported at the start and the end of its `scheduling`. */
export async function runSchedule(
  scenario: Scenario,
  scheduling: Scheduling,
  run: Run,
  file?: string,
): Promise<Schedule> {
  const { from, end, every, until, demandMet } = scheduling;
  const question = { from, until, end, every, target: (hours: number) => shareAt(scenario.crop, demandMet, hours) };
  const hydraulics = hydraulicsOfRun(scenario);
  const [{ lateral }, drippers] = [scenario, drippersOf(scenario)];
  const shares =
    hydraulics && lateral && drippers ? sharesOfNominal(hydraulics, lateral, drippers) : { weakest: 1, mean: 1 };
  const [weakest, mean] = [Math.max(LEAST_SERVED * shares.mean, shares.weakest), shares.mean];
  // The plants that must be served are those under the weaker drippers.
  const weaker = withEmitters(cropWaterOnly(scenario, file), ({ discharge }) => ({ discharge: weakest * discharge }));
  try {
    const field = await fieldUntil(weaker, from, run);
    const planning = planWaterings(field, question, run);
    const [plan, pulses, { sensor, bulb }] = await Promise.all([
      planning,
      planning.then((found) => pulsesThatSave(field, question, found, run)),
      placeSensor(field, question, run),
    ]);
    const { result } = plan.solved;
    if (!result.season) throw new InputError('scheduling.days: is too short. Without a crop, give two days or more.');
    const flows = flowsBetween(plan.solved, from, end);
    const { nominal, delivered } = result.snapshots[result.snapshots.length - 1].drip;
    const rate = (applicationRate(field) * (nominal > 0 ? delivered / nominal : 1) * mean) / weakest;
    // The plan takes the place of the scenario's own later waterings, and sets the end of the run.
    const warnings = result.warnings.filter((warning) => !warning.includes('Add a later time'));
    const answer: ScheduleAnswer = {
      version: 1,
      backend: result.backend,
      fromHours: from,
      endHours: end,
      today: todayOf(plan.solved, from),
      waterings: plan.pulses.map(({ start, end: stop }) => ({
        startHours: start,
        hours: stop - start,
        mm: rate * (stop - start),
      })),
      demandMet: demandMetIn(flows),
      mm: depthsOf(flows),
      weeks: weeksOf(plan, question),
      worstDay: worstDayOf(plan, question),
      pulses,
      sensor: { ...sensor, mm: (sensor.mm * mean) / weakest, mostMm: (sensor.mostMm * mean) / weakest },
      ...(hydraulics && { hydraulics }),
      warnings: [...unwateredWarnings(scenario, from), ...warnings, ...unevennessWarnings(hydraulics)],
    };
    const given = watered(field, plan.pulses).emitters.map((emitter) => emitter.pulses);
    return { scenario, answer, pulses: given, relativeDischarge: weakest, bulb };
  } catch (error) {
    throw error instanceof Unsolved ? new Error(error.message, { cause: error }) : error;
  }
}

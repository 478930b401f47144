// The least water that meets each week's demand.
//
// The plan starts with no water. After each run, a week's transpiration deficit is added to the waterings that precede it,
// scaled by the secant method. Water only helps later days, so the amounts rise to the least that suffices, with rain and
// stored water counted. A week that is under salt stress is instead given the crop's use plus its leaching requirement.
// A day's stress follows the water in the soil more than the day's own watering, so water is also moved between the
// waterings, to be in the soil before the days that fall behind.
import { groups, range, sum } from 'd3-array';
import type { Pulse, Scenario } from '../../scenario/scenario';
import { leachingRequirementOf } from '../../solute/salt';
import { DAY, WEEK } from '../../units/constants';
import { tidy } from '../../units/quantity';
import type { Run, Solved } from '../design/measure/queue';
import { extraForLeaching } from '../design/timer';
import { applicationRate, type Flows, flowsBetween, watered } from './field';

/** Shares of the demand: the plan aims `margin` above the target Ta/Tp, and accepts a week from `below` under that to `above` over it. */
const AIM = { margin: 0.005, below: 0.004, above: 0.012 };
/** Water stress under this share of the demand is ignored, since no amount of water removes the last of it. */
const NEGLIGIBLE_STRESS = 0.004;
/** A correction is the deficit times a secant gain, which grows by at most `growth` in a run and never exceeds `most`. */
const GAIN = { growth: 2.5, most: 16 };
/** A correction that leaves more than this share of the deficit counts as stalled. */
const SLOW = 0.6;
/** More water is of no use if less than this share of it reaches the crop. */
export const LEAST_MARGINAL_USE = 0.03;
/** A deficit above this share of the demand is reported. */
export const NOTABLY_SHORT = 0.015;
const MOST_RUNS = 14;
/** A plan is even if the days of each watering are within this share of the demand of their target. */
const EVEN = 0.02;
/** Each 1 mm/d of deficit is taken to need `days` mm more in the soil. Only the first `runs` runs move water, as not every dip has a cure. */
const EVENING = { days: 1.2, runs: 5 };
/** Hours. A shorter run would hardly fill the pipes, so its water waits for the next. */
const SHORTEST_RUN = 3 / 60;
/** A last week that is shorter than this joins the one before. */
const SHORTEST_WEEK = 3 * DAY;

export interface Question {
  readonly from: number;
  /** No watering starts at or after `until`, and none runs past `end`. */
  readonly until: number;
  readonly end: number;
  readonly every: number;
  /** The share of the demand to meet, at a time. */
  readonly target: (hours: number) => number;
}

/** Why a week goes short. */
export type Limit = 'time' | 'reach';

export interface Plan {
  readonly pulses: readonly Pulse[];
  readonly weeks: readonly (Pulse & { readonly limit?: Limit })[];
  readonly solved: Solved;
}

/** A watering, and the time until the next. Amounts are in mm. */
interface Slot extends Pulse {
  readonly most: number;
  /** The least that leaching requires. */
  least: number;
  amount: number;
  /** In the last run: its deficit less its share of the week's, in mm/d. Undefined if rain or stored water sufficed. */
  behind?: number;
}

interface Week extends Pulse {
  readonly slots: readonly Slot[];
  /** The last correction: the week's deficit, in mm, and the gain that it was multiplied by. */
  last?: { readonly deficit: number; readonly gain: number };
  /** The deficit and the amounts before the corrections stalled. */
  stalled?: { readonly deficit: number; readonly amounts: readonly number[] };
  limit?: Limit;
  isUneven?: boolean;
}

function weeksOf({ from, until, end, every }: Question, rate: number): Week[] {
  const slots = range(Math.ceil(tidy((Math.min(until, end) - from) / every))).map((i): Slot => {
    const [start, stop] = [tidy(from + i * every), Math.min(end, tidy(from + (i + 1) * every))];
    return { start, end: stop, most: rate * (stop - start), least: 0, amount: 0 };
  });
  const last = Math.max(0, Math.floor(((slots.at(-1)?.end ?? from) - from - SHORTEST_WEEK) / WEEK));
  return groups(slots, ({ start }) => Math.min(last, Math.floor((start - from) / WEEK))).map(([, own]) => ({
    start: own[0].start,
    end: own[own.length - 1].end,
    slots: own,
  }));
}

/** To the minute, as a timer is set. */
function pulsesOf(weeks: readonly Week[], rate: number): Pulse[] {
  let owed = 0;
  return weeks
    .flatMap(({ slots }) => slots)
    .flatMap(({ start, end, amount }) => {
      owed += amount / rate;
      const hours = Math.min(end - start, Math.round(60 * owed) / 60);
      if (hours < SHORTEST_RUN) return [];
      owed = Math.min(owed - hours, SHORTEST_RUN);
      return { start, end: tidy(start + hours) };
    });
}

/** Shares water among the waterings that have room for it. Gives false if none has. */
function add(slots: readonly Slot[], water: number, weights: readonly number[]): boolean {
  let left = water;
  for (const usesWeights of [true, true, false, false]) {
    const shares = slots.map(({ amount, most }, i) =>
      amount >= most ? 0 : usesWeights ? Math.max(0, weights[i]) : most - amount,
    );
    const [whole, toShare] = [sum(shares), left];
    slots.forEach((slot, i) => {
      const more = whole > 0 ? Math.min(slot.most - slot.amount, (toShare * shares[i]) / whole) : 0;
      slot.amount += more;
      left -= more;
    });
  }
  return left < water;
}

/** The share of the demand between two times that is to be met. */
export function shareAsked(solved: Solved, target: Question['target'], from: number, to: number): number {
  const days = range(from, to, DAY).map((start) => ({ start, end: Math.min(to, start + DAY) }));
  const demands = days.map(({ start, end }) => flowsBetween(solved, start, end).demand);
  const asked = sum(days, ({ start, end }, day) => target((start + end) / 2) * demands[day]);
  return asked > 0 ? asked / sum(demands) : target(from);
}

/** The transpiration, in mm, that more water could add towards this Ta/Tp. It relieves water stress, not salt or waterlogging. */
export function deficitOf({ demand, transpired, drought }: Flows, share: number): number {
  return Math.min(drought - NEGLIGIBLE_STRESS * demand, share * demand - transpired);
}

/** Raises a salt-stressed week's water to its use plus leaching. Gives whether it had that much already. */
function leach({ slots, start, end }: Week, field: Scenario, solved: Solved, target: Question['target']): boolean {
  const { demand, transpired, salt, evaporated, rain, runoff } = flowsBetween(solved, start, end);
  const share = shareAsked(solved, target, start, end);
  if (Math.min(salt, share * demand - transpired) <= AIM.below * demand) return true;
  const extra = extraForLeaching(leachingRequirementOf(field.salinity, share), 0);
  const needed = (1 + extra) * (share * demand + evaporated) - rain + runoff;
  const before = sum(slots, ({ amount }) => amount);
  for (const slot of slots) {
    slot.least = Math.min(slot.most, Math.max(slot.least, (needed * (slot.end - slot.start)) / (end - start)));
    slot.amount = Math.max(slot.amount, slot.least);
  }
  return sum(slots, ({ amount }) => amount) - before <= AIM.above * demand;
}

/** Notes how far each watering is behind the others. Gives the deficit, in mm, of those that need any water. */
function compareSlots(week: Week, flows: readonly Flows[], gaps: readonly number[]): number {
  const needy = range(gaps.length).filter((i) => flows[i].demand > 0 && (week.slots[i].amount > 0 || gaps[i] > 0));
  const [gap, demand] = [sum(needy, (i) => gaps[i]), sum(needy, (i) => flows[i].demand)];
  const daily = (sum(flows, (one) => one.demand) * DAY) / (week.end - week.start);
  for (const i of needy) week.slots[i].behind = daily * (gaps[i] / flows[i].demand - Math.min(EVEN, gap / demand));
  week.isUneven = needy.some((i) => Math.abs(gaps[i]) > EVEN * flows[i].demand);
  return gap - (EVEN / 2) * demand;
}

/** Brings water forward to the waterings that are behind, from those that follow, and puts off that of any ahead. */
function even(weeks: readonly Week[]): void {
  const slots = weeks.flatMap((week) => week.slots);
  const behind = weeks.flatMap((week) => week.slots.map((slot) => (week.limit ? undefined : slot.behind)));
  let moved = 0;
  slots.forEach((slot, i) => {
    // A watering serves its own days and the day after, but gives up no more than it has to spare itself.
    const own = behind[i] ?? 0;
    const weight = Math.min(1, DAY / (slot.end - slot.start)) ** 2 / 2;
    const wanted = EVENING.days * Math.max(Math.min(0, own), own + weight * ((behind[i + 1] ?? own) - own));
    const amount = Math.max(slot.least, Math.min(slot.most, slot.amount + wanted - moved));
    moved += amount - slot.amount;
    slot.amount = amount;
    slot.behind = undefined;
  });
}

/** Corrects a week's amounts after a run. Gives whether it was near enough already. */
function correct(week: Week, solved: Solved, { target, end: lastHour }: Question): boolean {
  const { slots, last } = week;
  if (week.limit === 'reach') return true;
  const flows = slots.map(({ start, end }) => flowsBetween(solved, start, end));
  const shares = slots.map(({ start, end }) => shareAsked(solved, target, start, end));
  const gaps = flows.map((one, i) => deficitOf(one, shares[i] + AIM.margin));
  const amounts = slots.map(({ amount }) => amount);
  const [demand, water] = [sum(flows, (one) => one.demand), sum(amounts)];
  // With no water stress at all, the deficit does not show the surplus, so take a fixed step down.
  const isUnstressed = sum(flows, ({ drought }) => drought) < (NEGLIGIBLE_STRESS / 4) * demand;
  const whole = isUnstressed ? Math.min(sum(gaps), -2 * AIM.above * demand) : sum(gaps);
  // The last watering must also meet its own target, so that the plan does not end with the crop under stress.
  const atEnd = week.end === lastHour ? gaps[gaps.length - 1] : 0;
  // Days on rain or stored water get all that they ask for, which the others must not pay for.
  const needed = compareSlots(week, flows, gaps);
  const deficit = Math.max(isUnstressed ? whole : Math.max(whole, needed), atEnd > 0 ? atEnd : -Infinity);
  const canReduce = slots.some(({ amount, least }) => amount > least);
  week.limit = undefined;
  if (deficit <= AIM.below * demand && (deficit >= -AIM.above * demand || !canReduce)) return true;

  const left = last ? deficit / last.deficit : 0;
  const gain = Math.min(GAIN.most, Math.max(1, (last?.gain ?? 1) / Math.max(1 / GAIN.growth, 1 - left)));
  week.last = { deficit, gain };
  if (deficit < 0) {
    for (const slot of slots) slot.amount = Math.max(slot.least, slot.amount * (1 + (gain * deficit) / water));
    return false;
  }
  const stalled = (week.stalled = left > SLOW && week.stalled ? week.stalled : { deficit, amounts });
  if (gain === GAIN.most && stalled.deficit - deficit < LEAST_MARGINAL_USE * (water - sum(stalled.amounts))) {
    // It is given what the crop would use, at least: some of that helps, and the roots may grow into the rest.
    slots.forEach(
      (slot, i) => (slot.amount = Math.min(slot.most, Math.max(stalled.amounts[i], shares[i] * flows[i].demand))),
    );
    week.limit = 'reach';
  } else if (!add(slots, gain * deficit, gaps)) week.limit = 'time';
  return week.limit === 'time';
}

export async function planWaterings(field: Scenario, question: Question, run: Run): Promise<Plan> {
  const rate = applicationRate(field);
  const weeks = weeksOf(question, rate);
  for (let runs = 1; ; runs++) {
    const pulses = pulsesOf(weeks, rate);
    const solved = await run({ scenario: watered(field, pulses) });
    const settled = weeks.map((week) => leach(week, field, solved, question.target) && correct(week, solved, question));
    const mayEven = runs <= EVENING.runs;
    const isUneven = mayEven && weeks.some((week) => week.isUneven && !week.limit);
    if ((settled.every(Boolean) && !isUneven) || runs === MOST_RUNS)
      return { pulses, weeks: weeks.map(({ start, end, limit }) => ({ start, end, limit })), solved };
    if (mayEven) even(weeks);
  }
}

import { interpolate } from '../numerics/interpolate';
import { areaBeyond } from '../problem/grid/grid';
import type { Problem } from '../problem/problem';
import type { RootZone } from '../scenario/scenario';
import { Account, type SoilState } from '../solver/solver';
import { DAY } from '../units/constants';
import { Moisture } from './moisture';
import { depthOver, gainsAround } from './root-zone';
import { type Shortfall, splitShortfall } from './shortfall';

/** Depths of water over the ground, in mm. */
export interface WaterDepths {
  readonly irrigation: number;
  /** With any water from a held surface. */
  readonly rain: number;
  /** Potential transpiration. */
  readonly demand: number;
  readonly transpired: number;
  readonly evaporated: number;
  /** Through the domain's edges. */
  readonly drained: number;
  /** Past the root zone's base, less what rose: `drained`, and the part of `stored` that lies deeper. */
  readonly belowRoots: number;
  readonly runoff: number;
  /** The change in storage, by difference. */
  readonly stored: number;
}

/** A crop's water balance, day by day and in all. */
export interface Season {
  /** The area that the depths are over, which is litres per mm: each dripper's ground or, when planar, each metre of lateral's. */
  readonly groundM2: number;
  /** Actual over potential transpiration; null if there was no demand. */
  readonly demandMet: number | null;
  /** Why the rest was not met. */
  readonly shortfall: Shortfall;
  /** Days on which less than 90 % of the demand was met. */
  readonly stressDays: number;
  readonly mm: WaterDepths;
  /** Each day alone, up to its `hours`. The last may be a part of a day. */
  readonly days: readonly { readonly hours: number; readonly mm: WaterDepths; readonly shortfall: Shortfall }[];
}

export const STRESSED_BELOW = 0.9;

export function endsOfDays(end: number): number[] {
  return Array.from({ length: Math.ceil(end / DAY) }, (_, day) => Math.min(end, (day + 1) * DAY));
}

/** The soil's gain below the zone by each state, in mm. Where a state has only its totals, it is interpolated. */
function heldBelow(problem: Problem, states: readonly SoilState[], zone: RootZone): number[] {
  const whole = states.filter(({ wetness }) => wetness.length > 0);
  const times = [0, ...whole.map(({ hours }) => hours)];
  const gains = [0, ...whole.map((state) => depthOver(problem, gainsAround(new Moisture(problem, state), zone).below))];
  return states.map(({ hours }) => interpolate(times, gains, hours));
}

/** `states` are those at the ends of the days. */
export function measureSeason(problem: Problem, states: readonly SoilState[], zone: RootZone): Season {
  const { grid, periods } = problem;
  const held = heldBelow(problem, states, zone);
  const area = areaBeyond(grid, 0);
  let [period, before] = [0, 0];
  const demands = states.map(({ hours }) => {
    while (period < periods.length - 1 && periods[period + 1].start < hours) {
      before += periods[period].transpiration * periods[period++].duration;
    }
    return before + periods[period].transpiration * (hours - periods[period].start);
  });

  const flowBetween =
    (first: number, last: number) =>
    (account: keyof typeof Account): number =>
      (10 * (states[last].totals[Account[account]] - (states[first]?.totals[Account[account]] ?? 0))) / area;
  const between = (first: number, last: number): WaterDepths => {
    const flow = flowBetween(first, last);
    const [transpired, evaporated, drained, runoff] = (['transpired', 'evaporated', 'drained', 'runoff'] as const).map(
      flow,
    );
    return {
      irrigation: flow('delivered'),
      rain: flow('applied') - flow('delivered'),
      demand: 10 * (demands[last] - (demands[first] ?? 0)),
      transpired,
      evaporated,
      drained,
      belowRoots: drained + held[last] - (held[first] ?? 0),
      runoff,
      stored: flow('applied') - transpired - evaporated - drained - runoff,
    };
  };
  const days = states.map(({ hours }, day) => {
    const mm = between(day - 1, day);
    return { hours, mm, shortfall: splitShortfall(mm.demand, flowBetween(day - 1, day)) };
  });
  const mm = between(-1, states.length - 1);
  return {
    groundM2: area / (grid.geometry === 'planar' ? 100 : 10_000),
    demandMet: demandMetIn(mm),
    shortfall: splitShortfall(mm.demand, flowBetween(-1, states.length - 1)),
    stressDays: days.filter((day) => day.mm.demand > 0 && day.mm.transpired < STRESSED_BELOW * day.mm.demand).length,
    mm,
    days,
  };
}

/** The change in the root zone's storage, with any water that lies above it. */
export function rootZoneGain({ stored, drained, belowRoots }: WaterDepths): number {
  return stored + drained - belowRoots;
}

/** Ta/Tp; null without a demand. */
export function demandMetIn({ demand, transpired }: WaterDepths): number | null {
  return demand > 0 ? Math.min(1, transpired / demand) : null;
}

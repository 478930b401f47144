// What a run finds between its report times: when a row's bulbs meet, a season's days, and how a bed fares.
import { measureBed } from '../measures/bed';
import { findMeeting, meetingSampleTimes } from '../measures/meeting';
import { Moisture } from '../measures/moisture';
import { plantRowSampleTimes } from '../measures/plant-rows';
import { endsOfDays, measureSeason } from '../measures/season';
import type { Snapshot } from '../measures/snapshot';
import type { Problem } from '../problem/problem';
import type { Scenario } from '../scenario/scenario';
import type { SoilState } from '../solver/solver';
import type { RunResult } from './result';

/** The soil is looked at this often for each purpose, or less on a large grid. */
const MOST_SAMPLES = 48;
const SAMPLED_CELLS = 10_000_000;
/** A season keeps the soil of every day, or of every few days on a large grid. */
const SEASON_CELLS = 2_000_000;
/** Hours. */
const SHORTEST_SEASON = 48;

/** The times at which the soil's state is needed, and those at which the totals are. */
export interface SampleTimes {
  readonly bulbs: readonly number[];
  readonly plantRows: readonly number[];
  /** Those of the `days` on which the water below the roots is measured. */
  readonly belowRoots: readonly number[];
  readonly days: readonly number[];
}

export function sampleTimesOf(scenario: Scenario, { grid }: Problem): SampleTimes {
  const cells = grid.columns * (grid.rows - 1);
  const count = Math.min(MOST_SAMPLES, Math.floor(SAMPLED_CELLS / cells));
  const days = seasonDays(scenario);
  if (scenario.report.figuresOnly) return { bulbs: [], plantRows: [], belowRoots: [], days };
  const stride = Math.ceil((days.length * cells) / SEASON_CELLS);
  return {
    bulbs: scenario.geometry === 'row' || scenario.bed ? meetingSampleTimes(scenario, count) : [],
    plantRows: plantRowSampleTimes(scenario, count),
    belowRoots: days.filter((_, day) => (day + 1) % stride === 0),
    days,
  };
}

/** The ends of the days of a run that counts as a season. Roots with an area of their own share none with the rest. */
function seasonDays({ crop, roots, report }: Scenario): number[] {
  const end = report.times[report.times.length - 1];
  return crop || (roots && !roots.overOwnArea && end >= SHORTEST_SEASON) ? endsOfDays(end) : [];
}

export function measureHistory(
  scenario: Scenario,
  problem: Problem,
  states: readonly SoilState[],
  last: Snapshot,
): Pick<RunResult, 'row' | 'season' | 'bed'> {
  const { spacing, domain } = problem.grid;
  const { bed, roots, report } = scenario;
  const { rootZone = { top: 0, bottom: roots?.depth ?? domain.depth } } = report;
  const samples = sampleTimesOf(scenario, problem);
  const at = (times: readonly number[]): SoilState[] => {
    const wanted = new Set(times);
    return states.filter(({ hours }) => wanted.has(hours));
  };
  function* moistures(times: readonly number[]): Generator<Moisture> {
    for (const state of at(times)) yield new Moisture(problem, state);
  }
  const ofBulbs = [...report.times, ...samples.bulbs];
  return {
    ...(spacing !== undefined && {
      row: {
        spacingCm: spacing,
        lateralSpacingCm: 2 * domain.width,
        ...findMeeting(moistures(ofBulbs), report.frontThreshold),
      },
    }),
    ...(samples.days.length > 0 && { season: measureSeason(problem, at(samples.days), rootZone) }),
    ...(bed && {
      bed: measureBed(scenario, bed, last, { wettest: moistures(ofBulbs), even: moistures(samples.plantRows) }),
    }),
  };
}

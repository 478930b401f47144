// Waterings as a grower reads them: in dates, hours and minutes.
import { extent, sum } from 'd3-array';
import type { Watering } from '../../measures/waterings';
import type { Scenario } from '../../scenario/scenario';
import { runTime } from '../../scenario/writing';
import { isoTime, MS_PER_DAY } from '../../table/calendar';
import { DAY } from '../../units/constants';
import { type Column, textTable } from './table';
import { figureColumn, show, UNITS, type Units } from './units';
import { counted } from './words';

/** More waterings than this are summed up. */
export const MOST_LISTED = 31;

/** The day on which a time falls, as in "Mon 1 Jul 2024"; "day 12" in a scenario with no date. */
export function dayName({ firstDay }: Pick<Scenario, 'firstDay'>, hours: number): string {
  const day = Math.floor(hours / DAY);
  if (firstDay === undefined) return `day ${day + 1}`;
  return new Date((firstDay + day) * MS_PER_DAY).toUTCString().replace(/^(\w+), 0?(\d+ \w+ \d+).*/, '$1 $2');
}

function timeOfDay(hours: number): string {
  return isoTime(Math.min(DAY - 1 / 60, hours % DAY)).slice(-5);
}

/** The time of day shows only if the waterings do not all start at midnight. */
export function wateringColumns(scenario: Scenario, waterings: readonly Watering[], units: Units): Column<Watering>[] {
  const start: Column<Watering> = { heading: 'Start', cell: ({ startHours }) => timeOfDay(startHours) };
  return [
    { heading: 'Day', align: 'left', cell: ({ startHours }) => dayName(scenario, startHours) },
    ...(waterings.some(({ startHours }) => startHours % DAY !== 0) ? [start] : []),
    { heading: 'Run', cell: ({ hours }) => runTime(hours) },
    figureColumn('Water', UNITS[units].depth, ({ mm }) => mm),
  ];
}

/** The range of the run times, as in "2 h to 3 h", and their total with its depth of water. */
export function summariseWaterings(
  waterings: readonly Watering[],
  units: Units,
): Record<'runs' | 'time' | 'water', string> {
  const [hours, mm] = [waterings.map((one) => one.hours), sum(waterings, (one) => one.mm)];
  const ends = new Set(extent(hours).map((end = 0) => runTime(end)));
  return { runs: [...ends].join(' to '), time: runTime(sum(hours)), water: show(mm, UNITS[units].depth) };
}

/** The waterings that a run's triggers and refills gave. */
export function wateringsText(scenario: Scenario, waterings: readonly Watering[], units: Units): string {
  if (waterings.length === 0) return 'No watering was started.';
  const { runs, time, water } = summariseWaterings(waterings, units);
  const summary = `${counted(waterings.length, 'watering')} of ${runs}: ${time} and ${water} in all.`;
  if (waterings.length > MOST_LISTED) return `${summary} --out lists them.`;
  return `${summary}\n${textTable(wateringColumns(scenario, waterings, units), waterings)}`;
}

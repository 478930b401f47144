import { min } from 'd3-array';
import { type Day, isoDate } from '../../table/calendar';
import { DAY } from '../../units/constants';
import type { ReadFile } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import { Findings } from './findings';
import { daysFromFile } from './station';

/** The date at whose first midnight the run starts: the weather's first day, or else the day of planting. */
export function calendarStart({ weather, crop }: WrittenScenario, readFile?: ReadFile): Day | undefined {
  const planted = crop?.planted && 'day' in crop.planted ? crop.planted.day : undefined;
  const stated = (weather?.records && weather.recordsFrom?.start) ?? weather?.start ?? planted;
  if (stated !== undefined || weather?.file === undefined || weather.records) return stated;
  // What is wrong with the file is reported when its days are read.
  return daysFromFile(weather, 1, new Findings(), readFile)?.start;
}

/** Hours by which the run's clock, which is the station's, is ahead of UTC. */
export function utcOffsetOf({ weather }: WrittenScenario): number | undefined {
  return weather?.utcOffset ?? weather?.recordsFrom?.utcOffset;
}

/** For a scenario with no date of its own: the first of a table's, which are in hours since 1970. */
export function startFromTable(dates: readonly number[], key: string, findings: Findings): Day | undefined {
  const first = min(dates);
  if (first === undefined) return undefined;
  const day = Math.floor(first / DAY);
  findings.warn(
    [key],
    `neither the weather nor the crop has a date, so the run starts at 00:00 on ${isoDate(day)}, the table's first day. To choose another, give weather.start`,
  );
  return day;
}

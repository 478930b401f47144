// Which days of a station's file are run.
import { InputError } from '../../../input/input-error';
import { isoDate, parseDate, type Day } from '../../../table/calendar';
import { DAY } from '../../../units/constants';
import type { Control } from '../control';
import { endOfRecords, type Draft } from '../draft';
import { FILL_GAPS, MOST_DAYS, originOfDays, stationOf } from '../loaded-stations';
import { lastTime, timesUntil } from '../report-times';
import { revise } from '../revise';

export function readDay(typed: string): Day {
  if (typed === '') throw new InputError('Not changed. Give a whole date.');
  return parseDate(typed);
}

/** The run lasts until `hours`, or as far towards that as its weather goes. A loaded file gives the days that it lacks. */
export function withRunLength(draft: Draft, hours: number): string {
  const { scenario } = draft;
  const origin = originOfDays(scenario);
  if (hours <= endOfRecords(scenario) || !origin)
    return revise(draft, timesUntil(scenario, Math.min(hours, endOfRecords(scenario))));
  return stationOf(origin).take(draft, { start: isoDate(origin.start) }, hours / DAY);
}

/** Why a run goes no further than its weather does. */
export function endOfWeather({ scenario }: Draft): string {
  const origin = originOfDays(scenario);
  const next = (origin?.start ?? 0) + Math.ceil(endOfRecords(scenario) / DAY);
  if (!origin?.station || next > origin.station.last) return 'The station’s weather ends there.';
  if (!origin.station.isGap(next)) return 'The page runs a year of a station’s days at most.';
  const cure = origin.fillsGaps ? 'It is too long to fill.' : 'Under Weather it can be filled.';
  return `The file has a gap on ${isoDate(next)}. ${cure}`;
}

export function stationControls(draft: Draft): Control[] {
  const { scenario } = draft;
  const origin = originOfDays(scenario);
  if (!origin) return [];
  const { file, start, fillsGaps, station } = origin;
  const days = Math.ceil(lastTime(scenario) / DAY);
  const isAtGap = station && start + days <= station.last && station.isGap(start + days);
  const fill: Control = {
    kind: 'button',
    label: 'Fill the gaps',
    hint: `The file has a gap on ${isoDate(start + days)}. Up to a week is filled with the ET on either side, and no rain.`,
    edit: () => stationOf(origin).take(draft, { start: isoDate(start), ...FILL_GAPS }, MOST_DAYS),
  };
  return [
    {
      kind: 'day',
      label: 'First day',
      value: isoDate(start),
      edit: (typed) => stationOf(origin).take(draft, { start: isoDate(readDay(typed)) }, days),
    },
    {
      kind: 'day',
      label: 'Last day',
      hint: `${file}${station ? ` ends on ${isoDate(station.last)}` : ''}.${fillsGaps ? ' Its gaps are filled.' : ''}`,
      limit: endOfWeather(draft),
      value: isoDate(start + days - 1),
      edit(typed): string {
        const count = readDay(typed) - start + 1;
        if (count < 1) throw new InputError('Not changed. That is before the first day.');
        return withRunLength(draft, count * DAY);
      },
    },
    ...(isAtGap && !fillsGaps ? [fill] : []),
  ];
}

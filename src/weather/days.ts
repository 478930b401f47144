import { range } from 'd3-array';
import { InputError } from '../input/input-error';
import { fourFigures } from '../input/quote';
import { isoDate, type Day } from '../table/calendar';
import { tidy } from '../units/quantity';
import { computeEt, valuesOn, windAndHumidity } from './et/compute';
import { interpolateGaps, HEAVY_RAIN, isNearlyWhole, nameOf, totalOf, valueAt, type Series } from './file/cells';
import { describeDays } from './file/dates';
import { rowsOn } from './file/timeline';
import { daysOfMonths, type Month } from './months';
import { notesOf, notesOfDays, type DayNotes } from './notes';
import type { Note, WeatherDay } from './settings';
import type { Station } from './station';

/** A day's ET or rain in mm; NaN in a gap. */
interface Reading extends DayNotes {
  readonly depth: number;
  /** A value that cannot be read. */
  readonly fault?: InputError;
}

export interface Readings {
  readonly depths: readonly number[];
  readonly notes: readonly Note[];
  readonly faults: readonly InputError[];
}

export interface StationDays {
  readonly start: Day;
  readonly days: readonly WeatherDay[];
  readonly notes: readonly Note[];
}

const NO_RAIN = 'rain is missing on @, and is filled with none';

function etOn(station: Station, day: Day): Reading {
  const { series, timeline, settings, method } = station;
  const values = series.et && valuesOn(series.et, timeline, day);
  if (series.et && values && (settings.fillGaps ? isNearlyWhole(values) : !values.includes(null))) {
    const remarks = values.includes(null)
      ? ['hours of ET are missing on @, and are filled from those on either side']
      : [];
    return { depth: totalOf(series.et, interpolateGaps(values), day), remarks };
  }
  const { et = NaN, estimates } = (method && computeEt(station, day)) ?? {};
  const remarks = series.et && estimates ? ['ET is missing on @, and is filled from the weather'] : [];
  return { depth: +et.toFixed(3), remarks, estimates };
}

function rainOn({ series: { rain }, timeline, settings }: Station, day: Day, mayFill = false): Reading {
  if (!rain) return { depth: 0 };
  const values = valuesOn(rain, timeline, day);
  const [depth, remarks] = [totalOf(rain, values, day), values.includes(null) ? [NO_RAIN] : []];
  if (remarks.length > 0 && !mayFill && !(settings.fillGaps && isNearlyWhole(values))) return { depth: NaN };
  const isSuspect = depth > HEAVY_RAIN || values.some((value) => /^99(?:\.9)?$/.test(`${tidy(value ?? 0)}`));
  return {
    depth,
    remarks,
    suspect: isSuspect ? `${fourFigures(depth)} mm of rain falls on @, which may be a code` : undefined,
  };
}

/** One measure over some days, with short gaps filled if the settings ask for it. */
export function readingsOver(station: Station, measure: 'et' | 'rain', dates: readonly Day[]): Readings {
  const { timeline, settings } = station;
  const known = new Map<Day, Reading>();
  function read(day: Day): Reading {
    try {
      return known.get(day) ?? (known.set(day, (measure === 'et' ? etOn : rainOn)(station, day)).get(day) as Reading);
    } catch (fault) {
      if (fault instanceof InputError) return { depth: NaN, fault };
      throw fault;
    }
  }
  const isGap = (day: Day): boolean => Number.isNaN(read(day).depth);
  // A file's end may stand for one side of a gap. Rain cannot be told from the days around it.
  function filled(day: Day): Reading {
    let [before, after] = [day - 1, day + 1];
    const isShort = (): boolean => 24 * (after - before - 1) <= (settings.fillGaps ?? 0);
    while (isShort() && before >= timeline.first && isGap(before)) before--;
    while (isShort() && after <= timeline.last && isGap(after)) after++;
    if (!isShort() || (before < timeline.first && after > timeline.last) || read(day).fault) return read(day);
    if (measure === 'rain') return rainOn(station, day, true);
    const line = interpolateGaps(range(before, after + 1).map((other) => (isGap(other) ? null : read(other).depth)));
    const remarks = ['ET is missing on @, and is filled from the days on either side'];
    return { depth: +line[day - before].toFixed(3), remarks };
  }
  const readings = dates
    .map((day) => (isGap(day) ? filled(day) : read(day)))
    .map((one) => (one.depth < 0 ? { ...one, depth: 0, remarks: ['negative ET is set to zero on @'] } : one));
  const notes = notesOfDays(station, measure, dates, readings);
  return {
    depths: readings.map(({ depth }) => tidy(depth)),
    notes,
    faults: readings.flatMap(({ fault }) => fault ?? []),
  };
}

/** As in `no value of "Rain" for 2015-06-03 (line 4)`. */
function describeBlanks({ timeline }: Station, series: Series, gaps: readonly Day[]): string[] {
  const rows = gaps.map((day) => rowsOn(timeline, day).find((row) => row && valueAt(series, row) === null));
  const first = rows.find(Boolean);
  if (!first) return [];
  const [cell, days] = [first.cells[series.column], describeDays(gaps.filter((_, index) => rows[index]))];
  const code = /\d/.test(cell) ? `, where ${cell} is a code for a missing value` : '';
  return [`no value of ${nameOf(series.sheet, series.column)} for ${days} (line ${first.line})${code}`];
}

/** Throws an InputError at a value that cannot be read, or with the dates of any gaps. */
function wholeReadings(station: Station, measure: 'et' | 'rain', dates: readonly Day[]): Readings {
  const { timeline, series, settings } = station;
  const readings = readingsOver(station, measure, dates);
  if (readings.faults.length > 0) throw readings.faults[0];
  const gaps = dates.filter((_, index) => Number.isNaN(readings.depths[index]));
  if (gaps.length === 0) return readings;
  const { tmax, tmin, temperature } = series;
  const needed = series[measure] ? [series[measure]] : tmax && tmin ? [tmax, tmin] : [temperature, series.radiation];
  const absent = gaps.filter((day) => !timeline.rowsByDay.has(day));
  const short = gaps.filter((day) => timeline.rowsByDay.has(day) && rowsOn(timeline, day).includes(undefined));
  const lacks = [
    ...(absent.length > 0
      ? [`no row for ${describeDays(absent)}${timeline.undated ? ` (${timeline.undated})` : ''}`]
      : []),
    ...(short.length > 0 ? [`fewer than ${timeline.perDay} rows for ${describeDays(short)}`] : []),
    ...needed.flatMap((column) => (column ? describeBlanks(station, column, gaps) : [])),
  ];
  const cure = settings.fillGaps
    ? `That is more than the ${fourFigures(settings.fillGaps / 24)} d of weather.fillGaps. Raise it, fill the gap in the file`
    : 'Fill the gap in the file, have short gaps filled with "fillGaps: 3 d" under weather';
  const what = lacks.join(', and ') || `too little to compute ET from on ${describeDays(gaps)}`;
  throw new InputError(`${timeline.file} has ${what}. ${cure}, or choose other days with weather.start`);
}

/** The twelve months of a climate's file, with the rain of `gauge` if that is one too. */
export function monthsOf(station: Station, gauge = station): Month[] {
  const middles = [...station.timeline.rowsByDay.keys()];
  const amounts = (source: Station, measure: 'et' | 'rain'): Month['et'][] => {
    const isTotal = source.series[measure]?.scale.isMonthly;
    return wholeReadings(source, measure, middles).depths.map((mm) =>
      isTotal ? { mm: +(30 * mm).toFixed(6) } : { mm, isDaily: true },
    );
  };
  const [et, rain] = [
    station.series.et || station.method ? amounts(station, 'et') : [],
    gauge.timeline.isClimate ? amounts(gauge, 'rain') : [],
  ];
  return middles.map((day, month) => ({
    et: et[month] ?? { mm: 0 },
    rain: rain[month],
    ...windAndHumidity(station, day),
  }));
}

/** How many days from `start`, up to `most`, come before the first gap or the end of either file. */
export function unbrokenDays(station: Station, most: number, start?: Day, gauge = station): number {
  const dated = (
    [
      [station, 'et'],
      [gauge, 'rain'],
    ] as const
  ).filter(([{ timeline }]) => !timeline.isClimate);
  const first = start ?? Math.max(...dated.map(([{ timeline }]) => timeline.first));
  const counts = dated.map(([source, measure]) => {
    const dates = first < source.timeline.first ? [] : range(first, Math.min(first + most, source.timeline.last + 1));
    return [...readingsOver(source, measure, dates).depths, NaN].findIndex(Number.isNaN);
  });
  return Math.min(most, ...counts);
}

/** All that must change for a run of `count` days from `from` to lie within the days that the files share. */
function howToFit(files: readonly { first: Day; last: Day }[], from: Day, count: number): string {
  const [first, last] = [Math.max(...files.map((file) => file.first)), Math.min(...files.map((file) => file.last))];
  if (first > last) return 'The files of ET and of rain have no day in common';
  if (from >= first && from <= last) return `To stop where the weather ends, set report.times to ${last - from + 1} d`;
  const days = last - first + 1;
  return count > days
    ? `Set weather.start to ${isoDate(first)}, and report.times to ${days} d or less`
    : `Set weather.start to a date from ${isoDate(first)} to ${isoDate(last - count + 1)}`;
}

/** `count` days from `start`, with the rain of `gauge` if that is another file. Throws an InputError with the dates of any gaps. */
export function stationDays(station: Station, count: number, start?: Day, gauge = station): StationDays {
  const dated = [station.timeline, gauge.timeline].filter(({ isClimate }) => !isClimate);
  if (start === undefined && dated.length === 0)
    throw new InputError(`${station.sheet.file} is a climate, which needs a date. Give crop.planted or weather.start`);
  const from = start ?? Math.max(...dated.map(({ first }) => first));
  const [to, dates] = [from + count - 1, range(from, from + count)];
  for (const { file, first, last } of dated) {
    const [has, needs] = [`${isoDate(first)} to ${isoDate(last)}`, `${isoDate(from)} to ${isoDate(to)}`];
    if (from < first || to > last)
      throw new InputError(`${file} runs from ${has}, but the run needs ${needs}. ${howToFit(dated, from, count)}`);
  }
  const over = (source: Station): Day[] => (source.timeline.isClimate ? [...source.timeline.rowsByDay.keys()] : dates);
  const [et, rain] = [wholeReadings(station, 'et', over(station)), wholeReadings(gauge, 'rain', over(gauge))];
  const [smooth, showers] = [station, gauge].map((source) =>
    source.timeline.isClimate ? daysOfMonths(monthsOf(source), from, count) : undefined,
  );
  const days = dates.map((day, index) => ({
    ...(smooth?.[index] ?? windAndHumidity(station, day)),
    et: tidy(smooth?.[index].et ?? et.depths[index]),
    rain: tidy(showers?.[index].rain ?? rain.depths[index]),
  }));
  return { start: from, days, notes: notesOf(station, gauge, [...et.notes, ...rain.notes]) };
}

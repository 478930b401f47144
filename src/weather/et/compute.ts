import { max, mean, min, sum } from 'd3-array';
import { InputError } from '../../input/input-error';
import { fourFigures } from '../../input/quote';
import { isoDate, type Day } from '../../table/calendar';
import { interpolateGaps, isNearlyWhole, totalOf, valueAt, type Series, type Values } from '../file/cells';
import type { AllSeries } from '../file/scales';
import type { Site } from '../file/site';
import { rowsOn, type Timeline } from '../file/timeline';
import {
  AIR_MEASURES,
  type AirMeasure,
  type Measure,
  type Reference,
  type StationSettings,
  type WeatherDay,
} from '../settings';
import { hargreaves, leastHumidity, penmanMonteith, RADIATION_SLACK, sunOn, windAtTwoMetres } from './fao56';

/** What a station measures, when and where. */
export interface Instruments {
  readonly timeline: Timeline;
  readonly series: AllSeries;
  readonly site: Site & { readonly elevation: number; readonly windHeight: number };
  readonly reference: Reference;
  /** How ET is computed, if it can be: on every day without a column of it, and otherwise to fill its gaps. */
  readonly method?: StationSettings['method'];
}

type Present = Partial<Record<Measure, unknown>>;

/** Each group's measures stand in for one another, the best first. */
const GROUPS = {
  radiation: ['radiation', 'sunshine'],
  humidity: ['vapourPressure', 'dewPoint', 'rhMax', 'rhMin', 'humidity'],
  wind: ['wind'],
} as const;
const ESTIMATES = {
  radiation: 'radiation is estimated from the range of temperature',
  humidity: 'the dew point is taken to be the lowest temperature',
  wind: 'the wind is taken to be 2 m/s',
};

export function lacking(present: Present): (keyof typeof GROUPS)[] {
  return (['radiation', 'humidity', 'wind'] as const).filter((group) =>
    GROUPS[group].every((measure) => present[measure] === undefined),
  );
}

export function hasBetter(measure: Measure, present: Present): boolean {
  return Object.values<readonly Measure[]>(GROUPS).some((group) =>
    group.slice(0, Math.max(0, group.indexOf(measure))).some((other) => present[other]),
  );
}

/** A daily mean temperature will do only if nothing has to be estimated from the day's range. */
export function canComputeEt(present: Present, perDay: number): boolean {
  const needsNoRange = lacking(present).every((group) => group === 'wind');
  return Boolean((present.tmax && present.tmin) ?? (present.temperature && (perDay >= 4 || needsNoRange)));
}

export function valuesOn(series: Series, timeline: Timeline, day: Day): Values {
  return rowsOn(timeline, day).map((row) => (row ? valueAt(series, row) : null));
}

/** Some stations write nothing while the sun is down. The clock may be UTC, so the light itself shows when noon is. */
function darkAtNight(values: Values, day: Day, latitude?: number): Values {
  const count = values.length;
  const litHours = (24 * values.filter((value) => value !== null && value > 0).length) / count;
  if (count < 4 || litHours < Math.max(1, (latitude === undefined ? 12 : sunOn(day, latitude).daylightHours) - 3))
    return values;
  const [x, y] = [Math.cos, Math.sin].map((part) =>
    sum(values, (value, at) => (value ?? 0) * part((2 * Math.PI * at) / count)),
  );
  const midnight = Math.round(count * (0.5 + Math.atan2(y, x) / (2 * Math.PI)));
  const turned = [...values.slice(midnight), ...values.slice(0, midnight)];
  const [dawn, dusk] = [turned.findIndex((value) => value !== null), turned.findLastIndex((value) => value !== null)];
  return turned.map((value, place) => (place < dawn || place > dusk ? 0 : value));
}

function readingsOn({ series, site, timeline }: Instruments, day: Day): Partial<Record<AirMeasure, number>> {
  const readings: Partial<Record<AirMeasure, number>> = {};
  for (const measure of AIR_MEASURES) {
    const column = series[measure];
    if (!column) continue;
    const isSun = measure === 'radiation' || measure === 'sunshine';
    const written = valuesOn(column, timeline, day).map((value) =>
      value && /^(?:rh|hum)/.test(measure) ? Math.min(100, value) : value,
    );
    const values = isSun ? darkAtNight(written, day, site.latitude) : written;
    if (!isNearlyWhole(values)) continue;
    const known = values.filter((value) => value !== null);
    readings[measure] = isSun
      ? Math.max(0, totalOf(column, interpolateGaps(values), day))
      : /max/i.test(measure)
        ? max(known)
        : /min/i.test(measure)
          ? min(known)
          : mean(known);
    if (measure === 'temperature' && !(series.tmax && series.tmin))
      [readings.tmax, readings.tmin] = [max(known), min(known)];
    if (measure === 'humidity' && timeline.perDay > 1)
      [readings.rhMax, readings.rhMin] = [readings.rhMax ?? max(known), readings.rhMin ?? min(known)];
  }
  return { ...readings, wind: readings.wind && windAtTwoMetres(readings.wind, site.windHeight) };
}

/** What adjusts a crop's Kcb. A run can do without it, so a value that cannot be read is left out. */
export function windAndHumidity(station: Instruments, day: Day): Pick<WeatherDay, 'wind' | 'minHumidity'> {
  try {
    const { tmax = NaN, tmin = NaN, ...readings } = readingsOn(station, day);
    const [wind, least] = [readings.wind ?? NaN, leastHumidity({ ...readings, tmax, tmin }) ?? NaN];
    return { ...(wind >= 0 && { wind: +wind.toFixed(2) }), ...(least >= 0 && { minHumidity: +least.toFixed(1) }) };
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

/** In mm, with what had to be estimated. Undefined on a day without its temperatures. */
export function computeEt(station: Instruments, day: Day): { et: number; estimates: string[] } | undefined {
  const { timeline, series, site, method, reference } = station;
  const { tmax, tmin, ...readings } = readingsOn(station, day);
  if (tmax === undefined || tmin === undefined) return undefined;
  if (tmin > tmax)
    throw new InputError(
      `${timeline.file}, line ${timeline.rowsByDay.get(day)?.[0].line}: on ${isoDate(day)} the lowest temperature, ${fourFigures(tmin)} °C, is above the highest, ${fourFigures(tmax)} °C. Correct them, or name the columns with weather.columns`,
    );
  const sun = sunOn(day, site.latitude ?? 0);
  const isTooBright = (readings.radiation ?? 0) > sun.extraterrestrial + RADIATION_SLACK;
  const weather = { ...readings, tmax, tmin, ...(isTooBright && { radiation: undefined }) };
  const absent = lacking(weather);
  const hasRange = Boolean(series.tmax && series.tmin) || timeline.perDay > 1;
  if (!hasRange && (method === 'Hargreaves' || absent.some((group) => group !== 'wind'))) return undefined;
  if (method === 'Hargreaves') return { et: hargreaves(weather, sun), estimates: [] };
  const doubts = [
    ...(isTooBright ? ['radiation above that at the top of the atmosphere is set aside'] : []),
    ...(hasRange ? [] : ['the mean temperature stands in for the extremes, which makes ET too low']),
  ];
  if (absent.length === 3 && lacking(series).length < 3 && reference === 'grass')
    return {
      et: hargreaves(weather, sun),
      estimates: [...doubts, "only temperatures are known, so Hargreaves' equation is used"],
    };
  return {
    et: penmanMonteith(weather, sun, site.elevation, reference),
    estimates: [...doubts, ...absent.map((group) => ESTIMATES[group])],
  };
}

// The weather of a design: the days of its season, and the demand at their peak.
import { greatest, mean, range } from 'd3-array';
import { ratesOf } from '../../../crop/demand';
import { seasonLength, stageEnds } from '../../../crop/growth';
import { DAY } from '../../../units/constants';
import type { DesignBrief, Planting } from '../../scenario';
import type { WrittenScenario } from '../../schema/file';
import type { WeatherRecord } from '../../schema/weather';

type Days = NonNullable<DesignBrief['days']>;

/** Enough for the longest season. */
const MOST_DAYS = 400;
const YEAR = 365;
/** Days. The soil carries a crop through a shorter hot spell. */
const PEAK_SPELL = 7;

/** The days of weather that a design would like, if there are that many without a gap. */
export function daysWanted({ design, crop }: WrittenScenario): number {
  return design && crop ? MOST_DAYS : 0;
}

/** What a run of a design's own file uses, if that has no weather. */
export function designWeather(
  design: DesignBrief | undefined,
  crop: Planting | undefined,
  until: number,
): WeatherRecord[] | undefined {
  return design && crop ? [{ until, et: design.et }] : undefined;
}

/** The mean rates of each whole day, with the wind and humidity in which it ends. */
export function daysOf(records: readonly WeatherRecord[], crop: Planting): Days {
  const count = Math.min(MOST_DAYS, Math.floor((records.at(-1)?.until ?? 0) / DAY));
  const days: Days[number][] = range(count).map(() => ({ et: 0, rain: 0 }));
  records.forEach(({ until, et = 0, transpiration = 0, rain = 0, reference, wind, minHumidity }, index) => {
    const start = records[index - 1]?.until ?? 0;
    const climate = { reference, wind, minHumidity };
    const rate = et + (transpiration && transpiration / ratesOf(crop, { ...climate, et: 1 }).transpiration);
    for (let day = Math.floor(start / DAY); day < count && day * DAY < until; day++) {
      const part = (Math.min(until, (day + 1) * DAY) - Math.max(start, day * DAY)) / DAY;
      days[day] = { ...climate, et: days[day].et + part * rate, rain: days[day].rain + part * rain };
    }
  });
  return days;
}

function peakWeek(rates: readonly number[]): { day: number; rate: number } {
  const spells = range(Math.max(1, Math.min(YEAR, rates.length) - PEAK_SPELL + 1)).map((day) => ({
    day: day + PEAK_SPELL / 2,
    rate: mean(rates.slice(day, day + PEAK_SPELL)) ?? 0,
  }));
  return greatest(spells, ({ rate }) => rate) ?? spells[0];
}

/**
 * The day of planting, if the weather covers the season from then. A crop with no date has its mid-season in the
 * week of highest demand, as nearly as the weather allows.
 */
export function plantingDay(days: Days, crop: Planting): number | undefined {
  const latest = days.length - Math.ceil(seasonLength(crop) / DAY);
  const [, grown, ripening, cycle] = stageEnds(crop);
  const middle = (seasonLength(crop) === cycle ? grown + ripening : seasonLength(crop)) / 2 / DAY;
  const fitting = Math.max(0, Math.min(latest, Math.round(peakWeek(days.map(({ et }) => et)).day - middle)));
  const day = crop.planted === undefined ? fitting : Math.round(crop.planted / DAY);
  return day >= 0 && day <= latest ? day : undefined;
}

/** The crop's use in its week of highest demand. Weather that does not cover a season is taken to be that of full growth. */
function peakNeed(days: Days, crop: Planting): number {
  const planted = plantingDay(days, crop);
  const season = planted === undefined ? days : days.slice(planted, planted + Math.ceil(seasonLength(crop) / DAY));
  const use = season.map((day, i) => ratesOf(crop, day, planted === undefined ? undefined : (i + 0.5) * DAY));
  return peakWeek(use.map(({ transpiration }) => transpiration)).rate;
}

/** The crop's use at its peak, and the grass reference ET at which it uses that much in full growth, in FAO-56's standard climate. */
export function peakOf(
  crop: Planting,
  given: { readonly et?: number; readonly need?: number },
  days: Days,
  steady?: Omit<Days[number], 'rain'>,
): Pick<DesignBrief, 'need' | 'et'> | undefined {
  const useAt = (day: Omit<Days[number], 'rain'>): number => ratesOf(crop, day).transpiration;
  if (given.et !== undefined) return { need: useAt({ et: given.et }), et: given.et };
  const need = given.need ?? (days.length > 0 ? peakNeed(days, crop) : steady && useAt(steady));
  return need === undefined ? undefined : { need, et: need / useAt({ et: 1 }) };
}

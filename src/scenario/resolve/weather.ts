import { fourFigures } from '../../input/quote';
import { DAY, TO_MM_PER_DAY } from '../../units/constants';
import { tidy } from '../../units/quantity';
import { daysOfMonths } from '../../weather/months';
import type { Reference, WeatherDay } from '../../weather/settings';
import type { FileWeather, ReadFile } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import { STATION_KEYS } from '../schema/station';
import type { WeatherRecord, WrittenWeather } from '../schema/weather';
import type { Findings } from './findings';
import { daysFromFile } from './station';

/** mm. The peak month of any farmland has more. */
const LEAST_PEAK_MONTH = 20;

function checkRecords(
  records: readonly WeatherRecord[],
  weather: WrittenWeather,
  end: number,
  findings: Findings,
): void {
  const isApplied = (key: (typeof STATION_KEYS)[number]): boolean =>
    key === 'reference' ||
    weather[key] === undefined ||
    JSON.stringify(weather[key]) === JSON.stringify(weather.recordsFrom?.[key]);
  for (const key of STATION_KEYS.filter((name) => !isApplied(name))) {
    const cure = "Remove them to read the station's file or, in the app, drop it again";
    findings.warn(['weather', key], `has no effect on records. ${cure}`);
  }
  const early = records.findIndex(({ until }, index) => index > 0 && until <= records[index - 1].until);
  const last = records.at(-1)?.until ?? 0;
  if (early >= 0) {
    findings.refuse(
      ['weather', 'records', early, 'until'],
      `must be later than the record before, which ends at ${fourFigures(records[early - 1].until / DAY)} d`,
    );
  } else if (last < end) {
    const message = `end at ${fourFigures(last / DAY)} d, but the run lasts ${fourFigures(end / DAY)} d. Add records, shorten report.times or, in the app, remove weather and drop the station's file again`;
    findings.refuse(['weather', 'records'], message);
  }
}

function climateDays(weather: WrittenWeather, count: number, findings: Findings): readonly WeatherDay[] {
  const { months = [], start } = weather;
  const path = ['weather', 'months'];
  for (const key of STATION_KEYS.filter(
    (name) => weather[name] !== undefined && !/^(?:start|reference|file)$/.test(name),
  ))
    findings.warn(['weather', key], "has no effect on months. It is for a station's file");
  if (months.length !== 12) findings.refuse(path, `has ${months.length} months. Give twelve, from January`);
  else if (start === undefined)
    findings.refuse(path, 'needs a date. Give one as crop.planted or weather.start, such as 2024-04-15');
  else {
    if (months.every(({ et }) => !et.isDaily && et.mm < LEAST_PEAK_MONTH))
      findings.warn(path, `no month has ${LEAST_PEAK_MONTH} mm of ET in all. For daily means, write mm/d or in/d`);
    return daysOfMonths(months, start, count);
  }
  return [];
}

function recordsOf(days: readonly WeatherDay[]): WeatherRecord[] {
  return days.map(({ et, rain, ...air }, index) => ({
    until: (index + 1) * DAY,
    et: tidy(et / TO_MM_PER_DAY),
    rain: tidy(rain / TO_MM_PER_DAY),
    ...air,
  }));
}

/** The weather's records, if the scenario has weather: to `end` at least, and for `daysWanted` if it has no gap before then. And the days behind them, if a file gave them. */
export function weatherRecords(
  { weather, crop }: WrittenScenario,
  end: number,
  findings: Findings,
  readFile?: ReadFile,
  daysWanted = 0,
): { records?: readonly WeatherRecord[]; fileWeather?: FileWeather } {
  if (!weather) return {};
  const planted = crop?.planted && 'day' in crop.planted ? crop.planted.day : undefined;
  const [source, second] = (['et', 'months', 'file', 'records'] as const).filter((key) => weather[key] !== undefined);
  if (second && source !== 'file') {
    const what = source === 'et' ? 'a steady rate' : 'a climate';
    findings.refuse(['weather', source], `is ${what}, and cannot go with weather.${second}. Keep one`);
  }
  const withReference = (
    reference: Reference | undefined,
    records: readonly WeatherRecord[],
  ): readonly WeatherRecord[] =>
    reference === 'alfalfa' ? records.map((record) => ({ ...record, reference })) : records;
  if (weather.et !== undefined) return { records: withReference(weather.reference, [{ until: end, et: weather.et }]) };
  if (weather.records) {
    // With a date of planting, `start` places the crop among records that have no date of their own.
    const placesCrop = planted !== undefined && weather.recordsFrom?.start === undefined;
    checkRecords(weather.records, placesCrop ? { ...weather, start: undefined } : weather, end, findings);
    return { records: withReference(weather.reference ?? weather.recordsFrom?.reference, weather.records) };
  }
  const [dated, count] = [{ ...weather, start: weather.start ?? planted }, Math.max(1, Math.ceil(end / DAY))];
  if (weather.months)
    return {
      records: withReference(weather.reference, recordsOf(climateDays(dated, Math.max(count, daysWanted), findings))),
    };
  const fileWeather = daysFromFile(dated, count, findings, readFile, daysWanted);
  return { records: withReference(fileWeather?.reference, recordsOf(fileWeather?.days ?? [])), fileWeather };
}

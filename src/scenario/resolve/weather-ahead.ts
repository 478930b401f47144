// A schedule looks past the end of the weather that has been recorded.
import { mean, sum } from 'd3-array';
import { fourFigures } from '../../input/quote';
import { type Day, isoDate } from '../../table/calendar';
import { DAY, TO_MM_PER_DAY, WEEK } from '../../units/constants';
import type { ReadFile } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import type { WeatherRecord } from '../schema/weather';
import type { Findings } from './findings';
import { weatherRecords } from './weather';

type Weather = ReturnType<typeof weatherRecords>;

/** The mean of the last week, without its rain. */
function lastWeek(records: readonly WeatherRecord[], until: number): WeatherRecord {
  const last = records[records.length - 1];
  const since = Math.max(0, last.until - WEEK);
  const hoursIn = (i: number): number => Math.max(0, records[i].until - Math.max(since, records[i - 1]?.until ?? 0));
  const rate = (key: 'et' | 'transpiration' | 'evaporation'): number | undefined =>
    last[key] === undefined
      ? undefined
      : sum(records, (record, i) => (record[key] ?? 0) * hoursIn(i)) / (last.until - since);
  const recent = records.filter((record) => record.until > since);
  return {
    until,
    et: rate('et'),
    transpiration: rate('transpiration'),
    evaporation: rate('evaporation'),
    reference: last.reference,
    wind: mean(recent, ({ wind }) => wind),
    minHumidity: mean(recent, ({ minHumidity }) => minHumidity),
  };
}

/** A station's days or records, and after them the climate's if there are `months`, or else the last week's. */
export function weatherAhead(
  written: WrittenScenario,
  firstDay: Day | undefined,
  end: number,
  findings: Findings,
  readFile?: ReadFile,
): Weather {
  const { weather } = written;
  if (!weather || (weather.file ?? weather.records) === undefined)
    return weatherRecords(written, end, findings, readFile);
  const { months, ...recorded } = weather;
  const known = weatherRecords({ ...written, weather: recorded }, 0, findings, readFile, Math.ceil(end / DAY));
  const { records = [] } = known;
  const last = records.at(-1);
  if (!last || last.until >= end) return known;

  const when =
    firstDay === undefined
      ? `at ${fourFigures(last.until / DAY)} d`
      : `on ${isoDate(firstDay + Math.ceil(last.until / DAY) - 1)}`;
  if (months) {
    const climate = { months, start: firstDay, reference: last.reference };
    const ahead = weatherRecords({ ...written, weather: climate }, end, findings).records ?? [];
    findings.warn(['weather'], `ends ${when}, so the days after it take the climate of weather.months`);
    return { ...known, records: [...records, ...ahead.filter(({ until }) => until > last.until)] };
  }
  const ahead = lastWeek(records, end);
  const rate = fourFigures(Number((TO_MM_PER_DAY * (ahead.et ?? ahead.transpiration ?? 0)).toPrecision(2)));
  findings.warn(
    ['weather'],
    `ends ${when}, so the days after it take its last week's ET, ${rate} mm/d, and no rain. With weather.months they would take the climate`,
  );
  return { ...known, records: [...records, ahead] };
}

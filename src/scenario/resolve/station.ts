import { sum } from 'd3-array';
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { isoDate } from '../../table/calendar';
import { stationDays, unbrokenDays } from '../../weather/days';
import type { Note } from '../../weather/settings';
import { NeedsEt, NeedsLatitude, readStation, type Purpose, type Station } from '../../weather/station';
import type { FileWeather, ReadFile } from '../scenario';
import { ScenarioError } from '../scenario-error';
import { STATION_KEYS } from '../schema/station';
import { READ_ONCE } from '../schema/structure';
import { weatherSchema, type WrittenWeather } from '../schema/weather';
import type { Findings } from './findings';
import { readOnce } from './tables';

function stationFor(file: string, purpose: Purpose, weather: WrittenWeather, readFile: ReadFile): Station {
  const settings = STATION_KEYS.map((name) => name !== 'start' && weather[name]);
  return readOnce(readFile, [purpose, ...settings], () => readStation(readFile(file), file, weather, purpose));
}

function stationsFor(file: string, weather: WrittenWeather, readFile: ReadFile): [station: Station, gauge: Station] {
  const { rainFile } = weather;
  const station = stationFor(file, rainFile === undefined ? 'both' : 'et', weather, readFile);
  return [station, rainFile === undefined ? station : stationFor(rainFile, 'rain', weather, readFile)];
}

/** The files that some keys under `weather` name, read without a scenario. One of rain alone will do. Throws an InputError. */
export function stationsIn(written: unknown, readFile: ReadFile): [station: Station, gauge: Station] {
  const { data, error } = weatherSchema.safeParse(written, READ_ONCE);
  if (!data) throw new ScenarioError(error.issues.map(({ path, message }) => ({ key: path.join('.'), message })));
  const { file = '' } = data;
  try {
    return stationsFor(file, data, readFile);
  } catch (refusal) {
    if (!(refusal instanceof NeedsEt) || data.rainFile !== undefined || data.method) throw refusal;
    try {
      const gauge = stationFor(file, 'rain', data, readFile);
      return [gauge, gauge];
    } catch {
      throw refusal;
    }
  }
}

/** What a run says of its station's file: the totals, whatever is in doubt, and the keys that would settle it. */
function inOneLine({ sheet, series, method }: Station, { start, days }: FileWeather, doubts: readonly Note[]): string {
  const [et, rain] = (['et', 'rain'] as const).map((measure) => +sum(days, (day) => day[measure]).toFixed(1));
  const keys = [...new Set(doubts.flatMap(({ key }) => (key ? `weather.${key}` : [])))];
  const span = `${isoDate(start)} to ${isoDate(start + days.length - 1)}`;
  const totals = `${sheet.file}, ${span}: ${et} mm of reference ET${series.et ? '' : ` by ${method}`} and ${rain} mm of rain`;
  const cure = keys.length > 0 ? `See ${keys.join(', ')}; ` : '';
  return `${[totals, ...doubts.map(({ text }) => text)].join('; ')}. ${cure}"dripfront weather" shows how the file is read`;
}

/** `count` days of the station's file, or up to `wanted` if it has them without a gap; undefined if they are refused. */
export function daysFromFile(
  weather: WrittenWeather,
  count: number,
  findings: Findings,
  readFile?: ReadFile,
  wanted = 0,
): FileWeather | undefined {
  const { file } = weather;
  const path = ['weather', 'file'];
  if (file === undefined) {
    findings.refuse(
      path,
      "is missing. Name a station's file (in the app, drop it on the page), or give a steady et, months or records",
    );
  } else if (!readFile) {
    findings.refuse(
      path,
      `${quote(file)} cannot be opened from here. Drop the file on the page or, in a program, pass parseScenario a readFile option`,
    );
  } else {
    try {
      const [station, gauge] = stationsFor(file, weather, readFile);
      const unbroken = unbrokenDays(station, wanted, weather.start, gauge);
      const { start, days, notes } = stationDays(station, Math.max(count, unbroken), weather.start, gauge);
      const doubts = notes.filter(({ isRoutine }) => !isRoutine);
      if (doubts.length > 0 || !station.series.et)
        findings.warn(['weather'], inOneLine(station, { start, days }, doubts));
      return { start, days, ...(station.reference === 'alfalfa' && { reference: station.reference }) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings.refuse(error instanceof NeedsLatitude ? ['weather', 'latitude'] : path, error.message);
    }
  }
  return undefined;
}

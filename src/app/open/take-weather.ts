import { sum } from 'd3-array';
import { InputError } from '../../input/input-error';
import { isMapping, valueAt } from '../../input/spelling';
import { weatherDocument, type WeatherDocument } from '../../report/weather/document';
import { parseScenario, ScenarioError } from '../../scenario/parse';
import { recordedKeys } from '../../scenario/recorded-weather';
import { stationsIn } from '../../scenario/resolve/station';
import type { FileWeather, ReadFile, Scenario } from '../../scenario/scenario';
import { STATION_KEYS } from '../../scenario/schema/station';
import { readYaml } from '../../scenario/yaml-document';
import { isoDate, MS_PER_DAY } from '../../table/calendar';
import { DAY, WEEK } from '../../units/constants';
import { stationDays, unbrokenDays } from '../../weather/days';
import type { Station } from '../../weather/station';
import { editText, type Changes } from '../controls/edit-text';
import { loadedStations, MOST_DAYS } from '../controls/loaded-stations';
import { lastTime, timesUntil } from '../controls/report-times';
import type { OpenedFile } from './opener';

/** What a dropped station's file leaves open. */
export interface WeatherQuestion {
  readonly message: string;
  /** Why the file could not be read. */
  readonly reason: string;
  /** Whether it asks where the station stands. */
  readonly needsSite: boolean;
}

export interface TakenWeather {
  readonly text: string;
  readonly message: string;
  /** How long the run now is, if it was fitted to the file. */
  readonly days?: number;
  /** Names the keys that would settle what was assumed, or carry the run past where it stops. */
  readonly doubts: string;
  whole(): WeatherDocument;
}

/** A scenario whose run may be fitted to the file, and the days to aim at. */
interface Fitting {
  readonly scenario: Scenario;
  readonly days?: number;
}

const UNSET = Object.fromEntries(STATION_KEYS.map((key) => [key, undefined]));

function underWeather(keys: object): Changes {
  return Object.fromEntries(Object.entries(keys).map(([key, value]) => [`weather.${key}`, value]));
}

/** What was said of this file when it was last dropped still holds, unless the scenario now says otherwise. */
function earlierSettings(text: string, file: string): Changes {
  const { data } = readYaml(text);
  const weather = valueAt(data, 'weather');
  const earlier = valueAt(weather, 'recordsFrom');
  if (!isMapping(earlier) || valueAt(earlier, 'file') !== file) return {};
  const isPlanted = valueAt(valueAt(data, 'crop'), 'planted') !== undefined;
  const holds = (key: string): boolean => valueAt(weather, key) === undefined && !(key === 'start' && isPlanted);
  return Object.fromEntries(Object.entries(earlier).filter(([key]) => holds(key)));
}

/** The most days, up to `most`, for which `read` does not fail, with the mistake that one more would be. */
function longestRun(read: (days: number) => Scenario, most: number): { days: number; beyond?: ScenarioError } {
  let [days, tooMany] = [1, most + 1];
  let beyond: ScenarioError | undefined;
  for (let tried = most; tooMany - days > 1; tried = (days + tooMany) >> 1) {
    try {
      read(tried);
      days = tried;
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      [tooMany, beyond] = [tried, error];
    }
  }
  return { days, beyond };
}

/** A run of up to a week takes the whole file. A longer one was meant, and keeps its length if the file allows. */
function fitted(
  { scenario, days: aim }: Fitting,
  named: string,
  readFile: ReadFile,
): { read: Scenario; times: Changes; notes: string[]; days: number; gap?: string } {
  const read = (days: number): Scenario => parseScenario(named, { readFile, set: [`report={ times: [${days} d] }`] });
  read(1);
  const asked = Math.ceil(lastTime(scenario) / DAY);
  const wanted = Math.min(aim ?? (asked * DAY > WEEK ? asked : Infinity), Math.max(asked, MOST_DAYS));
  const { days: most, beyond } = longestRun(read, Math.ceil(wanted));
  // A gap in days that are needed is for the user to settle; the file's end is not.
  const gap = beyond?.problems[0].message.includes(' runs from ') ? undefined : beyond;
  if (gap && aim === undefined && most < asked) throw gap;
  const days = Math.min(most, wanted);
  const isOnce = scenario.emitters.some(({ pulses, trigger }) => pulses.length === 1 && !trigger);
  const isKept = days === asked && aim === undefined;
  return {
    read: read(most),
    days,
    gap: gap?.problems[0].message,
    times: isKept ? {} : { ...timesUntil(scenario, days * DAY), 'report.sharesSince': undefined },
    notes: days === asked ? [] : [`The run now lasts ${days} d.${isOnce ? ' It has only one watering.' : ''}`],
  };
}

interface Made {
  readonly text: string;
  readonly lines: readonly string[];
  readonly taken?: FileWeather;
  readonly days?: number;
  /** What the file lacks on the day after. */
  readonly gap?: string;
}

function withClimate(named: string, climate: NonNullable<WeatherDocument['climate']>): Made {
  const { data } = readYaml(named);
  const planted = valueAt(valueAt(data, 'crop'), 'planted');
  const isDated = planted !== undefined && !/^[-\d.\s]+[a-z]+$/i.test(String(planted));
  const start =
    valueAt(valueAt(data, 'weather'), 'start') ?? (isDated ? undefined : isoDate(Math.floor(Date.now() / MS_PER_DAY)));
  const text = editText(named, underWeather({ ...UNSET, ...climate, start }));
  parseScenario(text);
  return {
    text,
    lines: [`A climate by the month is now in the scenario, from ${start ?? planted}.`],
  };
}

function withDays(named: string, readFile: ReadFile, own?: Fitting): Made {
  const { read, times, notes, ...fit } = own
    ? fitted(own, named, readFile)
    : { read: parseScenario(named, { readFile }), times: {}, notes: [] };
  const { source, fileWeather } = read;
  if (!fileWeather) throw new InputError('this scenario takes no weather from a file.');
  const { start, days } = fileWeather;
  const total = (measure: 'et' | 'rain'): string => `${Number(sum(days, (day) => day[measure]).toFixed(1))} mm`;
  const span = days.length === 1 ? isoDate(start) : `${isoDate(start)} to ${isoDate(start + days.length - 1)}`;
  const line = `The weather of ${span} is now in the scenario, with ${total('et')} of reference ET and ${total('rain')} of rain.`;
  const text = editText(named, { ...underWeather({ ...recordedKeys(source, fileWeather), ...UNSET }), ...times });
  return { text, lines: [line, ...notes], taken: fileWeather, ...fit };
}

const readers = new WeakMap<readonly OpenedFile[], ReadFile>();

/** One function for the same files, so that they are read once however many days are taken. */
function readerOf(tables: readonly OpenedFile[]): ReadFile {
  const reader = readers.get(tables) ?? ((path: string): Uint8Array => tables[path === tables[0].name ? 0 : 1].bytes);
  readers.set(tables, reader);
  return reader;
}

const unfilled = (station: Station): Station => ({ ...station, settings: { ...station.settings, fillGaps: 0 } });

/** Writes the days or months into the scenario, so that a link or a saved file holds them. Throws an InputError. */
function withWeather(text: string, tables: readonly OpenedFile[], settings: Changes, own?: Fitting): TakenWeather {
  const [station, gauge] = tables;
  const files = { file: station.name, rainFile: gauge?.name };
  const replaced = { et: undefined, months: undefined, records: undefined, recordsFrom: undefined };
  // A climate's dates are any year's, and need not be among a station's.
  const wasClimate = valueAt(valueAt(readYaml(text).data, 'weather'), 'months') !== undefined;
  const named = editText(
    text,
    underWeather({
      ...(wasClimate && UNSET),
      ...earlierSettings(text, station.name),
      ...settings,
      ...files,
      ...replaced,
    }),
  );
  const readFile = readerOf(tables);
  const stations = stationsOrNone(valueAt(readYaml(named).data, 'weather'), readFile);
  const isClimate = stations?.every(({ timeline }) => timeline.isClimate);
  const climate = stations && isClimate ? weatherDocument(...stations).climate : undefined;
  const made = climate ? withClimate(named, climate) : withDays(named, readFile, own);
  if (!stations) throw new InputError('this scenario takes no weather from a file.');
  const { taken } = made;
  const [first, second] = stations;
  const notes = stationDays(first, taken?.days.length ?? 1, taken?.start ?? 0, second).notes.filter(
    ({ isRoutine }) => !isRoutine,
  );
  const doubts = [...(first.series.et ? [] : [`ET is computed by ${first.method}`]), ...notes.map((note) => note.text)];
  const last = Math.min(...stations.map(({ timeline }) => (timeline.isClimate ? Infinity : timeline.last)));
  const isTooLong = made.gap?.includes('That is more than') ? ' That gap is too long to fill.' : '';
  const rest = [
    made.gap && `It stops there, since ${made.gap.split('. ')[0]}.${isTooLong}`,
    taken &&
      taken.start + taken.days.length <= last &&
      `The file goes on to ${isoDate(last)}: choose other days under Weather.`,
  ]
    .filter(Boolean)
    .join(' ');
  if (taken) {
    loadedStations.set(station.name, {
      last,
      isGap: (day) => unbrokenDays(unfilled(first), 1, day, unfilled(second)) === 0,
      take(draft, more, days) {
        const again = takeWeather(draft.text, tables, more, { scenario: draft.scenario, days });
        if ('text' in again) return again.text;
        throw new InputError(`Not changed: ${again.reason.split('. ')[0]}.`);
      },
    });
  }
  return {
    text: made.text,
    message: [...made.lines, rest, doubts.length > 0 && `${station.name}: ${doubts.join('; ')}.`]
      .filter(Boolean)
      .join('\n'),
    days: made.days,
    doubts: [
      ...notes.flatMap(({ key }) => (key ? `weather.${key}` : [])),
      made.gap?.replace('weather.start', ''),
    ].join(),
    whole: () => weatherDocument(first, second),
  };
}

/** A file that cannot be read is reported when the scenario is, with the key at fault. */
function stationsOrNone(weather: unknown, readFile: ReadFile): ReturnType<typeof stationsIn> | undefined {
  try {
    return stationsIn(weather, readFile);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The new scenario; or, if a setting under `weather` may settle what stands in the way, a question. */
export function takeWeather(
  text: string,
  tables: readonly OpenedFile[],
  settings: Changes = {},
  own?: Fitting,
): TakenWeather | WeatherQuestion {
  try {
    return withWeather(text, tables, settings, own);
  } catch (error) {
    if (!(error instanceof ScenarioError) || !error.problems.every(({ key }) => key.startsWith('weather'))) throw error;
    const [{ key, message }] = error.problems;
    const needsSite = /latitude|elevation/.test(key);
    const isFirstAsked = needsSite && valueAt(settings, 'latitude') === undefined && message.includes('no latitude');
    return {
      needsSite,
      reason: `${message}.`,
      message: isFirstAsked
        ? `${tables[0].name} has no reference ET, but that can be computed from its weather. Where is the station?`
        : `${key === 'weather.file' ? '' : `${key}: `}${message}.`,
    };
  }
}

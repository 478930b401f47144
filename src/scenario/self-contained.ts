// A scenario as written, with what it took from other files, so that it runs without them.
import { isMapping, spellingOf, valueAt } from '../input/spelling';
import { isoTime } from '../table/calendar';
import { withRecordedWeather } from './recorded-weather';
import type { Scenario, ScenarioSource } from './scenario';

function withRecordedLogs(source: ScenarioSource, { emitters }: Scenario): ScenarioSource {
  if (!emitters.some(({ log }) => log)) return source;
  const key = spellingOf(source, 'emitters') ?? 'emitters';
  const recorded = [source[key]].flat().map((written, index) => {
    const { log } = emitters[index];
    if (!log || !isMapping(written)) return written;
    const name = spellingOf(written, 'log') ?? 'log';
    const given = isMapping(written[name]) ? written[name] : { file: written[name] };
    const records = log.map(({ start, amount }) => ({
      start: start.isDated ? isoTime(start.hours) : `${start.hours} h`,
      amount: `${amount.value} ${amount.unit}`,
    }));
    return { ...written, [name]: { ...given, [spellingOf(given, 'records') ?? 'records']: records } };
  });
  return { ...source, [key]: recorded };
}

/**
 * A logger's readings are too many to keep, and change no figure but their own scores. What they do settle is kept:
 * the sensors' places, which the domain must hold, and the run's end.
 */
function withoutReadings(source: ScenarioSource, { sensors, report }: Scenario): ScenarioSource {
  const file = valueAt(valueAt(source, 'sensors'), 'file');
  if (!sensors || file === undefined) return source;
  const [sensorsKey, reportKey] = ['sensors', 'report'].map((key) => spellingOf(source, key) ?? key);
  const columns = sensors.map(({ name, x, along, depth }) => [
    name,
    { x: `${x} cm`, ...(along !== undefined && { along: `${along} cm` }), depth: `${depth} cm` },
  ]);
  const given = isMapping(source[reportKey]) ? source[reportKey] : {};
  const times = { [spellingOf(given, 'times') ?? 'times']: report.times.map((hours) => `${hours} h`) };
  return {
    ...source,
    [sensorsKey]: { readFrom: file, columns: Object.fromEntries(columns) },
    [reportKey]: [valueAt(given, 'times') ?? []].flat().length > 0 ? given : { ...given, ...times },
  };
}

export function selfContained(scenario: Scenario): ScenarioSource {
  return withoutReadings(withRecordedLogs(withRecordedWeather(scenario), scenario), scenario);
}

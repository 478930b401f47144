import { InputError } from '../../input/input-error';
import { fold, valueAt } from '../../input/spelling';
import { recordedKeys } from '../../scenario/recorded-weather';
import type { FileWeather, Scenario } from '../../scenario/scenario';
import { indicesOf, scenarioAt, WHOLE, type Sweep } from './sweep';

interface SweptWeather {
  /** Long enough for every run, if they all take the same days from the same file. */
  readonly shared?: FileWeather;
  /** Otherwise each weather that some run has, as keys to put under `weather`. */
  readonly each?: readonly object[];
}

const CHOOSES_DAYS = /^(?:weather(?!\.cropcoefficient)|crop|report)/;
/** Without report times, the waterings set the run's length. */
const SETS_LENGTH = /schedule|rain|^design|^surface$|^emitters\W*\d*\W*$/;

const known = new WeakMap<Sweep, SweptWeather>();

function gather({ base, axes }: Sweep): SweptWeather {
  const hasTimes = valueAt(valueAt(base.source, 'report'), 'times') !== undefined;
  const affecting = axes.filter(
    ({ key }) => CHOOSES_DAYS.test(fold(key)) || (!hasTimes && SETS_LENGTH.test(fold(key))),
  );
  if (!base.fileWeather && !affecting.some(({ key }) => fold(key).startsWith('weather'))) return {};
  const origin = ({ source, fileWeather }: Scenario): string =>
    JSON.stringify(fileWeather && recordedKeys(source, { ...fileWeather, days: [] }));
  const longest = new Map<string, Scenario>();
  function keep(scenario: Scenario): void {
    const daysKept = longest.get(origin(scenario))?.fileWeather?.days.length ?? 0;
    if ((scenario.fileWeather?.days.length ?? 0) >= daysKept) longest.set(origin(scenario), scenario);
  }
  for (const index of indicesOf(affecting, WHOLE)) {
    const scenario = scenarioAt({ base, axes: affecting }, index);
    if (!(scenario instanceof InputError)) keep(scenario);
  }
  if ([...longest.keys()].every((key) => key === origin(base))) {
    keep(base);
    return { shared: longest.get(origin(base))?.fileWeather };
  }
  return {
    each: [...longest.values()].flatMap(({ source, fileWeather }) =>
      fileWeather ? [recordedKeys(source, fileWeather)] : [],
    ),
  };
}

/** What a sweep's runs take from weather files. */
export function sweptWeather(sweep: Sweep): SweptWeather {
  const weather = known.get(sweep) ?? gather(sweep);
  known.set(sweep, weather);
  return weather;
}

// A log of what was given. Its waterings are written into the scenario, so that a link holds them.
import { InputError, messageOf } from '../../input/input-error';
import { isMapping, valueAt } from '../../input/spelling';
import { readLog, type LoggedWatering } from '../../loggers/waterings';
import { parseScenario } from '../../scenario/parse';
import { logSchema } from '../../scenario/schema/log';
import { DAY } from '../../units/constants';
import { readYaml } from '../../scenario/yaml-document';
import { DATE_ORDERS, isoDate, isoTime } from '../../table/calendar';
import { endOfRecords, entriesAt } from '../controls/draft';
import { editText, type Changes } from '../controls/edit-text';
import { endOfWatering } from '../controls/report-times';
import { hasWeather, headingsIn, namesFile } from './headings';
import type { Opened, OpenedFile, Opener } from './opener';
import { corrections, isAsked, questionForm, type Question } from './questions';

/** Headings that say so, and those that are no more than a log's unit. */
const OF_A_LOG = /irrig|watering|run ?time|duration/i;
const OF_AN_AMOUNT =
  /^(?:h|hours?|min\w*|mm|in|inches|l|lit(?:re|er)s?|gal\w*|stop\w*|end\w*|off)$|valve|drip|applied|given|riego/i;

const logsIn = (text: string): unknown[] =>
  entriesAt(readYaml(text).data, 'emitters').map((emitter) => valueAt(emitter, 'log'));

/** The emitters whose log waits for this file. */
function waitingFor(text: string, file: OpenedFile): number[] {
  return logsIn(text).flatMap((log, index) =>
    namesFile(valueAt(log, 'file') ?? log, file) && !valueAt(log, 'records') ? index : [],
  );
}

function recordsOf(waterings: readonly LoggedWatering[]): object[] {
  return waterings.map(({ start, amount }) => ({
    start: start.isDated ? isoTime(start.hours) : `${start.hours} h`,
    amount: `${amount.value} ${amount.unit}`,
  }));
}

function intoItsScenario(text: string, file: OpenedFile): Opened {
  const notes = new Set<string>();
  const changes = waitingFor(text, file).map((index) => {
    const log = logsIn(text)[index];
    const read = readLog(file.bytes, file.name, logSchema.parse(log));
    for (const note of read.notes) notes.add(note);
    return [`emitters.${index}.log`, { ...(isMapping(log) ? log : { file: log }), records: recordsOf(read.waterings) }];
  });
  return {
    text: editText(text, Object.fromEntries(changes)),
    message: [`The waterings of ${file.name} are now in the scenario.`, ...notes].join(' '),
  };
}

/** The run then goes from the log's first day to its last, and a plan starts on the day after. A station's days stay as they are. */
function inPlaceOfSchedule(text: string, { name, bytes }: OpenedFile, settings: Changes): Opened {
  const { waterings, notes } = readLog(bytes, name, settings);
  const before = parseScenario(text);
  if (waterings.length === 0 || before.emitters.length === 0)
    throw new InputError('it has no watering, or the scenario no dripper.');
  const [first, last] = [waterings[0], waterings[waterings.length - 1]].map(({ start }) =>
    Math.floor(start.hours / DAY),
  );
  const { isDated } = waterings[0].start;
  const log = { file: name, records: recordsOf(waterings) };
  const changes: Changes =
    isDated && before.weather && endOfRecords(before) === Infinity ? { 'weather.start': isoDate(first) } : {};
  for (const index of before.emitters.keys()) {
    changes[`emitters.${index}.log`] = log;
    for (const key of ['schedule', 'refill', 'trigger']) changes[`emitters.${index}.${key}`] = undefined;
  }
  const logged = editText(text, { ...changes, 'report.times': ['1 d'], 'report.sharesSince': undefined });
  const after = parseScenario(logged);
  const days = Math.ceil(endOfWatering(after) / DAY);
  const from = after.scheduling?.from ?? 0;
  const plan = from < days * DAY && {
    'scheduling.from': isDated ? isoDate((after.firstDay ?? first) + days) : `${days} d`,
  };
  const end = `${Math.min(days * DAY, endOfRecords(after))} h`;
  const span = isDated ? `, from ${isoDate(first)} to ${isoDate(last)},` : '';
  return {
    text: editText(logged, { 'report.times': [end], ...plan }),
    message: [
      `The ${waterings.length} waterings of ${name}${span} take the place of those that the drip had.`,
      ...notes,
    ].join(' '),
  };
}

export const opener: Opener = {
  recognises([file], bench) {
    if (bench && waitingFor(bench.writing, file).length > 0) return true;
    if (hasWeather(file)) return false;
    const hasHeading = (pattern: RegExp): boolean => headingsIn(file).some((heading) => pattern.test(heading));
    try {
      return readLog(file.bytes, file.name).waterings.length > 0 && (hasHeading(OF_A_LOG) || hasHeading(OF_AN_AMOUNT));
    } catch (error) {
      return hasHeading(OF_A_LOG) || (hasHeading(OF_AN_AMOUNT) && /dateOrder|may each be/.test(messageOf(error)));
    }
  },
  async open([file], { writing, twin }, tools) {
    if (waitingFor(writing, file).length > 0) return intoItsScenario(writing, file);
    const asked = (message: string): Question[] =>
      [
        { key: 'log.column', choices: headingsIn(file) },
        { key: 'log.dateOrder', choices: DATE_ORDERS },
      ].filter((question) => isAsked(question, message.replace('dateOrder', 'log.$&'), tools));
    try {
      const { text, message } = inPlaceOfSchedule(writing, file, tools.settings);
      return {
        text,
        message,
        twin: twin && inPlaceOfSchedule(twin.text, file, tools.settings).text,
        get details() {
          return corrections(asked(message), tools);
        },
      };
    } catch (error) {
      if (!(error instanceof InputError) || asked(error.message).length === 0) throw error;
      return { text: writing, message: error.message, details: questionForm(asked(error.message), tools) };
    }
  },
};

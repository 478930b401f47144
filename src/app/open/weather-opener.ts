import { InputError } from '../../input/input-error';
import { valueAt } from '../../input/spelling';
import { weatherPicture } from '../../report/weather/picture';
import { weatherText } from '../../report/weather/table';
import { UNITS } from '../../report/text/units';
import { readYaml } from '../../scenario/yaml-document';
import { DATE_ORDERS } from '../../table/calendar';
import { readSheet } from '../../weather/file/sheet';
import { DEPTH_UNITS, REFERENCES } from '../../weather/settings';
import { glanceAt } from '../../weather/station';
import { FILL_GAPS, MOST_DAYS } from '../controls/loaded-stations';
import { action, make } from '../dom';
import { plainWords } from '../plain-words';
import { chart } from '../studies/parts';
import type { StudyBench } from '../studies/study';
import type { Opened, OpenedFile, Opener, OpenerTools } from './opener';
import { corrections, isAsked, questionForm, type Question } from './questions';
import { takeWeather, type TakenWeather, type WeatherQuestion } from './take-weather';

/** In the message about a gap, until gaps are filled. */
const FILLABLE = 'fillGaps: 3 d';

/** The station's file, and then any file of rain. */
function inOrder(tables: readonly OpenedFile[]): OpenedFile[] {
  const kinds = tables.map(({ bytes }) => glanceAt(bytes));
  // CLIMWAT's file of rain has the ET too.
  const gauge =
    tables.length === 2
      ? tables[kinds.includes('rain') ? kinds.indexOf('rain') : kinds.includes('et') ? kinds.indexOf('both') : -1]
      : undefined;
  if (tables.length !== (gauge ? 2 : 1))
    throw new InputError("drop one station's file at a time, with its file of rain if it has one.");
  return [...tables.filter((file) => file !== gauge), ...(gauge ? [gauge] : [])];
}

/** A station's file, or one of ET and one of rain. */
export const opener: Opener = {
  recognises: (files) => files.every((file) => glanceAt(file.bytes) !== undefined),
  async open(files, bench, tools) {
    const weather = valueAt(readYaml(bench.writing).data, 'weather');
    const [file, rainFile, records] = ['file', 'rainFile', 'records'].map((key) => valueAt(weather, key));
    if (file && rainFile && !records && files.length === 1)
      throw new InputError(`the scenario takes its weather from ${file} and ${rainFile}. Drop the two together.`);
    return openWeather(inOrder(files), bench, tools);
  },
};

/** The scenario and its twin with the files' weather; or the scenario as it is, and a question. */
function openWeather(tables: readonly OpenedFile[], bench: StudyBench, tools: OpenerTools): Opened {
  const { writing, twin } = bench;
  const { days, ...settings } = tools.settings as { days?: number };
  const asked = (message: string): Question[] =>
    questionsOn(tables[0], bench).filter((question) => isAsked(question, message, tools));
  const ask = ({ message, reason, needsSite }: WeatherQuestion): Opened => ({
    text: writing,
    message,
    get details() {
      if (reason.includes(FILLABLE)) return make('form', {}, fillButton(tools));
      return questionForm(asked(needsSite ? 'weather.latitude weather.elevation' : withRelated(message)), tools);
    },
  });
  // A scenario that cannot be read without its file says itself how long it runs.
  const own = writing === bench.text ? { scenario: bench.scenario, days } : undefined;
  const taken = takeWeather(writing, tables, settings, own);
  if (!('text' in taken)) return ask(taken);
  const other = twin && takeWeather(twin.text, tables, settings, { scenario: twin.scenario, days: taken.days });
  if (other && !('text' in other)) return ask(other);
  return {
    text: taken.text,
    twin: other?.text,
    message: taken.message,
    get details() {
      const doubts = corrections(asked(taken.doubts), tools);
      const fill = taken.doubts.includes(FILLABLE) && fillButton(tools, MOST_DAYS);
      return make('div', { className: 'answers' }, doubts ?? '', fill || '', howRead(taken, bench));
    },
  };
}

/** The message, and the keys that it leaves unnamed but that go with those it names. */
function withRelated(message: string): string {
  return message
    .replace('weather.etColumn', '$& weather.rainColumn')
    .replace(/weather\.columns(?!\.\w)/, 'weather.columns.tmax weather.columns.tmin')
    .replace('"dateOrder', 'weather.dateOrder');
}

function questionsOn(file: OpenedFile, { units }: StudyBench): Question[] {
  const headings = headingsOf(file);
  const column = (key: string, ...others: string[]): Question => ({
    key: `weather.${key}`,
    choices: headings && [...headings, ...others],
  });
  const height = UNITS[units].distance.name;
  return [
    { key: 'weather.latitude', example: '36.3, or 27.5 S' },
    { key: 'weather.elevation', unit: height, example: '0' },
    { key: 'weather.windHeight', unit: height },
    { key: 'weather.start', kind: 'date' },
    { key: 'weather.dateOrder', choices: DATE_ORDERS },
    { key: 'weather.utcOffset', unit: 'h', example: '-8' },
    { key: 'weather.unit', choices: DEPTH_UNITS },
    { key: 'weather.reference', choices: REFERENCES },
    column('dateColumn'),
    column('etColumn'),
    column('rainColumn', 'none'),
    column('columns.tmax'),
    column('columns.tmin'),
    { key: 'weather.missing', kind: 'list' },
    { key: 'weather.trace', kind: 'list' },
  ];
}

function headingsOf({ bytes, name }: OpenedFile): string[] | undefined {
  try {
    return readSheet(bytes, name, {}).columns.map((column) => column.name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function fillButton(tools: OpenerTools, days?: number): HTMLElement {
  return action('Fill the gaps', () => tools.reopen({ ...FILL_GAPS, days }), 'primary');
}

/** All that the command `weather` shows, worked out when it is first unfolded. */
function howRead(taken: TakenWeather, { units }: StudyBench): HTMLElement {
  const fold = make('details', { className: 'read' }, make('summary', {}, 'How the file was read'));
  fold.ontoggle = (): void => {
    if (fold.childElementCount > 1) return;
    const document = taken.whole();
    const tables = make('pre', { className: 'scrolls', tabIndex: 0 }, weatherText({ ...document, notes: [] }, units));
    const notes = document.notes.map(({ text }) => make('li', {}, plainWords(text, units)));
    const picture = chart(weatherPicture(document, units), 'ET and rain through the file');
    fold.append(make('div', { className: 'beside' }, tables, picture), make('ul', {}, ...notes));
  };
  return fold;
}

// A logger's readings calibrate the soil, once the user has said where each sensor lies.
import { InputError, messageOf } from '../../input/input-error';
import { isMapping, valueAt } from '../../input/spelling';
import { readLogger, type Readings } from '../../loggers/readings';
import { UNITS } from '../../report/text/units';
import { parseScenario } from '../../scenario/parse';
import { readYaml } from '../../scenario/yaml-document';
import { holdsReadings } from '../../studies/fit/sensors/logger';
import { DATE_ORDERS } from '../../table/calendar';
import { writtenLength } from '../controls/draft';
import { editText } from '../controls/edit-text';
import { readTyped, shownNumber } from '../controls/numbers';
import { make } from '../dom';
import { notify } from '../panels/notice';
import { plainWords } from '../plain-words';
import { table } from '../studies/parts';
import type { StudyBench } from '../studies/study';
import { hasWeather, namesFile } from './headings';
import type { Opener, OpenerTools } from './opener';
import { corrections } from './questions';

const sensorsIn = (text: string): unknown => valueAt(readYaml(text).data, 'sensors');

/** By the sensor's name, as they were last typed. The scenario gains only the soil, and only if the fit succeeds. */
const typedPlaces = new Map<string, Readings['place']>();

function placesForm(sensors: readonly Readings[], bench: StudyBench, tools: OpenerTools): HTMLElement {
  const { units } = bench;
  const { length } = UNITS[units];
  const fields = sensors.map(({ name, place }) => {
    const known = typedPlaces.get(name) ?? bench.scenario.sensors?.find((sensor) => sensor.name === name) ?? place;
    const field = (what: string, cm?: number): HTMLInputElement =>
      make('input', {
        size: 5,
        inputMode: 'decimal',
        ariaLabel: `${name}: ${what}`,
        value: cm === undefined ? '' : String(shownNumber(cm, length)),
      });
    return { name, along: known.along, x: field('across', known.x ?? 0), depth: field('depth', known.depth) };
  });
  const head = [
    'Sensor',
    `${bench.scenario.bed ? 'From the bed’s middle' : 'From the lateral'} (${length.name})`,
    `Depth (${length.name})`,
  ];
  const rows = fields.map(({ name, x, depth }) => [name, x, depth]);
  const form = make(
    'form',
    { className: 'fields' },
    table(head, rows),
    make('button', { className: 'action primary' }, 'Calibrate the soil'),
  );
  form.onsubmit = (event): void => {
    event.preventDefault();
    try {
      const placed = fields.filter(({ depth }) => depth.value.trim() !== '');
      if (placed.length === 0) throw new InputError('Give the depth of one sensor at least.');
      const columns = placed.map(({ name, along, ...typed }) => {
        const place = { along, x: readTyped(typed.x.value, length), depth: readTyped(typed.depth.value, length) };
        typedPlaces.set(name, place);
        const sizes = Object.entries(place).map(([key, cm]) => [key, cm === undefined ? cm : writtenLength(cm, units)]);
        return [name, Object.fromEntries(sizes)];
      });
      const own = sensorsIn(bench.text);
      const given = { ...(isMapping(own) && own), ...tools.settings, columns: Object.fromEntries(columns) };
      const set = [`sensors=${JSON.stringify(given)}`];
      parseScenario(bench.text, { set });
      tools.reopen({ set }, 'fit');
    } catch (error) {
      notify(plainWords(messageOf(error), units), form);
    }
  };
  return form;
}

export const opener: Opener = {
  recognises([file], bench) {
    if (bench && namesFile(valueAt(sensorsIn(bench.writing), 'file'), file)) return true;
    // A station may have sensors in the soil too.
    if (hasWeather(file) && bench?.mode !== 'schedule') return false;
    try {
      return (
        holdsReadings(file.bytes, file.name, {}, bench?.scenario) &&
        readLogger(file.bytes, file.name).sensors.length > 0
      );
    } catch {
      return false;
    }
  },
  async open([file], bench, tools) {
    const { sensors, notes } = readLogger(file.bytes, file.name, tools.settings);
    // The page keeps no readings, so a scenario that names them only notes where they came from.
    const text = editText(bench.writing, {
      'sensors.file': undefined,
      ...(valueAt(sensorsIn(bench.writing), 'file') !== undefined && { 'sensors.readFrom': file.name }),
    });
    const question = `${file.name} has readings of the soil. The soil can be calibrated to them, with the waterings and the weather on the page. Where does each sensor lie? One without a depth is left out.`;
    return {
      text,
      message: [question, ...notes].join(' '),
      get details() {
        const form = placesForm(sensors, bench, tools);
        const isInDoubt = tools.settings.dateOrder ?? notes.join().includes('dateOrder');
        return make(
          'div',
          {},
          corrections(isInDoubt ? [{ key: 'sensors.dateOrder', choices: DATE_ORDERS }] : [], tools) ?? '',
          form,
        );
      },
    };
  },
};

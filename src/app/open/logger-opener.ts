// A logger's readings calibrate the soil, once the user has said where each sensor lies.
import { InputError, messageOf } from '../../input/input-error';
import { valueAt } from '../../input/spelling';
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
import type { OpenedFile, Opener } from './opener';
import { corrections } from './questions';

const sensorsIn = (text: string): unknown => valueAt(readYaml(text).data, 'sensors');

function placesForm(sensors: readonly Readings[], file: OpenedFile, bench: StudyBench, fit: () => void): HTMLElement {
  const { units } = bench;
  const { length } = UNITS[units];
  const fields = sensors.map(({ name, place }) => {
    const known = bench.scenario.sensors?.find((sensor) => sensor.name === name) ?? place;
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
    const read = ({ value }: HTMLInputElement): string => writtenLength(readTyped(value, length), units);
    try {
      const placed = fields.filter(({ depth }) => depth.value.trim() !== '');
      if (placed.length === 0) throw new InputError('Give the depth of one sensor at least.');
      const columns = placed.map(({ name, x, along, depth }) => [
        name,
        { x: read(x), depth: read(depth), along: along === undefined ? undefined : writtenLength(along, units) },
      ]);
      const text = editText(bench.writing, {
        'sensors.readFrom': file.name,
        'sensors.columns': Object.fromEntries(columns),
      });
      parseScenario(text);
      bench.open(text);
      fit();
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
    const order = tools.settings.dateOrder as string | undefined;
    // The page keeps no readings, so a scenario that names them only notes where they came from.
    const text = editText(bench.writing, {
      'sensors.file': undefined,
      ...(order && { 'sensors.dateOrder': order }),
      ...(valueAt(sensorsIn(bench.writing), 'file') !== undefined && { 'sensors.readFrom': file.name }),
    });
    const question = `${file.name} has readings of the soil. The soil can be calibrated to them, with the waterings and the weather on the page. Where does each sensor lie? One without a depth is left out.`;
    return {
      text,
      message: [question, ...notes].join(' '),
      get details() {
        const form = placesForm(sensors, file, bench, () => tools.reopen({}, 'fit'));
        const isInDoubt = order ?? notes.join().includes('dateOrder');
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

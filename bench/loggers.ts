import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cross, range } from 'd3-array';
import { isoTime, parseDate } from '../src/table/calendar';
import { DAY } from '../src/units/constants';
import { dripfront, inScratchFolder } from './command';
import { duration, type Row } from './table';

const [START, DAYS] = ['2023-01-01', 365];
const PLACES = cross([5, 15, 30, 50], [10, 20, 30, 45, 60], (x, depth) => ({ x: `${x} cm`, depth: `${depth} cm` }));
const NAMES = PLACES.map((_, index) => `VWC_${index + 1}`);

const FIELD = {
  geometry: 'row',
  domain: { width: '75 cm' },
  soil: 'loam',
  initial: 'field capacity',
  crop: 'alfalfa',
  weather: { et: '4 mm/d', start: START },
  emitters: [{ depth: '20 cm', discharge: '1 L/h', spacing: '30 cm', log: 'waterings.csv' }],
  sensors: { file: 'logger.csv', columns: Object.fromEntries(NAMES.map((name, index) => [name, PLACES[index]])) },
};

/** The whole command, on the default grid. The readings are made up, since their values cost no time. */
export async function benchLoggers(): Promise<Row[]> {
  const dateAt = (hours: number): string => isoTime(DAY * parseDate(START) + hours);
  const readings = range(DAYS * DAY).map((hour) => [
    dateAt(hour),
    ...NAMES.map((_, index) => (0.25 + 0.05 * Math.sin(hour / 8 + index)).toFixed(4)),
  ]);
  const waterings = range(0, DAYS, 2).map((day) => [dateAt(DAY * day + 6), 8]);
  return inScratchFolder((folder) => {
    const file = join(folder, 'field.json');
    writeFileSync(join(folder, 'logger.csv'), [['time', ...NAMES], ...readings].join('\n'));
    writeFileSync(join(folder, 'waterings.csv'), ['date,mm', ...waterings].join('\n'));
    const measured = (scenario: object): string => {
      writeFileSync(file, JSON.stringify(scenario));
      const { processorSeconds, megabytes } = dripfront(['run', file, '--backend', 'cpu'], { discard: true });
      return `${duration(processorSeconds)}, ${megabytes.toFixed(0)} MB`;
    };
    const [unread, times] = [{ ...FIELD, sensors: undefined }, [`${DAYS} d`]];
    return [
      { what: 'A year of hourly readings from 20 sensors, read, run and scored', measured: measured(FIELD) },
      {
        what: 'The same year as an hourly series at 20 probes',
        measured: measured({ ...unread, report: { times, every: '1 h', probes: PLACES } }),
      },
      { what: 'The same year with neither', measured: measured({ ...unread, report: { times } }) },
    ];
  });
}

import type { SensorRecord } from '../../measures/sensors';
import { csvLine } from '../formats/csv';

/** A row for each reading, beside the simulation's. */
export function* residualsCsv(records: readonly SensorRecord[]): Generator<string> {
  yield csvLine(['sensor', 'measures', 'hours', 'measured', 'simulated']);
  for (const { name, measures, hours, measured, simulated } of records) {
    const start = csvLine([name, measures === 'head' ? 'headCm' : measures]).slice(0, -1);
    const digits = (value: number): number => Number(value.toPrecision(6));
    yield hours
      .map(
        (time, index) => `${start},${Number(time.toFixed(4))},${digits(measured[index])},${digits(simulated[index])}\n`,
      )
      .join('');
  }
}

import type { EmitterWatering, Watering } from '../../measures/waterings';
import type { Scenario } from '../../scenario/scenario';
import { isoTime } from '../../table/calendar';
import { csvLine } from './csv';

/** A row for each watering. The date is empty in a scenario that has none, and the emitter if all of them run. */
export function wateringsCsv({ firstDay }: Scenario, waterings: readonly (Watering | EmitterWatering)[]): string {
  const rows = waterings.map((one) =>
    csvLine([
      firstDay === undefined ? null : isoTime(24 * firstDay + one.startHours),
      ...[one.startHours, one.hours, one.mm].map((value) => Number(value.toPrecision(7))),
      'emitter' in one ? one.emitter : null,
    ]),
  );
  return csvLine(['date', 'startHours', 'hours', 'mm', 'emitter']) + rows.join('');
}

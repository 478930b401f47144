// Weather that was read, written out again in forms that a scenario takes.
import { csvLine } from '../formats/csv';
import { flowYaml } from '../text/words';
import type { WeatherDocument } from './document';

/** A plain table that reads back as the same weather. */
export function weatherCsv({ days, months, reference, from }: WeatherDocument): string {
  const rows: readonly Partial<
    Record<'date' | 'month' | 'etMm' | 'rainMm' | 'wind' | 'minHumidity', string | number | null>
  >[] = from === null ? months : days;
  const headings = {
    date: 'Date',
    month: 'Month',
    etMm: `${reference === 'alfalfa' ? 'ETr' : 'ETo'} (mm)`,
    rainMm: 'Rain (mm)',
    wind: 'Wind at 2 m (m/s)',
    minHumidity: 'RHmin (%)',
  };
  const keys = (Object.keys(headings) as (keyof typeof headings)[]).filter((key) =>
    rows.some((row) => (row[key] ?? null) !== null),
  );
  return [keys.map((key) => headings[key]), ...rows.map((row) => keys.map((key) => row[key] ?? null))]
    .map((cells) => csvLine(cells))
    .join('');
}

/** As YAML, with a line for each month. */
export function climateText({ months, reference }: NonNullable<WeatherDocument['climate']>): string {
  const lines = months.map((month) => `    - ${flowYaml(month)}\n`);
  return `weather:\n${reference ? `  reference: ${reference}\n` : ''}  months:\n${lines.join('')}`;
}

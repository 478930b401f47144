import { groups, mean, sum } from 'd3-array';
import type { Measure } from '../../weather/settings';
import { plainText } from '../text/numbers';
import { textTable, type Column } from '../text/table';
import { figureColumn, inUnits, show, UNITS, type Units } from '../text/units';
import { counted } from '../text/words';
import type { ColumnRead, MonthRead, WeatherDocument } from './document';

export const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** A longer record is shown as the mean of each month of the year. */
const MOST_MONTHS = 36;
const MOST_GAPS = 8;

const MEASURE_NAMES: Record<Measure, string> = {
  et: 'reference ET',
  rain: 'rain',
  tmax: 'highest temperature',
  tmin: 'lowest temperature',
  temperature: 'temperature',
  dewPoint: 'dew point',
  vapourPressure: 'vapour pressure',
  rhMax: 'highest humidity',
  rhMin: 'lowest humidity',
  humidity: 'humidity',
  wind: 'wind',
  radiation: 'solar radiation',
  sunshine: 'sunshine',
};
const SOURCES = {
  settings: 'as given',
  file: 'the file',
  format: 'the format',
  note: 'a note in the file',
  values: 'guessed',
};

function heading(
  { file, format, from, to, rowsPerDay, days, months, reference, method }: WeatherDocument,
  units: Units,
): string {
  const rows =
    rowsPerDay === 1 ? '' : `, from ${rowsPerDay === 24 ? 'hourly rows' : `rows ${1440 / rowsPerDay} min apart`}`;
  const span = from === null ? 'a climate by the month' : `${from} to ${to}, ${counted(days.length, 'day')}${rows}`;
  const total = (key: 'etMm' | 'rainMm', what: string): string[] => {
    const known = months.flatMap((month) => month[key] ?? []);
    return known.length > 0 ? [`${show(sum(known), UNITS[units].depth)} of ${what}`] : [];
  };
  const totals = [
    ...total('etMm', `${reference} reference ET, ${method ? `computed by ${method}` : "the file's own"}`),
    ...total('rainMm', 'rain'),
  ];
  return `${file}${format ? ` (${format})` : ''}: ${span}.\n${totals.length > 0 ? `In all, ${totals.join(', and ')}.` : 'No day is whole.'}`;
}

function columnTable({ columns }: WeatherDocument): string {
  const left = (title: string, cell: (column: ColumnRead) => string): Column<ColumnRead> => ({
    heading: title,
    align: 'left',
    cell,
  });
  const isOneFile = columns.every(({ file }) => file === columns[0].file);
  const table = textTable(
    [
      ...(isOneFile ? [] : [left('File', ({ file }) => file)]),
      left('Column', ({ name }) => name),
      left('Taken for', ({ takenFor }) => (takenFor ? MEASURE_NAMES[takenFor] : '')),
      left('Unit', ({ unit = '' }) => unit),
      left('Unit from', ({ unitFrom }) => (unitFrom ? SOURCES[unitFrom] : '')),
    ],
    columns.filter(({ takenFor }) => takenFor),
  );
  const unused = columns.flatMap(({ name, takenFor }) => (takenFor ? [] : `"${name}"`));
  return unused.length > 0 ? `${table}\nNot used: ${unused.join(', ')}.` : table;
}

function monthTable({ months, from }: WeatherDocument, units: Units): string {
  const { depth, rate } = UNITS[units];
  const isLong = months.length > MOST_MONTHS;
  const whole = months.filter(
    ({ days, gapDays }, index) => gapDays === 0 && (days >= 31 || (index > 0 && index < months.length - 1)),
  );
  const averaged = isLong && whole.length > 0;
  const rows = averaged
    ? groups(whole, ({ month }) => month.slice(-2))
        .sort(([a], [b]) => Number(a) - Number(b))
        .map(([month, own]): MonthRead => {
          const [days, etMm, rainMm] = (['days', 'etMm', 'rainMm'] as const).map(
            (key) => mean(own, (one) => one[key]) ?? null,
          );
          return { month, days: days ?? 0, gapDays: 0, etMm, rainMm };
        })
    : months;
  const columns: Column<MonthRead>[] = [
    {
      heading: 'Month',
      align: 'left',
      cell: ({ month }) => `${MONTH_NAMES[Number(month.slice(-2)) - 1]} ${month.slice(0, -3)}`,
    },
    ...(from === null || averaged ? [] : [{ heading: 'Days', cell: ({ days }: MonthRead) => `${days}` }]),
    ...(rows.some(({ gapDays }) => gapDays)
      ? [{ heading: 'In gaps', cell: ({ gapDays }: MonthRead) => `${gapDays}` }]
      : []),
    figureColumn('ET', depth, ({ etMm }) => etMm),
    figureColumn('ET', rate, ({ etMm, days, gapDays }) => (etMm === null || gapDays > 0 ? null : etMm / days / 240)),
    figureColumn('Rain', depth, ({ rainMm }) => rainMm),
  ];
  return `${averaged ? 'The means of the whole months:\n' : ''}${textTable(columns, rows)}`;
}

function gapLines({ gaps, from, notes }: WeatherDocument): string[] {
  if (gaps.length === 0)
    return from === null
      ? []
      : [notes.some(({ text }) => /\bfilled\b/.test(text)) ? 'No gap is left.' : 'There are no gaps.'];
  return groups(gaps, ({ of }) => of).map(([of, own]) => {
    const spans = own.slice(0, MOST_GAPS).map((gap) => (gap.from === gap.to ? gap.from : `${gap.from} to ${gap.to}`));
    const more = own.length > MOST_GAPS ? ` and ${own.length - MOST_GAPS} more` : '';
    return `Gaps in ${of === 'et' ? 'ET' : of}: ${spans.join(', ')}${more}.`;
  });
}

/** What each column was taken for, the dates, the monthly totals, the gaps, and whatever was assumed. */
export function weatherText(document: WeatherDocument, units: Units): string {
  const notes = document.notes.map(({ text, key }) => `- ${inUnits(text, units)}${key ? ` (${key})` : ''}`);
  const parts = [
    heading(document, units),
    columnTable(document),
    monthTable(document, units),
    gapLines(document).join('\n'),
    notes.length > 0 ? ['Notes, with the setting that bears on each:', ...notes].join('\n') : '',
  ];
  return `${parts.filter(Boolean).join('\n\n').split('\n').map(plainText).join('\n')}\n`;
}

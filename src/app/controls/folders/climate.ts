// A climate, typed by the month.
import { InputError } from '../../../input/input-error';
import { valueAt } from '../../../input/spelling';
import { UNITS } from '../../../report/text/units';
import { weatherSchema } from '../../../scenario/schema/weather';
import { isoDate } from '../../../table/calendar';
import { TO_MM_PER_DAY } from '../../../units/constants';
import { choice, type Control, type Months } from '../control';
import { written, type Draft } from '../draft';
import { timesWritten } from '../report-times';
import { revise } from '../revise';
import { readDay } from './station';

const LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** mm, as a month's mean. */
const MOST_DAILY_ET = 20;

export function hasMonths({ scenario }: Draft): boolean {
  return valueAt(valueAt(scenario.source, 'weather'), 'months') !== undefined;
}

/** Every month starts with this ET and no rain, and the run on the first of May unless it has a date. */
export function withClimate(draft: Draft, et: string): string {
  const { scenario } = draft;
  const start = scenario.firstDay === undefined ? `${new Date().getFullYear()}-05-01` : isoDate(scenario.firstDay);
  return revise(draft, {
    ...(scenario.crop?.planted === undefined && timesWritten(scenario)),
    'surface.evaporation': undefined,
    'roots.transpiration': undefined,
    'weather.et': undefined,
    'weather.start': start,
    'weather.months': LENGTHS.map(() => ({ et })),
  });
}

export function climateControls(draft: Draft): Control[] {
  if (!hasMonths(draft)) return [];
  const { scenario, units } = draft;
  const { rate, depth } = UNITS[units];
  const { months = [] } = weatherSchema.parse({ months: valueAt(valueAt(scenario.source, 'weather'), 'months') });
  const monthly = (label: string, key: string, unit: Months['unit'], value: number[]): Months => ({
    kind: 'months',
    label,
    unit,
    value,
    edit(values): string {
      if (unit === rate && TO_MM_PER_DAY * Math.max(...values) > MOST_DAILY_ET)
        throw new InputError('Not changed: no day has so much. For a month’s ET, first choose “As monthly totals”.');
      const changes = values.flatMap((each, i) =>
        each === value[i] ? [] : [[`weather.months.${i}.${key}`, written(each, unit)]],
      );
      return revise(draft, Object.fromEntries(changes));
    },
  });
  const totals = months.map(({ et }, i) => et.mm * (et.isDaily ? LENGTHS[i] : 1));
  const forms = [
    { label: 'As daily means', unit: rate, values: totals.map((mm, i) => mm / LENGTHS[i] / TO_MM_PER_DAY) },
    { label: 'As monthly totals', unit: depth, values: totals },
  ];
  const form = months.some(({ et }) => et.isDaily) ? 0 : 1;
  const options = forms.map(({ label, unit, values }) => ({
    label,
    edit: () =>
      revise(draft, Object.fromEntries(values.map((et, i) => [`weather.months.${i}.et`, written(et, unit, 3)]))),
  }));
  const rains = months.map(({ rain }, i) => (rain?.mm ?? 0) * (rain?.isDaily ? LENGTHS[i] : 1));
  return [
    {
      kind: 'day',
      label: 'First day',
      value: isoDate(scenario.firstDay ?? 0),
      edit: (typed) => revise(draft, { 'weather.start': isoDate(readDay(typed)) }),
    },
    choice('ET is given', options, form),
    monthly('Reference ET', 'et', forms[form].unit, forms[form].values),
    { ...monthly('Rain in the month', 'rain', depth, rains), hint: 'Twelve figures can be pasted into January.' },
  ];
}

// The question for `dripfront schedule`, and what a refill shares with it: a deficit by stage, and a last day.
import { seasonLength, type StageShares } from '../../crop/growth';
import { fourFigures } from '../../input/quote';
import { type Day, isoDate } from '../../table/calendar';
import { DAY } from '../../units/constants';
import { DEFAULTS } from '../defaults';
import { MAX_HOURS } from '../limits';
import type { ScenarioBody, Scheduling } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { WrittenScenario } from '../schema/file';
import type { WrittenShares } from '../schema/scheduling';
import { JUDGEMENT } from './design/judgement';
import type { Findings } from './findings';

type Calendar = Pick<ScenarioBody, 'firstDay' | 'crop'>;
type Moment = { readonly hours: number } | { readonly day: Day };

/** `usual` stands for each stage that is left out. */
export function resolveShares(
  written: WrittenShares | undefined,
  usual: number,
  { crop }: Calendar,
  path: KeyPath,
  findings: Findings,
): StageShares {
  if (typeof written !== 'object') return [0, 0, 0, 0].map(() => written ?? usual);
  if (crop?.planted === undefined)
    findings.refuse(path, 'is given by stage, but the crop has none without a date of planting. Add crop.planted');
  return [written.initial, written.development, written.mid, written.late].map((share) => share ?? usual);
}

/** Hours from the start of the run to a time, or to the start of a date. */
function hoursTo(moment: Moment, { firstDay }: Calendar, path: KeyPath, findings: Findings): number {
  if ('day' in moment && firstDay === undefined) {
    findings.refuse(
      path,
      'is a date, but the scenario has none. Give crop.planted or weather.start as a date, or this as a time, such as 70 d',
    );
    return 0;
  }
  const hours = 'hours' in moment ? moment.hours : DAY * (moment.day - (firstDay ?? 0));
  const start = firstDay === undefined ? '' : `, on ${isoDate(firstDay)}`;
  if (hours < 0) findings.refuse(path, `is ${fourFigures(-hours / DAY)} d before the run starts${start}`);
  else if (hours > MAX_HOURS) findings.refuse(path, `is more than 5 years after the run starts${start}`);
  return Math.min(MAX_HOURS, Math.max(0, hours));
}

/** The time from which no watering starts. A date counts as a whole day of watering. */
export function resolveUntil(until: Moment | undefined, calendar: Calendar, path: KeyPath, findings: Findings): number {
  return until ? hoursTo(until, calendar, path, findings) + ('day' in until ? DAY : 0) : Infinity;
}

export function resolveScheduling(
  written: WrittenScenario,
  calendar: Calendar,
  findings: Findings,
): Scheduling | undefined {
  if (!written.scheduling) return undefined;
  const { scheduling, emitters = [], report } = written;
  const { crop } = calendar;
  const from = scheduling.from ? hoursTo(scheduling.from, calendar, ['scheduling', 'from'], findings) : 0;
  const days = scheduling.days ?? (scheduling.from && DEFAULTS.scheduledDays.ahead);
  const harvest = crop?.planted === undefined ? 0 : crop.planted + seasonLength(crop);
  const reported = Math.max(0, ...(report?.times ?? []));
  const end = days ? from + DAY * days : harvest > 0 ? harvest : reported || DAY * DEFAULTS.scheduledDays.steady;
  const until = resolveUntil(scheduling.until, calendar, ['scheduling', 'until'], findings);
  if (until <= from)
    findings.warn(['scheduling', 'until'], 'is before the first day that is scheduled, so no watering is planned');
  return {
    from,
    end: Math.min(MAX_HOURS, end),
    until: Math.min(until, MAX_HOURS, end),
    every: scheduling.every ?? emitters.find(({ refill }) => refill)?.refill?.every ?? DAY,
    demandMet: resolveShares(
      scheduling.demandMet,
      JUDGEMENT.demandMet,
      calendar,
      ['scheduling', 'demandMet'],
      findings,
    ),
  };
}

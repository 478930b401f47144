import type * as z from 'zod';
import { isMapping } from '../../input/spelling';
import { DEFAULTS } from '../defaults';
import { JUDGEMENT } from '../resolve/design/judgement';
import { about } from './notes';
import { oneOf, section } from './structure';
import { timeOrDate } from './timing';
import { atLeast, countUpTo, plainNumber, quantity, share, withinTimeLimit } from './values';

/** Hours. */
const SHORTEST_INTERVAL = 0.5;
/** Days. */
const LONGEST_SCHEDULE = 400;

export type WrittenShares = number | Partial<Record<'initial' | 'development' | 'mid' | 'late', number>>;

/** One share, or one for some of the crop's stages. */
export function sharesByStage(most: number, example: string): z.ZodType<WrittenShares> {
  const one = share(most);
  const each = one.optional().describe('The share in that stage. One that is left out has the default.');
  const staged = section({ initial: each, development: each, mid: each, late: each }, example, {
    midSeason: 'Call it mid',
  });
  return oneOf<WrittenShares>([one, staged], (input) => (isMapping(input) ? staged : one));
}

const notTooOften = atLeast(SHORTEST_INTERVAL, 'is less than the limit of 30 min');

export const schedulingSchema = section(
  {
    from: timeOrDate('70 d').optional().meta(about('The first day to plan.', "the run's start")),
    days: plainNumber(countUpTo(LONGEST_SCHEDULE))
      .optional()
      .meta(about('How many days to plan.', `${DEFAULTS.scheduledDays.ahead} with \`from\`, else the season`)),
    every: quantity('time', notTooOften, withinTimeLimit)
      .optional()
      .meta(about('Time from one watering to the next.', "a refill's interval, or a day")),
    demandMet: sharesByStage(1, '{ late: 60 % }')
      .optional()
      .meta(about('The share of the demand to meet, overall or by stage.', JUDGEMENT.demandMet)),
    until: timeOrDate('70 d').optional().describe('The last day of watering.'),
  },
  '{ from: 2024-07-01, days: 7, every: 2 d }',
  { start: 'Call it from', interval: 'Call it every' },
);

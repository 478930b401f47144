import type * as z from 'zod';
import { parseDate, type Day } from '../../table/calendar';
import { parseQuantity } from '../../units/quantity';
import { MAX_PULSES } from '../limits';
import { about } from './notes';
import {
  countUpTo,
  measuring,
  notNegative,
  obeying,
  plainNumber,
  positive,
  quantity,
  scalar,
  withinTimeLimit,
} from './values';

export function readTimeOrDate(input: unknown): { readonly hours: number } | { readonly day: Day } {
  const isTime = typeof input === 'number' ? input < 10_000 : /^\s*[-+−]?[\d.,]+\s*[a-z]+\s*$/i.test(String(input));
  if (!isTime) return { day: parseDate(input) };
  return { hours: obeying([(hours) => withinTimeLimit(Math.abs(hours))], parseQuantity(input, 'time'), input) };
}

export function timeOrDate(example: string): z.ZodType<ReturnType<typeof readTimeOrDate>> {
  return scalar(`a date, or a time such as ${example}`, readTimeOrDate).meta(measuring('moment'));
}

/** The keys that time a watering or a shower. */
export const timing = {
  start: quantity('time', notNegative, withinTimeLimit).optional().meta(about('Time since the run began.', 0)),
  duration: quantity('time', positive, withinTimeLimit).describe('How long it lasts.'),
  every: quantity('time', positive, withinTimeLimit)
    .optional()
    .describe('Repeats it at this interval, together with `times`.'),
  times: plainNumber(countUpTo(MAX_PULSES)).optional().describe('How many there are, counting the first.'),
};

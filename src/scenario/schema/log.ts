import type * as z from 'zod';
import { InputError } from '../../input/input-error';
import { isMapping } from '../../input/spelling';
import { type Amount, amountOf, type LoggedWatering, MOST_LOGGED } from '../../loggers/waterings';
import { readClock } from '../../table/calendar';
import { DAY } from '../../units/constants';
import { splitNumber } from '../../units/number';
import { tidy } from '../../units/quantity';
import { stationKeys, text } from './station';
import { listOf, oneOf, section, unexpected } from './structure';
import { readTimeOrDate } from './timing';
import { measuring, scalar } from './values';

const AMOUNT = 'a run time, a depth or a volume, such as 2 h, 5 mm or 3 L';

function readStart(input: unknown): LoggedWatering['start'] {
  const start = readTimeOrDate(input);
  if ('hours' in start) return { hours: start.hours, isDated: false };
  return { hours: DAY * start.day + (readClock(String(input)) ?? 0) / 60, isDated: true };
}

function readAmount(input: unknown): Amount {
  const number = typeof input === 'string' ? splitNumber(input.trim()) : undefined;
  const one = number?.rest ? amountOf({ name: '', unit: number.rest }) : undefined;
  if (!number || !one || number.value < 0) throw new InputError(unexpected(input, AMOUNT));
  return { value: tidy(number.value * one.value), unit: one.unit };
}

const record = section(
  {
    start: scalar('a date or a time, such as 2024-06-01 06:30', readStart)
      .meta(measuring('moment'))
      .describe('When the watering began.'),
    amount: scalar(AMOUNT, readAmount).describe("A run time, a depth of water or one dripper's litres."),
  },
  '{ start: 2024-06-01 06:30, amount: 2 h }',
);

const file = text("a file's name");

const log = section(
  {
    file: file.optional().describe('The table, relative to the scenario file.'),
    column: text("a column's name").optional().describe('The column of amounts, as in `valve 2 (min)`.'),
    dateOrder: stationKeys.dateOrder,
    records: listOf(record, MOST_LOGGED, 'waterings')
      .optional()
      .describe('The waterings written out, in place of the file.'),
  },
  '{ file: waterings.csv }',
);

export type WrittenLog = z.output<typeof log>;

const named = file.transform((name): WrittenLog => ({ file: name }));

export const logSchema = oneOf<WrittenLog>([named, log], (input) => (isMapping(input) ? log : named));

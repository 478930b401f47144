import type * as z from 'zod';
import { describeKinds, parseAnyQuantity, type Quantity } from '../../units/quantity';
import { MAX_EMITTERS, MAX_PULSES } from '../limits';
import { listOf, section } from './structure';
import {
  depth,
  notNegative,
  obeying,
  plainNumber,
  positive,
  quantity,
  scalar,
  withinReach,
  withinTimeLimit,
  type Rule,
} from './values';

const DISCHARGE_KINDS = ['discharge', 'lineDischarge'] as const;

function readDischarge(input: unknown): Quantity {
  const discharge = parseAnyQuantity(input, DISCHARGE_KINDS);
  obeying([notNegative], discharge.value, input);
  return discharge;
}

const count: Rule = (value) =>
  Number.isInteger(value) && value >= 1 && value <= MAX_PULSES
    ? undefined
    : `must be a whole number from 1 to ${MAX_PULSES}`;

const watering = section(
  {
    start: quantity('time', notNegative, withinTimeLimit)
      .optional()
      .describe('Time since the run began; 0 h by default.'),
    duration: quantity('time', positive, withinTimeLimit).describe('How long the water runs.'),
    every: quantity('time', positive, withinTimeLimit).optional().describe('Time from one start to the next.'),
    times: plainNumber(count).optional().describe('Number of waterings, counting the first.'),
  },
  '{ start: 0 h, duration: 6 h }',
);

const emitter = section(
  {
    depth: depth().describe('0 cm is a surface dripper.'),
    discharge: scalar(describeKinds(DISCHARGE_KINDS), readDischarge).describe(
      'Per emitter (2 L/h) or, when planar, per length of lateral, both sides together (4 L/h/m).',
    ),
    spacing: quantity('length', positive, withinReach)
      .optional()
      .describe('Distance between emitters on a planar lateral.'),
    radius: quantity('length', notNegative, withinReach)
      .optional()
      .describe('A surface emitter spreads its discharge evenly over this disc or half-strip.'),
    schedule: listOf(watering, MAX_PULSES, 'waterings').describe('When the water runs.'),
  },
  '{ depth: 20 cm, discharge: 1 L/h, schedule: [{ start: 0 h, duration: 6 h }] }',
);

export type WrittenWatering = z.output<typeof watering>;
export type WrittenEmitter = z.output<typeof emitter>;

export const emittersSchema = listOf(emitter, MAX_EMITTERS, 'emitters');

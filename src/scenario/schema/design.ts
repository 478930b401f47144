import type * as z from 'zod';
import { InputError } from '../../units/input-error';
import { fold } from '../spelling';
import { listOf, section, unexpected } from './structure';
import { demand, depth, positive, quantity, type Rule, scalar, withinReach, withinTimeLimit } from './values';

const MOST_SIZES = 50;
/** cm. Closer than this, a spacing has the wrong unit. */
const CLOSEST = 1;

const ANSWERS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

function readAnswer(input: unknown): boolean {
  const answer = typeof input === 'object' ? undefined : ANSWERS.get(fold(String(input)));
  if (answer === undefined) throw new InputError(unexpected(input, 'true or false'));
  return answer;
}

const apart: Rule = (length) => (length >= CLOSEST ? undefined : `must be at least ${CLOSEST} cm. Check the unit`);
const partial: Rule = (share) => (share >= 0 && share < 1 ? undefined : 'must be at least 0 % and below 100 %');
const oneEmitter: Rule = (discharge) => (discharge <= 1e6 ? undefined : 'is beyond the limit of 1,000 L/h');

const rootZone = section(
  {
    top: depth().optional().describe('Where the root zone starts; 0 cm by default.'),
    bottom: quantity('length', positive, withinReach).describe('Where it ends.'),
  },
  '{ top: 0 cm, bottom: 45 cm }',
);

export const designSchema = section(
  {
    need: demand().describe("The crop's use, over the whole field."),
    interval: quantity('time', positive, withinTimeLimit).describe('From the start of one watering to the next.'),
    lateralSpacing: quantity('length', apart, withinReach).describe('Distance between laterals.'),
    rootZone: rootZone.describe('The depths between which water serves the crop.'),
    depths: listOf(depth(), MOST_SIZES, 'depths').optional().describe('Depths of the lateral to try.'),
    spacings: listOf(quantity('length', apart, withinReach), MOST_SIZES, 'spacings')
      .optional()
      .describe('Distances between emitters to try.'),
    discharges: listOf(quantity('discharge', positive, oneEmitter), MOST_SIZES, 'discharges')
      .optional()
      .describe('Discharges of one emitter to try.'),
    overlap: quantity('fraction', partial)
      .optional()
      .describe('The share of the wetted diameter that neighbouring bulbs must have in common; 10 % by default.'),
    drySurface: scalar('true or false', readAnswer, 'boolean')
      .optional()
      .describe('Whether the surface must stay dry.'),
  },
  '{ need: 5 mm/d, interval: 2 d, lateralSpacing: 1 m, rootZone: { top: 0 cm, bottom: 45 cm } }',
);

export type WrittenDesign = z.output<typeof designSchema>;

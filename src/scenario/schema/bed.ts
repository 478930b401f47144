import type * as z from 'zod';
import { isMapping } from '../../input/spelling';
import { MAX_LATERALS, MAX_PLANT_ROWS } from '../limits';
import { about } from './notes';
import { listOf, oneOf, section } from './structure';
import { countUpTo, notNegative, plainNumber, positive, quantity, withinReach } from './values';

/** Lines along a bed: so many, evenly spaced about its middle; or at these distances from the middle, each mirrored. */
export type WrittenLines = { readonly count: number; readonly apart?: number } | readonly number[];

/** A bare number is a count. */
function lines(most: number, noun: string, example: string, listed?: z.ZodType<number[]>): z.ZodType<WrittenLines> {
  const count = plainNumber(countUpTo(most));
  const even = section(
    {
      count: count.describe(`How many ${noun} a bed has.`),
      apart: quantity('length', positive, withinReach)
        .optional()
        .describe('Distance from one to the next. Required with more than one.'),
    },
    example,
    { spacing: 'Give the distance from one to the next as apart' },
  );
  const counted = count.transform((number) => ({ count: number }));
  const isCount = (input: unknown): boolean => !Array.isArray(input) && /^\s*\d+\s*$/.test(String(input));
  return oneOf<WrittenLines>([even, counted, ...(listed ? [listed] : [])], (input) =>
    isMapping(input) ? even : isCount(input) ? counted : (listed ?? even),
  );
}

const distances = listOf(quantity('length', notNegative, withinReach), MAX_PLANT_ROWS, 'distances');

export const bedSchema = section(
  {
    spacing: quantity('length', positive, withinReach)
      .optional()
      .meta(about('Distance from the middle of one bed to the middle of the next.', 'twice `domain.width`')),
    laterals: lines(MAX_LATERALS, 'laterals', '{ count: 2, apart: 35 cm }')
      .optional()
      .meta(
        about(
          "Laterals side by side about the bed's middle, as in `{ count: 2, apart: 35 cm }`.",
          'one, in the middle',
        ),
      ),
    rows: lines(MAX_PLANT_ROWS, 'rows of plants', '{ count: 4, apart: 18 cm }', distances)
      .optional()
      .meta(
        about(
          'Rows of plants: a `count` and `apart`, or a list of distances from the middle, each mirrored.',
          'one on each lateral',
        ),
      ),
    plantSpacing: quantity('length', positive, withinReach).optional().describe('Distance between plants along a row.'),
    mulch: quantity('length', notNegative, withinReach)
      .optional()
      .describe('Full width of the plastic, centred on the bed.'),
  },
  '{ spacing: 1 m, laterals: { count: 2, apart: 35 cm }, rows: { count: 4, apart: 18 cm } }',
  {
    width: 'Give the distance from the middle of one bed to the middle of the next as spacing',
    height: 'A raised bed is simulated as flat, with depths from its top. Leave its height out',
    tapes: 'Give them as laterals',
  },
);

export type WrittenBed = z.output<typeof bedSchema>;

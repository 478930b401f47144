import * as z from 'zod';
import { MAX_LAYERS } from '../limits';
import type { Range, SoilUncertainty } from '../scenario';
import { about } from './notes';
import { between, notLogarithm, saturatedConductivity } from './soil-values';
import { listOf, reject, section, unexpected } from './structure';
import { atMost, notNegative, plainNumber, quantity, waterContent, type Rule } from './values';

const WIDEST_SPREAD = 3;

function range(value: z.ZodType<number>, example: string): z.ZodOptional<z.ZodType<Range>> {
  const pair: z.ZodType<Range> = z
    .preprocess(
      (input, context) =>
        Array.isArray(input) && input.length === 2
          ? input
          : reject(context, unexpected(input, `the least and the most, as in ${example}`)),
      z.tuple([value, value]),
    )
    .transform(([first, second]): Range => [Math.min(first, second), Math.max(first, second)]);
  return pair.optional().describe('The range to draw that parameter from.');
}

const notTooWide = atMost(
  WIDEST_SPREAD,
  `is beyond the limit of ${WIDEST_SPREAD}; 1 is the texture class's own spread`,
);
const airEntrySize: Rule = (head) =>
  head !== 0 && Math.abs(head) <= 10_000 ? undefined : 'must be a suction above zero and up to 100 m';

const ofLayer = section(
  {
    spread: plainNumber(notNegative, notTooWide)
      .optional()
      .meta(about("Multiplies the texture class's standard deviations.", '1, or 0 beside a range')),
    ks: range(saturatedConductivity, '[40 cm/d, 150 cm/d]'),
    alpha: range(quantity('inverseLength', notLogarithm, between(1e-6, 100, '1/cm')), '[2 1/m, 8 1/m]'),
    n: range(plainNumber(between(1, 50)), '[1.4, 2]'),
    thetaS: range(waterContent(), '[0.38, 0.45]'),
    thetaR: range(waterContent(), '[0.03, 0.08]'),
    airEntry: range(quantity('head', airEntrySize).transform(Math.abs), '[10 cm, 25 cm]'),
    lambda: range(plainNumber(between(0.01, 50)), '[0.2, 0.5]'),
  },
  '{ spread: 0.5 } or { ks: [40 cm/d, 150 cm/d] }',
);

export const uncertaintySchema: z.ZodType<SoilUncertainty[]> = listOf(ofLayer, MAX_LAYERS, 'layers');

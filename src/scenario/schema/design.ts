import type * as z from 'zod';
import { listOf, section } from './structure';
import { demand, depth, positive, quantity, type Rule, withinReach, withinTimeLimit, yesOrNo } from './values';

const MOST_SIZES = 50;
/** cm. Closer than this, a spacing has the wrong unit. */
const CLOSEST = 1;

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
    drySurface: yesOrNo().optional().describe('Whether the surface must stay dry.'),
  },
  '{ need: 5 mm/d, interval: 2 d, lateralSpacing: 1 m, rootZone: { top: 0 cm, bottom: 45 cm } }',
);

export type WrittenDesign = z.output<typeof designSchema>;

import type * as z from 'zod';
import { MAX_PULSES } from '../limits';
import { listOf, section } from './structure';
import { timing } from './timing';
import { boundaryHead, demand, notNegative, positive, quantity, suction, withinReach, type Rule } from './values';

/** cm/h; far beyond any cloudburst, so that a larger figure is a slip. */
const HEAVIEST_RAIN = 1000;

const rainLike: Rule = (rate) => (rate <= HEAVIEST_RAIN ? undefined : 'is beyond the limit of 10 m/h. Check the unit');

export function rainRate(): z.ZodType<number> {
  return quantity('rate', notNegative, rainLike);
}

const shower = section(
  { ...timing, rate: rainRate().describe('Depth of rain per time.') },
  '{ start: 5 h, duration: 1 h, rate: 10 mm/h }',
);

export const surfaceSchema = section(
  {
    evaporation: demand().optional().describe('The potential rate; the actual one falls as the surface dries.'),
    rain: listOf(shower, MAX_PULSES, 'showers').optional().describe('Showers that overlap add up.'),
    maxPond: quantity('length', notNegative, withinReach)
      .optional()
      .describe('Deeper water runs off; 1 cm by default.'),
    minHead: suction().optional().describe('Evaporation dries the surface no further; -100000 cm by default.'),
    head: boundaryHead().optional().describe('Holds the surface at this head, as under an infiltrometer.'),
    radius: quantity('length', positive, withinReach)
      .optional()
      .describe('How far from the axis the head is held; everywhere by default.'),
  },
  '{ evaporation: 4 mm/d }',
);

export type WrittenSurface = z.output<typeof surfaceSchema>;
export type WrittenShower = z.output<typeof shower>;

import type * as z from 'zod';
import { MAX_PULSES } from '../limits';
import { DEFAULTS } from '../defaults';
import { about } from './notes';
import { listOf, section } from './structure';
import { timing } from './timing';
import {
  atMost,
  boundaryHead,
  demand,
  notNegative,
  positive,
  quantity,
  suction,
  unstated,
  withinReach,
} from './values';

/** cm/h; far beyond any cloudburst, so that a larger figure is a slip. */
const HEAVIEST_RAIN = 1000;

const rainLike = unstated(atMost(HEAVIEST_RAIN, 'is beyond the limit of 10 m/h. Check the unit'));

export function rainRate(): z.ZodType<number> {
  return quantity('rate', notNegative, rainLike);
}

const shower = section(
  { ...timing, rate: rainRate().describe('Intensity of the rain.') },
  '{ start: 5 h, duration: 1 h, rate: 10 mm/h }',
);

export const surfaceSchema = section(
  {
    evaporation: demand().optional().meta(about('Potential evaporation, if there is no `weather`.', 0)),
    rain: listOf(shower, MAX_PULSES, 'showers').optional().describe('Showers. Those that overlap add up.'),
    maxPond: quantity('length', notNegative, withinReach)
      .optional()
      .meta(about('Ponded water deeper than this runs off.', DEFAULTS.maxPond)),
    minHead: suction().optional().meta(about('Evaporation dries the surface no further than this.', DEFAULTS.minHead)),
    head: boundaryHead().optional().describe('Holds the surface at this head, as under an infiltrometer.'),
    radius: quantity('length', positive, withinReach)
      .optional()
      .meta(about('How far from the axis `head` is held.', 'everywhere')),
  },
  '{ evaporation: 4 mm/d }',
);

export type WrittenSurface = z.output<typeof surfaceSchema>;
export type WrittenShower = z.output<typeof shower>;

import type * as z from 'zod';
import { DEFAULTS } from '../defaults';
import { about } from './notes';
import { section } from './structure';
import { atLeast, plainNumber, quantity, share, within, withinReach, type Rule } from './values';

const between = (least: number, most: number, words: string): Rule => within(least, most, `must lie between ${words}`);

const pressure = quantity('head', between(20, 10_000, '0.02 and 10 bar. Check the unit'));

export const lateralSchema = section(
  {
    length: quantity('length', atLeast(100, 'must be at least 1 m'), withinReach).describe(
      'Length from the inlet to the closed end.',
    ),
    diameter: quantity('length', between(0.3, 10, '3 and 100 mm. Check the unit'))
      .optional()
      .meta(about('The bore. Pipe sold as 16 mm often has a bore of 13 to 14 mm.', DEFAULTS.lateral.diameter)),
    slope: quantity('fraction', between(-1, 1, '-100 % and 100 %'))
      .optional()
      .meta(about('Negative where the ground falls away from the inlet.', 0)),
    inletPressure: pressure.optional().meta(about('Pressure at the inlet.', '`nominalPressure`, or 1 bar')),
    nominalPressure: pressure
      .optional()
      .meta(about('Pressure at which a dripper gives its `discharge`.', '`inletPressure`')),
    exponent: plainNumber(between(0, 1, '0 and 1'))
      .optional()
      .meta(about('The emitter exponent; 0 is pressure-compensating.', DEFAULTS.exponent)),
    variation: share(0.3).optional().meta(about("The maker's coefficient of variation.", DEFAULTS.lateral.variation)),
    emitterLoss: plainNumber(between(0, 10, '0 and 10'))
      .optional()
      .meta(about('Head lost at each dripper, in velocity heads.', DEFAULTS.lateral.emitterLoss)),
  },
  '{ length: 150 m, diameter: 16 mm, inletPressure: 1 bar }',
  { spacing: 'Give the distance between drippers under emitters, and that between laterals as bed.spacing' },
);

export type WrittenLateral = z.output<typeof lateralSchema>;

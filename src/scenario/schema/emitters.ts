import type * as z from 'zod';
import { describeKinds, parseAnyQuantity, type Quantity } from '../../units/quantity';
import { MAX_EMITTERS, MAX_PULSES } from '../limits';
import { DEFAULTS } from '../defaults';
import { place } from './report';
import { about } from './notes';
import { logSchema } from './log';
import { listOf, section } from './structure';
import { sharesByStage } from './scheduling';
import { timeOrDate, timing } from './timing';
import {
  depth,
  measuring,
  notNegative,
  obeying,
  plainNumber,
  positive,
  quantity,
  scalar,
  suction,
  waterContent,
  within,
  withinReach,
  withinTimeLimit,
} from './values';

const DISCHARGE_KINDS = ['discharge', 'lineDischarge'] as const;

function readDischarge(input: unknown): Quantity {
  const discharge = parseAnyQuantity(input, DISCHARGE_KINDS);
  obeying([notNegative], discharge.value, input);
  return discharge;
}

const watering = section(timing, '{ start: 0 h, duration: 6 h }');

const zeroToOne = within(0, 1, 'must lie between 0 and 1');

const trigger = section(
  {
    ...place,
    head: suction().optional().describe('The threshold at which a watering starts.'),
    waterContent: waterContent(positive).optional().describe('The threshold, in place of `head`.'),
    duration: quantity('time', positive, withinTimeLimit).describe('How long each watering lasts.'),
    rest: quantity('time', notNegative, withinTimeLimit)
      .optional()
      .meta(about('The least pause after a watering.', DEFAULTS.triggerRest)),
  },
  '{ x: 10 cm, depth: 20 cm, head: -300 cm, duration: 2 h }',
);

/** Five times the crop's use is more than any leaching takes. */
const LARGEST_SHARE = 5;

const refill = section(
  {
    every: quantity('time', positive, withinTimeLimit).describe('Time from one watering to the next.'),
    share: sharesByStage(LARGEST_SHARE, '{ late: 60 % }')
      .optional()
      .meta(about("The share of the crop's use to give back, overall or by stage, as in `{ late: 60 % }`.", 1)),
    until: timeOrDate('70 d').optional().describe('The last day of watering.'),
    start: quantity('time', notNegative, withinTimeLimit)
      .optional()
      .meta(about('Time of the first watering.', 'after one interval')),
  },
  '{ every: 2 d, share: 105 % }',
);

const emitter = section(
  {
    depth: depth().describe('Depth of the outlet; `0 cm` is a surface dripper.'),
    discharge: scalar(describeKinds(DISCHARGE_KINDS), readDischarge)
      .meta(measuring('discharge'))
      .describe("One dripper's discharge. When planar, it may be per length of lateral instead, as in `4 L/h/m`."),
    spacing: quantity('length', positive, withinReach)
      .optional()
      .describe('Distance between drippers along the lateral. A row needs it.'),
    radius: quantity('length', notNegative, withinReach)
      .optional()
      .meta(about('Spreads a surface discharge evenly over this disc or half-strip.', 'a pond grows as needed')),
    schedule: listOf(watering, MAX_PULSES, 'waterings')
      .optional()
      .describe('The waterings. Those that overlap are merged.'),
    log: logSchema.optional().describe('A record of the water that was given. A file name alone is enough.'),
    refill: refill
      .optional()
      .describe(
        "Gives back the crop's potential transpiration, less rain, at even intervals. Evaporation and drainage are not counted, so `share` must cover them: start with 110 %. Surplus rain counts towards later waterings, up to what the root zone readily holds. Each emitter gives its own share, so halve it for a double lateral.",
      ),
    trigger: trigger.optional().describe('Starts a watering whenever the soil at a sensor has dried to a threshold.'),
    inletPressure: quantity('head', positive, withinReach)
      .optional()
      .meta(
        about(
          'Pressure in the lateral. A buried dripper then gives `discharge` × (1 − cavity head / inlet head)^`exponent`.',
          'no back-pressure',
        ),
      ),
    exponent: plainNumber(zeroToOne)
      .optional()
      .meta(about('The emitter exponent; 0 is pressure-compensating.', DEFAULTS.exponent)),
    cavityRadius: quantity('length', positive, withinReach)
      .optional()
      .meta(
        about(
          'Radius of the hollow around a buried outlet, whose head is then reported.',
          `${DEFAULTS.cavityRadius} cm, with \`inletPressure\``,
        ),
      ),
  },
  '{ depth: 20 cm, discharge: 1 L/h, schedule: [{ start: 0 h, duration: 6 h }] }',
);

export type WrittenWatering = z.output<typeof watering>;
export type WrittenEmitter = z.output<typeof emitter>;

export const emittersSchema = listOf(emitter, MAX_EMITTERS, 'emitters');

import * as z from 'zod';
import { MAX_LATERALS } from '../limits';
import { JUDGEMENT } from '../resolve/design/judgement';
import { rootZoneSchema } from './report';
import { about } from './notes';
import { choice, listOf, reject, section } from './structure';
import {
  atLeast,
  atMost,
  unstated,
  countUpTo,
  demand,
  depth,
  notNegative,
  plainNumber,
  positive,
  quantity,
  share,
  withinReach,
  withinTimeLimit,
  yesOrNo,
  type Rule,
} from './values';

const MOST_SIZES = 50;
/** cm. Closer than this, a spacing has the wrong unit. */
const CLOSEST = 1;
export const CLOSEST_LATERALS = 15;

const apart = atLeast(CLOSEST, `must be at least ${CLOSEST} cm. Check the unit`);
const partial: Rule = (share) => (share >= 0 && share < 1 ? undefined : 'must be at least 0 % and below 100 %');
const oneEmitter = unstated(atMost(1e6, 'is beyond the limit of 1,000 L/h'));
const most = atLeast(0.5, 'must be at least 50 %');
const spacing = quantity('length', apart, withinReach);
/** Beds are measured in metres, so the usual example, in cm, would mislead. */
const betweenLaterals = z.preprocess((input, context) => {
  const bare = typeof input === 'object' ? undefined : /^\s*(\d*[.,]?\d+)\s*$/.exec(String(input))?.[1];
  if (bare === undefined || parseFloat(bare) >= CLOSEST_LATERALS) return input;
  return reject(context, `${bare} has no unit. Write it with one, as in "${bare} m" (or ft)`);
}, spacing);
const interval = quantity('time', positive, withinTimeLimit);

const BED =
  'Give the distance between laterals as lateralSpacing: with one lateral to a bed, from the middle of a bed to the next';

export const designSchema = section(
  {
    et: demand().optional().meta(about('Grass reference ET at the peak.', "the weather's thirstiest week")),
    need: demand().optional().describe("The crop's own use at the peak, in place of `et`."),
    lateralSpacing: listOf(betweenLaterals, MOST_SIZES, 'spacings')
      .optional()
      .meta(about('Distances between laterals, or between beds, to try.', '`bed.spacing`')),
    laterals: listOf(plainNumber(countUpTo(MAX_LATERALS)), MAX_LATERALS, 'counts')
      .optional()
      .meta(about('Numbers of laterals to try in a bed.', "the bed's own")),
    establishment: choice(['drip', 'other'])
      .optional()
      .meta(about('Whether the drip must start the crop, or other water does.', '`drip` for vegetables, else `other`')),
    youngPlantAge: quantity('time', notNegative, withinTimeLimit)
      .optional()
      .meta(
        about(
          'The age from which the drip alone must water the crop.',
          `${JUDGEMENT.youngPlant.age} × its first stage`,
        ),
      ),
    demandMet: share(1, most)
      .optional()
      .meta(about('The share of the peak demand that a layout must meet.', JUDGEMENT.demandMet)),
    intervals: listOf(interval, MOST_SIZES, 'intervals').optional().describe('Intervals between waterings to try.'),
    interval: interval.optional().describe('The only interval to try.'),
    depths: listOf(depth(), MOST_SIZES, 'depths').optional().describe('Depths of the lateral to try.'),
    spacings: listOf(spacing, MOST_SIZES, 'spacings').optional().describe('Distances between drippers to try.'),
    discharges: listOf(quantity('discharge', positive, oneEmitter), MOST_SIZES, 'discharges')
      .optional()
      .describe('Discharges of one dripper to try.'),
    layouts: listOf(choice(['single', 'barrier', 'double']), MOST_SIZES, 'layouts')
      .optional()
      .meta(about('A lateral alone, over a barrier, or above a second lateral.', 'single')),
    minDepth: depth().optional().describe("No lateral may be shallower. This replaces the crop's usual least depth."),
    drySurface: yesOrNo().optional().meta(about('Whether the surface must stay dry.', false)),
    germinate: yesOrNo().optional().meta(about('Whether the drip alone must wet the seed.', false)),
    longestRun: interval.optional().describe('No run may last longer than this.'),
    units: choice(['metric', 'us'])
      .optional()
      .meta(about('Units of the sizes tried and of the answer.', 'those of `lateralSpacing`')),
    rootZone: rootZoneSchema.optional().describe('Without a crop: the depths between which water is useful.'),
    overlap: quantity('fraction', partial)
      .optional()
      .describe('Without a crop: the share of their diameter by which bulbs must overlap.'),
  },
  '{ et: 6 mm/d, lateralSpacing: 1.5 m }',
  {
    bedWidth: BED,
    bedSpacing: BED,
    rowSpacing: BED,
  },
);

export type WrittenDesign = z.output<typeof designSchema>;

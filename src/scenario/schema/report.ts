import { MAX_LAYERS, MAX_PROBES, MAX_REPORT_TIMES } from '../limits';
import { DEFAULTS } from '../defaults';
import { about } from './notes';
import { listOf, section } from './structure';
import { depth, notNegative, positive, quantity, waterContent, withinReach, withinTimeLimit } from './values';

/** The keys of a point in the soil. */
export const place = {
  x: quantity('length', notNegative, withinReach).describe(
    "Distance from the dripper, the lateral or the bed's middle.",
  ),
  along: quantity('length', notNegative, withinReach)
    .optional()
    .meta(about('In a row: distance along the lateral from a dripper.', 0)),
  depth: depth().describe('Depth below the surface.'),
};

const probe = section(place, '{ x: 10 cm, depth: 20 cm }');

export const rootZoneSchema = section(
  {
    top: depth().optional().meta(about('Upper depth.', 0)),
    bottom: quantity('length', positive, withinReach).describe('Lower depth.'),
  },
  '{ top: 0 cm, bottom: 45 cm }',
);

const layer = section(
  {
    top: depth().optional().meta(about('Upper depth.', "the previous layer's bottom")),
    bottom: quantity('length', positive, withinReach).describe('Lower depth.'),
  },
  '{ top: 0 cm, bottom: 30 cm }',
);

export const reportSchema = section(
  {
    times: listOf(quantity('time', notNegative, withinTimeLimit), MAX_REPORT_TIMES, 'times')
      .optional()
      .meta(
        about(
          'When to report, counted from the start. The run ends at the latest time.',
          'the end of the last watering, and 24 h after the first begins; with a refill, 7 and 14 d (or four intervals, if longer); with `crop.planted`, the end of each stage',
        ),
      ),
    frontThreshold: waterContent(positive)
      .optional()
      .meta(about('The gain in water content that marks the wetting front.', DEFAULTS.frontThreshold)),
    probes: listOf(probe, MAX_PROBES, 'probes')
      .optional()
      .describe('Points at which to report water content and head.'),
    every: quantity('time', positive, withinTimeLimit)
      .optional()
      .describe('Also reports probes and layers as a series with this interval.'),
    layers: listOf(layer, MAX_LAYERS, 'layers')
      .optional()
      .meta(about('Layers whose mean water content is in the series.', "the root zone and the soil's layers")),
    sharesSince: quantity('time', notNegative, withinTimeLimit)
      .optional()
      .describe("Also reports where the drip's water went from this time, which is `0 h` or a report time."),
    rootZone: rootZoneSchema
      .optional()
      .meta(about('The depths between which water counts as useful.', "the roots' depth")),
  },
  '{ times: [6 h, 24 h] }',
);

import { about } from './notes';
import { section } from './structure';
import { plainNumber, positive, quantity, within, withinReach } from './values';

const LARGEST_DEVIATION = 3;
const USUAL = { across: 30, down: 10, seed: 1 };
const length = quantity('length', positive, withinReach);

export const ksVariationSchema = section(
  {
    deviation: plainNumber(within(0, LARGEST_DEVIATION, `must lie between 0 and ${LARGEST_DEVIATION}`)).describe(
      'Standard deviation of ln Ks.',
    ),
    across: length.optional().meta(about('Correlation length sideways.', USUAL.across)),
    down: length.optional().meta(about('Correlation length in depth.', USUAL.down)),
    seed: plainNumber((value) => (Number.isSafeInteger(value) ? undefined : 'must be a whole number'))
      .optional()
      .meta(about('Picks the pattern. Each of `--samples` gets its own.', USUAL.seed)),
  },
  '{ deviation: 0.5, across: 30 cm, down: 10 cm }',
).transform(({ deviation, across = USUAL.across, down = USUAL.down, seed = USUAL.seed }) => ({
  deviation,
  across,
  down,
  seed,
}));

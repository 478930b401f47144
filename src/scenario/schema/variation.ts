import { section } from './structure';
import { plainNumber, positive, quantity, withinReach } from './values';

const LARGEST_DEVIATION = 3;
const length = quantity('length', positive, withinReach);

export const ksVariationSchema = section(
  {
    deviation: plainNumber((value) =>
      value >= 0 && value <= LARGEST_DEVIATION ? undefined : `must lie between 0 and ${LARGEST_DEVIATION}`,
    ).describe('Standard deviation of ln Ks.'),
    across: length.optional().describe('Correlation length sideways; 30 cm by default.'),
    down: length.optional().describe('Correlation length in depth; 10 cm by default.'),
    seed: plainNumber((value) => (Number.isSafeInteger(value) ? undefined : 'must be a whole number'))
      .optional()
      .describe('Picks one such soil; 1 by default.'),
  },
  '{ deviation: 0.5, across: 30 cm, down: 10 cm }',
).transform(({ deviation, across = 30, down = 10, seed = 1 }) => ({ deviation, across, down, seed }));

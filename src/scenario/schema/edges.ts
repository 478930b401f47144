import type * as z from 'zod';
import type { Bottom, Side } from '../scenario';
import { isMapping } from '../../input/spelling';
import { choice, oneOf, reject, section } from './structure';
import { boundaryHead, depth } from './values';

const namedBottom = choice(['free drainage', 'no flow', 'seepage face'], '{ head: 0 cm }').transform(
  (kind): Bottom => ({ kind }),
);

const heldBottom = section(
  { head: boundaryHead().describe('Holds the bottom at this head; `0 cm` is a water table there.') },
  '{ head: 0 cm }',
).transform(({ head }): Bottom => ({ kind: 'head', head }));

export const bottomSchema: z.ZodType<Bottom> = oneOf([namedBottom, heldBottom], (input) =>
  isMapping(input) ? heldBottom : namedBottom,
);

const namedSide = choice(['no flow'], '{ waterTable: 100 cm } or { head: -100 cm }').transform((kind): Side => ({
  kind,
}));

const heldSide = section(
  {
    waterTable: depth().optional().describe('Depth of groundwater outside the edge. Water may seep out above it.'),
    head: boundaryHead().optional().describe('Holds the whole edge at this head.'),
  },
  '{ waterTable: 100 cm }',
).transform(({ waterTable, head }, context): Side => {
  if (head === undefined && waterTable !== undefined) return { kind: 'waterTable', depth: waterTable };
  if (head !== undefined && waterTable === undefined) return { kind: 'head', head };
  return reject(context, `gives ${head === undefined ? 'nothing' : 'both'}. Give exactly one of waterTable and head`);
});

export const sideSchema: z.ZodType<Side> = oneOf([namedSide, heldSide], (input) =>
  isMapping(input) ? heldSide : namedSide,
);

import type * as z from 'zod';
import { fourFigures } from '../../input/quote';
import { valueAt } from '../../input/spelling';
import type { InitialState } from '../scenario';
import { choice, listOf, oneOf, reject, section } from './structure';
import { boundaryHead, depth, moisterThanOvenDry, quantity, share, waterContent, type Rule } from './values';

const unsaturated: Rule = (head) => {
  if (head <= 0) return undefined;
  return `is positive, which means flooded soil. For a suction write it with a minus sign (${fourFigures(-head)} cm); for groundwater use waterTable`;
};

const MOST_POINTS = 2000;

const uniform = section(
  {
    head: quantity('head', moisterThanOvenDry, unsaturated).optional().describe('Pressure head.'),
    waterContent: waterContent().optional().describe('Water content.'),
    waterTable: depth().optional().describe('Depth of a water table with which the soil is at rest.'),
    depletion: share().optional().describe("The share of each layer's available water that has been used."),
  },
  '{ head: -200 cm }',
).transform(({ head, waterContent, waterTable, depletion }, context): InitialState => {
  const states: InitialState[] = [];
  if (head !== undefined) states.push({ kind: 'head', head });
  if (waterContent !== undefined) states.push({ kind: 'waterContent', waterContent });
  if (waterTable !== undefined) states.push({ kind: 'waterTable', depth: waterTable });
  if (depletion !== undefined) states.push({ kind: 'depletion', share: depletion });
  if (states.length === 1) return states[0];
  const found = states.map(({ kind }) => kind).join(' and ') || 'nothing';
  return reject(context, `gives ${found}. Give exactly one of head, waterContent, waterTable and depletion`);
});

const named = choice(['field capacity'], '{ head: -200 cm }, { depletion: 40 % } or a list of depths').transform(
  (): InitialState => ({ kind: 'depletion', share: 0 }),
);

const point = section(
  {
    depth: depth().describe('Depth of a point in a profile. Repeat a depth for a jump.'),
    head: boundaryHead().optional().describe('Pressure head.'),
    waterContent: waterContent().optional().describe('Water content.'),
  },
  '{ depth: 0 cm, head: -20 cm }',
);

const profile = listOf(point, MOST_POINTS, 'depths').transform((points, context): InitialState => {
  if (points.length === 0) return reject(context, 'is empty. List depths, as in [{ depth: 0 cm, head: -20 cm }]');
  const of = points[0].head === undefined ? 'waterContent' : 'head';
  const other = of === 'head' ? 'waterContent' : 'head';
  const odd = points.findIndex((each) => each[of] === undefined || each[other] !== undefined);
  if (odd >= 0) return reject(context, 'give every depth a head, or every depth a waterContent, and not both', [odd]);
  const rising = points.findIndex((each, index) => index > 0 && each.depth < points[index - 1].depth);
  if (rising >= 0)
    return reject(context, 'is above the one before. List the depths from the top down', [rising, 'depth']);
  return { kind: 'profile', of, depths: points.map((each) => each.depth), values: points.map((each) => each[of] ?? 0) };
});

export const initialSchema: z.ZodType<InitialState> = oneOf([uniform, named, profile], (input) => {
  if (typeof input === 'string') return named;
  return Array.isArray(input) || valueAt(input, 'depth') !== undefined ? profile : uniform;
});

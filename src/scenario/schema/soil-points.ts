import type * as z from 'zod';
import type { MeasuredPoint, SoilParameters } from '../../soil/parameters';
import { fourFigures } from '../../input/quote';
import { anisotropy, between, MODEL, notLogarithm, saturatedConductivity, thetaR, thetaS } from './soil-values';
import { choice, listOf, reject, section } from './structure';
import { quantity, type Rule, unstated, waterContent } from './values';

const FEWEST_POINTS = 3;
const MOST_POINTS = 1000;

/** Oven-dry soil is at about pF 7. */
const headRange: Rule = (head) => between(0, 1e8, 'cm')(Math.abs(head));

const point = section(
  {
    head: quantity('head', headRange).describe('Negative, or a positive suction at every point.'),
    waterContent: waterContent().describe('Water content at that head.'),
    conductivity: quantity('rate', notLogarithm, unstated(between(1e-30, 1e6, 'cm/h'))).describe(
      'Conductivity at that head.',
    ),
  },
  '{ head: -100 cm, waterContent: 0.24, conductivity: 0.03 cm/d }',
);

/** With its place in the list as written. */
type ListedPoint = MeasuredPoint & { readonly index: number };

interface Fault {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

export const measuredTable: z.ZodType<SoilParameters> = section(
  {
    model: choice(['table']).optional().meta(MODEL),
    points: listOf(point, MOST_POINTS, 'points').describe(
      `A \`table\` of ${FEWEST_POINTS} or more measurements. The wettest is taken as saturated unless \`thetaS\` or \`ks\` is given, and \`thetaR\` is 0 unless given.`,
    ),
    thetaR: thetaR.optional(),
    thetaS: thetaS.optional(),
    ks: saturatedConductivity.optional(),
    anisotropy,
  },
  '{ model: table, points: [{ head: 0 cm, waterContent: 0.43, conductivity: 25 cm/d }, ...] }',
).transform((written, context): SoilParameters => {
  const listed = written.points
    .map((point, index) => ({ ...point, index, head: 0 - Math.abs(point.head) }))
    .sort((a, b) => b.head - a.head);
  const fault = listFault(written.points) ?? orderFault(listed) ?? endFault(listed, written);
  if (fault) return reject(context, fault.message, fault.path);

  const points = listed.map(({ head, waterContent, conductivity }) => ({ head, waterContent, conductivity }));
  const [wettest] = points;
  const { thetaR = 0, thetaS = wettest.waterContent, ks = wettest.conductivity, anisotropy } = written;
  if (wettest.head < 0 && (written.thetaS ?? written.ks) !== undefined) {
    points.unshift({ head: 0, waterContent: thetaS, conductivity: ks });
  }
  return { model: 'table', thetaR, thetaS, ks, points, anisotropy };
});

function listFault(points: readonly MeasuredPoint[]): Fault | undefined {
  if (points.length < FEWEST_POINTS) {
    return { message: `needs at least ${FEWEST_POINTS} points; found ${points.length}`, path: ['points'] };
  }
  const suction = points.findIndex(({ head }) => head > 0);
  if (suction < 0 || points.every(({ head }) => head >= 0)) return undefined;
  return {
    message: `${fourFigures(points[suction].head)} cm is positive, but other heads are negative. Write them all as heads (negative) or all as suctions (positive)`,
    path: ['points', suction, 'head'],
  };
}

function orderFault(points: readonly ListedPoint[]): Fault | undefined {
  for (let i = 1; i < points.length; i++) {
    const [wet, dry] = [points[i - 1], points[i]];
    if (dry.head === wet.head) {
      const message = `${fourFigures(dry.head)} cm is also the head of points.${wet.index}. Average the two, or keep one`;
      return { message, path: ['points', dry.index, 'head'] };
    }
    for (const [key, unit] of [
      ['waterContent', ''],
      ['conductivity', ' cm/h'],
    ] as const) {
      if (dry[key] <= wet[key]) continue;
      return {
        message: `${fourFigures(dry[key])}${unit} at ${fourFigures(dry.head)} cm is above the ${fourFigures(wet[key])}${unit} of points.${wet.index}, at ${fourFigures(wet.head)} cm. It must not rise as the soil dries: correct or remove one of the two`,
        path: ['points', dry.index, key],
      };
    }
  }
  const [wettest, driest] = [points[0], points[points.length - 1]];
  if (wettest.waterContent > driest.waterContent && wettest.conductivity > driest.conductivity) return undefined;
  return {
    message: 'the water content and the conductivity must both fall somewhere. Add drier points',
    path: ['points'],
  };
}

function endFault(
  points: readonly ListedPoint[],
  { thetaR = 0, thetaS, ks }: { thetaR?: number; thetaS?: number; ks?: number },
): Fault | undefined {
  const [wettest, driest] = [points[0], points[points.length - 1]];
  if (thetaR > driest.waterContent) {
    const message = `${thetaR} is above the ${driest.waterContent} of points.${driest.index}. Give at most that, or leave it out`;
    return { message, path: ['thetaR'] };
  }
  const ends = [
    ['thetaS', thetaS, wettest.waterContent, ''],
    ['ks', ks, wettest.conductivity, ' cm/h'],
  ] as const;
  for (const [key, given, measured, unit] of ends) {
    if (given === undefined || given === measured || (given > measured && wettest.head < 0)) continue;
    const relation = given < measured ? 'is below' : 'differs from';
    return {
      message: `${fourFigures(given)}${unit} ${relation} the ${fourFigures(measured)}${unit} of points.${wettest.index}, at ${fourFigures(wettest.head)} cm. Correct one of the two, or leave ${key} out`,
      path: [key],
    };
  }
  return undefined;
}

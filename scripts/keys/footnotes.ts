// Defaults that depend on the crop, and so need a table of their own.
import { findCrop } from '../../src/crop/catalogue';
import { FEDDES_CROPS } from '../../src/crop/feddes';
import { JUDGEMENT } from '../../src/scenario/resolve/design/judgement';
import { fewSizes, SOLD, usualSizes } from '../../src/scenario/resolve/design/sizes';
import { code, table } from './markdown';

const span = (sizes: readonly number[]): string => `${sizes[0]} to ${sizes.at(-1)}`;

/** One crop for each way of farming. */
const FARMED = {
  'Vegetables, melons, strawberries': 'tomato',
  'Field crops, such as maize and cotton': 'maize',
  Alfalfa: 'alfalfa',
  Turf: 'bermuda grass',
  'Trees, vines, bushes, bananas': 'almond',
};

function designSizes(): string[] {
  const { discharges, intervals } = SOLD.metric;
  const few = fewSizes(Infinity);
  const litres = (flows: readonly number[]): string => flows.map((flow) => flow / 1000).join(', ');
  const rows = Object.entries(FARMED).map(([crops, name]) => {
    const crop = findCrop(name);
    if (!crop) throw new Error(`${name} is not in the catalogue of crops`);
    const { depths, spacings } = usualSizes('metric', { ...crop, rootDepth: Infinity }, {});
    return [crops, depths.join(', '), span(spacings)];
  });
  return [
    `With a crop, a design tries ${litres(discharges)} L/h, every ${intervals.join(', ')} h, in the sizes below, but no deeper than ${JUDGEMENT.deepestInRoots} × the roots' depth. Without a crop it tries ${litres(few.discharges)} L/h, every ${few.intervals.join(' or ')} h. In US units it takes the nearest sizes on sale.`,
    table(['Crops', 'Depths, cm', 'Spacings, cm'], [...rows, ['No crop', few.depths.join(', '), span(few.spacings)]]),
  ];
}

function stressHeads(): string[] {
  const heads = ['h1', 'h2', 'h3High', 'h3Low', 'h4'] as const;
  const rows = Object.entries(FEDDES_CROPS).map(([name, crop]) => [
    code(name),
    heads.map((key) => crop[key]).join(', '),
  ]);
  return [table(['`roots.crop`', `${heads.join(', ')} in cm`], rows)];
}

/** What follows the table of a key. */
export const FOOTNOTES: Readonly<Partial<Record<string, () => string[]>>> = {
  design: designSizes,
  'roots.stress': stressHeads,
};

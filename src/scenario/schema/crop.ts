import type * as z from 'zod';
import { COMPENSATION, CROP_CATALOGUE, findCrop, ROOT_SPREAD, type CatalogueCrop } from '../../crop/catalogue';
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { didYouMean, isMapping } from '../../input/spelling';
import { parseNumber } from '../../units/number';
import { tidy } from '../../units/quantity';
import { TREE_COMPENSATION } from '../../crop/cover';
import { about } from './notes';
import { conductivity } from './solutes';
import { choice, listOf, oneOf, section, suggesting } from './structure';
import { timeOrDate } from './timing';
import {
  atMost,
  measuring,
  notNegative,
  obeying,
  plainNumber,
  positive,
  quantity,
  scalar,
  share,
  suction,
  withinReach,
  withinTimeLimit,
} from './values';

const NAMES = CROP_CATALOGUE.map(({ name }) => name);
/** FAO-56's highest is about 1.3, so that a larger figure is a slip. */
export const HIGHEST_COEFFICIENT = 2;

export const cropLike = atMost(
  HIGHEST_COEFFICIENT,
  `is beyond the limit of ${HIGHEST_COEFFICIENT}. Give a fraction, such as 0.8`,
);

function readName(input: unknown): CatalogueCrop {
  const name = typeof input === 'string' ? input : '';
  const crop = findCrop(name);
  if (crop) return crop;
  const known = CROP_CATALOGUE.flatMap((each) => [each.name, ...each.aliases]);
  throw new InputError(
    `unknown crop ${quote(input)}.${didYouMean(name, known)} "dripfront crops" lists them all; for another, name the nearest and give the values that differ`,
  );
}

/** In per cent, with or without "%" and "per dS/m". */
function readSaltSlope(input: unknown): number {
  const bare = typeof input === 'string' ? input.replace(/%\s*(?:(?:\/|per)\s*\(?dS\/m\)?)?\s*$/i, '') : input;
  const slope = parseNumber(bare);
  if (bare === input && slope > 0 && slope < 1) {
    throw new InputError(`${slope} may be a fraction or per cent. Write "${tidy(100 * slope)} %" or "${slope} %"`);
  }
  return obeying([notNegative, (value) => (value <= 100 ? undefined : 'is beyond the limit of 100 %')], slope, input);
}

const name = scalar('a crop, such as tomato', readName).meta(suggesting(NAMES));
const coefficient = plainNumber(notNegative, cropLike).optional();
const length = quantity('length', positive, withinReach).optional();

const detailed = section(
  {
    name: name.describe('A name from `dripfront crops`.'),
    planted: timeOrDate('0 d')
      .optional()
      .meta(about("When the crop is planted, or a perennial's yearly growth begins.", 'always in full growth')),
    habit: choice(['annual', 'perennial', 'sward'])
      .optional()
      .describe("A perennial keeps its roots. A sward's roots also fill the field."),
    kcbInitial: coefficient.describe(
      "FAO-56's basal coefficient (transpiration over reference ET) in the first stage. A Kcb that you give is not adjusted for climate or cover.",
    ),
    kcbMid: plainNumber(positive, cropLike).optional().describe('Kcb in mid-season.'),
    kcbEnd: coefficient.describe('Kcb at the end of the season.'),
    height: length.describe('Height in full growth.'),
    cover: share(1, positive)
      .optional()
      .describe('The share of the ground under the canopy, in full growth. It scales Kcb and the shade.'),
    stages: listOf(quantity('time', positive, withinTimeLimit), 4, 'stages')
      .meta({ minItems: 4 })
      .optional()
      .describe('The lengths of the initial, development, mid-season and late stages.'),
    rootDepth: length.describe('Depth of the roots in full growth.'),
    rootRadius: length.meta(
      about('How far the roots reach sideways in full growth.', `${ROOT_SPREAD} × depth; more for trees in a bed`),
    ),
    depletion: share().optional().describe('The share of the available water that the crop uses without stress.'),
    h3High: suction().optional().describe('Uptake falls in soil drier than this, at high demand.'),
    h3Low: suction().optional().describe('Uptake falls in soil drier than this, at low demand.'),
    h4: suction().optional().describe('Uptake stops in soil this dry.'),
    compensation: share()
      .optional()
      .meta(
        about(
          'The share of the roots that satisfies the plant if it is in moist soil.',
          `${COMPENSATION}; ${TREE_COMPENSATION} for trees in a bed`,
        ),
      ),
    saltThreshold: conductivity.optional().describe('The ECe above which salt costs yield.'),
    saltSlope: scalar('the per cent of yield lost for each dS/m, such as 9.9 %', readSaltSlope, ['number', 'string'])
      .meta(measuring('fraction'))
      .optional()
      .describe('The yield that each further dS/m costs.'),
  },
  '{ name: tomato, planted: 2024-04-15 }',
);

export type WrittenCrop = z.output<typeof detailed>;

const named = name.transform((crop): WrittenCrop => ({ name: crop }));

export const cropSchema = oneOf([named, detailed], (input) => (isMapping(input) ? detailed : named));

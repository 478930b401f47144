import * as z from 'zod';
import { bandedSoil } from '../../soil/bands';
import { CATALOGUE, findSoil } from '../../soil/catalogue';
import { ALTERED } from '../../soil/texture-class';
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { MAX_LAYERS } from '../limits';
import { didYouMean, isMapping, valueAt } from '../../input/spelling';
import { alterations, alteredSoil, checkTogether, MODELS, soilByParameters } from './soil-models';
import { isSoilTest, soilTest, type WrittenSoil } from './soil-test';
import { anisotropy, MODEL, withoutBlanks } from './soil-values';
import { givesWaterHeld, soilHolding, waterHeldKeys } from './soil-water';
import { choice, listOf, oneOf, reject, section, suggesting, unexpected } from './structure';
import { positive, quantity, scalar, withinReach } from './values';

export interface WrittenLayer {
  readonly to?: number;
  readonly soil: WrittenSoil;
}

const NAMES = CATALOGUE.map(({ name }) => name);
const EXPECTED = 'a texture such as "sandy loam", or parameters';

function fromCatalogue(input: unknown): WrittenSoil {
  if (typeof input !== 'string') throw new InputError(unexpected(input, EXPECTED));
  const entry = findSoil(input);
  if (entry) return { label: entry.name, soil: entry.soil };
  throw new InputError(`unknown soil ${quote(input)}.${didYouMean(input, NAMES)} "dripfront soils" lists them all`);
}

const byName = scalar(EXPECTED, fromCatalogue).meta({
  description:
    "A name from `dripfront soils`, not a label of your own. Any parameter beside it replaces the catalogue's.",
  ...suggesting(NAMES),
});
const byParameters = soilByParameters.transform((soil): WrittenSoil => ({
  label: soil.model === 'table' ? 'measured soil' : soil.model,
  soil,
}));
const byNameAltered = section(
  { name: byName, ...waterHeldKeys, ...alterations, model: choice(MODELS).optional().meta(MODEL) },
  '{ name: loam, ks: 40 cm/d }',
).transform(({ name: { label, soil }, model, fieldCapacity, wiltingPoint, ...written }, context): WrittenSoil => {
  if (model && model !== soil.model)
    return reject(context, `${label} is a ${soil.model} soil. For a ${model} soil, leave out name`, ['model']);
  const changes = Object.fromEntries(Object.entries(written).filter(([, value]) => value !== undefined));
  const given = { fieldCapacity, wiltingPoint };
  const altered = alteredSoil(soil, changes, context);
  if (context.issues.length > 0) return z.NEVER;
  const held = givesWaterHeld(given) && 'l' in altered && soilHolding(altered, given, Object.keys(changes), context);
  if (context.issues.length > 0) return z.NEVER;
  const sameCurves = !held && Object.keys(changes).every((key) => key === 'anisotropy');
  return {
    label: sameCurves ? label : label + ALTERED,
    ...held,
    soil: checkTogether(held ? held.soil : altered, context),
  };
});

const nestedBands = z
  .unknown()
  .transform((_, context) => reject(context, 'a band cannot hold bands. List them all side by side', ['bands']));

const withoutTexture = z.unknown().transform((_, context) => {
  const example = '{ name: sandy loam, fieldCapacity: 21 %, wiltingPoint: 11 % }';
  return reject(
    context,
    `a field capacity and wilting point need a texture beside them, as in ${example}, or sand and clay`,
  );
});

const PLAIN_FORMS = [byName, byNameAltered, byParameters, soilTest];

function hasBands(input: unknown): boolean {
  return valueAt(input, 'bands') !== undefined;
}

function pickPlain(input: unknown): z.ZodType<WrittenSoil> {
  if (!isMapping(input)) return byName;
  if (isSoilTest(input)) return soilTest;
  const has = (key: string): boolean => valueAt(input, key) !== undefined;
  if (has('name')) return byNameAltered;
  return has('fieldCapacity') || has('wiltingPoint') ? withoutTexture : byParameters;
}

const band = section(
  {
    thickness: quantity('length', positive, withinReach).describe('Thickness of one band.'),
    soil: oneOf(PLAIN_FORMS, (input) => (hasBands(input) ? nestedBands : pickPlain(input))).describe(
      'Any soil but bands.',
    ),
  },
  '{ thickness: 1 cm, soil: sand }',
);

const banded = section(
  {
    bands: listOf(band, MAX_LAYERS, 'bands').describe(
      'Thin bands that repeat downward, simulated as one anisotropic soil.',
    ),
    anisotropy,
  },
  '{ bands: [{ thickness: 1 cm, soil: sand }, { thickness: 5 mm, soil: loam }] }',
).transform(({ bands, anisotropy }, context): WrittenSoil => {
  if (bands.length === 0)
    return reject(context, 'is empty. Give bands, as in { thickness: 1 cm, soil: sand }', ['bands']);
  const names = [...new Set(bands.map(({ soil }) => soil.label))];
  const soil = bandedSoil(bands.map(({ thickness, soil: { soil } }) => ({ thickness, soil })));
  return {
    label: `bands of ${names.length > 2 ? `${names.length} soils` : names.join(' and ')}`,
    soil: withoutBlanks({ ...soil, anisotropy }),
    notes: bands.flatMap(({ soil: { notes = [] } }) => notes),
  };
});

const oneSoil = oneOf([...PLAIN_FORMS, banded], (input) => (hasBands(input) ? banded : pickPlain(input)));

const layer = section(
  {
    to: quantity('length', positive, withinReach)
      .optional()
      .describe("Depth of a layer's base. The last layer always reaches the bottom."),
    soil: oneSoil.describe("A layer's soil: a name, or the keys above."),
  },
  '{ to: 30 cm, soil: sandy loam }',
);

const layered = listOf(layer, MAX_LAYERS, 'layers');
const uniform = oneSoil.transform((soil): WrittenLayer[] => [{ soil }]);

export const soilSchema: z.ZodType<WrittenLayer[]> = oneOf<WrittenLayer[]>([uniform, layered], (input) =>
  Array.isArray(input) || valueAt(input, 'soil') !== undefined ? layered : uniform,
);

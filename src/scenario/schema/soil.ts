import type * as z from 'zod';
import { CATALOGUE, findSoil } from '../../soil/catalogue';
import { InputError } from '../../units/input-error';
import { quote } from '../../units/quote';
import { MAX_LAYERS } from '../limits';
import type { Layer } from '../scenario';
import { didYouMean, isMapping, valueAt } from '../spelling';
import { soilByParameters } from './soil-models';
import { listOf, oneOf, section, unexpected } from './structure';
import { positive, quantity, scalar, withinReach } from './values';

type NamedSoil = Omit<Layer, 'to'>;

export interface WrittenLayer {
  readonly to?: number;
  readonly soil: NamedSoil;
}

const NAMES = CATALOGUE.map(({ name }) => name);
const EXPECTED = 'a texture such as "sandy loam", or parameters';

function fromCatalogue(input: unknown): NamedSoil {
  if (typeof input !== 'string') throw new InputError(unexpected(input, EXPECTED));
  const entry = findSoil(input);
  if (entry) return { label: entry.name, soil: entry.soil };
  throw new InputError(`unknown soil ${quote(input)}.${didYouMean(input, NAMES)} "dripfront soils" lists them all`);
}

const byName = scalar(EXPECTED, fromCatalogue).meta({ description: 'A soil from the catalogue.', examples: NAMES });
const byParameters = soilByParameters.transform((soil): NamedSoil => ({ label: soil.model, soil }));
const oneSoil = oneOf([byName, byParameters], (input) => (isMapping(input) ? byParameters : byName));

const layer = section(
  {
    to: quantity('length', positive, withinReach)
      .optional()
      .describe("Depth of the layer's base. The last needs none."),
    soil: oneSoil.describe('A catalogue name, or parameters.'),
  },
  '{ to: 30 cm, soil: sandy loam }',
);

const layered = listOf(layer, MAX_LAYERS, 'layers');
const uniform = oneSoil.transform((soil): WrittenLayer[] => [{ soil }]);

export const soilSchema: z.ZodType<WrittenLayer[]> = oneOf<WrittenLayer[]>([uniform, layered], (input) =>
  Array.isArray(input) || valueAt(input, 'soil') !== undefined ? layered : uniform,
);

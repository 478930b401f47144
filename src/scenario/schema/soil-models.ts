import * as z from 'zod';
import type { ConductivityModel, SoilParameters } from '../../soil/parameters';
import { fourFigures } from '../../input/quote';
import { didYouMean, fold, valueAt } from '../../input/spelling';
import { about } from './notes';
import { measuredTable } from './soil-points';
import {
  anisotropy,
  between,
  MODEL,
  notLogarithm,
  saturatedConductivity,
  thetaR,
  thetaS,
  withoutBlanks,
} from './soil-values';
import { choice, oneOf, reject, section, unexpected } from './structure';
import { plainNumber, positive, quantity, unstated, type Rule } from './values';

const DEFAULT_CONNECTIVITY: Record<ConductivityModel, number> = { Mualem: 0.5, Burdine: 2 };

const aboveOne: Rule = (n) => {
  if (n > 1) return undefined;
  const hint = n > 0 && n < 1 ? `. If it is log10 n, as Rosetta prints, write ${fourFigures(10 ** n)}` : '';
  return `must be above 1${hint}`;
};

const common = { thetaR, thetaS, ks: saturatedConductivity, anisotropy };
const alpha = quantity('inverseLength', notLogarithm, unstated(between(1e-6, 100, '1/cm'))).describe(
  'α of van Genuchten, or of Gardner: Se = K/Ks = exp(αh).',
);
const l = plainNumber(unstated(between(-100, 100)))
  .optional()
  .meta(
    about(
      'Pore connectivity.',
      `${DEFAULT_CONNECTIVITY.Mualem} with Mualem, ${DEFAULT_CONNECTIVITY.Burdine} with Burdine`,
    ),
  );
const conductivity = choice(['Mualem', 'Burdine'])
  .optional()
  .meta(about('The conductivity model.', '`Mualem`; for Brooks-Corey, `Burdine`'));
/** Tables print the air entry as a head or as a suction; it can only mean one thing. */
const airEntryRange: Rule = (head) => between(0, 10_000, 'cm')(Math.abs(head));
const AIR_ENTRY = 'Head at which the soil starts to drain, of either sign.';
const airEntry = quantity('head', airEntryRange).describe(AIR_ENTRY);

const n = plainNumber(aboveOne, unstated(between(1, 50))).describe(
  'n of van Genuchten: above 1, or above 2 with Burdine.',
);
const lambda = plainNumber(notLogarithm, unstated(between(0.01, 50))).describe(
  "Brooks-Corey's pore-size distribution index.",
);

const vanGenuchten = section(
  {
    model: choice(['van Genuchten']).optional().meta(MODEL),
    ...common,
    alpha,
    n,
    l,
    conductivity,
    airEntry: airEntry.optional(),
  },
  '{ model: van Genuchten, thetaR: 0.065, thetaS: 0.41, alpha: 0.075 1/cm, n: 1.89, ks: 106.1 cm/d }',
).transform(({ conductivity = 'Mualem', l, airEntry, ...rest }): SoilParameters => ({
  ...rest,
  model: 'van Genuchten',
  conductivity,
  l: l ?? DEFAULT_CONNECTIVITY[conductivity],
  airEntry: airEntry ? -Math.abs(airEntry) : 0,
}));

const notZero: Rule = (head) => (head === 0 ? 'must not be zero. Give a head such as -15 cm' : undefined);

const brooksCorey = section(
  {
    model: choice(['Brooks-Corey']).meta(MODEL),
    ...common,
    airEntry: quantity('head', notZero, airEntryRange).describe(AIR_ENTRY),
    lambda,
    l,
    conductivity,
  },
  '{ model: Brooks-Corey, thetaR: 0.041, thetaS: 0.412, airEntry: -14.66 cm, lambda: 0.322, ks: 2.59 cm/h }',
).transform(({ conductivity = 'Burdine', l, airEntry, ...rest }): SoilParameters => ({
  ...rest,
  conductivity,
  l: l ?? DEFAULT_CONNECTIVITY[conductivity],
  airEntry: -Math.abs(airEntry),
}));

const gardner = section(
  { model: choice(['Gardner']).meta(MODEL), ...common, alpha },
  '{ model: Gardner, thetaR: 0.05, thetaS: 0.45, alpha: 0.04 1/cm, ks: 2 cm/h }',
);

const haverkamp = section(
  {
    model: choice(['Haverkamp']).meta(MODEL),
    ...common,
    a: plainNumber(positive, unstated(between(1e-6, 1e30))).describe(
      "In Haverkamp's Se = a/(a + |h|^beta), with h in cm. If published for metres, multiply it by 100^beta.",
    ),
    beta: plainNumber(unstated(between(0.05, 20))).describe('The exponent in that Se.'),
    b: plainNumber(positive, unstated(between(1e-6, 1e30))).describe(
      "In Haverkamp's K = Ks b/(b + |h|^gamma). If published for metres, multiply it by 100^gamma.",
    ),
    gamma: plainNumber(between(1.05, 20)).describe('The exponent in that K.'),
  },
  '{ model: Haverkamp, thetaR: 0, thetaS: 0.3, ks: 35 cm/h, a: 40000, beta: 2.9, b: 2.99e6, gamma: 5 }',
);

/** In dry soil K goes as Se to the power l plus this. */
function dryExponent(soil: Extract<SoilParameters, { l: number }>): number {
  const mualem = soil.conductivity === 'Mualem';
  if (soil.model === 'Brooks-Corey') return (mualem ? 2 : 1) + 2 / soil.lambda;
  return mualem ? 2 / (1 - 1 / soil.n) : 1 / (1 - 2 / soil.n);
}

export function checkTogether(soil: SoilParameters, context: z.core.ParsePayload): SoilParameters {
  if (soil.thetaR >= soil.thetaS) {
    reject(context, `${soil.thetaR} must be below thetaS, which is ${soil.thetaS}. Are the two swapped?`, ['thetaR']);
  }
  if (soil.model === 'van Genuchten' && soil.conductivity === 'Burdine' && soil.n <= 2) {
    reject(context, `${soil.n} must be above 2 with Burdine's conductivity. Use Mualem's for this soil`, ['n']);
  } else if ('l' in soil && soil.l <= -dryExponent(soil)) {
    const least = fourFigures(-dryExponent(soil));
    reject(context, `with ${soil.l}, conductivity would not fall as this soil dries. Keep l above ${least}`, ['l']);
  }
  return withoutBlanks(soil);
}

/** What may be written beside a soil's name, in place of the catalogue's values. */
export const alterations = z.object({ ...common, alpha, n, lambda, l, conductivity, airEntry }).partial().shape;

type Alterations = z.output<z.ZodObject<typeof alterations>>;

/** `changes` holds only the keys that were written. They are not yet checked against each other. */
export function alteredSoil(soil: SoilParameters, changes: Alterations, context: z.core.ParsePayload): SoilParameters {
  const keys = Object.keys(alterations).filter((key) => key in soil || key === 'anisotropy');
  const foreign = Object.keys(changes).find((key) => !keys.includes(key));
  if (foreign)
    return reject(context, `this is a ${soil.model} soil, which has no ${foreign}. It has ${keys.join(', ')}`, [
      foreign,
    ]);
  const { conductivity, airEntry } = changes;
  const flaw = soil.model === 'Brooks-Corey' && airEntry !== undefined && notZero(airEntry);
  if (flaw) return reject(context, flaw, ['airEntry']);
  const altered = {
    ...soil,
    ...(conductivity && { l: DEFAULT_CONNECTIVITY[conductivity] }),
    ...changes,
    ...(airEntry !== undefined && { airEntry: airEntry ? -Math.abs(airEntry) : 0 }),
  };
  return altered as SoilParameters;
}

type ModelName = Exclude<SoilParameters['model'], 'bands'>;

const FORMS: Record<ModelName, z.ZodType<SoilParameters>> = {
  'van Genuchten': vanGenuchten,
  'Brooks-Corey': brooksCorey,
  Gardner: gardner,
  Haverkamp: haverkamp,
  table: measuredTable,
};
export const MODELS = Object.keys(FORMS) as [ModelName, ...ModelName[]];

function pickModel(input: unknown): z.ZodType<SoilParameters> {
  const written = valueAt(input, 'model') ?? (valueAt(input, 'points') === undefined ? 'van Genuchten' : 'table');
  const word = typeof written === 'string' ? written : '';
  const name = MODELS.find((candidate) => fold(candidate) === fold(word));
  if (name) return FORMS[name];
  const message = `${unexpected(written, `one of ${MODELS.join(', ')}`)}.${didYouMean(word, MODELS)}`;
  return z.unknown().transform((_, context) => reject(context, message, ['model']));
}

export const soilByParameters = oneOf(Object.values(FORMS), pickModel).transform(checkTogether);

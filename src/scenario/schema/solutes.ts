import * as z from 'zod';
import { InputError } from '../../input/input-error';
import { NUTRIENTS } from '../../solute/nutrients';
import { SALT_PER_CONDUCTIVITY, SOLUBILITY } from '../../solute/salt';
import { MAX_PULSES, MAX_SOLUTES } from '../limits';
import { DEFAULTS } from '../defaults';
import { about } from './notes';
import { choice, listOf, oneOf, section, suggesting, unexpected } from './structure';
import { timeOrDate, timing } from './timing';
import { atLeast, atMost, notNegative, positive, quantity, scalar, unstated, within, type Rule } from './values';

const LONGEST_NAME = 40;
/** Hours. */
const SHORTEST_HALF_LIFE = 1 / 60;

const upTo = (most: number, written: string): Rule =>
  unstated(atMost(most, `is beyond the limit of ${written}. Check the unit`));

function readName(input: unknown): string {
  const name =
    typeof input === 'object'
      ? ''
      : String(input)
          .replace(/[\s\p{Cc}]+/gu, ' ')
          .trim();
  if (name === '') throw new InputError(unexpected(input, 'a name, such as nitrate'));
  if (name.length > LONGEST_NAME) throw new InputError(`has ${name.length} characters; the limit is ${LONGEST_NAME}`);
  return name;
}

const concentration = quantity('concentration', notNegative, upTo(SOLUBILITY, '360 g/L, a saturated brine'));
export const conductivity = quantity(
  'conductivity',
  notNegative,
  upTo(SOLUBILITY / SALT_PER_CONDUCTIVITY / 2, '280 dS/m, a saturated brine'),
);
const dispersivity = quantity('length', notNegative, upTo(1000, '10 m')).optional();

const spreading = {
  dispersivity: dispersivity.meta(about('Dispersivity along the flow.', DEFAULTS.dispersivity.along)),
  transverseDispersivity: dispersivity.meta(
    about('Dispersivity across the flow.', `${DEFAULTS.dispersivity.acrossShare} × \`dispersivity\``),
  ),
  diffusion: quantity('diffusivity', notNegative, upTo(10, '10 cm2/h'))
    .optional()
    .meta(about('Diffusion coefficient in free water.', DEFAULTS.diffusion)),
};

const injection = section(
  { ...timing, concentration: concentration.describe('Concentration during that time.') },
  '{ start: 1 h, duration: 2 h, concentration: 200 mg/L }',
);

export type WrittenInjection = z.output<typeof injection>;

const injections = listOf(injection, MAX_PULSES, 'injections');

const notTooShort = unstated(atLeast(SHORTEST_HALF_LIFE, 'must be at least 1 min'));
const soilLike = within(0.05, 2.65, 'must lie between 0.05 and 2.65 g/cm3');

const solute = section(
  {
    name: scalar('a name, such as nitrate', readName)
      .meta(suggesting(NUTRIENTS.map(({ name }) => name)))
      .describe(
        `Any name. These bring their own \`kd\` and \`diffusion\`: ${NUTRIENTS.map(({ name, kd }) => `${name} (${kd} cm3/g)`).join(', ')}.`,
      ),
    initial: concentration.optional().meta(about('Concentration in the soil water at the start.', 0)),
    water: concentration.optional().meta(about('Concentration in the irrigation water between injections.', 0)),
    injections: injections.optional().describe('Times when the irrigation water has another concentration.'),
    rain: oneOf<number | WrittenInjection[]>([concentration, injections], (input) =>
      typeof input === 'object' ? injections : concentration,
    )
      .optional()
      .meta(about('Concentration in the rain, or a list like `injections`.', 0)),
    groundwater: concentration
      .optional()
      .meta(about('Concentration in water that enters by the bottom or side.', '`initial`')),
    ...spreading,
    kd: quantity('sorption', notNegative, upTo(1e6, '1,000,000 cm3/g'))
      .optional()
      .meta(about('Linear sorption coefficient, the same in all layers.', 0)),
    bulkDensity: quantity('density', positive, soilLike)
      .optional()
      .meta(about('Dry bulk density, for sorption.', "from each layer's θs")),
    decay: quantity('inverseTime', notNegative, upTo(Math.LN2 / SHORTEST_HALF_LIFE, '41 1/h'))
      .optional()
      .describe('First-order decay rate, dissolved and sorbed alike.'),
    halfLife: quantity('time', notTooShort).optional().describe('Half-life, in place of `decay`.'),
    becomes: scalar('the name of another solute', readName)
      .meta(suggesting(NUTRIENTS.map(({ name }) => name)))
      .optional()
      .describe('The solute that it decays into, mass for mass: count both as nitrogen.'),
    uptake: choice(['passive', 'none'])
      .optional()
      .meta(about('Whether roots take it up with their water.', DEFAULTS.uptake)),
  },
  '{ name: nitrate, water: 50 mg/L }',
);

export const solutesSchema = listOf(solute, MAX_SOLUTES, 'solutes');

const otherWater = section(
  {
    ...timing,
    start: timeOrDate('60 d').optional().meta(about('When this water starts.', 0)),
    duration: timing.duration.optional().meta(about('How long it lasts.', 'until the next one')),
    concentration: conductivity.describe('Its EC.'),
  },
  '{ start: 2024-07-01, concentration: 3 dS/m }',
);

export const salinitySchema = section(
  {
    water: conductivity.optional().describe('EC of the irrigation water.'),
    injections: listOf(otherWater, MAX_PULSES, 'injections')
      .optional()
      .describe('Times when the irrigation water has another EC, as from a well.'),
    initial: conductivity.optional().meta(about("EC of the soil's saturation extract (ECe) at the start.", 0)),
    rain: conductivity.optional().meta(about('EC of the rain.', 0)),
    groundwater: conductivity
      .optional()
      .meta(about('EC of water that enters by the bottom or side.', "the soil water's")),
    ...spreading,
  },
  '{ water: 2 dS/m, initial: 1.5 dS/m }',
);

export type WrittenSolute = z.output<typeof solute>;
export type WrittenSalinity = z.output<typeof salinitySchema>;

import type * as z from 'zod';
import { InputError } from '../../input/input-error';
import { describeKinds, parseQuantity, tidy } from '../../units/quantity';
import { fourFigures } from '../../input/quote';
import { valueAt } from '../../input/spelling';
import { estimateSoil, USUAL_TEST, type EstimatedSoil } from '../../soil/tested-soil';
import { about } from './notes';
import { checkTogether } from './soil-models';
import { anisotropy, between, withoutBlanks } from './soil-values';
import { givesWaterHeld, soilHolding, waterHeldKeys } from './soil-water';
import { reject, section } from './structure';
import { atMost, measuring, obeying, quantity, scalar, yesOrNo, type Rule } from './values';

export interface WrittenSoil extends EstimatedSoil {
  /** What a soil test that does not say whether it is topsoil becomes in a lower layer. */
  readonly asSubsoil?: EstimatedSoil;
}

const FRACTIONS = ['sand', 'silt', 'clay'] as const;
/** Per cent. Labs round each fraction, so the three may miss 100 by this much. */
const ROUNDING = 2;

const share: Rule = (percent) => (percent >= 0 && percent <= 100 ? undefined : 'must lie between 0 % and 100 %');
const mineral = atMost(30, 'is a peat, and the estimate is for mineral soils, up to 30 %. Give its parameters instead');

function percentage(...rules: Rule[]): z.ZodOptional<z.ZodType<number>> {
  return scalar(describeKinds(['fraction']), (input) => {
    if (typeof input === 'number' && input > 0 && input < 1) {
      throw new InputError(`${input} has no unit. Write "${tidy(100 * input)} %" or "${input} %", whichever is meant`);
    }
    return obeying([share, ...rules], tidy(100 * parseQuantity(input, 'fraction')), input);
  })
    .meta(measuring('percent', ...rules))
    .optional();
}

export function isSoilTest(input: unknown): boolean {
  return [...FRACTIONS, 'organicMatter', 'bulkDensity'].some((key) => valueAt(input, key) !== undefined);
}

/** Whether the regressions, far outside their data, have given curves that no soil has. */
function isAbsurd({ soil }: EstimatedSoil): boolean {
  if (soil.model !== 'van Genuchten') return true;
  const { thetaS, alpha, n, l, ks } = soil;
  return !(thetaS < 1 && alpha > 1e-5 && alpha < 10 && n > 1.01 && n < 10 && ks > 1e-6 && l > (-2 * n) / (n - 1));
}

export const soilTest: z.ZodType<WrittenSoil> = section(
  {
    sand: percentage().describe(
      'Soil test: grains of 0.05 to 2 mm, by mass. Give at least two of the three fractions.',
    ),
    silt: percentage().describe('Grains of 0.002 to 0.05 mm.'),
    clay: percentage().describe('Grains below 0.002 mm.'),
    organicMatter: percentage(mineral).meta(
      about('Organic carbon × 1.724.', `${USUAL_TEST.topsoilMatter} %; in subsoil ${USUAL_TEST.subsoilMatter} %`),
    ),
    bulkDensity: quantity('density', between(0.5, 2.2, 'g/cm3'))
      .optional()
      .meta(about('Dry bulk density.', USUAL_TEST.bulkDensity)),
    topsoil: yesOrNo()
      .optional()
      .meta(about('Whether the tested soil is topsoil.', 'the first layer, and any within 30 cm')),
    ...waterHeldKeys,
    anisotropy,
  },
  '{ sand: 62 %, clay: 12 %, organicMatter: 1.5 %, bulkDensity: 1.45 g/cm3 }',
).transform(({ topsoil, anisotropy, fieldCapacity, wiltingPoint, ...written }, context): WrittenSoil => {
  const given = FRACTIONS.filter((key) => written[key] !== undefined);
  if (given.length < 2)
    return reject(context, 'a soil test needs two of sand, silt and clay, as in sand: 62 %, clay: 12 %');
  const total = tidy(given.reduce((sum, key) => sum + (written[key] ?? 0), 0));
  if (given.length === 3 ? Math.abs(total - 100) > ROUNDING : total > 100) {
    const expected = given.length === 3 ? '100 %' : 'at most 100 %';
    return reject(context, `${given.join(' + ')} is ${fourFigures(total)} %; expected ${expected}. Check the figures`);
  }
  if (total <= 1) {
    return reject(
      context,
      `${given.join(' + ')} is only ${fourFigures(total)} %. If they are fractions of one, multiply by 100`,
    );
  }
  const scale = given.length === 3 ? 100 / total : 1;
  const [sand, silt, clay] = FRACTIONS.map((key) => tidy(scale * (written[key] ?? 100 - total)));
  const [soil, asSubsoil] = [topsoil ?? true, topsoil ?? false].map((isTopsoil): EstimatedSoil => {
    const estimate = estimateSoil({ ...written, sand, silt, clay }, isTopsoil);
    return { ...estimate, soil: withoutBlanks({ ...estimate.soil, anisotropy }) };
  });
  if (isAbsurd(soil) || isAbsurd(asSubsoil)) {
    return reject(
      context,
      'these figures are too far from any soil behind the pedotransfer function. Check organicMatter and bulkDensity, or give parameters',
    );
  }
  const water = { fieldCapacity, wiltingPoint };
  const holding = (estimate: EstimatedSoil): EstimatedSoil => {
    if (!givesWaterHeld(water) || !('l' in estimate.soil) || context.issues.length > 0) return estimate;
    const held = soilHolding(estimate.soil, water, [], context);
    if (context.issues.length > 0) return estimate;
    const [summary, ...doubts] = estimate.notes ?? [];
    const notes = [`${summary}, before it is made to hold the water contents given`, ...doubts, ...held.notes];
    return { ...estimate, soil: checkTogether(held.soil, context), notes };
  };
  return { ...holding(soil), asSubsoil: holding(asSubsoil) };
});

import type { SoilParameters } from '../../soil/parameters';
import { about } from './notes';
import { plainNumber, positive, quantity, unstated, waterContent, within, type Rule } from './values';

export const notLogarithm: Rule = (value) =>
  value > 0 ? undefined : 'must be above zero. If it is a log10 value, as Rosetta prints, give 10 to that power';

export function between(least: number, most: number, unit = ''): Rule {
  return within(least, most, `is outside the range of soils, ${least} to ${most}${unit && ` ${unit}. Check the unit`}`);
}

export const saturatedConductivity = quantity('rate', notLogarithm, unstated(between(1e-9, 1e6, 'cm/h'))).describe(
  'Saturated vertical conductivity.',
);

export const thetaR = waterContent().describe('Residual water content.');
export const thetaS = waterContent(positive).describe('Saturated water content.');

export const MODEL = about(
  'The hydraulic model. All but `table` need `thetaR`, `thetaS` and `ks`. Van Genuchten adds `alpha` and `n`; Brooks-Corey, `airEntry` and `lambda`; Gardner, `alpha`; Haverkamp, `a`, `beta`, `b` and `gamma`.',
  'van Genuchten',
);

export const anisotropy = plainNumber(positive, unstated(between(0.01, 1000)))
  .optional()
  .meta(about('Sideways conductivity over vertical conductivity.', 1));

/** Without the keys that were left out, so that equal soils compare equal. */
export function withoutBlanks(soil: SoilParameters): SoilParameters {
  const { anisotropy, ...isotropic } = soil;
  return anisotropy === undefined ? isotropic : soil;
}

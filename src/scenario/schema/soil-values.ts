import type { SoilParameters } from '../../soil/parameters';
import { plainNumber, positive, quantity, type Rule } from './values';

export const notLogarithm: Rule = (value) =>
  value > 0 ? undefined : 'must be above zero. If it is a log10 value, as Rosetta prints, give 10 to that power';

export function between(least: number, most: number, unit = ''): Rule {
  return (value) =>
    value >= least && value <= most
      ? undefined
      : `is outside the range of soils, ${least} to ${most}${unit && ` ${unit}. Check the unit`}`;
}

export const saturatedConductivity = quantity('rate', notLogarithm, between(1e-9, 1e6, 'cm/h'));

export const anisotropy = plainNumber(positive, between(0.01, 1000))
  .optional()
  .describe('Sideways over vertical conductivity; 1 by default.');

/** Without the keys that were left out, so that equal soils compare equal. */
export function withoutBlanks(soil: SoilParameters): SoilParameters {
  const { anisotropy, ...isotropic } = soil;
  return anisotropy === undefined ? isotropic : soil;
}

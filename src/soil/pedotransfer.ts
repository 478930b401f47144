import type { SoilParameters } from './parameters';

export interface SoilTest {
  /** Per cent by mass; each must be above zero. */
  readonly clay: number;
  readonly silt: number;
  readonly organicMatter: number;
  /** g/cm³. */
  readonly bulkDensity: number;
  readonly topsoil: boolean;
}

/** The regressions give no residual water content; this is the value that is customary with them. */
const THETA_R = 0.01;
const HOURS_PER_DAY = 24;

/**
 * The continuous functions of Wösten, Lilly, Nemes and Le Bas (1999), Geoderma 90, 169-185, in their symbols:
 * C clay, S silt, OM organic matter, D bulk density, and T 1 for topsoil. The coefficients are as Daisy and
 * LWFBrook90R have them. pedon has 1.419 for their 1.491 × 10⁻⁶, which moves θs by under 0.001.
 */
export function woestenSoil(test: SoilTest): Extract<SoilParameters, { model: 'van Genuchten' }> {
  const { clay: C, silt: S, organicMatter: OM, bulkDensity: D } = test;
  const T = Number(test.topsoil);
  const { log: ln, exp } = Math;
  // prettier-ignore
  const thetaS =
    0.7919 + 0.001691 * C - 0.29619 * D - 0.000001491 * S ** 2 + 0.0000821 * OM ** 2 + 0.02427 / C + 0.01113 / S +
    0.01472 * ln(S) - 0.0000733 * OM * C - 0.000619 * D * C - 0.001183 * D * OM - 0.0001664 * T * S;
  // prettier-ignore
  const alphaStar =
    -14.96 + 0.03135 * C + 0.0351 * S + 0.646 * OM + 15.29 * D - 0.192 * T - 4.671 * D ** 2 - 0.000781 * C ** 2 -
    0.00687 * OM ** 2 + 0.0449 / OM + 0.0663 * ln(S) + 0.1482 * ln(OM) - 0.04546 * D * S - 0.4852 * D * OM +
    0.00673 * T * C;
  // prettier-ignore
  const nStar =
    -25.23 - 0.02195 * C + 0.0074 * S - 0.194 * OM + 45.5 * D - 7.24 * D ** 2 + 0.0003658 * C ** 2 +
    0.002885 * OM ** 2 - 12.81 / D - 0.1524 / S - 0.01958 / OM - 0.2876 * ln(S) - 0.0709 * ln(OM) - 44.6 * ln(D) -
    0.02264 * D * C + 0.0896 * D * OM + 0.00718 * T * C;
  // prettier-ignore
  const lStar =
    0.0202 + 0.0006193 * C ** 2 - 0.001136 * OM ** 2 - 0.2316 * ln(OM) - 0.03544 * D * C + 0.00283 * D * S +
    0.0488 * D * OM;
  // prettier-ignore
  const ksStar =
    7.755 + 0.0352 * S + 0.93 * T - 0.967 * D ** 2 - 0.000484 * C ** 2 - 0.000322 * S ** 2 + 0.001 / S - 0.0748 / OM -
    0.643 * ln(S) - 0.01398 * D * C - 0.1673 * D * OM + 0.02986 * T * C - 0.03305 * T * S;
  return {
    model: 'van Genuchten',
    conductivity: 'Mualem',
    airEntry: 0,
    thetaR: THETA_R,
    thetaS,
    alpha: exp(alphaStar),
    n: 1 + exp(nStar),
    // The inverse of l* = ln((l + 10)/(10 − l)).
    l: 10 * Math.tanh(lStar / 2),
    ks: exp(ksStar) / HOURS_PER_DAY,
  };
}

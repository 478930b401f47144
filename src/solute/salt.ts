/** g/cm³ of dissolved salt for each dS/m: the usual 640 mg/L (Ayers and Westcot 1985). */
export const SALT_PER_CONDUCTIVITY = 640e-6;
/** g/cm³: about what water holds of common salt. On a drying surface, any more comes out as a crust. */
export const SOLUBILITY = 0.36;
/** A saturation extract is half as salty as the soil water at field capacity (Ayers and Westcot 1985). */
export const EXTRACT_SHARE = 0.5;

/** A saturation extract's conductivity over the soil water's. Drier soil is first made up to field capacity. */
export function extractShare(waterContent: number, fieldCapacity: number): number {
  return EXTRACT_SHARE * (waterContent < fieldCapacity ? waterContent / fieldCapacity : 1);
}

/** Above an ECe of `saltThreshold` dS/m, each dS/m costs `saltSlope` per cent of the yield (Maas and Hoffman 1977). */
export interface SaltTolerance {
  readonly saltThreshold: number;
  readonly saltSlope: number;
}

/**
 * The share of the water that must pass the roots to keep `relativeYield`: ECw / (5 ECe − ECw), from Ayers and Westcot
 * (1985). It is 1 if no leaching would do, and 0 without salt or a known tolerance. `water` is in g/cm³.
 */
export function leachingRequirementOf(
  salinity: { readonly water: number; readonly tolerance?: SaltTolerance } | undefined,
  relativeYield: number,
): number {
  if (!salinity?.tolerance) return 0;
  const { saltThreshold, saltSlope } = salinity.tolerance;
  const ecw = salinity.water / SALT_PER_CONDUCTIVITY;
  const ece = saltThreshold + (100 * (1 - relativeYield)) / saltSlope;
  return ecw / Math.max(ecw, 5 * ece - ecw) || 0;
}

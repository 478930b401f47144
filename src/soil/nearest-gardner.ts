import { sampleSoils } from './curves';
import { soilModel } from './model';
import type { GardnerParameters, SoilParameters } from './parameters';

/** Soil wetter than this effective saturation has too short a curve left to match. */
const WETTEST_START = 0.95;

/**
 * The Gardner soil that takes up water most like this one, from the given water content to saturation. It has the
 * same θs and Ks, the same capillary length 1/α = ∫K dh / ΔK, and the same speed of a gravity front, ΔK/Δθ.
 */
export function nearestGardner(soil: SoilParameters, startingWaterContent: number): GardnerParameters {
  if (soil.model === 'Gardner') return soil;
  const { thetaR, thetaS, ks } = soil;
  const [{ saturation, conductivity, fluxPotential }] = sampleSoils([soilModel(soil)]);
  const wanted = Math.min(WETTEST_START, (startingWaterContent - thetaR) / (thetaS - thetaR));
  const start = Math.max(
    0,
    saturation.findLastIndex((value) => value <= wanted),
  );
  const rise = ks - conductivity[start];
  const alpha = rise / (fluxPotential[fluxPotential.length - 1] - fluxPotential[start]);
  const speed = rise / ((thetaS - thetaR) * (1 - saturation[start]));
  return { model: 'Gardner', thetaR: thetaS - ks / speed, thetaS, ks, alpha };
}

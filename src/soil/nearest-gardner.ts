import { headAtWaterContent, soilModel, waterContentAt } from './model';
import type { GardnerParameters, SoilParameters } from './parameters';
import { capillaryLength } from './properties';

/** Soil wetter than this effective saturation has too short a curve left to match. */
const WETTEST_START = 0.95;

/**
 * The Gardner soil that takes up water most like this one, from the given water content to saturation. It has the
 * same θs and Ks, the same capillary length 1/α = ∫K dh / ΔK, and the same speed of a gravity front, ΔK/Δθ.
 */
export function nearestGardner(soil: SoilParameters, startingWaterContent: number): GardnerParameters {
  if (soil.model === 'Gardner') return soil;
  const { thetaR, thetaS, ks } = soil;
  const model = soilModel(soil);
  const start = headAtWaterContent(model, Math.min(startingWaterContent, thetaR + WETTEST_START * (thetaS - thetaR)));
  const speed = (ks - model.conductivity(start)) / (thetaS - waterContentAt(model, start));
  return { model: 'Gardner', thetaR: thetaS - ks / speed, thetaS, ks, alpha: 1 / capillaryLength(model, start) };
}

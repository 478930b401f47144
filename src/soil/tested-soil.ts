import { woestenSoil } from './pedotransfer';
import { TESTED, textureClass } from './texture-class';
import { fourFigures } from '../input/quote';
import type { SoilParameters } from './parameters';

/** A lab's figures, in per cent and g/cm³. Sand, silt and clay add up to 100. */
export interface LabFigures {
  readonly sand: number;
  readonly silt: number;
  readonly clay: number;
  readonly organicMatter?: number;
  readonly bulkDensity?: number;
}

export interface EstimatedSoil {
  readonly label: string;
  readonly soil: SoilParameters;
  /** What the user should know of how the soil was arrived at. */
  readonly notes?: readonly string[];
}

export const USUAL_TEST = { topsoilMatter: 1.5, subsoilMatter: 0.5, bulkDensity: 1.45 };

/** Ordinary mineral soils. Below `floor`, the terms in 1/x and ln x run away, so the floor is used instead. */
const RANGES = {
  clay: { least: 1, most: 60, floor: 1, unit: '%' },
  silt: { least: 1, most: 80, floor: 1, unit: '%' },
  organicMatter: { least: 0.1, most: 15, floor: 0.1, unit: '%' },
  bulkDensity: { least: 0.9, most: 1.8, floor: 0, unit: 'g/cm3' },
};

export function estimateSoil(figures: LabFigures, topsoil: boolean): EstimatedSoil {
  const notes: string[] = [];
  function used(key: keyof typeof RANGES, usual = 0): number {
    const { least, most, floor, unit } = RANGES[key];
    const value = figures[key] ?? usual;
    if (figures[key] === undefined) notes.push(`${key} is not given, so ${usual} ${unit} is assumed`);
    if (value < least || value > most) {
      const outcome = value < floor ? `${floor} ${unit} is used` : 'the parameters are an extrapolation';
      notes.push(
        `${key} of ${fourFigures(value)} ${unit} is outside the pedotransfer function's range, ${least} to ${most} ${unit}; ${outcome}`,
      );
    }
    return Math.max(value, floor);
  }
  const soil = woestenSoil({
    clay: used('clay'),
    silt: used('silt'),
    organicMatter: used('organicMatter', topsoil ? USUAL_TEST.topsoilMatter : USUAL_TEST.subsoilMatter),
    bulkDensity: used('bulkDensity', USUAL_TEST.bulkDensity),
    topsoil,
  });
  const texture = textureClass(figures.sand, figures.clay);
  const { thetaR, thetaS, alpha, n, l, ks } = soil;
  const summary =
    `the soil test is a USDA ${texture}. As ${topsoil ? 'topsoil' : 'subsoil'}, Wösten et al. (1999) give it thetaR ${thetaR}, ` +
    `thetaS ${fourFigures(thetaS)}, alpha ${fourFigures(alpha)} 1/cm, n ${fourFigures(n)}, l ${fourFigures(l)} and ks ${fourFigures(24 * ks)} cm/d`;
  return { label: texture + TESTED, soil, notes: [summary, ...notes] };
}

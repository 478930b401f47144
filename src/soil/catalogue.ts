import type { SoilParameters } from './parameters';

export interface CatalogueEntry {
  readonly name: string;
  /** The USDA texture class. */
  readonly texture: string;
  readonly source: string;
  readonly soil: SoilParameters;
}

type Row = readonly [texture: string, thetaR: number, thetaS: number, scale: number, shape: number, ks: number];

const HOURS_PER_DAY = 24;

const CARSEL_PARRISH_SOURCE =
  'Carsel, R. F. and Parrish, R. S. (1988). Developing joint probability distributions of soil water retention ' +
  'characteristics. Water Resources Research 24(5), 755-769.';

/** θr, θs, α (1/cm), n, Ks (cm/d). */
const CARSEL_PARRISH: readonly Row[] = [
  ['sand', 0.045, 0.43, 0.145, 2.68, 712.8],
  ['loamy sand', 0.057, 0.41, 0.124, 2.28, 350.2],
  ['sandy loam', 0.065, 0.41, 0.075, 1.89, 106.1],
  ['loam', 0.078, 0.43, 0.036, 1.56, 24.96],
  ['silt', 0.034, 0.46, 0.016, 1.37, 6],
  ['silt loam', 0.067, 0.45, 0.02, 1.41, 10.8],
  ['sandy clay loam', 0.1, 0.39, 0.059, 1.48, 31.44],
  ['clay loam', 0.095, 0.41, 0.019, 1.31, 6.24],
  ['silty clay loam', 0.089, 0.43, 0.01, 1.23, 1.68],
  ['sandy clay', 0.1, 0.38, 0.027, 1.23, 2.88],
  ['silty clay', 0.07, 0.36, 0.005, 1.09, 0.48],
  ['clay', 0.068, 0.38, 0.008, 1.09, 4.8],
];

const RAWLS_SOURCE =
  'Rawls, W. J., Brakensiek, D. L. and Saxton, K. E. (1982). Estimation of soil water properties. ' +
  'Transactions of the ASAE 25(5), 1316-1320.';

/** θr, total porosity, air-entry suction (cm), λ, Ks (cm/d). The survey has no silt. */
const RAWLS: readonly Row[] = [
  ['sand', 0.02, 0.437, 7.26, 0.592, 504],
  ['loamy sand', 0.035, 0.437, 8.69, 0.474, 146.64],
  ['sandy loam', 0.041, 0.453, 14.66, 0.322, 62.16],
  ['loam', 0.027, 0.463, 11.15, 0.22, 31.68],
  ['silt loam', 0.015, 0.501, 20.76, 0.211, 16.32],
  ['sandy clay loam', 0.068, 0.398, 28.08, 0.25, 10.32],
  ['clay loam', 0.075, 0.464, 25.89, 0.194, 5.52],
  ['silty clay loam', 0.04, 0.471, 32.56, 0.151, 3.6],
  ['sandy clay', 0.109, 0.43, 29.17, 0.168, 2.88],
  ['silty clay', 0.056, 0.479, 34.19, 0.127, 2.16],
  ['clay', 0.09, 0.475, 37.3, 0.131, 1.44],
];

const ROSETTA_SOURCE =
  'Schaap, M. G., Leij, F. J. and van Genuchten, M. Th. (2001). Rosetta: a computer program for estimating soil ' +
  'hydraulic parameters with hierarchical pedotransfer functions. Journal of Hydrology 251, 163-176.';

/** θr, θs, then log10 of α (1/cm), n and Ks (cm/d), as published. */
const ROSETTA: readonly Row[] = [
  ['sand', 0.053, 0.375, -1.453, 0.502, 2.808],
  ['loamy sand', 0.049, 0.39, -1.459, 0.242, 2.022],
  ['sandy loam', 0.039, 0.387, -1.574, 0.161, 1.583],
  ['loam', 0.061, 0.399, -1.954, 0.168, 1.081],
  ['silt', 0.05, 0.489, -2.182, 0.225, 1.641],
  ['silt loam', 0.065, 0.439, -2.296, 0.221, 1.261],
  ['sandy clay loam', 0.063, 0.384, -1.676, 0.124, 1.12],
  ['clay loam', 0.079, 0.442, -1.801, 0.151, 0.913],
  ['silty clay loam', 0.09, 0.482, -2.076, 0.182, 1.046],
  ['sandy clay', 0.117, 0.385, -1.476, 0.082, 1.055],
  ['silty clay', 0.111, 0.481, -1.79, 0.121, 0.983],
  ['clay', 0.098, 0.459, -1.825, 0.098, 1.169],
];

function vanGenuchten(thetaR: number, thetaS: number, alpha: number, n: number, ksPerDay: number): SoilParameters {
  const ks = ksPerDay / HOURS_PER_DAY;
  return { model: 'van Genuchten', thetaR, thetaS, alpha, n, ks, l: 0.5, conductivity: 'Mualem', airEntry: 0 };
}

/** With Burdine's conductivity and l = 2, K = Ks·Se^(3 + 2/λ): Brooks and Corey's own law. */
function brooksCorey(
  thetaR: number,
  thetaS: number,
  suction: number,
  lambda: number,
  ksPerDay: number,
): SoilParameters {
  const ks = ksPerDay / HOURS_PER_DAY;
  return { model: 'Brooks-Corey', thetaR, thetaS, airEntry: -suction, lambda, ks, l: 2, conductivity: 'Burdine' };
}

export const CATALOGUE: readonly CatalogueEntry[] = [
  ...CARSEL_PARRISH.map(([texture, ...figures]) => ({
    name: texture,
    texture,
    source: CARSEL_PARRISH_SOURCE,
    soil: vanGenuchten(...figures),
  })),
  ...RAWLS.map(([texture, ...figures]) => ({
    name: `${texture} (Rawls)`,
    texture,
    source: RAWLS_SOURCE,
    soil: brooksCorey(...figures),
  })),
  ...ROSETTA.map(([texture, thetaR, thetaS, logAlpha, logN, logKs]) => ({
    name: `${texture} (Rosetta)`,
    texture,
    source: ROSETTA_SOURCE,
    soil: vanGenuchten(thetaR, thetaS, 10 ** logAlpha, 10 ** logN, 10 ** logKs),
  })),
];

/** The texture's words keep their order, since "sandy clay" is not "clay sand"; the survey may come first or last. */
function lookupKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s\p{P}]/gu, '')
    .replace(/carsel(?:and)?(?:parrish)?/, '')
    .replace(/^(rawls|rosetta)(.*)/, '$2$1');
}

const BY_KEY = new Map(CATALOGUE.map((entry) => [lookupKey(entry.name), entry]));

/** Finds `sandy loam`, `Sandy Loam (Rawls)` or `rosetta:sandy-loam`, whatever the case and punctuation. */
export function findSoil(name: string): CatalogueEntry | undefined {
  return BY_KEY.get(lookupKey(name));
}

/**
 * The lower triangle, row by row, of the Cholesky factor of the covariance of Ks, θr, α and n within a texture class,
 * each transformed to be normal (Carsel and Parrish 1988). The figures are from one public transcription. They give back
 * the catalogue's mean θr, α and n to within 10 % in nine classes; silt, silty clay and clay miss in one parameter. The
 * entries for α and n in sandy loam, and for θr in silt loam, repeat those of loamy sand, and could not be checked.
 */
// prettier-ignore
const FACTORS: Readonly<Record<string, readonly (readonly number[])[]>> = {
  sand: [[1.04], [-0.109, 0.182], [0.328, 0.258, 0.143], [0.081, -0.047, -0.011, 0.017]],
  'loamy sand': [[1.48], [-0.201, 0.522], [0.037, 0.017, 0.014], [0.211, -0.194, 0.019, 0.108]],
  'sandy loam': [[1.6], [-0.153, 0.538], [0.037, 0.017, 0.014], [0.211, -0.194, 0.019, 0.108]],
  loam: [[1.41], [-0.1, 0.478], [0.611, 0.073, 0.093], [0.055, -0.055, 0.026, 0.029]],
  silt: [[0.535], [-0.002, 0.008], [0.003, 0, 0.001], [0.013, -0.015, 0.014, 0.013]],
  'silt loam': [[1.478], [-0.201, 0.522], [0.525, 0.03, 0.082], [0.353, -0.17, 0.234, 0.158]],
  'sandy clay loam': [[1.85], [0.102, 0.378], [0.784, 0.122, 0.22], [0.077, -0.031, -0.008, 0.016]],
  'clay loam': [[1.92], [0.04, 0.031], [0.589, -0.062, 0.106], [0.542, -0.154, 0.065, 0.116]],
  'silty clay loam': [[1.612], [0.006, 0.005], [0.511, 0.048, 0.073], [0.049, -0.009, 0.008, 0.017]],
  'sandy clay': [[2.02], [0.883, 0.324], [0.539, 0.063, 0.15], [0.076, 0.004, -0.001, 0.018]],
  'silty clay': [[1.25], [0.008, 0.003], [0.314, 0.04, 0.06], [0.367, -0.086, 0.066, 0.131]],
  clay: [[1.96], [0.07, 0.017], [0.565, -0.08, 0.172], [0.048, -0.014, 0.002, 0.016]],
};

/** How each parameter follows four independent normal variables. Only their ratios matter to a correlation. */
export function classLoadings(texture: string): Record<'ks' | 'thetaR' | 'alpha' | 'n', readonly number[]> {
  const [ks, thetaR, alpha, n] = FACTORS[texture];
  return { ks, thetaR, alpha, n };
}

import type { GardnerParameters } from '../src/soil/parameters';

/** Se = K/Ks = e^(αh), which makes Richards' equation linear. In cm and hours. */
type Gardner = Omit<GardnerParameters, 'model'>;

export function gardnerSource({ thetaR, thetaS, alpha, ks }: Gardner): object {
  return { model: 'Gardner', thetaR, thetaS, alpha: `${alpha} 1/cm`, ks: `${ks} cm/h` };
}

/** dK/dθ, cm/h. */
export function speedOf({ thetaR, thetaS, ks }: Gardner): number {
  return ks / (thetaS - thetaR);
}

export function waterContentOf({ thetaR, thetaS, alpha }: Gardner, head: number): number {
  return thetaR + (thetaS - thetaR) * Math.exp(alpha * head);
}

/** By erf's series near zero and Laplace's continued fraction beyond (Abramowitz and Stegun 1964, 7.1.6 and 7.1.14). */
export function erfc(x: number): number {
  if (x < 0) return 2 - erfc(-x);
  const bell = Math.exp(-x * x) / Math.sqrt(Math.PI);
  let value = x;
  if (x < 2) {
    for (let n = 1, term = x; n < 40; n++) value += term *= (2 * x * x) / (2 * n + 1);
    return 1 - 2 * bell * value;
  }
  for (let n = 60; n > 0; n--) value = x + n / 2 / value;
  return bell / value;
}

import type { Pulse } from '../../scenario/scenario';
import { PROFILE_POINTS } from './kernel-sources';

const LINE_POINTS = 48;

/** e^(x²) erfc(x) for x ≥ 0, to about 10⁻⁷ at small x (Abramowitz and Stegun 1964, 7.1.26). */
function scaledErfc(x: number): number {
  const t = 1 / (1 + 0.3275911 * x);
  return t * (0.254829592 + t * (-0.284496736 + t * (1.421413741 + t * (-1.453152027 + t * 1.061405429))));
}

/** e^ρ times the bracket of Warrick (1974), arranged so that no exponent is positive. It rises from 0 to 2. */
function stepResponse(rho: number, time: number): number {
  if (time <= 0) return 0;
  const root = Math.sqrt(time);
  const lag = rho / (2 * root) - root;
  const bell = Math.exp(-lag * lag);
  const tail = bell * scaledErfc(Math.abs(lag));
  return bell * scaledErfc(lag + 2 * root) + (lag < 0 ? 2 - tail : tail);
}

/** Points crowd near the source, where the profile bends most. */
function distanceAt(point: number, reach: number): number {
  return reach * (point / (PROFILE_POINTS - 1)) ** 2;
}

/** A point source's response out to ρ = reach, each start adding a source and each stop a sink. T = rate · hours. */
export function pointProfile(pulses: readonly Pulse[], hours: number, rate: number, reach: number): Float32Array {
  const begun = pulses.filter(({ start }) => start < hours);
  return Float32Array.from({ length: PROFILE_POINTS }, (_, point) => {
    const rho = distanceAt(point, reach);
    let sum = 0;
    for (const { start, end } of begun) {
      sum += stepResponse(rho, rate * (hours - start)) - stepResponse(rho, rate * (hours - end));
    }
    return sum;
  });
}

/** The same for a line, per unit of scaled length: a sum over points at ρ sinh t along it. */
export function lineProfile(points: Float32Array, reach: number): Float32Array {
  return points.map((_, point) => {
    if (point === 0) return 0;
    const rho = distanceAt(point, reach);
    const step = Math.acosh(1 + 12 / rho) / LINE_POINTS;
    let sum = 0;
    for (let along = 0.5; along < LINE_POINTS; along++) {
      const distance = rho * Math.cosh(along * step);
      const at = Math.min(Math.sqrt(distance / reach), 0.9999) * (PROFILE_POINTS - 1);
      const low = Math.floor(at);
      sum += (points[low] + (points[low + 1] - points[low]) * (at - low)) * Math.exp(rho - distance);
    }
    return 2 * rho * step * sum;
  });
}

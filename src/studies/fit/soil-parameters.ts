// The soil parameters that are fitted to runs. A search moves the logarithm of each value less its lower limit.
import { greatest, range } from 'd3-array';
import { InputError } from '../../input/input-error';
import { OptionError } from '../../input/option-error';
import type { Scenario } from '../../scenario/scenario';
import type { SoilParameters } from '../../soil/parameters';
import { holdingWater, isHeld, likelyAlphas } from '../../soil/water-held';
import { clamp, type Bounds, type Estimate } from './least-squares';

export type ScalableSoil = Extract<SoilParameters, { model: 'van Genuchten' | 'Brooks-Corey' | 'Gardner' }>;

/** ln Ks in cm/h and ln alpha in 1/cm, from the tightest clay to beyond the coarsest sand. */
const BOUNDS: readonly Bounds[] = [
  [Math.log(1e-3), Math.log(500)],
  [Math.log(1e-3), Math.log(1)],
];

/** The index of the layer that holds the first emitter, or of the one asked for, counting from 1. */
export function layerToFit({ layers, emitters }: Scenario, asked?: number): number {
  if (asked === undefined) return layers.findIndex(({ to }) => (emitters.at(0)?.depth ?? 0) < to);
  if (Number.isInteger(asked) && asked >= 1 && asked <= layers.length) return asked - 1;
  throw new OptionError(
    (name) => `${name('layer')}: found ${asked}; expected 1 (the top) to ${layers.length}, the scenario's last layer.`,
  );
}

export function scalableSoil({ layers }: Scenario, layer: number): ScalableSoil {
  const { soil, label } = layers[layer];
  if (soil.model === 'van Genuchten' || soil.model === 'Brooks-Corey' || soil.model === 'Gardner') return soil;
  throw new InputError(
    `soil: this soil (${label}) has no alpha to fit. Start from a texture, or from van Genuchten, Brooks-Corey or Gardner parameters.`,
  );
}

/** In Brooks and Corey's model the air entry sets the scale of heads, as 1/alpha does in the others. */
function alphaOf(soil: ScalableSoil): number {
  return soil.model === 'Brooks-Corey' ? -1 / soil.airEntry : soil.alpha;
}

/** A field capacity and wilting point that were given still hold. */
export function withKsAndAlpha(soil: ScalableSoil, ks: number, alpha: number): ScalableSoil {
  const scaled = soil.model === 'Brooks-Corey' ? { ...soil, ks, airEntry: -1 / alpha } : { ...soil, ks, alpha };
  return isHeld(scaled) ? holdingWater(scaled) : scaled;
}

function boundsFor(soil: ScalableSoil): readonly Bounds[] {
  if (!isHeld(soil)) return BOUNDS;
  const [least, most] = likelyAlphas(soil);
  return [BOUNDS[0], [Math.log(least), Math.log(most)]];
}

export interface Parameter {
  readonly name: Estimate['name'];
  /** Logarithms. */
  readonly start: number;
  readonly bounds: Bounds;
  readonly valueAt: (logarithm: number) => number;
  /** An interval that reaches further than this factor either way says no more than a table of textures or crops. */
  readonly looseFactor: number;
}

/** `factor` is the ratio of either end of the interval to the value, before any bound cuts it off. */
export type LogEstimate = Estimate & Pick<Parameter, 'looseFactor'> & { readonly factor: number };

/** Of the pore-size index, λ or n − 1: from below a heavy clay's to above a coarse sand's. */
const INDEX: Bounds = [0.04, 5];

export function parameter(
  name: Parameter['name'],
  start: number,
  bounds: Bounds,
  looseFactor: number,
  valueAt = Math.exp,
): Parameter {
  return { name, start: clamp(Math.log(start), bounds), bounds, valueAt, looseFactor };
}

export const logarithms = ([least, most]: Bounds): Bounds => [Math.log(least), Math.log(most)];

/** The layer that holds the most sensors, counting from 0. */
export function layerOfSensors({ layers, sensors = [] }: Scenario): number {
  const own = sensors.map(({ depth }) => layers.findIndex(({ to }) => depth < to));
  return greatest(range(layers.length), (layer) => own.filter((other) => other === layer).length) ?? 0;
}

/** Ks, α and n, or what stands for them in the soil's model. A given field capacity and wilting point fix n. */
export function soilParameters(soil: ScalableSoil): Parameter[] {
  const [ofKs, ofAlpha] = boundsFor(soil);
  const scales = [
    parameter('ks', soil.ks, ofKs, 3),
    soil.model === 'Brooks-Corey'
      ? parameter('airEntry', alphaOf(soil), ofAlpha, 3, (logarithm) => -Math.exp(-logarithm))
      : parameter('alpha', soil.alpha, ofAlpha, 3),
  ];
  if (soil.model === 'Gardner' || isHeld(soil)) return scales;
  if (soil.model === 'Brooks-Corey') return [...scales, parameter('lambda', soil.lambda, logarithms(INDEX), 1.7)];
  const floor = soil.conductivity === 'Mualem' ? 1 : 2;
  return [
    ...scales,
    parameter('n', soil.n - floor, logarithms(INDEX), 1.7, (logarithm) => floor + Math.exp(logarithm)),
  ];
}

export function soilWith(soil: ScalableSoil, values: Partial<Record<Parameter['name'], number>>): ScalableSoil {
  const { ks = soil.ks, airEntry = NaN, alpha = -1 / airEntry, n, lambda } = values;
  return { ...withKsAndAlpha(soil, ks, alpha), ...(n !== undefined && { n }), ...(lambda !== undefined && { lambda }) };
}

/** `halfWidth` is that of the 95 % interval, in the logarithm. */
export function estimateOf(
  { name, bounds, valueAt, looseFactor }: Parameter,
  logarithm: number,
  halfWidth: number,
): LogEstimate {
  const [low, value, high] = [-halfWidth, 0, halfWidth].map((step) => valueAt(clamp(logarithm + step, bounds)));
  const interval: Bounds | null = bounds.includes(logarithm) ? null : [low, high];
  return { name, value, interval, factor: Math.exp(halfWidth), looseFactor };
}

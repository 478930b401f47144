// What a record of sensors calibrates. The search moves the logarithm of each value less its floor.
import { greatest, range } from 'd3-array';
import { OptionError } from '../../../input/option-error';
import { isMapping, spellingOf, valueAt } from '../../../input/spelling';
import { originOf, scenarioFromSource } from '../../../scenario/parse';
import { DEFAULTS } from '../../../scenario/defaults';
import type { Scenario } from '../../../scenario/scenario';
import { HIGHEST_COEFFICIENT } from '../../../scenario/schema/crop';
import { isHeld } from '../../../soil/water-held';
import { parseNumber } from '../../../units/number';
import { alphaOf, boundsFor, type ScalableSoil, withKsAndAlpha } from '../field-test';
import { type Bounds, clamp, type Estimate } from '../least-squares';

export interface Parameter {
  readonly name: Estimate['name'];
  /** Logarithms. */
  readonly start: number;
  readonly bounds: Bounds;
  readonly valueAt: (logarithm: number) => number;
  /** An interval that reaches further than this factor either way says no more than a table of textures or crops. */
  readonly looseFactor: number;
}

/** Of the pore-size index, λ or n − 1: from below a heavy clay's to above a coarse sand's. */
const INDEX: Bounds = [0.04, 5];
const CROP_USE: Bounds = [0.2, 4];

function parameter(
  name: Parameter['name'],
  start: number,
  bounds: Bounds,
  looseFactor: number,
  valueAt = Math.exp,
): Parameter {
  return { name, start: clamp(Math.log(start), bounds), bounds, valueAt, looseFactor };
}

const logarithms = ([least, most]: Bounds): Bounds => [Math.log(least), Math.log(most)];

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

/** The section of a scenario that sets the roots' demand, and its keys with their values. */
function demandKeys({ source, crop, roots, weather }: Scenario): [section: string, values: Record<string, number>] {
  if (roots && weather?.some(({ et }) => et)) {
    const coefficient = parseNumber(valueAt(valueAt(source, 'weather'), 'cropCoefficient') ?? DEFAULTS.cropCoefficient);
    if (!crop) return ['weather', { cropCoefficient: coefficient }];
    const { kcbInitial, kcbMid, kcbEnd, planted } = crop;
    return ['crop', planted === undefined ? { kcbMid } : { kcbInitial, kcbMid, kcbEnd }];
  }
  if (roots?.transpiration && !valueAt(source, 'weather')) return ['roots', { transpiration: roots.transpiration }];
  throw new OptionError(
    (name) =>
      `${name('cropUse')} needs a crop or roots, whose demand comes from reference ET or from roots.transpiration.`,
  );
}

/** A factor on the roots' demand. */
export function cropUseParameter(scenario: Scenario): Parameter {
  const [section, values] = demandKeys(scenario);
  const most = section === 'roots' ? Infinity : HIGHEST_COEFFICIENT / Math.max(...Object.values(values));
  return parameter('cropUse', 1, logarithms([CROP_USE[0], Math.min(CROP_USE[1], 0.9999 * most)]), 1.5);
}

/** That section of the scenario's file, with the demand times a factor. */
export function demandSection(
  scenario: Scenario,
  factor: number,
): [section: string, keys: Record<string, string | number>] {
  const [section, values] = demandKeys(scenario);
  const scaled = Object.entries(values).map(([key, value]) => [
    key,
    section === 'roots'
      ? `${Number((240 * factor * value).toPrecision(4))} mm/d`
      : Number((factor * value).toPrecision(4)),
  ]);
  return [section, Object.fromEntries(scaled) as Record<string, string | number>];
}

/** The demand as the scenario would have it with those keys. The waterings stay: they are what was given. */
export function demandWith(scenario: Scenario, factor: number): Pick<Scenario, 'weather' | 'roots' | 'surface'> {
  const [section, keys] = demandSection(scenario, factor);
  const key = spellingOf(scenario.source, section) ?? section;
  const own = scenario.source[key];
  const source = { ...scenario.source, [key]: isMapping(own) ? own : { name: own } };
  const set = Object.entries(keys).map(([name, value]) => `${section}.${name}=${value}`);
  const { weather, roots, surface } = scenarioFromSource(source, { ...originOf(scenario), set });
  return { weather, roots, surface };
}

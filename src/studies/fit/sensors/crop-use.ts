// A factor on the crop's potential transpiration, which a record of sensors can calibrate.
import { OptionError } from '../../../input/option-error';
import { isMapping, spellingOf, valueAt } from '../../../input/spelling';
import { originOf, scenarioFromSource } from '../../../scenario/parse';
import { DEFAULTS } from '../../../scenario/defaults';
import type { Scenario } from '../../../scenario/scenario';
import { HIGHEST_COEFFICIENT } from '../../../scenario/schema/crop';
import { parseNumber } from '../../../units/number';
import type { Bounds } from '../least-squares';
import { logarithms, parameter, type Parameter } from '../soil-parameters';

const CROP_USE: Bounds = [0.2, 4];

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

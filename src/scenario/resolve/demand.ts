// The weather as spells of potential transpiration and evaporation.
import { ratesIn, ratesOf } from '../../crop/demand';
import { plainGrowth } from '../../crop/growth';
import { DAY, TO_MM_PER_DAY } from '../../units/constants';
import { DEFAULTS } from '../defaults';
import type { Planting, WeatherSpell } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import type { WeatherRecord } from '../schema/weather';
import type { Findings } from './findings';

/** Without a crop, the roots' share of reference ET. */
function plainCoefficient({ roots, weather }: WrittenScenario, hasEt: boolean, findings: Findings): number {
  const given = weather?.cropCoefficient;
  const path = ['weather', 'cropCoefficient'];
  if (given !== undefined && !hasEt) findings.warn(path, 'has no effect, since no record gives et');
  else if (given !== undefined && !roots)
    findings.warn(path, 'has no effect without roots: all of the ET goes to the surface');
  else if (given === undefined && roots && hasEt) {
    findings.warn(
      path,
      `not given, so the roots ask for ${DEFAULTS.cropCoefficient} of the reference ET and the surface for the rest`,
    );
  }
  return roots ? (given ?? DEFAULTS.cropCoefficient) : 0;
}

function checkDemands(
  { crop, roots, weather }: WrittenScenario,
  records: readonly WeatherRecord[],
  findings: Findings,
): void {
  if (!roots && !crop && records.some(({ transpiration }) => transpiration)) {
    findings.warn(['weather', 'records'], 'their transpiration is left out, since there are no roots');
  }
  if (crop && weather?.cropCoefficient !== undefined) {
    findings.warn(['weather', 'cropCoefficient'], 'is not used, since the crop has its own. Give crop.kcbMid instead');
  }
}

/** A crop needs some weather to grow in. */
function usualWeather({ roots, surface }: WrittenScenario, until: number, findings: Findings): WeatherRecord[] {
  if (roots?.transpiration !== undefined) {
    return [{ until, transpiration: roots.transpiration, evaporation: surface?.evaporation }];
  }
  const message = `not given, so the reference ET is a steady ${DEFAULTS.etMmPerDay} mm/d. Give your own, as in weather: { et: 6 mm/d }`;
  findings.warn(['weather'], message);
  return [{ until, et: DEFAULTS.etMmPerDay / TO_MM_PER_DAY }];
}

/** The weather up to `end`, the last report time. A growing crop cuts it at every midnight. */
export function resolveDemand(
  written: WrittenScenario,
  given: readonly WeatherRecord[] | undefined,
  crop: Planting | undefined,
  end: number,
  findings: Findings,
): WeatherSpell[] | undefined {
  if (!given && !crop) {
    if (written.roots && written.roots.transpiration === undefined)
      findings.refuse(['roots', 'transpiration'], 'is missing. Give a rate, such as 4 mm/d, or add weather');
    return undefined;
  }
  if (given) checkDemands(written, given, findings);
  const records = given ?? usualWeather(written, end, findings);
  const hasEt = records.some(({ et }) => et !== undefined);
  const coefficient = crop ? NaN : plainCoefficient(written, hasEt, findings);
  const planted = crop?.planted;

  const spells: WeatherSpell[] = [];
  let start = 0;
  for (const record of records) {
    while (start < Math.min(record.until, end)) {
      const day = Math.floor(start / DAY);
      const stop = Math.min(record.until, end, planted === undefined ? Infinity : (day + 1) * DAY);
      const rates = crop
        ? ratesOf(crop, record, planted === undefined ? undefined : (day + 0.5) * DAY - planted)
        : ratesIn(plainGrowth(coefficient, record), record);
      spells.push({ start, end: stop, ...rates, ...(!crop && !written.roots && { transpiration: 0 }) });
      start = stop;
    }
  }
  return spells;
}

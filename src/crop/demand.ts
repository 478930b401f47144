// Potential transpiration and evaporation, from a day's weather and the crop's coefficients.
import { tidy } from '../units/quantity';
import type { Crop } from './crop';
import { fullGrowth, growthAt, type Climate, type Growth } from './growth';

/** In cm/h. */
export interface Rates {
  readonly rain: number;
  /** Potential evaporation over the whole field; and from a wet part of it, which is the same if absent. */
  readonly evaporation: number;
  readonly wetEvaporation?: number;
  /** Potential transpiration. */
  readonly transpiration: number;
  /** The reference ET from which the potential rates come, if they do. */
  readonly et?: number;
  /** The roots' size as a share of that in full growth; 1 if absent. */
  readonly rootGrowth?: number;
}

type Weather = Climate & Partial<Pick<Rates, 'rain' | 'et' | 'evaporation' | 'transpiration'>>;

/** For a crop `age` hours after planting or, without an age, in full growth. */
export function ratesOf(crop: Crop, weather: Weather, age?: number): Rates {
  return ratesIn(age === undefined ? fullGrowth(crop, weather) : growthAt(crop, age, weather), weather);
}

/** For a crop's first season, in which a perennial too starts from bare soil and small roots. */
export function ratesOfSeedling(crop: Crop, weather: Weather, age: number): Rates {
  return ratesOf({ ...crop, habit: 'annual' }, weather, age);
}

export function ratesIn(growth: Growth, { rain = 0, et, evaporation = 0, transpiration = 0 }: Weather): Rates {
  return {
    rain: tidy(rain),
    evaporation: tidy(evaporation + growth.evaporation * (et ?? 0)),
    transpiration: tidy(transpiration + growth.transpiration * (et ?? 0)),
    ...(et !== undefined && { et, wetEvaporation: tidy(evaporation + growth.wetEvaporation * et) }),
    ...(growth.roots < 1 && { rootGrowth: growth.roots }),
  };
}

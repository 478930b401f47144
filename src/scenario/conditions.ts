import type { Scenario } from './scenario';

export function hasRain({ surface, weather = [] }: Scenario): boolean {
  return surface.rain.length > 0 || weather.some(({ rain }) => rain > 0);
}

export function hasEvaporation({ surface, weather }: Scenario): boolean {
  return weather ? weather.some(({ evaporation }) => evaporation > 0) : surface.evaporation > 0;
}

// A long run with its waterings and its weather averaged over a few periods, which a pilot run can cross in few steps.
import type { Emitter, Pulse, Scenario, WeatherSpell } from '../../scenario/scenario';

/** With more waterings or days of weather than this, a pilot pools them. */
export const MOST_UNPOOLED = 8;
const SPELLS = 4;

/** The waterings, showers and days of weather that a run must step through. */
export function countEvents({ emitters, surface, weather = [], report }: Scenario): number {
  const end = report.times[report.times.length - 1];
  const begun = (pulses: readonly Pulse[]): number => pulses.filter(({ start }) => start < end).length;
  const waterings = emitters.map(({ pulses, trigger }) => begun(pulses) + (trigger ? end / 24 : 0));
  return Math.max(...waterings, begun(surface.rain), weather.length);
}

/** The same water and weather, arriving evenly. Each spell ends at a report time. */
export function pooled(scenario: Scenario): Scenario {
  const { emitters, surface, weather, report } = scenario;
  const end = report.times[report.times.length - 1];
  const spells = Array.from({ length: SPELLS }, (_, i) => ({
    start: (end * i) / SPELLS,
    end: (end * (i + 1)) / SPELLS,
  }));
  const meanWeather = (spell: Pulse, all: readonly WeatherSpell[]): WeatherSpell => ({
    ...spell,
    rain: meanOver(spell, all, ({ rain }) => rain),
    evaporation: meanOver(spell, all, ({ evaporation }) => evaporation),
    wetEvaporation: meanOver(spell, all, ({ evaporation, wetEvaporation = evaporation }) => wetEvaporation),
    transpiration: meanOver(spell, all, ({ transpiration }) => transpiration),
  });
  const rain = spells.map((spell) => ({ ...spell, rate: meanOver(spell, surface.rain, ({ rate }) => rate) }));
  return {
    ...scenario,
    emitters: emitters.map((emitter) => pooledEmitter(emitter, spells)),
    surface: { ...surface, rain: rain.filter(({ rate }) => rate > 0) },
    weather: weather && spells.map((spell) => meanWeather(spell, weather)),
    report: { ...report, times: spells.map((spell) => spell.end) },
  };
}

/** It runs at its mean discharge in its busiest spell, and for a part of each other one. */
function pooledEmitter(emitter: Emitter, spells: readonly Pulse[]): Emitter {
  const duties = spells.map((spell) => meanOver(spell, emitter.pulses, () => 1));
  const busiest = Math.max(...duties);
  if (emitter.trigger || busiest === 0) return emitter;
  const pulses = spells.flatMap(({ start, end }, i) =>
    duties[i] > 0
      ? { start: duties[i] > 0.9 * busiest ? start : end - ((end - start) * duties[i]) / busiest, end }
      : [],
  );
  return { ...emitter, discharge: busiest * emitter.discharge, pulses };
}

function meanOver<Spell extends Pulse>(over: Pulse, spells: readonly Spell[], rate: (spell: Spell) => number): number {
  const overlap = ({ start, end }: Pulse): number => Math.max(0, Math.min(end, over.end) - Math.max(start, over.start));
  return spells.reduce((total, spell) => total + rate(spell) * overlap(spell), 0) / (over.end - over.start);
}

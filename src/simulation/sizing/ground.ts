// The ground for rates of rain, evaporation and transpiration, where the file gives no width.
import { fourFigures } from '../../input/quote';
import { groundArea, reachOfField } from '../../scenario/ground';
import type { Scenario } from '../../scenario/scenario';
import { DAY } from '../../units/constants';

const DAYS_OF_DRIP = 7;

/** The first days of watering, with no weather, crop or report: the bulb that the ground must hold. */
export function dripAlone(scenario: Scenario): Scenario {
  const first = Math.min(...scenario.emitters.map(({ pulses }) => pulses[0]?.start ?? Infinity));
  const emitters = scenario.emitters.map((emitter) => {
    const hoursOn = (day: number): number =>
      emitter.pulses.reduce(
        (total, { start, end }) =>
          total + Math.max(0, Math.min(end - first, (day + 1) * DAY) - Math.max(start - first, day * DAY)),
        Math.min(DAY / 2, emitter.trigger?.duration ?? 0),
      );
    const daily = Array.from({ length: DAYS_OF_DRIP }, (_, day) => ({
      start: day * DAY,
      end: day * DAY + Math.min(DAY, hoursOn(day)),
    }));
    return { ...emitter, trigger: undefined, pulses: daily.filter(({ start, end }) => end > start) };
  });
  const last = Math.max(0, ...emitters.map(({ pulses }) => pulses.at(-1)?.end ?? 0));
  return {
    ...scenario,
    domain: { depth: scenario.domain.depth, cell: 1 },
    emitters,
    weather: undefined,
    roots: undefined,
    surface: { ...scenario.surface, evaporation: 0, rain: [] },
    report: { times: [last + 2 * DAY], frontThreshold: 0.02, probes: [{ x: reachOfField(scenario), depth: 0 }] },
  };
}

export function describeGround(scenario: Scenario, width: number): string {
  const planar = scenario.geometry === 'planar';
  const area = fourFigures(groundArea(scenario, width) / (planar ? 100 : 10_000));
  const ground = planar
    ? `a strip ${fourFigures(2 * width)} cm wide (${area} m² for each metre)`
    : `a circle of radius ${fourFigures(width)} cm (${area} m²)`;
  const beyond = scenario.report.probes.some(({ x }) => x > width)
    ? ' A probe further out reads the soil at its edge.'
    : '';
  const rates =
    scenario.roots && !scenario.roots.overOwnArea ? 'rain, evaporation and transpiration' : 'rain and evaporation';
  return `domain.width: not given, so rates of ${rates} apply to ${ground}. Give the ground that each emitter serves.${beyond}`;
}

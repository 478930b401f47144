import { max } from 'd3-array';
import type { Front } from '../../measures/snapshot';
import type { Domain, Scenario } from '../../scenario/scenario';
import { chooseDomain } from '../../simulation/domain';
import { InputError } from '../../input/input-error';
import type { Extent, FrontPoint } from './table/front-points';

/** Room beyond the measured bulb, for the water ahead of the front and for the soils tried that spread it further. */
const ROOM = 2;
/** Cells across the smallest measured bulb's radius, unless the largest would then need more than the second figure. */
const CELLS_PER_BULB = 20;
const MOST_CELLS_PER_BULB = 60;
/** With no front yet, the bulb is a point at the emitter. */
export function extentOf(front: Front | null, extent: Extent, { emitters }: Scenario): number {
  if (!front) return extent === 'depth' || extent === 'top' ? emitters[0].depth : 0;
  const { radiusCm: radius, surfaceRadiusCm: surfaceRadius, bottomCm: depth, topCm: top } = front;
  return { width: 2 * radius, radius, surfaceWidth: 2 * surfaceRadius, surfaceRadius, depth, top }[extent];
}

/** The scenario at the times of digging, on one grid for all the soils that are tried, so that the misfit does not jump. */
export async function fieldTest(
  scenario: Scenario,
  points: readonly FrontPoint[],
  signal?: AbortSignal,
): Promise<Scenario & { readonly domain: Domain }> {
  const times = [...new Set(points.map(({ hours }) => hours))].sort((a, b) => a - b);
  const { emitters, weather, domain: given } = scenario;
  const end = times[times.length - 1];
  if (!emitters.some(({ pulses, trigger }) => trigger || pulses.some(({ start }) => start < times[0]))) {
    throw new InputError(
      `emitters: none has run by ${times[0]} h, the first measurement. Give the test's own emitter and schedule.`,
    );
  }
  if (weather && (weather.at(-1)?.end ?? 0) < end) {
    throw new InputError(`report.times: the weather stops before the last measurement. Add ${end} h to the times.`);
  }
  const timed = { ...scenario, report: { times, frontThreshold: scenario.report.frontThreshold, probes: [] } };
  const across = points.flatMap(({ extent, cm }) =>
    /width/i.test(extent) ? cm / 2 : /radius/i.test(extent) ? cm : [],
  );
  const down = points.flatMap(({ extent, cm }) => (extent === 'depth' ? cm : []));
  const [widest, deepest] = [max(across) ?? 0, max(down) ?? 0];
  checkFits('width', widest, given.width);
  checkFits('depth', Math.max(deepest, emitters[0].depth), given.depth);

  const { domain: guess } = await chooseDomain(timed, { signal });
  const reaches = [...across, ...down.map((cm) => cm - emitters[0].depth)].filter((cm) => cm > 0);
  const wanted = Math.max(Math.min(...reaches) / CELLS_PER_BULB, Math.max(...reaches) / MOST_CELLS_PER_BULB);
  const width = given.width ?? Math.ceil(Math.max(guess.width, ROOM * widest));
  const depth = given.depth ?? Math.ceil(Math.max(guess.depth, ROOM * deepest));
  const affordable = Math.max(wanted, Math.sqrt(width * depth) / 300);
  const cell = given.cell ?? (reaches.length > 0 ? Number(affordable.toPrecision(2)) : guess.cell);
  return { ...timed, domain: { width, depth, cell } };
}

function checkFits(key: 'width' | 'depth', reach: number, edge = Infinity): void {
  if (reach <= edge) return;
  throw new InputError(
    `domain.${key}: the measured bulb reaches ${reach} cm, beyond the domain's ${edge} cm. Enlarge it or leave it out, or check the table's unit.`,
  );
}

import { tidy } from '../../units/quantity';
import { DEFAULTS } from '../defaults';
import type { Findings } from './findings';
import type { Emitter, Surface } from '../scenario';
import type { WrittenShower, WrittenSurface } from '../schema/surface';
import { writeOutAll } from './schedule';

/** Writes out the repeats, and cuts them wherever one starts or ends so that overlapping rates add up. */
function resolveRain(showers: readonly WrittenShower[], findings: Findings): Surface['rain'] {
  const changes = writeOutAll(showers, ['surface', 'rain'], findings, 'showers')
    .flatMap(([{ start, end }, { rate }]) => [
      { time: start, rate, falling: 1 },
      { time: end, rate: -rate, falling: -1 },
    ])
    .filter(({ rate }) => rate !== 0)
    .sort((a, b) => a.time - b.time || a.falling - b.falling);
  const rain: Surface['rain'][number][] = [];
  let [rate, falling] = [0, 0];
  changes.forEach((change, index) => {
    falling += change.falling;
    rate = falling === 0 ? 0 : rate + change.rate;
    const end = changes[index + 1]?.time ?? change.time;
    if (rate > 0 && end > change.time) rain.push({ start: change.time, end, rate: tidy(rate) });
  });
  return rain;
}

export function resolveSurface(
  written: Partial<WrittenSurface> = {},
  emitters: readonly Emitter[],
  findings: Findings,
): Surface {
  const { evaporation = 0, maxPond = DEFAULTS.maxPond, minHead = DEFAULTS.minHead, head, radius } = written;
  const rain = resolveRain(written.rain ?? [], findings);
  const dripper = emitters.findIndex(({ depth }) => depth === 0);
  if (head === undefined && radius !== undefined) {
    findings.refuse(['surface', 'radius'], 'says how far a head is held, but there is none. Add one, as in head: 0 cm');
  }
  if (head !== undefined && dripper >= 0) {
    const message = `a surface held at a head cannot also take a surface emitter (emitters.${dripper}). Remove one, or bury the emitter`;
    findings.refuse(['surface', 'head'], message);
  }
  const held = head === undefined ? undefined : { head, ...(radius !== undefined && { radius }) };
  return { evaporation, rain, maxPond, minHead, ...(held && { held }) };
}

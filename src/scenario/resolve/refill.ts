import { shareAt } from '../../crop/growth';
import { fourFigures } from '../../input/quote';
import { soilModel } from '../../soil/model';
import { availableWater } from '../../soil/properties';
import { tidy } from '../../units/quantity';
import { bedDischarge } from '../bed';
import { groundArea, widthOfDemand } from '../ground';
import { MAX_PULSES } from '../limits';
import { rainOverRoots } from '../mulch';
import type { Emitter, Pulse, ScenarioBody } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { WrittenEmitter } from '../schema/emitters';
import type { Findings } from './findings';
import { resolveShares, resolveUntil } from './scheduling';

type Refill = NonNullable<WrittenEmitter['refill']>;

/** FAO-56's figure for most crops. */
const USUAL_DEPLETION = 0.5;
/** Hours. Less than a second's water waits for the next watering. */
const SHORTEST_WATERING = 1 / 3600;

/** FAO-56's RAW, in cm: the most rain that is credited to the root zone. */
function readilyAvailable({ layers, roots, crop }: ScenarioBody): number {
  const depth = roots?.depth ?? 0;
  const held = layers.map(({ to, soil }, index) => {
    const thickness = Math.min(to, depth) - (layers[index - 1]?.to ?? 0);
    return Math.max(0, thickness) * availableWater(soilModel(soil));
  });
  return (crop?.depletion ?? USUAL_DEPLETION) * held.reduce((total, water) => total + water, 0);
}

/** Integrates a rate, to cm, from one call's time to the next one's. */
function integrator<Spell extends Pulse>(
  spells: readonly Spell[],
  rate: (spell: Spell) => number,
): (until: number) => number {
  let [next, since] = [0, 0];
  return (until) => {
    let total = 0;
    for (; next < spells.length && spells[next].start < until; next++) {
      const { start, end } = spells[next];
      total += rate(spells[next]) * (Math.min(end, until) - Math.max(start, since));
      if (end > until) break;
    }
    since = until;
    return total;
  };
}

function refillPulses(
  scenario: ScenarioBody,
  refill: Refill,
  hoursPerCm: number,
  path: KeyPath,
  findings: Findings,
): Pulse[] {
  const { every, start: first = every } = refill;
  const shares = resolveShares(refill.share, 1, scenario, [...path, 'share'], findings);
  const until = resolveUntil(refill.until, scenario, [...path, 'until'], findings);
  const { bed, roots, surface, report } = scenario;
  const end = report.times.at(-1) ?? 0;
  const weather = scenario.weather ?? [
    { start: 0, end, rain: 0, evaporation: 0, transpiration: roots?.transpiration ?? 0 },
  ];
  const used = integrator(weather, ({ transpiration }) => transpiration);
  const rained = integrator(weather, ({ rain }) => rain);
  const showers = integrator(surface.rain, ({ rate }) => rate);
  const readilyAvailableWater = readilyAvailable(scenario);

  const pulses: { start: number; end: number }[] = [];
  let [deficit, spell, longest] = [0, 0, 0];
  for (let count = 0, start = first; start < Math.min(end, until); start = tidy(first + ++count * every)) {
    while (spell < weather.length - 1 && weather[spell].end <= start) spell++;
    const size = weather[spell]?.rootGrowth ?? 1;
    const rain = rained(start) + showers(start);
    const usefulRain = rain > 0 && bed && roots ? rain * rainOverRoots(bed, roots, size) : rain;
    deficit = Math.max(deficit + used(start) - usefulRain, -readilyAvailableWater * size);
    const needed = shareAt(scenario.crop, shares, start) * deficit * hoursPerCm;
    if (needed < SHORTEST_WATERING) continue;
    longest = Math.max(longest, needed);
    deficit = 0;
    const stop = tidy(start + Math.min(needed, every));
    const last = pulses.at(-1);
    if (last && last.end >= start) last.end = stop;
    else pulses.push({ start, end: stop });
  }
  if (longest > every) {
    const message = `the drippers cannot keep up: a watering would take ${fourFigures(longest)} h, and is cut to the ${fourFigures(every)} h until the next. Use a larger discharge, or closer drippers`;
    findings.warn(path, message);
  } else if (first >= end) {
    findings.warn(
      path,
      `the first watering, at ${fourFigures(first)} h, is not before the last report time, so nothing is applied`,
    );
  }
  return pulses;
}

/** The emitters, with each `refill` written out as waterings. */
export function withRefills(scenario: ScenarioBody, written: readonly WrittenEmitter[], findings: Findings): Emitter[] {
  const { roots, report } = scenario;
  return scenario.emitters.map((emitter, index) => {
    const { refill } = written[index];
    if (!refill) return emitter;
    const path = ['emitters', index, 'refill'];
    const width = widthOfDemand(scenario);
    const count = Math.floor((report.times.at(-1) ?? 0) / refill.every);
    if (!roots) {
      findings.refuse(path, 'gives back what a crop has used, but there is none. Add one, as in "crop: tomato"');
    } else if (width === undefined) {
      findings.refuse(path, 'needs the ground that each emitter serves. Add domain.width');
    } else if (count > MAX_PULSES) {
      findings.refuse([...path, 'every'], `makes ${count} waterings; the limit is ${MAX_PULSES}`);
    } else if (emitter.discharge > 0) {
      const hoursPerCm = groundArea(scenario, width) / bedDischarge(scenario, emitter);
      return { ...emitter, isRefilled: true, pulses: refillPulses(scenario, refill, hoursPerCm, path, findings) };
    }
    return emitter;
  });
}

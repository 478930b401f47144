// The system that is in the ground, with one set of waterings or another.
import { InputError } from '../../input/input-error';
import type { Season } from '../../measures/season';
import { bedDischarge } from '../../scenario/bed';
import { groundArea, widthOfField } from '../../scenario/ground';
import type { Emitter, Pulse, Scenario } from '../../scenario/scenario';
import { DAY } from '../../units/constants';
import type { Solved } from '../design/measure/queue';

/** The scenario less all that does not bear on the crop's water. Throws an InputError if it has no crop or no drip. */
export function bareField(scenario: Scenario, file = 'the scenario'): Scenario {
  const { roots, emitters, report, domain } = scenario;
  const width = widthOfField(scenario);
  if (!roots) throw new InputError(`${file}: crop: is missing. A schedule waters a crop, as in "crop: tomato".`);
  if (width === undefined)
    throw new InputError(`${file}: domain.width: is missing. A schedule needs the ground that each emitter serves.`);
  if (!emitters.some(({ discharge }) => discharge > 0))
    throw new InputError(
      `${file}: emitters: none gives water. Give the dripper that is in the ground, with its depth and discharge.`,
    );
  return {
    ...scenario,
    domain: { ...domain, width },
    lateral: undefined,
    solutes: undefined,
    sensors: undefined,
    report: { times: report.times, frontThreshold: report.frontThreshold, probes: [], rootZone: report.rootZone },
  };
}

/** mm/h over the whole ground, with every emitter running. */
export function applicationRate(field: Scenario): number {
  const discharge = field.emitters.reduce((total, emitter) => total + bedDischarge(field, emitter), 0);
  return (10 * discharge) / groundArea(field, field.domain.width ?? NaN);
}

export function withEmitters(field: Scenario, change: (emitter: Emitter) => Partial<Emitter>): Scenario {
  return { ...field, emitters: field.emitters.map((emitter) => ({ ...emitter, ...change(emitter) })) };
}

/** The field with these waterings after its own. Those that touch are one. */
export function watered(field: Scenario, waterings: readonly Pulse[]): Scenario {
  return withEmitters(field, (emitter) => {
    const pulses: Pulse[] = [];
    for (const { start, end } of [...emitter.pulses, ...waterings]) {
      const last = pulses.at(-1);
      if (last && last.end >= start) pulses[pulses.length - 1] = { start: last.start, end: Math.max(end, last.end) };
      else if (end > start) pulses.push({ start, end });
    }
    return { pulses };
  });
}

/** Depths of water in mm. `drought` and `salt` are the demand that each kept from the crop. */
export type Flows = Season['mm'] & { readonly drought: number; readonly salt: number };

/** Between two times. A day that they cut counts in proportion. */
export function flowsBetween({ result }: Solved, from: number, to: number): Flows {
  const days = result.season?.days ?? [];
  const flows = {
    irrigation: 0,
    rain: 0,
    demand: 0,
    transpired: 0,
    evaporated: 0,
    drained: 0,
    belowRoots: 0,
    runoff: 0,
    stored: 0,
  };
  let [drought, salt] = [0, 0];
  for (let day = Math.max(0, Math.floor(from / DAY)); day < days.length && day * DAY < to; day++) {
    const { hours, mm, shortfall } = days[day];
    const part = Math.max(0, Math.min(to, hours) - Math.max(from, day * DAY)) / (hours - day * DAY);
    for (const key of Object.keys(flows) as (keyof typeof flows)[]) flows[key] += part * mm[key];
    drought += part * mm.demand * shortfall.drought;
    salt += part * mm.demand * shortfall.salt;
  }
  return { ...flows, drought, salt };
}

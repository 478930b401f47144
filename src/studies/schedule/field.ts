// The system that is in the ground, with one set of waterings or another.
import { InputError } from '../../input/input-error';
import type { Season } from '../../measures/season';
import { bedDischarge } from '../../scenario/bed';
import { groundArea, widthOfField } from '../../scenario/ground';
import type { Emitter, Pulse, Scenario } from '../../scenario/scenario';
import { DAY } from '../../units/constants';
import type { Solved } from '../design/measure/queue';

/** The scenario without its lateral, solutes, sensors and probes. Throws an InputError if it has no crop or no drip. */
export function cropWaterOnly(scenario: Scenario, file = 'the scenario'): Scenario {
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

const TERMS = [
  'irrigation',
  'rain',
  'demand',
  'transpired',
  'evaporated',
  'drained',
  'belowRoots',
  'runoff',
  'stored',
] as const;

/** Depths of water in mm. `drought` and `salt` are the transpiration lost to water stress and to salt stress. */
export type Flows = Season['mm'] & { readonly drought: number; readonly salt: number };

/** Between two times. A day that they cut counts in proportion. */
export function flowsBetween({ result }: Solved, from: number, to: number): Flows {
  const days = result.season?.days ?? [];
  const flows = { ...depthsOf(), drought: 0, salt: 0 };
  for (let day = Math.max(0, Math.floor(from / DAY)); day < days.length && day * DAY < to; day++) {
    const { hours, mm, shortfall } = days[day];
    const part = Math.max(0, Math.min(to, hours) - Math.max(from, day * DAY)) / (hours - day * DAY);
    for (const term of TERMS) flows[term] += part * mm[term];
    for (const cause of ['drought', 'salt'] as const) flows[cause] += part * mm.demand * shortfall[cause];
  }
  return flows;
}

/** The water budget alone; all zero without `flows`. */
export function depthsOf(flows?: Flows): Season['mm'] {
  return Object.fromEntries(TERMS.map((term) => [term, flows?.[term] ?? 0])) as Record<(typeof TERMS)[number], number>;
}

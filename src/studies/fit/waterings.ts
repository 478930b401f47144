import { groups } from 'd3-array';
import { InputError } from '../../input/input-error';
import { OptionError } from '../../input/option-error';
import { fourFigures } from '../../input/quote';
import type { Emitter, Scenario } from '../../scenario/scenario';
import { type Quantity, tidy } from '../../units/quantity';
import type { FrontPoint, FrontPoints, EmitterSetting } from './table/front-points';

const MOST_WATERINGS = 24;

/** The pits that one run of the model stands for. */
interface WateringTest {
  /** Absent if it is the only one. */
  readonly name?: string;
  readonly scenario: Scenario;
  readonly points: readonly FrontPoint[];
}

function nameOf({ discharge, duration, depth }: EmitterSetting = {}): string {
  return [
    discharge &&
      (discharge.kind === 'discharge'
        ? `${fourFigures(discharge.value / 1000)} L/h`
        : `${fourFigures(discharge.value / 10)} L/h/m`),
    duration !== undefined && `for ${fourFigures(duration)} h`,
    depth !== undefined && `at ${fourFigures(depth)} cm`,
  ]
    .filter(Boolean)
    .join(' ');
}

function dischargeFor({ geometry }: Scenario, { spacing }: Emitter, { kind, value }: Quantity, file: string): number {
  const isPerLength = kind === 'lineDischarge';
  if (isPerLength === (geometry === 'planar')) return value;
  if (spacing !== undefined) return tidy(isPerLength ? value * spacing : value / spacing);
  throw new InputError(
    isPerLength
      ? `${file}: the discharges are per length of lateral, but the scenario has one dripper. Add "geometry: planar" to it.`
      : `${file}: the discharges are per emitter, but the scenario's lateral has no spacing. Add one, or give them in L/h/m.`,
  );
}

/** Emitters that are alike in what the rows give all take the row's value, as in a double lateral. */
function watered(scenario: Scenario, watering: EmitterSetting, file: string): Scenario {
  const { emitters } = scenario;
  const refuse = (option: string, reason: string): never => {
    throw new OptionError((name) => `${file}: ${reason}. Change the scenario, or set ${name(option)} to none.`);
  };
  for (const [key, option, property] of [
    ['discharge', 'dischargeColumn', 'discharge'],
    ['duration', 'durationColumn', 'pulses'],
    ['depth', 'emitterDepthColumn', 'depth'],
  ] as const) {
    if (watering[key] !== undefined && new Set(emitters.map((emitter) => JSON.stringify(emitter[property]))).size > 1) {
      refuse(option, `each row gives one ${key}, but the scenario's emitters differ in theirs`);
    }
  }
  const { discharge, duration, depth } = watering;
  const changed = emitters.map((emitter): Emitter => {
    if (duration !== undefined && emitter.pulses.length !== 1) {
      refuse(
        'durationColumn',
        `the rows give the run time of one watering, but the scenario has ${emitter.pulses.length}`,
      );
    }
    if (depth && depth <= (emitter.cavity?.radius ?? 0)) {
      refuse('emitterDepthColumn', `at ${depth} cm the emitter's cavity would be open to the surface`);
    }
    return {
      ...emitter,
      ...(discharge && { discharge: dischargeFor(scenario, emitter, discharge, file) }),
      ...(duration !== undefined && {
        pulses: emitter.pulses.map(({ start }) => ({ start, end: tidy(start + duration) })),
      }),
      ...(depth !== undefined && { depth, ...(depth > 0 ? { radius: undefined } : { cavity: undefined }) }),
    };
  });
  return { ...scenario, emitters: changed };
}

/** A scenario for each discharge, run time and emitter depth that the rows give. */
export function splitByWatering(
  scenario: Scenario,
  { file, points }: FrontPoints,
): { waterings: WateringTest[]; notes: string[] } {
  const found = groups(points, ({ watering }) => nameOf(watering));
  if (found.length > MOST_WATERINGS) {
    throw new InputError(
      `${file}: the rows describe ${found.length} different waterings; the limit is ${MOST_WATERINGS}.`,
    );
  }
  const waterings = found.map(([name, own]): WateringTest => ({
    ...(found.length > 1 && { name }),
    scenario: own[0].watering ? watered(scenario, own[0].watering, file) : scenario,
    points: own,
  }));
  const names = found.map(([name]) => name).join('; ');
  return {
    waterings,
    notes: names ? [`Each row is run with its own watering, in place of the scenario's: ${names}.`] : [],
  };
}

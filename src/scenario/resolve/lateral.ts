import { fourFigures } from '../../input/quote';
import { DEFAULTS } from '../defaults';
import type { Emitter, Lateral } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import type { Findings } from './findings';

/** An inlet pressure that changes the discharge by more than this share is warned of. */
const OFF_NOMINAL = 0.1;

export function resolveLateral(
  { lateral, design }: WrittenScenario,
  emitters: readonly Emitter[],
  findings: Findings,
): { lateral?: Lateral } {
  if (!lateral) return {};
  const { length, diameter = DEFAULTS.lateral.diameter, slope = 0, exponent = DEFAULTS.exponent } = lateral;
  const { variation = DEFAULTS.lateral.variation, emitterLoss = DEFAULTS.lateral.emitterLoss } = lateral;
  const inletHead = lateral.inletPressure ?? lateral.nominalPressure ?? DEFAULTS.lateral.pressure;
  const nominalHead = lateral.nominalPressure ?? inletHead;
  const spacing = emitters.at(0)?.spacing;
  if (!design && spacing === undefined) {
    const cure = 'Give the emitter a spacing, as in "spacing: 30 cm", with a bed or "geometry: row" or "planar"';
    findings.refuse(['lateral'], `needs drippers along it. ${cure}`);
  } else if (spacing !== undefined && spacing > length) {
    findings.refuse(['lateral', 'length'], `${length} cm is less than the ${spacing} cm between two drippers`);
  }
  const atInlet = (inletHead / nominalHead) ** exponent;
  if (Math.abs(atInlet - 1) > OFF_NOMINAL) {
    findings.warn(
      ['lateral', 'inletPressure'],
      `makes the first dripper give ${fourFigures(Math.round(100 * atInlet))} % of its discharge, but the soil is simulated with the discharge as it is written`,
    );
  }
  return { lateral: { length, diameter, slope, inletHead, nominalHead, exponent, variation, emitterLoss } };
}

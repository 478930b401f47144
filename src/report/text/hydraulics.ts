import { type Hydraulics, MOST_FLOW_VARIATION } from '../../hydraulics/hydraulics';
import type { Lateral } from '../../scenario/scenario';
import { fixed } from './numbers';
import { showDigits, UNITS, type Units } from './units';

/** Never longer than it is. */
function longestLateral({ longestM }: Hydraulics, units: Units): string {
  const { name, size } = UNITS[units].distance;
  return `${Math.floor((100 * longestM) / size + 1e-6)} ${name}`;
}

export function describeHydraulics(lateral: Lateral, hydraulics: Hydraulics, units: Units = 'metric'): string {
  const { distance, bore, pressure, lateralFlow } = UNITS[units];
  const { inflowLitresPerHour, endHeadCm, flowVariation, emissionUniformity } = hydraulics;
  return (
    `A lateral of ${showDigits(lateral.length, distance, 4)}, with a bore of ${showDigits(lateral.diameter, bore)}, takes ${showDigits(1000 * inflowLitresPerHour, lateralFlow)} ` +
    `at ${showDigits(lateral.inletHead, pressure, 2)} and ends at ${showDigits(endHeadCm, pressure, 2)}.\n` +
    `Its flow varies by ${fixed(100 * flowVariation, 1)} %, and its emission uniformity is ${fixed(100 * emissionUniformity, 0)} %. ` +
    `The longest that keeps within ${100 * MOST_FLOW_VARIATION} % is ${longestLateral(hydraulics, units)}.`
  );
}

// A plume lies within the wetted soil, but may be far smaller or far sharper than it.
import type { Ground } from '../../problem/ground/ground';
import type { Scenario } from '../../scenario/scenario';
import { solutesOf } from '../../scenario/conditions';
import { withinRims, type CellLimit, type CellLimits } from './cell-limit';

/** Cells across a plume's radius: after one watering, and after many, when it is the budget that counts. */
const CELLS = { few: 10, many: 5 };
/** cm. Finer cells than these would be spent on a plume too small to sample. */
const FINEST = { few: 0.25, many: 1 };
/** The water content and the bulk density, g/cm³, by which a plume's size is judged. */
const [MOIST, DENSITY] = [0.3, 1.5];

/** `many` runs from 0, for a few waterings, to 1. */
export function limitsAtPlumes(scenario: Scenario, ground: Ground, many: number): CellLimits {
  const { emitters, geometry, report } = scenario;
  const blend = (ends: typeof CELLS): number => ends.few * (ends.many / ends.few) ** many;
  const [across, down]: CellLimit[][] = [[], []];
  for (const { water, injections, initial, kd, bulkDensity = DENSITY } of solutesOf(scenario)) {
    // A plume starts with the first watering if the drip's concentration differs from the soil's, and with the first injection.
    const starts = [...(water !== initial ? [0] : []), ...injections.slice(0, 1).map(({ start }) => start)];
    for (const { depth, discharge, radius = 0, pulses, trigger } of emitters) {
      for (const start of starts) {
        const begins = Math.max(start, pulses.find(({ end }) => end > start)?.start ?? 0);
        const seen = report.times.find((time) => time > begins) ?? start;
        const hours = pulses.reduce(
          (total, pulse) => total + Math.max(0, Math.min(seen, pulse.end) - Math.max(start, pulse.start)),
          0,
        );
        const soil = (discharge * (hours || (trigger?.duration ?? 0))) / (MOIST + bulkDensity * kd);
        if (soil === 0) continue;
        const reach = geometry === 'planar' ? Math.sqrt(soil / Math.PI) : Math.cbrt((3 * soil) / (4 * Math.PI));
        const size = Math.max(blend(FINEST), reach / blend(CELLS));
        across.push(...withinRims(ground, radius + 1.5 * reach, size));
        down.push({ from: depth - 1.5 * reach, to: depth + 1.5 * reach, size });
      }
    }
  }
  return { across, down };
}

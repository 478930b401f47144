import { tidy } from '../units/quantity';
import type { Findings } from './findings';
import type { Emitter, Geometry } from './scenario';
import type { KeyPath } from './scenario-error';
import { resolveSchedule } from './schedule';
import type { WrittenEmitter } from './schema/emitters';

/** 100,000 L/h, or as much per metre: beyond any emitter, so a larger figure has the wrong unit. */
const LARGEST_DISCHARGE = { axisymmetric: 1e8, planar: 1e6 };

function dischargeOf(
  { discharge, spacing }: WrittenEmitter,
  geometry: Geometry,
  path: KeyPath,
  findings: Findings,
): number {
  const isPerLength = discharge.kind === 'lineDischarge';
  if (geometry === 'axisymmetric') {
    if (isPerLength) {
      findings.refuse(
        [...path, 'discharge'],
        'is per length of lateral, but the geometry is one dripper. Give it in L/h, or add "geometry: planar"',
      );
    } else if (spacing !== undefined) {
      findings.warn([...path, 'spacing'], 'has no effect on a lone dripper; "geometry: planar" makes it a line');
    }
    return discharge.value;
  }
  if (isPerLength) return discharge.value;
  if (spacing !== undefined) return tidy(discharge.value / spacing);
  findings.refuse(
    [...path, 'discharge'],
    'is per emitter, but a planar lateral needs it per length. Add a spacing, such as "spacing: 30 cm", or give it in L/h/m',
  );
  return 0;
}

export function resolveEmitters(written: readonly WrittenEmitter[], geometry: Geometry, findings: Findings): Emitter[] {
  return written.map((emitter, index) => {
    const path = ['emitters', index];
    const { depth, spacing, radius, schedule } = emitter;
    const discharge = dischargeOf(emitter, geometry, path, findings);
    if (discharge > LARGEST_DISCHARGE[geometry]) {
      findings.refuse([...path, 'discharge'], 'is beyond the limit of 100,000 L/h (or L/h/m). Check the unit');
    }
    if (radius && depth > 0) {
      findings.refuse(
        [...path, 'radius'],
        `only a surface emitter spreads over a radius, and this one is ${depth} cm deep. Remove radius, or set depth to 0 cm`,
      );
    }
    return {
      depth,
      discharge,
      ...(geometry === 'planar' && spacing !== undefined && { spacing }),
      ...(radius ? { radius } : {}),
      pulses: resolveSchedule(schedule, [...path, 'schedule'], findings),
    };
  });
}

import { fourFigures } from '../../input/quote';
import { headAtWaterContent, soilModel } from '../../soil/model';
import { tidy } from '../../units/quantity';
import { DEFAULTS } from '../defaults';
import type { Findings } from './findings';
import { SHORTEST_TRIGGER_CYCLE } from '../limits';
import type { Cavity, Emitter, Geometry, Layer, Trigger } from '../scenario';
import type { KeyPath } from '../scenario-error';
import { soilAt } from '../conditions';
import type { WrittenScenario } from '../schema/file';
import { resolveSchedule } from './schedule';
import type { WrittenEmitter } from '../schema/emitters';

/** 100,000 L/h, or as much per metre: beyond any emitter, so a larger figure has the wrong unit. */
const LARGEST_DISCHARGE = { axisymmetric: 1e8, row: 1e8, planar: 1e6 };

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
      findings.warn(
        [...path, 'spacing'],
        'has no effect on a lone dripper; "geometry: row" gives it neighbours, and "geometry: planar" makes it a line',
      );
    }
    return discharge.value;
  }
  if (geometry === 'row') return isPerLength ? tidy(discharge.value * (spacing ?? 0)) : discharge.value;
  if (isPerLength) return discharge.value;
  if (spacing !== undefined) return tidy(discharge.value / spacing);
  findings.refuse(
    [...path, 'discharge'],
    'is per emitter, but a planar lateral needs it per length. Add a spacing, such as "spacing: 30 cm", or give it in L/h/m',
  );
  return 0;
}

function cavityOf(emitter: WrittenEmitter, path: KeyPath, findings: Findings): Cavity | undefined {
  const { depth, inletPressure, exponent, cavityRadius } = emitter;
  if (depth === 0 || (inletPressure === undefined && cavityRadius === undefined)) return undefined;
  const radius = cavityRadius ?? Math.min(DEFAULTS.cavityRadius, depth / 2);
  if (radius >= depth) {
    const message = `${radius} cm would open the cavity to the surface. Give less than the emitter's depth, ${depth} cm`;
    findings.refuse([...path, 'cavityRadius'], message);
  }
  if (inletPressure === undefined) return { radius };
  return { radius, inlet: { head: inletPressure, exponent: exponent ?? DEFAULTS.exponent } };
}

/** The head at which a trigger fires. */
function thresholdOf(
  trigger: NonNullable<WrittenEmitter['trigger']>,
  layers: readonly Layer[],
  path: KeyPath,
  findings: Findings,
): number {
  const { head, waterContent, depth } = trigger;
  if ((head === undefined) === (waterContent === undefined)) {
    const cure =
      head === undefined
        ? 'is missing. Give a head, such as -300 cm, or a waterContent'
        : 'and waterContent are both given. Keep one';
    findings.refuse([...path, 'head'], cure);
  }
  const soil = soilAt(layers, depth);
  if (waterContent === undefined || !soil) return head ?? 0;
  if (waterContent <= soil.thetaR || waterContent >= soil.thetaS) {
    const message = `${waterContent} is outside what the soil there can hold, ${fourFigures(soil.thetaR)} to ${fourFigures(soil.thetaS)}`;
    findings.refuse([...path, 'waterContent'], message);
  }
  return headAtWaterContent(soilModel(soil), waterContent);
}

function triggerOf(
  { trigger }: WrittenEmitter,
  layers: readonly Layer[],
  path: KeyPath,
  findings: Findings,
): Trigger | undefined {
  if (!trigger) return undefined;
  const rest = trigger.rest ?? DEFAULTS.triggerRest;
  if (tidy(trigger.duration + rest) < tidy(SHORTEST_TRIGGER_CYCLE)) {
    findings.refuse([...path, 'trigger', 'rest'], 'and the duration must add up to 1 min or more. Lengthen either');
  }
  return { ...trigger, head: thresholdOf(trigger, layers, [...path, 'trigger'], findings), rest };
}

export function resolveEmitters(
  { emitters = [], scheduling }: WrittenScenario,
  geometry: Geometry,
  layers: readonly Layer[],
  findings: Findings,
): Emitter[] {
  return emitters.map((emitter, index) => {
    const path = ['emitters', index];
    const { depth, spacing, radius, schedule, log, refill } = emitter;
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
    const cavity = cavityOf(emitter, path, findings);
    const trigger = triggerOf(emitter, layers, path, findings);
    if (refill && schedule?.length) {
      findings.refuse(
        [...path, 'refill'],
        'cannot go with a schedule. Keep one, or give the schedule to a second emitter',
      );
    } else if (refill && log) {
      findings.refuse([...path, 'refill'], 'cannot go with a log. Keep one');
    } else if (!schedule && !log && !trigger && !refill && !scheduling) {
      const message =
        'is missing. Give a list of waterings, as in [{ start: 0 h, duration: 6 h }], a log, a refill or a trigger';
      findings.refuse([...path, 'schedule'], message);
    }
    const isScheduled = schedule && (schedule.length > 0 || !(trigger || refill || log));
    return {
      depth,
      discharge,
      ...(geometry !== 'axisymmetric' && spacing !== undefined && { spacing }),
      ...(radius ? { radius } : {}),
      pulses: isScheduled ? resolveSchedule(schedule, [...path, 'schedule'], findings) : [],
      ...(cavity && { cavity }),
      ...(trigger && { trigger }),
    };
  });
}

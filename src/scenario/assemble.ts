import { tidy } from '../units/quantity';
import { checkDomain } from './check-domain';
import { resolveEmitters } from './emitters';
import type { Findings } from './findings';
import { resolveInitial } from './initial';
import { resolveLayers } from './layers';
import { MAX_HOURS } from './limits';
import type { Domain, Emitter, Scenario } from './scenario';
import type { WrittenScenario } from './schema/file';

export type ScenarioBody = Omit<Scenario, 'name' | 'warnings' | 'source'>;

const DEFAULT_FRONT_THRESHOLD = 0.02;
const DAY = 24;

function resolveTimes(written: WrittenScenario, emitters: readonly Emitter[], findings: Findings): number[] {
  let times = written.report?.times ?? [];
  const watering = emitters.filter(({ pulses }) => pulses.length > 0);
  if (emitters.length === 0 && times.length === 0) {
    findings.refuse(['emitters'], 'is missing. Add an emitter, or give report.times to follow the soil without one');
  }
  if (times.length === 0 && watering.length > 0) {
    const start = Math.min(...watering.map(({ pulses }) => pulses[0].start));
    const end = Math.max(...watering.map(({ pulses }) => pulses[pulses.length - 1].end));
    times = [end, Math.min(tidy(start + DAY), MAX_HOURS)];
  }
  return [...new Set(times)].sort((a, b) => a - b);
}

/** Fills in the defaults and checks the keys against each other. The result holds only if nothing was refused. */
export function assemble(written: WrittenScenario, findings: Findings): ScenarioBody {
  const geometry = written.geometry ?? 'axisymmetric';
  const given = Object.entries(written.domain ?? {}).filter(([, value]) => value !== undefined);
  const domain: Partial<Domain> = Object.fromEntries(given);
  const layers = resolveLayers(written.soil, findings);
  const emitters = resolveEmitters(written.emitters ?? [], geometry, findings);
  const scenario: ScenarioBody = {
    geometry,
    domain,
    layers,
    initial: resolveInitial(written.initial, layers, findings),
    emitters,
    ...(written.barrier && { barrier: written.barrier }),
    report: {
      times: resolveTimes(written, emitters, findings),
      frontThreshold: written.report?.frontThreshold ?? DEFAULT_FRONT_THRESHOLD,
      probes: written.report?.probes ?? [],
    },
  };
  checkDomain(scenario, findings);
  return scenario;
}

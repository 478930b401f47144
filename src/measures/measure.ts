import type { Scenario } from '../scenario/scenario';
import { findBudget } from './budget';
import { findFront } from './front';
import type { Moisture } from './moisture';
import { findMoments } from './moments';
import { readProbe } from './probes';
import type { Snapshot } from './snapshot';

export function measure(moisture: Moisture, { frontThreshold, probes }: Scenario['report']): Snapshot {
  return {
    hours: moisture.state.hours,
    front: findFront(moisture, frontThreshold),
    moments: findMoments(moisture),
    water: findBudget(moisture),
    probes: probes.map((point) => readProbe(moisture, point)),
  };
}

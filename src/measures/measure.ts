import type { Scenario } from '../scenario/scenario';
import { findBudget, potentialVolume, totalOf, volumeUnit } from './budget';
import { belowRoots } from './derived';
import { readEmitter } from './emitters';
import { findFront, wettedShare } from './front';
import type { Moisture } from './moisture';
import { findMoments } from './moments';
import { readProbe } from './probes';
import { depthOver, measureRootZone } from './root-zone';
import type { Snapshot } from './snapshot';
import { measureSolutes } from './solutes/measure';

export function measure(moisture: Moisture, scenario: Scenario): Snapshot {
  const { report, emitters, roots, initial, bed } = scenario;
  const { frontThreshold, probes, rootZone } = report;
  const potential = potentialVolume(moisture.problem, moisture.state.hours) / volumeUnit(moisture.problem).size;
  const front = findFront(moisture, frontThreshold);
  const ofWater = {
    hours: moisture.state.hours,
    front:
      front && bed
        ? {
            ...front,
            wettedShare: wettedShare(moisture, frontThreshold, rootZone?.bottom),
            wetSurfaceShare: wettedShare(moisture, frontThreshold, 0),
          }
        : front,
    moments: findMoments(moisture),
    water: findBudget(moisture),
    probes: probes.map((point) => readProbe(moisture, point, initial)),
    drip: { nominal: totalOf(moisture, 'nominal'), delivered: totalOf(moisture, 'delivered') },
    emitters: emitters.map((emitter, index) => readEmitter(moisture, emitter, index)),
    ...(roots && {
      transpiration: { potential: potential, actual: totalOf(moisture, 'transpired') },
    }),
    ...(rootZone && { rootZone: measureRootZone(moisture, rootZone, frontThreshold) }),
  };
  const lost = roots && { belowRootsMm: depthOver(moisture.problem, belowRoots(ofWater)) };
  return { ...ofWater, ...lost, ...measureSolutes(moisture, scenario, ofWater) };
}

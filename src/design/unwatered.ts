import { areaWithin } from '../problem/grid';
import type { Domain, Roots, Scenario } from '../scenario/scenario';

/** The same soil, weather and crop on the same grid, with the emitters shut: the baseline for `waterShares`. */
export function unwatered(scenario: Scenario, domain: Domain): Scenario {
  const { emitters, roots } = scenario;
  return {
    ...scenario,
    domain,
    // The emitters stay in place, since the grid's rows are laid through them.
    emitters: emitters.map((emitter) => ({ ...emitter, pulses: [], trigger: undefined })),
    ...(roots && { roots: withSameUptake(scenario, roots, domain) }),
  };
}

/** While the width is left open, demand is per area of root zone; once it is fixed, per area of domain. */
function withSameUptake({ geometry, domain: given }: Scenario, roots: Roots, { width }: Domain): Roots {
  if (given.width !== undefined || roots.radius === undefined) return roots;
  const share = areaWithin(geometry, roots.radius) / areaWithin(geometry, width);
  const { stress, transpiration } = roots;
  return {
    ...roots,
    transpiration: share * transpiration,
    stress: { ...stress, highDemand: share * stress.highDemand, lowDemand: share * stress.lowDemand },
  };
}

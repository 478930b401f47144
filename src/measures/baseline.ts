import type { Domain, Scenario } from '../scenario/scenario';

/** The same soil, weather and crop on the same grid, with the emitters shut. What the drip did is the difference from this run. */
export function unwatered(scenario: Scenario, domain: Partial<Domain> = scenario.domain): Scenario {
  return {
    ...scenario,
    domain,
    solutes: undefined,
    // The emitters stay in place, since the grid's rows are laid through them.
    emitters: scenario.emitters.map((emitter) => ({ ...emitter, pulses: [], trigger: undefined })),
  };
}

// The ground to which rates of rain, evaporation and transpiration apply.
import { ROOT_SPREAD } from '../crop/catalogue';
import type { ScenarioBody } from './scenario';

/** The distance between the drippers of a row. */
export function rowSpacing({ emitters }: Pick<ScenarioBody, 'emitters'>): number {
  return emitters[0].spacing ?? NaN;
}

/** cm² within `width` of the axis: around a dripper, for each centimetre of a line, or for each dripper of a row. */
export function groundArea(scenario: Pick<ScenarioBody, 'geometry' | 'emitters'>, width: number): number {
  if (scenario.geometry === 'axisymmetric') return Math.PI * width * width;
  return 2 * width * (scenario.geometry === 'row' ? rowSpacing(scenario) : 1);
}

/** How far from the axis the things that make up the field reach. Probes are no part of it. */
export function reachOfField({ emitters, roots, surface }: ScenarioBody): number {
  return Math.max(
    0,
    ...[...emitters, roots, surface.held].map((round) => round?.radius ?? 0),
    ...emitters.map(({ trigger, cavity }) => Math.max(trigger?.x ?? 0, 2 * (cavity?.radius ?? 0))),
  );
}

/** The width that the file gives or, for a crop, that of the plant's own ground. */
export function widthOfField(scenario: ScenarioBody): number | undefined {
  const { domain, crop, barrier } = scenario;
  if (domain.width !== undefined || !crop) return domain.width;
  const pastBarrier = 0.6 * (barrier?.width ?? 0);
  return Math.max(scenario.roots?.radius ?? ROOT_SPREAD * crop.rootDepth, reachOfField(scenario), pastBarrier);
}

/** The width of the ground to which the roots' demand applies. */
export function widthOfDemand(scenario: ScenarioBody): number | undefined {
  return scenario.roots?.overOwnArea ? scenario.roots.radius : widthOfField(scenario);
}

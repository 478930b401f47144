// The field as a design sees it.
import { sum } from 'd3-array';
import { ratesOf, type Rates } from '../../crop/demand';
import { bisect } from '../../numerics/bisect';
import { linesWithin } from '../../scenario/bed';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { Bed, DesignBrief, Roots, Scenario } from '../../scenario/scenario';
import { soilModel, waterContentAt } from '../../soil/model';
import type { SoilModel } from '../../soil/parameters';
import { FIELD_CAPACITY_HEAD, WILTING_HEAD } from '../../soil/properties';

export interface Site {
  readonly scenario: Scenario;
  readonly brief: DesignBrief;
  /** The demand at the peak, without rain. */
  readonly peak: Rates;
  /** Each layer's water between field capacity and wilting, cm³/cm³. */
  readonly available: readonly number[];
}

function availableIn(soil: SoilModel): number {
  const drainsSlowly = (logSuction: number): number =>
    JUDGEMENT.slowDrainage - soil.conductivity(-Math.exp(logSuction));
  const capacity = -Math.exp(bisect(0, Math.log(-FIELD_CAPACITY_HEAD), drainsSlowly));
  return waterContentAt(soil, capacity) - waterContentAt(soil, WILTING_HEAD);
}

export function siteOf(scenario: Scenario, brief: DesignBrief): Site {
  const { crop, surface, layers } = scenario;
  const peak = crop
    ? ratesOf(crop, { et: brief.et ?? 0 })
    : { rain: 0, transpiration: brief.need, evaporation: surface.evaporation };
  return { scenario, brief, peak, available: layers.map(({ soil }) => availableIn(soilModel(soil))) };
}

/** The water, in cm, that the soil holds down to a depth, given that of each layer in cm³/cm³. */
export function heldWithin({ scenario: { layers }, available }: Site, depth: number, held = available): number {
  return sum(layers, ({ to }, i) => Math.max(0, Math.min(to, depth) - (layers[i - 1]?.to ?? 0)) * held[i]);
}

/** The share of a bed that has roots under it. */
export function rootedShare({ rows, spacing }: Bed, { radius = Infinity }: Pick<Roots, 'radius'>): number {
  if (radius >= spacing) return 1;
  const lines = linesWithin(rows, spacing, radius).sort((a, b) => a - b);
  const covered = sum(lines, (x, i) =>
    Math.max(0, Math.min(spacing / 2, x + radius) - Math.max(0, x - radius, (lines[i - 1] ?? -Infinity) + radius)),
  );
  return covered / (spacing / 2);
}

/** How many hours of the peak demand the roots hold as readily available water, if this share of the ground is wetted. */
export function reserveHours(site: Site, bed: Bed, wettedShare: number): number {
  const { roots, need } = site.brief;
  const depletion = site.scenario.crop?.depletion ?? JUDGEMENT.depletion;
  return (depletion * heldWithin(site, roots.depth) * Math.min(wettedShare, rootedShare(bed, roots))) / need;
}

// What `design` and `schedule` are asked.
import type { Climate, StageShares } from '../../crop/growth';
import type { Bed, RootZone } from './domain';
import type { Roots } from './field';

/** A lateral alone, over a strip of sheet, or with a second one beneath it. */
export type LayoutKind = 'single' | 'barrier' | 'double';

/** What a designer asks, in cm and hours. The lists of sizes ascend, without repeats. Without a crop the water is fixed. */
export interface DesignBrief {
  /** Those of the sizes that are tried by default, and of the answer's words. */
  readonly units: 'metric' | 'us';
  /** The crop's own use at its peak. */
  readonly need: number;
  /** The reference ET at which it uses that much in full growth; only with a crop. */
  readonly et?: number;
  /** Each day of the scenario's weather, for up to a year or a season; absent if it is steady. */
  readonly days?: readonly (Climate & { readonly et: number; readonly rain: number })[];
  /** The share of the need that a layout must meet. */
  readonly demandMet: number;
  readonly rootZone: RootZone;
  /** In full growth: the crop's, or those of unnamed plants. */
  readonly roots: Roots;
  /** Whether the drip must start the crop; and if so, the age from which it alone waters the plants. */
  readonly establishment: 'drip' | 'other';
  readonly youngPlantAge?: number;
  readonly layouts: readonly LayoutKind[];
  /** One for each lateral spacing and count of laterals. */
  readonly beds: readonly Bed[];
  readonly lateralSpacings: readonly number[];
  readonly intervals: readonly number[];
  readonly depths: readonly number[];
  readonly spacings: readonly number[];
  readonly discharges: readonly number[];
  /** The first of each list. */
  readonly lateralSpacing: number;
  readonly interval: number;
  readonly minDepth: number;
  readonly drySurface: boolean;
  readonly germinate: boolean;
  /** No run may last longer; only if the file gives it. */
  readonly longestRun?: number;
  /** Of lone bulbs; only if the file gives it. */
  readonly overlap?: number;
  /** How many waterings a lone dripper and a line source are given. */
  readonly cycles: number;
  /** What the file gives itself. `water` is the water to apply, `soilSalt` is `salinity.initial`, and `ks` is any layer's. */
  readonly given: Readonly<Record<'water' | 'demandMet' | 'interval' | 'initial' | 'soilSalt' | 'ks', boolean>>;
}

/** What `schedule` is asked: the waterings from `from` to `end`, of which none starts from `until` on. */
export interface Scheduling {
  readonly from: number;
  readonly end: number;
  readonly until: number;
  readonly every: number;
  readonly demandMet: StageShares;
}

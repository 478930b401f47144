// The surface, the weather and the plants.
import type { Crop } from '../../crop/crop';
import type { Rates } from '../../crop/demand';
import type { FeddesStress } from '../../crop/feddes';
import type { Reference, WeatherDay } from '../../weather/settings';
import type { Pulse } from './irrigation';

/** Rates are in cm/h. */
export interface Surface {
  /** The potential rate. */
  readonly evaporation: number;
  /** Ascending and without overlap. */
  readonly rain: readonly (Pulse & { readonly rate: number })[];
  /** Deeper water runs off. */
  readonly maxPond: number;
  /** Evaporation dries the surface no further than this head. */
  readonly minHead: number;
  /** The surface is held at a head, within a radius or everywhere. */
  readonly held?: { readonly head: number; readonly radius?: number };
}

/** A period of steady weather. Its rain adds to the surface's; its two potential rates replace the surface's and the roots'. */
export interface WeatherSpell extends Pulse, Rates {}

export interface FileWeather {
  /** The date of the first day, in days since 1 January 1970. */
  readonly start: number;
  readonly days: readonly WeatherDay[];
  /** The crop whose ET the days give; grass if absent. */
  readonly reference?: Reference;
}

export interface Planting extends Crop {
  /** Hours from the start of the run; absent for a crop in full growth throughout. */
  readonly planted?: number;
}

export interface Roots {
  readonly depth: number;
  /** Absent when the roots fill the domain's width. */
  readonly radius?: number;
  /** Tapered roots thin out linearly from the axis and from `peakDepth` to nothing at the zone's edges. */
  readonly shape: 'tapered' | 'uniform';
  readonly peakDepth: number;
  /** The potential rate over the domain's surface, cm/h. */
  readonly transpiration: number;
  /** The rate is over the root zone's own area instead, since the file gives no width. */
  readonly overOwnArea: boolean;
  readonly stress: FeddesStress;
  /** What tells waterlogged soil: the heads h1 and h2, or its air-filled pores. */
  readonly aeration: 'heads' | 'pores';
  /** The critical stress index of Jarvis (1989); 1 is no compensation. */
  readonly compensation: number;
}

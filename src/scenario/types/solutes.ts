// Fertiliser and salt.
import type { SaltTolerance } from '../../solute/salt';
import type { Pulse } from './irrigation';

/** Concentrations are in g/cm³ of water. */
export interface Solute {
  readonly name: string;
  /** In the soil water at the start; in the drip outside injections; and in the rain. */
  readonly initial: number;
  readonly water: number;
  readonly rain: number;
  /** In water that enters by the base or the side; if absent, as in the soil water there at the start. */
  readonly groundwater?: number;
  /** Ascending and without overlap. */
  readonly injections: readonly Injection[];
  /** The same for the rain. */
  readonly showers: readonly Injection[];
  readonly dispersivity: number;
  readonly transverseDispersivity: number;
  /** In free water, cm²/h. */
  readonly diffusion: number;
  /** cm³/g. Without a `bulkDensity`, each layer's comes from its porosity. */
  readonly kd: number;
  readonly bulkDensity?: number;
  /** 1/h. */
  readonly decay: number;
  /** The index of the solute that it decays into. Chains end. */
  readonly becomes?: number;
  readonly uptake: 'passive' | 'none';
}

export interface Injection extends Pulse {
  readonly concentration: number;
}

/** Salt as a solute. Its `initial` is in the saturation extract, and not in the soil water. */
export interface Salinity extends Solute {
  /** The crop's, if it has one. */
  readonly tolerance?: SaltTolerance;
}

// The layers, their state at the start, and the conditions at the base and the side.
import type { SoilParameters } from '../../soil/parameters';

export interface Layer {
  /** Depth of the layer's base; Infinity for the last. */
  readonly to: number;
  /** The catalogue name, or the model's name for a soil given by parameters. */
  readonly label: string;
  readonly soil: SoilParameters;
}

export type UncertainParameter = 'ks' | 'alpha' | 'n' | 'thetaS' | 'thetaR' | 'airEntry' | 'lambda';

export type Range = readonly [least: number, most: number];

/** `spread` scales the texture class's spread in the parameters that have no range. An air entry's range is of suctions. */
export type SoilUncertainty = { readonly spread?: number } & { readonly [name in UncertainParameter]?: Range };

export type InitialState =
  | { readonly kind: 'head'; readonly head: number }
  | { readonly kind: 'waterContent'; readonly waterContent: number }
  | { readonly kind: 'waterTable'; readonly depth: number }
  /** Of each layer's water between field capacity and wilting. */
  | { readonly kind: 'depletion'; readonly share: number }
  /** Straight between the depths, which never fall, and level beyond them. */
  | {
      readonly kind: 'profile';
      readonly of: 'head' | 'waterContent';
      readonly depths: readonly number[];
      readonly values: readonly number[];
    };

export type Bottom =
  { readonly kind: 'free drainage' | 'no flow' | 'seepage face' } | { readonly kind: 'head'; readonly head: number };

/** The outer edge. Above a water table held there, water may seep out. */
export type Side =
  | { readonly kind: 'no flow' }
  | { readonly kind: 'waterTable'; readonly depth: number }
  | { readonly kind: 'head'; readonly head: number };

import type { SoilParameters } from '../soil/parameters';

/** A checked scenario, as plain data in cm and hours. Depth is positive downward; x runs from the axis. */
export interface Scenario {
  readonly name: string;
  readonly geometry: Geometry;
  /** What the user fixed; the rest is chosen to fit the bulb. */
  readonly domain: Partial<Domain>;
  /** Top first. */
  readonly layers: readonly Layer[];
  readonly initial: InitialState;
  readonly emitters: readonly Emitter[];
  /** `width` is the full width, or the diameter. */
  readonly barrier?: { readonly depth: number; readonly width: number };
  readonly report: {
    /** Ascending, without repeats, never empty. */
    readonly times: readonly number[];
    readonly frontThreshold: number;
    readonly probes: readonly Point[];
  };
  /** Things the reader noticed that do not stop a run. */
  readonly warnings: readonly string[];
  /** The scenario as the user wrote it, units and all, after any overrides. */
  readonly source: ScenarioSource;
}

export type ScenarioSource = Readonly<Record<string, unknown>>;

export type Geometry = 'axisymmetric' | 'planar';

export interface Domain {
  /** The radius, or half the lateral spacing. */
  readonly width: number;
  readonly depth: number;
  readonly cell: number;
}

export interface Layer {
  /** Depth of the layer's base; Infinity for the last. */
  readonly to: number;
  /** The catalogue name, or the model's name for a soil given by parameters. */
  readonly label: string;
  readonly soil: SoilParameters;
}

export type InitialState =
  | { readonly kind: 'head'; readonly head: number }
  | { readonly kind: 'waterContent'; readonly waterContent: number }
  | { readonly kind: 'waterTable'; readonly depth: number };

export interface Emitter {
  readonly depth: number;
  /** cm³/h, or cm³/h per cm of lateral (both sides together) when planar. */
  readonly discharge: number;
  /** Distance between emitters along a planar lateral, when the file gives it. */
  readonly spacing?: number;
  /** A surface emitter spreads its discharge evenly over this disc or half-strip. */
  readonly radius?: number;
  /** Repeats written out: ascending and without overlap. */
  readonly pulses: readonly Pulse[];
}

export interface Pulse {
  readonly start: number;
  readonly end: number;
}

export interface Point {
  readonly x: number;
  readonly depth: number;
}

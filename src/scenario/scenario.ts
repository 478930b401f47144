import type { Bed, Domain, Geometry, Point, RootZone } from './types/domain';
import type { FileWeather, Planting, Roots, Surface, WeatherSpell } from './types/field';
import type { Emitter, Lateral, Sensor } from './types/irrigation';
import type { DesignBrief, Scheduling } from './types/questions';
import type { Bottom, InitialState, Layer, Side, SoilUncertainty } from './types/soil';
import type { Salinity, Solute } from './types/solutes';

export type * from './types/domain';
export type * from './types/field';
export type * from './types/irrigation';
export type * from './types/questions';
export type * from './types/soil';
export type * from './types/solutes';

/**
 * A checked scenario, as plain data in cm and hours. Depth is positive downward; x runs from the axis.
 *
 * Make one only with `parseScenario`, and vary it with `set`: it is not checked again. Only `name`, `geometry`,
 * `warnings` and `source` are stable. The other members are the solver's input, and may change in any release.
 */
export interface Scenario {
  /** The scenario's `name`, or else its file's. */
  readonly name: string;
  /** One dripper (`axisymmetric`), a line source (`planar`), or a `row` of drippers. */
  readonly geometry: Geometry;
  /** What the user fixed; the rest is chosen to fit the bulb. */
  readonly domain: Partial<Domain>;
  /** With it, the geometry is a row or planar, `domain.width` is half its spacing, and x runs from its middle. */
  readonly bed?: Bed;
  /** The date at whose first midnight the run starts, in days since 1 January 1970; absent if nothing dates it. */
  readonly firstDay?: number;
  /** Top first. */
  readonly layers: readonly Layer[];
  /** Ks varies within the soil, as a log-normal field with this deviation of ln Ks and these correlation lengths. */
  readonly ksVariation?: {
    readonly deviation: number;
    readonly across: number;
    readonly down: number;
    readonly seed: number;
  };
  /** How little is known of each layer, for runs with samples. */
  readonly uncertainty?: readonly SoilUncertainty[];
  readonly initial: InitialState;
  readonly emitters: readonly Emitter[];
  readonly lateral?: Lateral;
  /** Under each lateral. `width` is the full width, or the diameter. */
  readonly barrier?: { readonly depth: number; readonly width: number };
  readonly surface: Surface;
  /** It has supplied `roots`, and the weather's two potential rates. */
  readonly crop?: Planting;
  readonly roots?: Roots;
  /** Ascending and without gaps, from the start to the last report time. */
  readonly weather?: readonly WeatherSpell[];
  /** What `weather` was made from, if it came from a station's file. */
  readonly fileWeather?: FileWeather;
  /** Never empty. */
  readonly solutes?: readonly Solute[];
  readonly salinity?: Salinity;
  readonly bottom: Bottom;
  readonly side: Side;
  readonly report: {
    /** Ascending, without repeats, never empty. */
    readonly times: readonly number[];
    readonly frontThreshold: number;
    readonly probes: readonly Point[];
    readonly rootZone?: RootZone;
    readonly sharesSince?: number;
    /** The interval of the series, and the depths between which it has means, if those are given. */
    readonly every?: number;
    readonly layers?: readonly RootZone[];
    /** @internal A study's trial run, which gives no warnings, and keeps no soil between its times. */
    readonly figuresOnly?: boolean;
  };
  readonly sensors?: readonly Sensor[];
  readonly design?: DesignBrief;
  readonly scheduling?: Scheduling;
  /** What is doubtful in the scenario but does not stop a run, in sentences. */
  readonly warnings: readonly string[];
  /** The scenario as the user wrote it, units and all, after any overrides. */
  readonly source: ScenarioSource;
}

export type ScenarioBody = Omit<Scenario, 'name' | 'warnings' | 'source'>;

export type ScenarioSource = Readonly<Record<string, unknown>>;

/** Gives the contents of a file that the scenario names, or throws an InputError. */
export type ReadFile = (path: string) => string | Uint8Array;

import type { Hydraulics } from '../hydraulics/hydraulics';
import type { BedResult } from '../measures/bed';
import type { Meeting } from '../measures/meeting';
import type { Season } from '../measures/season';
import type { SensorRecord, SensorScore } from '../measures/sensors';
import type { Series } from '../measures/series';
import type { Field, Snapshot } from '../measures/snapshot';
import type { EmitterWatering } from '../measures/waterings';
import type { Domain, Scenario } from '../scenario/scenario';

/** Where to compute. `auto` takes the quicker of a hardware GPU and the CPU, and falls back to the CPU. */
export type BackendChoice = 'auto' | 'webgpu' | 'cpu';

/** The options of `simulate`. Every study takes them too. */
export interface SimulateOptions {
  /** Where to compute; `auto` by default. If a backend given by name is not available, the run fails. */
  readonly backend?: BackendChoice;
  /** Called now and then with the fraction done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** Stops the run; the promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A simulation's figures: the document that `dripfront run --json` prints. */
export interface RunResult {
  /** The version of this document's format. */
  readonly version: 1;
  /** Where it was computed: `webgpu` or `cpu`, and the name of the device. */
  readonly backend: { readonly name: 'webgpu' | 'cpu'; readonly adapter: string };
  /** The work that the run took. */
  readonly solver: {
    /** Wall-clock time. */
    readonly seconds: number;
    /** Time steps. */
    readonly steps: number;
    /** Newton iterations. */
    readonly iterations: number;
    /** Cells in the grid. */
    readonly cells: number;
  };
  /**
   * The block of soil that was simulated. Its width is a radius, or half the distance between laterals. Where cells
   * vary in size, `cellCm` is the finest.
   */
  readonly domain: { readonly widthCm: number; readonly depthCm: number; readonly cellCm: number };
  /** What a user should know before trusting the figures, in sentences. */
  readonly warnings: readonly string[];
  /** One for each report time, in order. */
  readonly snapshots: readonly Snapshot[];
  /** For a row of drippers: when and how their bulbs meet, and the row's spacings. */
  readonly row?: Meeting & {
    readonly spacingCm: number;
    readonly lateralSpacingCm: number;
  };
  /** The water budget, in all and day by day. Only with a crop, or with roots for two days or more. */
  readonly season?: Season;
  /** The waterings that triggers and refills gave. Only with such emitters. */
  readonly waterings?: readonly EmitterWatering[];
  /** The bed's figures. Only with a `bed`. */
  readonly bed?: BedResult;
  /** Pressure and flow along the pipe. Only with a `lateral`. */
  readonly hydraulics?: Hydraulics;
  /** How well the simulation matches each of the `sensors` that has readings within the run. */
  readonly sensors?: readonly SensorScore[];
  /** Readings at even intervals. Only with `report.every`. */
  readonly series?: Series;
}

/** What `simulate` resolves to. */
export interface Simulation {
  /** The scenario that was simulated. */
  readonly scenario: Scenario;
  /** The block of soil that was simulated, in cm. */
  readonly domain: Domain;
  /** The figures, as `dripfront run --json` prints them. */
  readonly result: RunResult;
  /** The state of the soil at each of the result's `snapshots`. */
  readonly fields: readonly Field[];
  /** The measured and the simulated readings of each of the result's `sensors`. */
  readonly sensors?: readonly SensorRecord[];
}

// Emitters, their lateral and their waterings, and the sensors that watch them.
import type { Readings } from '../../loggers/readings';
import type { LoggedWatering } from '../../loggers/waterings';
import type { Point } from './domain';

export interface Pulse {
  readonly start: number;
  readonly end: number;
}

export interface Emitter {
  readonly depth: number;
  /** cm³/h, or cm³/h per cm of lateral (both sides together) when planar. Each lateral of a bed gives this much. */
  readonly discharge: number;
  /** Distance between emitters along the lateral: always in a row, and when planar if the file gives it. */
  readonly spacing?: number;
  /** A surface emitter spreads its discharge evenly over this disc or half-strip. */
  readonly radius?: number;
  /** Repeats written out: ascending and without overlap. */
  readonly pulses: readonly Pulse[];
  /** What its log says was given. Those within the run are among the pulses. */
  readonly log?: readonly LoggedWatering[];
  /** A buried emitter's cavity, when the file gives `cavityRadius` or `inletPressure`. */
  readonly cavity?: Cavity;
  /** Whether the pulses are those of a `refill`. */
  readonly isRefilled?: boolean;
  /** Waterings besides the pulses. */
  readonly trigger?: Trigger;
}

export interface Cavity {
  readonly radius: number;
  /** With it, the discharge is the nominal one times (1 − cavity head / inlet head) ^ exponent. */
  readonly inlet?: { readonly head: number; readonly exponent: number };
}

/** Starts a watering whenever the head at a point has fallen to `head`, but no sooner than `rest` after the last. */
export interface Trigger extends Point {
  readonly head: number;
  /** If this was given, it holds in any soil, and `head` is what it means in the scenario's own. */
  readonly waterContent?: number;
  readonly duration: number;
  readonly rest: number;
}

/** The pipe that carries the drippers. Heads are in cm of water. */
export interface Lateral {
  readonly length: number;
  /** The bore. */
  readonly diameter: number;
  /** The ground's rise over the distance from the inlet. */
  readonly slope: number;
  readonly inletHead: number;
  /** A dripper gives its discharge at this head, times (head / nominalHead) ^ exponent at any other. */
  readonly nominalHead: number;
  readonly exponent: number;
  /** The maker's coefficient of variation. */
  readonly variation: number;
  /** At each dripper, in velocity heads. */
  readonly emitterLoss: number;
}

/** One of a logger's. Its readings are timed from the run's start, and may go on past its end. */
export type Sensor = Point & Omit<Readings, 'place'>;

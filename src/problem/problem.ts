import type { RowSoil } from '../soil/row-soil';
import type { SoilModel } from '../soil/model';
import type { Grid } from './grid';

/**
 * A scenario as numbers that either solver takes. Volumes are in cm³; when planar, per cm of lateral and for
 * both sides together.
 */
export interface Problem {
  readonly grid: Grid;
  readonly profile: Profile;
  /** The wetness and the head of each row at the start. */
  readonly initial: Float64Array;
  readonly initialHead: Float64Array;
  readonly sources: readonly Source[];
  readonly limits: Limits;
  readonly periods: readonly Period[];
  /** Ascending. */
  readonly outputs: readonly Output[];
  readonly window: StartingWindow;
  /** Scales the error allowed in a time step: 1 as a rule. */
  readonly stepTolerance: number;
}

export interface Profile {
  /** The distinct kinds of row. */
  readonly kinds: readonly RowSoil[];
  readonly kindOfRow: Uint32Array;
  /** The soil between each row and the next. */
  readonly soilBelow: readonly SoilModel[];
}

/** Part of an emitter's discharge, spread evenly over some columns of one row. */
export interface Source {
  readonly emitter: number;
  readonly row: number;
  readonly firstColumn: number;
  readonly endColumn: number;
  /** Share of the discharge per cm² of these columns. */
  readonly density: number;
}

/**
 * Bounds on the wetness of the nodes on the edges: first the surface row, then the bottom row, then the outer
 * column. A node that presses on a bound is held there, and the water that this takes goes into the budget.
 * Equal bounds are a fixed head; an upper bound alone is runoff or a seepage face.
 */
export interface Limits {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Stands for no bound; finite, because WGSL has no infinities. */
export const UNBOUNDED = 1e30;

/** A stretch of time over which nothing is switched. */
export interface Period {
  readonly start: number;
  readonly duration: number;
  /** cm³/h for each emitter. */
  readonly discharges: readonly number[];
  /** The step to restart with if something switches at the start, else 0. */
  readonly firstStep: number;
  /** The volume of the watering in hand, or of the last one: the yardstick for errors. */
  readonly volume: number;
  /** Whether a report time ends it. */
  readonly reported: boolean;
}

export interface Output {
  readonly hours: number;
  readonly period: number;
  /** Hours into the period. */
  readonly offset: number;
}

/**
 * The solver works only on the columns and rows that the water has disturbed. The window's last column stands for
 * all the soil beyond it, and below its last row the starting state passes a steady flux.
 */
export interface StartingWindow {
  readonly columns: number;
  readonly rows: number;
  /** cm/h, downward. */
  readonly floorFlux: number;
}

import type { Problem } from '../problem/problem';

export interface Solver {
  readonly name: 'webgpu' | 'cpu';
  readonly adapter: string;
  /** For WebGPU: whether its adapter only imitates a GPU on the processor. */
  readonly software?: boolean;
  /** Solves a batch. A problem that fails gives its error and leaves the others alone. */
  solve(problems: readonly SampledProblem[], options?: SolveOptions): Promise<(Solution | Error)[]>;
}

/** A problem whose soil may be wanted at thousands of times, but only as a few figures at each. */
export interface SampledProblem extends Problem {
  /** What to keep of the state at each output, as soon as the solver has it. By default, all of it. */
  readonly keep?: (state: SoilState) => SoilState;
}

export function kept({ keep }: SampledProblem, state: SoilState): SoilState {
  return keep ? keep(state) : state;
}

export interface SolveOptions {
  readonly onProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

export interface TriggeredStart {
  readonly emitter: number;
  /** Hours. */
  readonly start: number;
}

export interface Solution {
  /** One for each of the problem's outputs. */
  readonly states: readonly SoilState[];
  /** The waterings that sensors started, in order. */
  readonly triggered: readonly TriggeredStart[];
  readonly steps: number;
  readonly iterations: number;
  /** Cells visited, summed over all sweeps. */
  readonly sweptCells: number;
  /** Why the CPU gave this solution, if it was asked of a GPU. */
  readonly fallback?: string;
}

/** The window at one time. Its last column stands for all beyond it; rows below it are as at the start. */
export interface SoilState {
  readonly hours: number;
  readonly columns: number;
  readonly rows: number;
  /** Empty if the output asks for the totals only. */
  readonly wetness: Float64Array;
  /** Volumes since the start, indexed by `Account`. */
  readonly totals: Float64Array;
  /** A bit for each emitter that ran in the step that led here. */
  readonly running: number;
  /** The greatest wetness so far at the innermost lateral: at the surface, and then at each emitter. */
  readonly peaks: Float64Array;
  /** One for each of the problem's solutes. */
  readonly solutes?: readonly SoluteState[];
  /** What `keep` read from the fields, which it may then have emptied. */
  readonly samples?: Readonly<Partial<Record<string, readonly number[]>>>;
}

/** In shares of the solute's scale. The two fields are laid out as the wetness is, and empty when it is. */
export interface SoluteState {
  readonly concentration: Float64Array;
  /** What each node has gained since the start, dissolved, sorbed or as a crust, per unit of its area. */
  readonly gain: Float64Array;
  /** Since the start, indexed by `SoluteAccount`. */
  readonly totals: Float64Array;
}

/** `uptakeEce` is salinity's alone: the water transpired, with each part times the ECe of the soil that gave it. */
export const SoluteAccount = { applied: 0, drained: 1, takenUp: 2, decayed: 3, runoff: 4, uptakeEce: 5 } as const;
export const SOLUTE_ACCOUNTS = 6;

/**
 * `delivered` is the emitters' part of `applied`; `nominal` is what they would have given without back-pressure. The
 * last two are no flows, but transpiration forgone: see `Shortfall` in src/measures/shortfall.ts.
 */
export const Account = {
  applied: 0,
  drained: 1,
  evaporated: 2,
  runoff: 3,
  transpired: 4,
  delivered: 5,
  nominal: 6,
  lostToWaterlogging: 7,
  lostToSalt: 8,
} as const;
export const ACCOUNTS = 9;

/** The equations could not be solved, even in the shortest step. */
export class SolverError extends Error {
  override readonly name = 'SolverError';

  constructor(readonly hours: number) {
    super(`The flow could not be solved at ${Number(hours.toPrecision(4))} h.`);
  }
}

/** Each level of the vertical sweep keeps every other column of the one before, down to a single column. */
export function columnsOfAllLevels(columns: number): number {
  return columns === 1 ? 1 : columns + columnsOfAllLevels((columns + 1) >> 1);
}

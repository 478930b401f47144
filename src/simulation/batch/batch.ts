import type { PeakPressure } from '../../measures/pressure';
import type { Scenario } from '../../scenario/scenario';
import type { RunResult, Simulation } from '../result';

/** One run of a batch, as plain data that can be sent to a worker. */
export interface Job {
  readonly scenario: Scenario;
  /** Whether to keep the fields, which are far larger than the result. */
  readonly fields?: boolean;
  /** Above 1, a quicker and rougher run: see `Problem`. */
  readonly stepTolerance?: number;
  /** Whether to give each emitter's greatest pressure. */
  readonly pressures?: boolean;
  /** Whether to give the series and the sensors, as `simulate` does. */
  readonly sampled?: boolean;
}

/** A run's result, equal to that of `simulate`; or why there is none. It has `fields` and samples only if they were asked for. */
export type Outcome =
  ({ readonly ok: true; readonly pressures?: readonly PeakPressure[] } & Omit<Simulation, 'scenario'>) | Failure;

export interface Failure {
  readonly ok: false;
  readonly message: string;
  readonly badInput: boolean;
}

/** Runs many scenarios at once: on a pool of workers, or many to a dispatch on WebGPU. */
export interface BatchRunner {
  readonly backend: RunResult['backend'];
  /** With more than one, several batches may run side by side. */
  readonly threads: number;
  /** Whether to run what may not be needed, for the sake of a few large batches: on a hardware GPU that was asked for by name. */
  readonly takesManyAtOnce: boolean;
  /**
   * Gives the outcomes in the order of the jobs. It takes jobs only a little ahead of the outcomes that have been
   * read, so a long batch needs no more memory than a short one. A failure in place of a job comes back in its turn.
   */
  run(jobs: Iterable<Job | Failure>, signal?: AbortSignal): AsyncGenerator<Outcome>;
  /** Ends its workers. */
  close(): void;
}

import type { Snapshot } from '../measures/snapshot';
import { type Stamp, sweepStamp } from '../report/formats/stamp';
import type { Scenario } from '../scenario/scenario';
import { withRunner } from '../simulation/batch/with-runner';
import type { BatchRunner } from '../simulation/batch/batch';
import type { RunResult } from '../simulation/result';
import { checkSweep, countRuns, indicesOf, parseShard, refuseTooMany, runSweep } from '../studies/sweep/sweep';
import { type Sweep, type SweepRun, WHOLE } from '../studies/sweep/sweep';
import { axesOf, type Vary } from '../studies/sweep/values';
import { type StudyOptions, withOverrides } from './options';

/** The options of `sweep`. */
export interface SweepOptions extends StudyOptions {
  /**
   * The values to try for each key, such as `{ soil: ['sand', 'loam'], 'emitters.0.depth': '10..40 cm step 5' }`. A
   * value is written as in a scenario, and `null` removes the key. Every combination is run, and the last key changes
   * fastest.
   */
  readonly vary: Vary;
  /** `I/N`: only every Nth run, from the Ith, counted from 1. One call takes at most 100,000 runs. */
  readonly shard?: string;
  /** Called with each finished run, in order. If it returns a promise, the sweep waits for it. */
  readonly onRun?: (run: SweepRun) => unknown;
  /** With false, `runs` is left empty, so that a long sweep needs no more memory than a short one. */
  readonly keepRuns?: boolean;
  /** @internal Leaves out the runs that the caller already has. */
  readonly resume?: { readonly isDone: (index: number) => boolean; readonly left: number };
}

/** What `sweep` resolves to: the document that `dripfront sweep --json` prints. */
export interface SweepResult extends Stamp {
  /** The version of this document's format. */
  readonly version: 1;
  /** Where it was computed: the CPU, if any run fell back to it. */
  readonly backend: RunResult['backend'];
  /** One for each combination, in order. */
  readonly runs: readonly {
    /** The value of each key that is varied, as text. */
    readonly values: Readonly<Record<string, string>>;
    /** The figures at each report time. Empty if the run failed. */
    readonly snapshots: readonly Snapshot[];
    readonly warnings: readonly string[];
    /** Why the run failed, if it did. */
    readonly error?: string;
  }[];
  /** The time that the sweep took, and the work of all its runs. */
  readonly solver: RunResult['solver'];
}

/** @internal A sweep's document in its parts, so that one too long to hold can be printed as it comes. */
export class SweepDocument {
  private readonly work = { steps: 0, iterations: 0, cells: 0 };

  /** `start` is `performance.now()` when the sweep began. */
  constructor(
    private readonly sweep: Sweep,
    private readonly runner: Pick<BatchRunner, 'backend'>,
    private readonly start: number,
  ) {}

  head(): Pick<SweepResult, 'version'> {
    return { version: 1 };
  }

  /** Counts a run's work, and gives its entry in `runs`. */
  enter({ values, snapshots, warnings, error, solver }: SweepRun): SweepResult['runs'][number] {
    for (const name of ['steps', 'iterations', 'cells'] as const) this.work[name] += solver?.[name] ?? 0;
    return { values, snapshots, warnings, ...(error !== undefined && { error }) };
  }

  /** Where the runs were computed is known only once they are done. */
  tail(): Pick<SweepResult, 'backend' | 'solver'> & Stamp {
    return {
      backend: this.runner.backend,
      solver: { seconds: (performance.now() - this.start) / 1000, ...this.work },
      ...sweepStamp(this.sweep),
    };
  }
}

/**
 * Simulates every combination of some values. A run that fails has an `error`, and the others go on. A mistake that
 * would spoil every run rejects the promise.
 */
export async function sweep(scenario: Scenario, options: SweepOptions): Promise<SweepResult> {
  const start = performance.now();
  const plan = { base: withOverrides(scenario, options?.set), axes: axesOf(options?.vary) };
  const { onRun, onProgress, keepRuns = true, resume, signal } = options;
  const shard = options.shard === undefined ? WHOLE : parseShard(options.shard);
  const count = countRuns(plan.axes, shard);
  const left = resume?.left ?? count;
  checkSweep(plan);
  refuseTooMany(plan.axes, shard, count - left);
  function* indices(): Generator<number> {
    for (const index of indicesOf(plan.axes, shard)) if (!resume?.isDone(index)) yield index;
  }

  return withRunner(options, Math.max(1, left), async (runner) => {
    const document = new SweepDocument(plan, runner, start);
    const runs: SweepResult['runs'][number][] = [];
    let done = 0;
    for await (const run of runSweep(plan, runner, indices(), signal)) {
      const entry = document.enter(run);
      if (keepRuns) runs.push(entry);
      await onRun?.(run);
      onProgress?.(++done / left);
    }
    signal?.throwIfAborted();
    return { ...document.head(), runs, ...document.tail() };
  });
}

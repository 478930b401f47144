import { InputError } from '../../../input/input-error';
import type { BatchRunner, Job, Outcome } from '../../../simulation/batch/batch';

export type Solved = Extract<Outcome, { ok: true }>;

/** Rejects with `Unsolved` if the run fails. */
export interface Run {
  (job: Job): Promise<Solved>;
  /** See `BatchRunner`. */
  readonly takesManyAtOnce?: boolean;
}

/** A run that failed, which counts against its layout and stops nothing else. */
export class Unsolved extends Error {}

interface Ticket {
  readonly job: Job;
  readonly resolve: (solved: Solved) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Lets many searches each ask for one run at a time. A GPU or a lone thread is given as one batch all that they have
 * asked for. In a pool each run goes alone, so that no thread waits for the slowest of a batch.
 */
export function batching(runner: BatchRunner, signal?: AbortSignal, onRun?: () => void): Run {
  const inBatches = runner.threads === 1;
  // A thread has its next job in hand before it ends the last.
  const mostBatches = inBatches ? 1 : 2 * runner.threads;
  const waiting: Ticket[] = [];
  let batches = 0;
  let fatal: { error: unknown } | undefined;

  async function drain(): Promise<void> {
    batches++;
    let batch: Ticket[] = [];
    try {
      do {
        // Those who have just had their answers ask again before a timer fires.
        if (inBatches) await new Promise((resume) => setTimeout(resume));
        if (fatal) throw fatal.error;
        signal?.throwIfAborted();
        batch = waiting.splice(0, inBatches ? Infinity : 1);
        const jobs = batch.map(({ job }) => job);
        let next = 0;
        for await (const outcome of runner.run(jobs, signal)) {
          const { resolve, reject } = batch[next++];
          if (outcome.ok) resolve(outcome);
          else if (outcome.badInput) throw new InputError(outcome.message);
          else reject(new Unsolved(outcome.message));
          onRun?.();
        }
      } while (waiting.length > 0);
    } catch (error) {
      fatal = { error };
      for (const { reject } of [...batch, ...waiting.splice(0)]) reject(error);
    }
    batches--;
  }

  const run: Run = (job) =>
    new Promise((resolve, reject) => {
      waiting.push({ job, resolve, reject });
      if (batches < mostBatches) void drain();
    });
  return Object.assign(run, { takesManyAtOnce: runner.takesManyAtOnce });
}

import { InputError } from '../input/input-error';
import type { BatchRunner, Job, Outcome } from '../simulation/batch/batch';

/** The outcomes in the jobs' order. `onOutcome` sees each as it comes, and may throw to stop the rest. */
export async function runAll(
  runner: BatchRunner,
  jobs: readonly Job[],
  signal: AbortSignal | undefined,
  onOutcome: (outcome: Outcome, index: number) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for await (const outcome of runner.run(jobs, signal)) onOutcome(outcome, outcomes.push(outcome) - 1);
  signal?.throwIfAborted();
  return outcomes;
}

/** Throws a failed run's error, after the name of its `origin` if it has one. */
export function succeeded(outcome: Outcome, origin?: string): Outcome & { ok: true } {
  if (outcome.ok) return outcome;
  throw new (outcome.badInput ? InputError : Error)(origin ? `${origin}: ${outcome.message}` : outcome.message);
}

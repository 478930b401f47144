import type { Snapshot } from '../../measures/snapshot';
import { originOf, scenarioFromSource } from '../../scenario/parse';
import type { Scenario } from '../../scenario/scenario';
import { describeProblems, ScenarioError } from '../../scenario/scenario-error';
import type { BatchRunner, Failure, Job } from '../../simulation/batch/batch';
import type { RunResult } from '../../simulation/result';
import { InputError } from '../../input/input-error';
import { OptionError } from '../../input/option-error';
import { quote } from '../../input/quote';
import { fold } from '../../input/spelling';
import type { SweepAxis } from './values';

const MOST_RUNS = 100_000;
/** How many combinations are read in search of a sound one, before a sweep is given up as hopeless. */
const MOST_TRIED = 1000;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

export interface Sweep {
  readonly base: Scenario;
  /** The last changes fastest. */
  readonly axes: readonly SweepAxis[];
}

/** Every `of`th run, from the one at `first` (counted from 0). */
export interface Shard {
  readonly first: number;
  readonly of: number;
}

export const WHOLE: Shard = { first: 0, of: 1 };

/** One finished run of a sweep, as `onRun` is given it. */
export interface SweepRun {
  /** The place among all combinations, from 0. */
  readonly index: number;
  /** The value of each key that is varied, as text. */
  readonly values: Readonly<Record<string, string>>;
  /** The figures at each report time. Empty if the run failed. */
  readonly snapshots: readonly Snapshot[];
  /** What a user should know before trusting the figures, in sentences. */
  readonly warnings: readonly string[];
  /** The work that the run took. */
  readonly solver?: RunResult['solver'];
  /** Where it was computed. */
  readonly backend?: RunResult['backend']['name'];
  /** Why the run failed, if it did. */
  readonly error?: string;
  /** Whether the error lies in the values, so that trying again cannot help. */
  readonly badInput?: boolean;
}

export function parseShard(text: string): Shard {
  const [place, of] = /^\s*(\d{1,9})\s*\/\s*(\d{1,9})\s*$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (place >= 1 && place <= of) return { first: place - 1, of };
  throw new OptionError(
    (name) => `${name('shard')}: found ${quote(text)}; expected I/N with I from 1 to N, such as 1/4 to 4/4.`,
  );
}

export function countRuns(axes: readonly SweepAxis[], { first, of }: Shard = WHOLE): number {
  const total = axes.reduce((count, { values }) => count * values.length, 1);
  return Math.max(0, Math.ceil((total - first) / of));
}

export function* indicesOf(axes: readonly SweepAxis[], { first, of }: Shard = WHOLE): Generator<number> {
  const total = countRuns(axes);
  for (let index = first; index < total; index += of) yield index;
}

export function valuesAt(axes: readonly SweepAxis[], index: number): Record<string, string> {
  let stride = countRuns(axes);
  return Object.fromEntries(
    axes.map(({ key, values }) => {
      stride /= values.length;
      return [key, values[Math.floor(index / stride) % values.length]];
    }),
  );
}

/** A run's values as `KEY=VALUE` overrides. */
export function overridesOf(values: SweepRun['values']): string[] {
  return Object.entries(values).map(([key, value]) => `${key}=${value}`);
}

/** `soil` is set before `soil.ks`, which it would otherwise undo. */
function wholesFirst(overrides: readonly string[]): string[] {
  const keyOf = (override: string): string =>
    fold(override.slice(0, override.indexOf('='))).replace(/\[(\d+)\]/g, '.$1');
  const ordered: string[] = [];
  for (const override of overrides) {
    const part = ordered.findIndex((earlier) => keyOf(earlier).startsWith(`${keyOf(override)}.`));
    ordered.splice(part < 0 ? ordered.length : part, 0, override);
  }
  return ordered;
}

export function scenarioAt({ base, axes }: Sweep, index: number): Scenario | InputError {
  try {
    return scenarioFromSource(base.source, {
      set: wholesFirst(overridesOf(valuesAt(axes, index))),
      readFile: originOf(base).readFile,
    });
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Throws the first run's mistake if no combination makes a scenario. A long sweep is sampled evenly. */
export function checkSweep(sweep: Sweep): void {
  const total = countRuns(sweep.axes);
  const first = scenarioAt(sweep, 0);
  if (!(first instanceof InputError)) return;
  for (let tried = 1; tried < Math.min(total, MOST_TRIED); tried++) {
    const index = total <= MOST_TRIED ? tried : Math.floor(((tried * GOLDEN_RATIO) % 1) * total);
    if (!(scenarioAt(sweep, index) instanceof InputError)) return;
  }
  throw first instanceof ScenarioError
    ? new OptionError((name) => describeProblems(first.problems, name('vary')))
    : first;
}

/** `recorded` runs are already done, and do not count. */
export function refuseTooMany(axes: readonly SweepAxis[], shard: Shard, recorded = 0): void {
  const [count, total] = [countRuns(axes, shard), countRuns(axes)];
  if (count - recorded <= MOST_RUNS && Number.isSafeInteger(total)) return;
  const [found, limit] = [count, MOST_RUNS].map((number) => number.toLocaleString('en-US'));
  throw new OptionError(
    (name) =>
      `${name('vary')}: ${found} runs are more than the limit of ${limit} a shard. ` +
      `Give fewer values, or split the sweep with ${name('shard')} I/${Math.ceil(total / MOST_RUNS)}.`,
  );
}

function jobAt(sweep: Sweep, index: number): Job | Failure {
  const scenario = scenarioAt(sweep, index);
  if (!(scenario instanceof InputError)) return { scenario };
  // A run is listed with its values, so its error does not repeat them.
  const problems = scenario instanceof ScenarioError && scenario.problems.map(({ key, message }) => ({ key, message }));
  return { ok: false, message: problems ? describeProblems(problems, '') : scenario.message, badInput: true };
}

/** The runs at `indices`, in order. */
export async function* runSweep(
  sweep: Sweep,
  runner: BatchRunner,
  indices: Iterable<number> = indicesOf(sweep.axes),
  signal?: AbortSignal,
): AsyncGenerator<SweepRun> {
  const underWay: number[] = [];
  function* jobs(): Generator<Job | Failure> {
    for (const index of indices) {
      underWay.push(index);
      yield jobAt(sweep, index);
    }
  }
  for await (const outcome of runner.run(jobs(), signal)) {
    signal?.throwIfAborted();
    const [index] = underWay.splice(0, 1);
    const run = { index, values: valuesAt(sweep.axes, index), snapshots: [], warnings: [] };
    if (outcome.ok) {
      const { snapshots, warnings, solver, backend } = outcome.result;
      yield { ...run, snapshots, warnings, solver, backend: backend.name };
    } else yield { ...run, error: outcome.message, badInput: outcome.badInput };
  }
}

import { OptionError } from '../../input/option-error';
import { quote } from '../../input/quote';
import type { SimulateOptions } from '../result';
import type { BatchRunner } from './batch';
import { chooseRunner } from './choose-runner';
import { localRunner } from './local-runner';
import { poolRunner } from './pool-runner';
import { hostThreads, MOST_WORKERS } from './threads';

/** The options of anything that takes many runs. */
export interface BatchOptions extends SimulateOptions {
  /**
   * Threads for the CPU backend, from 1, which is the calling thread, to 256. By default, up to one for each core. The
   * figures do not depend on it, and the threads end with the study.
   *
   * In a browser they are Web Workers made from a blob, so a page whose content security policy forbids `worker-src
   * blob:` must give 1.
   */
  readonly workers?: number;
  /** @internal An open runner to use, and to leave open. */
  readonly runner?: BatchRunner;
}

/** Lends the runner that suits a batch of about `runs` runs. */
export async function withRunner<T>(
  options: BatchOptions,
  runs: number,
  use: (runner: BatchRunner) => Promise<T>,
): Promise<T> {
  options.signal?.throwIfAborted();
  if (options.runner) return use(options.runner);
  const runner = await openRunner(options, runs);
  try {
    return await use(runner);
  } finally {
    runner.close();
  }
}

async function openRunner({ backend = 'auto', workers }: BatchOptions, runs: number): Promise<BatchRunner> {
  if (!['auto', 'webgpu', 'cpu'].includes(backend))
    throw new OptionError((name) => `${name('backend')}: found ${quote(backend)}; use auto, webgpu or cpu.`);
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1 && workers <= MOST_WORKERS)) {
    throw new OptionError(
      (name) => `${name('workers')}: found ${quote(workers)}; expected a whole number from 1 to ${MOST_WORKERS}.`,
    );
  }
  const threads = hostThreads();
  const size = threads ? (workers ?? threads.countFor(runs)) : 1;
  const onCpu = async (): Promise<BatchRunner> =>
    threads && size > 1 ? poolRunner(await threads.load(), size) : localRunner('cpu');
  return chooseRunner(backend, runs, onCpu, Math.max(1, size));
}

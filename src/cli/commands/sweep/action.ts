import { sweep as runEvery, type SweepOptions } from '../../../library/sweep';
import { withRunner } from '../../../simulation/batch/with-runner';
import { checkSweep, countRuns, indicesOf, overridesOf, parseShard, refuseTooMany } from '../../../studies/sweep/sweep';
import { type Shard, type Sweep, type SweepRun, valuesAt, WHOLE } from '../../../studies/sweep/sweep';
import { parseAxes, type SweepAxis, varyOf } from '../../../studies/sweep/values';
import { sweepStamp } from '../../../report/formats/stamp';
import type { MeasureName } from '../../../report/sweep/measures';
import { fold } from '../../../input/spelling';
import { parseOverride } from '../../../scenario/overrides';
import type { Scenario } from '../../../scenario/scenario';
import { checkOutputFolder, pictureFiles, writeWhole } from '../../output/folder';
import { progressBar } from '../../output/progress';
import { filesBeside, readScenario } from '../../input/read-scenario';
import type { BatchFlags } from '../options';
import { Journal, type Recorded } from './journal';
import { RunPrinter, type Tally } from './output';
import { printNote } from '../../output/terminal';
import { chooseUnits, shownUnits } from '../../output/units';

const CSV = 'sweep.csv';
const FILES = [CSV, 'sweep.svg', 'sweep.png'];

export interface SweepFlags extends BatchFlags {
  readonly vary: readonly string[];
  readonly shard?: string;
  readonly plot?: MeasureName;
}

export async function sweepAction(file: string, flags: SweepFlags): Promise<void> {
  const axes = parseAxes(flags.vary);
  const shard = flags.shard === undefined ? WHOLE : parseShard(flags.shard);
  const sweep = { base: readBase(file, flags.set ?? [], axes), axes };
  chooseUnits(sweep.base);
  checkSweep(sweep);
  warnOfIdleFlags(flags, axes);
  const { failed, badInput } = await (flags.out === undefined
    ? sweepToScreen(sweep, shard, flags)
    : sweepToFolder(sweep, shard, flags, flags.out));
  if (failed > 0) process.exitCode = badInput ? 2 : 1;
}

function warnOfIdleFlags({ set = [], plot, out }: SweepFlags, axes: readonly SweepAxis[]): void {
  const pathOf = (override: string): string => parseOverride(override).path.map(fold).join('.');
  const varied = overridesOf(valuesAt(axes, 0)).map(pathOf);
  for (const override of set) {
    const key = varied.findIndex((path) => `${pathOf(override)}.`.startsWith(`${path}.`));
    if (key >= 0) printNote(`warning: --set ${override} is not used, since --vary sets ${axes[key].key}.`);
  }
  if (plot !== undefined && out === undefined) printNote('warning: --plot is not used without --out DIR.');
}

/** A file may leave out what is varied; it is then read with the first values. */
function readBase(file: string, set: readonly string[], axes: readonly SweepAxis[]): Scenario {
  const readFile = filesBeside(file);
  try {
    return readScenario(file, set, readFile);
  } catch (mistake) {
    try {
      return readScenario(file, [...set, ...overridesOf(valuesAt(axes, 0))], readFile);
    } catch {
      throw mistake;
    }
  }
}

/** Runs the sweep without holding its runs: each goes to `onRun`. */
function stream({ base, axes }: Sweep, { shard }: SweepFlags, options: Partial<SweepOptions>): Promise<unknown> {
  return runEvery(base, { vary: varyOf(axes), shard, keepRuns: false, ...options });
}

async function sweepToScreen(sweep: Sweep, shard: Shard, flags: SweepFlags): Promise<Tally> {
  refuseTooMany(sweep.axes, shard);
  const { json = false } = flags;
  const [count, start] = [countRuns(sweep.axes, shard), performance.now()];
  const tally = await withRunner(flags, Math.max(1, count), async (runner) => {
    const printer = await RunPrinter.open({ json, sweep, runner, start });
    const progress = progressBar();
    const reading = new AbortController();
    const onRun = async (run: SweepRun): Promise<void> => {
      if (process.stdout.isTTY || run.error !== undefined || run.warnings.length > 0) progress.clear();
      if (!(await printer.add(run))) reading.abort();
    };
    try {
      await stream(sweep, flags, { runner, onRun, onProgress: progress.update, signal: reading.signal });
    } catch (error) {
      if (!reading.signal.aborted) throw error;
    } finally {
      progress.clear();
    }
    return printer.close();
  });
  if (!json) process.stdout.write('Add --out DIR for a chart and every measure as CSV.\n');
  return tally;
}

async function sweepToFolder(sweep: Sweep, shard: Shard, flags: SweepFlags, folder: string): Promise<Tally> {
  const { axes } = sweep;
  const { json = false } = flags;
  checkOutputFolder(folder, FILES);
  const journal = new Journal(folder, sweep, FILES);
  for (const name of journal.unverified)
    printNote(`warning: ${name} does not record its weather. If the weather file has changed since, use a new folder.`);
  if (journal.earlier.size > 0)
    printNote(
      `warning: another version of Dripfront made runs in ${folder}. They are kept, and may differ from this one's.`,
    );
  // Merging finished shards runs nothing, so it is not held to the limit.
  refuseTooMany(axes, shard, shard.of === 1 ? journal.countLines() : 0);
  const { isSettled } = journal.find(shard);
  const [count, start] = [countRuns(axes, shard), performance.now()];
  let left = 0;
  for (const index of indicesOf(axes, shard)) if (!isSettled(index)) left++;
  if (left < count) printNote(`Resuming: ${count - left} of ${count} runs are already in ${folder}.`);

  const backend = await withRunner(flags, Math.max(1, left), async (runner) => {
    const progress = progressBar();
    const resume = { isDone: isSettled, left };
    await stream(sweep, flags, { runner, resume, onRun: journal.writer(shard), onProgress: progress.update }).finally(
      progress.clear,
    );
    return runner.backend;
  });
  const printer = await RunPrinter.open({ json, sweep, runner: { backend }, start });
  const recorded = journal.find(shard);
  for (const run of runsIn(recorded, axes, shard)) if (!(await printer.add(run))) break;
  const tally = await printer.close();

  const whole = shard.of === 1 ? recorded : journal.countLines() >= countRuns(axes) ? journal.find(WHOLE) : undefined;
  if (whole?.complete) {
    await save(sweep, whole, folder, flags.plot);
    if (!json) process.stdout.write(`Wrote ${FILES.join(', ')} in ${folder}\n`);
  } else {
    printNote(`This shard is done. The last to finish in ${folder}, or a rerun without --shard, writes ${CSV}.`);
  }
  return tally;
}

function* runsIn({ read }: Recorded, axes: readonly SweepAxis[], shard: Shard): Generator<SweepRun> {
  for (const index of indicesOf(axes, shard)) {
    const run = read(index);
    if (!run) throw new Error(`run ${index + 1} has gone from the folder. Repeat the command to resume.`);
    yield run;
  }
}

async function save(sweep: Sweep, recorded: Recorded, folder: string, measure?: MeasureName): Promise<void> {
  const { sweepChart } = await import('../../../report/sweep/chart');
  const { sweepCsv } = await import('../../../report/sweep/csv');
  const picture = await pictureFiles('sweep', sweepChart(sweep, recorded.read, { measure, units: shownUnits() }));
  const table = sweepCsv(sweep.axes, () => runsIn(recorded, sweep.axes, WHOLE), sweep.base);
  await writeWhole(folder, { [CSV]: table, ...picture }, sweepStamp(sweep));
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dripfront, type Finished, memoryRatio, ON_ONE_CORE } from './command';
import { type Row, timeRatio } from './table';

const SWEEP = ['sweep', 'scenarios/buried.yaml', '--backend', 'cpu', '--json'];
/** Runs so small that thousands take seconds. */
const TINY = ['domain={ width: 20 cm, depth: 40 cm, cell: 5 cm }', 'report.times=[1 min]'];
const [SHORT, LONG] = [1000, 10_000];
const TIMED = 1000;

/** What a long sweep costs in memory, and what a second worker gains. */
export async function benchSweep(): Promise<Row[]> {
  const tiny = ['--workers', '2', ...TINY.flatMap((override) => ['--set', override])];
  const [short, long] = [SHORT, LONG].map((runs) => sweep(runs, tiny));
  const one = sweep(TIMED, ['--workers', '1'], ON_ONE_CORE).seconds;
  const two = sweep(TIMED, ['--workers', '2']).seconds;
  return [
    {
      what: `Sweep: time of ${TIMED} runs on one core against two`,
      measured: timeRatio(one, two),
      target: 'at least 1.7×',
    },
    {
      what: `Sweep: peak memory of ${LONG} runs against ${SHORT}`,
      measured: memoryRatio(long, short),
      target: 'no growth',
    },
  ];
}

function sweep(runs: number, flags: readonly string[], prefix?: readonly string[]): Finished {
  const folder = mkdtempSync(join(tmpdir(), 'dripfront-bench-'));
  try {
    const vary = `emitters.0.discharge=${1 / runs}..1 L/h step ${1 / runs}`;
    return dripfront([...SWEEP, '--vary', vary, '--out', folder, ...flags], prefix);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

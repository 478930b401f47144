import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Row } from './table';

const SWEEP = ['dist/node/dripfront.js', 'sweep', 'scenarios/buried.yaml', '--backend', 'cpu', '--json'];
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';
/** Runs so small that thousands take seconds. */
const TINY = ['domain={ width: 20 cm, depth: 40 cm, cell: 5 cm }', 'report.times=[1 min]'];
const [SHORT, LONG] = [1000, 5000];
const TIMED = 60;

/** What a long sweep costs in memory, and what a second worker gains. It runs the built command from the root. */
export async function benchSweep(): Promise<Row[]> {
  const tiny = ['--workers', '2', ...TINY.flatMap((override) => ['--set', override])];
  const [short, long] = [SHORT, LONG].map((runs) => sweep(runs, tiny).megabytes);
  const [one, two] = ['1', '2'].map((workers) => sweep(TIMED, ['--workers', workers]).seconds);
  return [
    {
      what: `Sweep: peak memory of ${LONG} runs against ${SHORT}`,
      measured: `${(long / short).toFixed(2)} × (${long.toFixed(0)} MB against ${short.toFixed(0)} MB)`,
      target: 'no growth',
    },
    {
      what: `Sweep: ${TIMED} runs on two workers against one`,
      measured: `${(one / two).toFixed(2)} × as fast (${two.toFixed(1)} s against ${one.toFixed(1)} s)`,
    },
  ];
}

function sweep(runs: number, flags: readonly string[]): { seconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'dripfront-bench-'));
  const vary = `emitters.0.discharge=${1 / runs}..1 L/h step ${1 / runs}`;
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, ...SWEEP, '--vary', vary, '--out', folder, ...flags],
    { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] },
  );
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(`The sweep failed: ${stderr}`);
  const peaks = [...stderr.matchAll(/^peak (\d+)$/gm)].map(([, kilobytes]) => Number(kilobytes) / 1024);
  return { seconds, megabytes: Math.max(...peaks) };
}

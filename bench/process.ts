import type { RunResult } from '../src/simulation/result';
import { buriedIn, type Case, REFERENCE_CASES, season, SEASON_DAYS } from './cases';
import { dripfront, type Finished, memoryRatio } from './command';
import { duration, geometricMean, median, type Row, timeRatio } from './table';
import { warmRun } from './timing';

const REPEATS = 5;

function freshRun({ file, set = [] }: Case): Finished & RunResult['solver'] {
  const overrides = set.flatMap((override) => ['--set', override]);
  const finished = dripfront(['run', `scenarios/${file}.yaml`, '--backend', 'cpu', '--json', ...overrides]);
  return { ...finished, ...(JSON.parse(finished.stdout) as RunResult).solver };
}

function medianOf(measure: () => number): number {
  return median(Array.from({ length: REPEATS }, measure));
}

/** What a first run costs. */
export async function benchStart(): Promise<Row[]> {
  const cold = REFERENCE_CASES.map((which) => medianOf(() => freshRun(which).seconds));
  const warm: number[] = [];
  for (const which of REFERENCE_CASES) warm.push((await warmRun(which)).seconds);
  return [
    {
      what: 'Cold against warm `solver.seconds`, at 1 cm',
      measured: timeRatio(geometricMean(cold), geometricMean(warm)),
    },
    {
      what: '`dripfront run scenarios/buried.yaml`, the whole process',
      measured: duration(medianOf(() => dripfront(['run', 'scenarios/buried.yaml']).seconds)),
      target: 'under 500 ms',
    },
  ];
}

export async function benchMemory(): Promise<Row[]> {
  // The bulb fills this domain, so no cell is spared by lying outside the wetted window.
  const [coarse, fine] = [0.5, 0.125].map((cell) => freshRun(buriedIn(25, 50, cell)));
  const bytes = (1e6 * (fine.megabytes - coarse.megabytes)) / (fine.cells - coarse.cells);
  const [week, tenWeeks] = SEASON_DAYS.map((days) => freshRun(season(days)));
  return [
    {
      what: 'Peak memory of a run at 1 cm, Node included',
      measured: `${freshRun({ file: 'buried' }).megabytes.toFixed(0)} MB`,
    },
    {
      what: 'Peak memory for each added cell',
      measured: `${bytes.toFixed(0)} bytes (${fine.megabytes.toFixed(0)} MB at ${fine.cells.toLocaleString('en-US')} cells)`,
      target: 'under 300 bytes',
    },
    { what: 'Ten times the days: peak memory', measured: memoryRatio(tenWeeks, week), target: 'no growth' },
  ];
}

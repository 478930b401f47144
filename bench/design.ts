import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { dripfront } from './command';
import { median, type Row } from './table';

const REPEATS = 3;
const DESIGN = 'design: { need: 5 mm/d, interval: 2 d, lateralSpacing: 1 m, rootZone: { bottom: 45 cm } }';

/** The whole command, start-up included, on the default lists of sizes. */
export async function benchDesign(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'dripfront-bench-'));
  try {
    return ['sandy loam', 'clay loam'].map((soil) => {
      const file = join(folder, 'design.yaml');
      writeFileSync(file, `soil: ${soil}\ninitial: { head: -200 cm }\n${DESIGN}\n`);
      const seconds = Array.from(
        { length: REPEATS },
        () => dripfront(['design', file, '--json', '--backend', 'cpu']).seconds,
      );
      return {
        what: `Design of 60 candidates in ${soil}, without roots, on ${availableParallelism()} CPU cores`,
        measured: `${median(seconds).toFixed(1)} s`,
        target: 'under 10 s',
      };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

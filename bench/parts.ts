import { benchCellCost } from './cell-cost';
import { benchRace } from './race';
import { benchScaling, benchSoils } from './scaling';
import type { Row } from './table';

export type Parts = Readonly<Record<string, () => Promise<Row[]>>>;

/** The parts that run in a browser as well as in Node, by name. */
export const PORTABLE_PARTS: Parts = {
  race: () => benchRace(),
  cell: benchCellCost,
  scaling: benchScaling,
  soils: benchSoils,
  webgpu: async () => (await import('./webgpu')).benchWebGpu(),
};

/** A part that fails says so in a row, and costs the table nothing else. */
export async function runPart(parts: Parts, name: string): Promise<{ rows: Row[]; failed: boolean }> {
  try {
    return { rows: await parts[name](), failed: false };
  } catch (error) {
    const [reason] = (error instanceof Error ? error.message : String(error)).split('\n');
    return { rows: [{ what: `The part "${name}"`, measured: `failed: ${reason}` }], failed: true };
  }
}

import { benchAccuracy } from './accuracy';
import { benchCellCost } from './cell-cost';
import { benchScaling, benchSoils } from './scaling';
import { benchWarmDesign } from './solving/design';
import type { PartRow, Row } from './table';

export type Parts = Readonly<Record<string, () => Promise<Row[]>>>;

/** The parts that run in a browser as well as in Node, by name. */
export const PORTABLE_PARTS: Parts = {
  accuracy: () => benchAccuracy(),
  cell: benchCellCost,
  scaling: benchScaling,
  soils: benchSoils,
  'warm-design': benchWarmDesign,
  webgpu: async () => (await import('./webgpu/rows')).benchWebGpu(),
};

/** A part that fails says so in a row, and costs the table nothing else. */
export async function runPart(parts: Parts, part: string): Promise<{ rows: PartRow[]; failed: boolean }> {
  try {
    return { rows: (await parts[part]()).map((row) => ({ ...row, part })), failed: false };
  } catch (error) {
    const [reason] = (error instanceof Error ? error.message : String(error)).split('\n');
    return { rows: [{ part, what: 'This part', measured: `failed: ${reason}` }], failed: true };
  }
}

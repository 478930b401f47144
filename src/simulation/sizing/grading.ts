// Limits on cell size become a graded grid. A run's grid, a pilot run's and a design's are all made here.
import { countCells } from '../../problem/grid/grid';
import type { Domain, FineZone, Scenario } from '../../scenario/scenario';
import type { CellLimit, CellLimits } from './cell-limit';

export type Extent = Pick<Domain, 'width' | 'depth'>;

/** A coarse grid's cells grow by this share of their distance from a limit, and a run's by this. */
export const GROWTH = { coarse: 0.2, run: 0.3 };
/** If the limits ask for more cells than this, all are coarsened alike. */
const MOST_CELLS = 8000;

/** Sizes are stored as multiples of `cell`, so that halving it halves them all. */
export function gradeGrid(extent: Extent, limits: CellLimits, cell: number, growth: number): Domain {
  const zones = (list: readonly CellLimit[]): FineZone[] =>
    list.map(({ from, to, size }) => ({ from, to, cells: size / cell }));
  const grading = { across: zones(limits.across), down: zones(limits.down), growthLength: cell / growth };
  return { ...extent, cell, grading };
}

/** The grid that meets the limits or, if that has too many cells, one that is `coarsening` times coarser. */
export function affordableGrid(
  scenario: Scenario,
  extent: Extent,
  { across, down }: CellLimits,
): { domain: Domain; coarsening: number } {
  const finest = roundCell([...across, ...down].reduce((least, { size }) => Math.min(least, size), Infinity));
  const usable = (limits: readonly CellLimit[]): CellLimit[] =>
    distinct(limits).map((limit) => ({ ...limit, size: Math.max(finest, limit.size) }));
  const wanted = gradeGrid(extent, { across: usable(across), down: usable(down) }, finest, GROWTH.run);
  const coarsening = Math.max(1, Math.sqrt(countCells(scenario, wanted) / MOST_CELLS));
  return { domain: { ...wanted, cell: roundCell(finest * coarsening) }, coarsening };
}

/** Drops each limit that a finer one nearly covers: a thousand report times would otherwise leave thousands. */
function distinct(limits: readonly CellLimit[]): CellLimit[] {
  const kept: CellLimit[] = [];
  for (const limit of limits.toSorted((a, b) => a.size - b.size)) {
    const slack = limit.size / 4;
    if (!kept.some(({ from, to }) => from - slack <= limit.from && limit.to <= to + slack)) kept.push(limit);
  }
  return kept;
}

/** The largest round size that is no more than a tenth above the one asked for. */
function roundCell(cell: number): number {
  const decade = 10 ** Math.floor(Math.log10(1.1 * cell));
  const digits = [8, 6.25, 5, 4, 3.125, 2.5, 2, 1.6, 1.25].find((round) => round * decade <= 1.1 * cell) ?? 1;
  return Number((digits * decade).toPrecision(4));
}

import type { Comparison } from '../../studies/compare/compare';
import { compareRows } from './table';
import { type Cell, csvLine } from '../formats/csv';
import { lossCells, soluteCells } from '../formats/solute-cells';
import { SHARE_NAMES } from '../text/share-columns';

const cellOf =
  (cells: ReadonlyMap<string, Cell>) =>
  (heading: string): Cell =>
    cells.get(heading) ?? null;

const rounded = (cell: Cell): Cell => (typeof cell === 'number' ? Number(cell.toPrecision(7)) : cell);

/** A row for each scenario at each time. Shares are fractions. */
export function compareCsv(comparison: Comparison): string {
  const [soluteHeadings, lost] = [soluteCells, lossCells].map((cellsOf) => [
    ...new Set(comparison.entries.flatMap(({ figures }) => [...cellsOf(figures[0]).keys()])),
  ]);
  const head = [
    ...['letter', 'name', 'file', 'hours', 'applied', 'appliedUnit', 'widthCm', 'topCm', 'bottomCm'],
    ...['wetSurface', 'wetSurfaceUnit', ...SHARE_NAMES.map(([key]) => `${key}Share`)],
    ...['fromSoilShare', 'midwayWidthCm', 'appliedMm', 'demandMet', ...soluteHeadings],
  ];
  const rows = compareRows(comparison).map(({ entry: { letter, name, origin, units }, fate, ...row }) =>
    csvLine(
      [
        ...[letter, name, origin, row.hours, row.applied, units.applied, row.widthCm, row.topCm, row.bottomCm],
        ...[row.wetSurface, units.wetSurface, ...SHARE_NAMES.map(([key]) => fate?.[key] ?? null)],
        ...[fate?.fromSoil ?? null, row.midwayWidthCm, row.appliedMm, row.demandMet],
        ...soluteHeadings.map(cellOf(soluteCells(row))),
      ].map(rounded),
      lost.map(cellOf(lossCells(row))).map(rounded),
    ),
  );
  return csvLine(head, lost) + rows.join('');
}

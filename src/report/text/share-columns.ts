import type { WaterFate, WaterShares } from '../../measures/water-shares';
import type { Column } from './table';
import { figureColumn, PERCENT } from './units';

export const SHARE_NAMES: readonly (readonly [key: keyof WaterShares, name: string])[] = [
  ['rootZone', 'In root zone'],
  ['transpired', 'Transpired'],
  ['above', 'Above it'],
  ['evaporated', 'Evaporated'],
  ['runoff', 'Run off'],
  ['lostBelow', 'Lost below'],
];

/** A share that would print as 0.1 % or more. */
export const VISIBLE_SHARE = 5e-4;

/** A column of percentages for each share; those for water above the zone, runoff and the soil's own only where there is some. */
export function shareColumns<Row>(rows: readonly Row[], fateIn: (row: Row) => WaterFate | null): Column<Row>[] {
  const isShown = (key: keyof WaterFate): boolean =>
    !['above', 'runoff', 'fromSoil'].includes(key) || rows.some((row) => (fateIn(row)?.[key] ?? 0) >= VISIBLE_SHARE);
  return [...SHARE_NAMES, ['fromSoil', "Soil's own"] as const]
    .filter(([key]) => isShown(key))
    .map(([key, heading]) => figureColumn(heading, PERCENT, (row) => fateIn(row)?.[key]));
}

/** The mass balance error, as a percentage of the budget's largest term. `what` is the thing that was moved. */
export function balanceColumn<Row>(what: string, of: (row: Row) => [error: number, moved: number]): Column<Row> {
  const share = ([error, moved]: [number, number]): number | null => (moved > 0 ? error / moved : null);
  return figureColumn('Balance error', { ...PERCENT, name: `% of the ${what} moved` }, (row) => share(of(row)), 4);
}

import { percentMet } from '../../measures/derived';
import type { Snapshot } from '../../measures/snapshot';
import { soluteMoved } from '../../measures/solutes/budget';
import type { SoluteBudget, SoluteFate } from '../../measures/solutes/readings';
import type { Scenario } from '../../scenario/scenario';
import { decimalsFor, plainText } from '../text/numbers';
import { balanceColumn } from '../text/share-columns';
import { salinityColumns, soluteShareColumns, soluteTerms } from '../text/solutes';
import { type Column, textTable, TIME } from '../text/table';
import { figure, figureColumn, type Unit, unitFor, UNITS, type Units } from '../text/units';

type Row = SoluteFate & { readonly hours: number };

/** A section for each solute, and one for salt. */
export function soluteSections(scenario: Scenario, snapshots: readonly Snapshot[], units: Units): string[] {
  const { solutes: all = [] } = scenario;
  const sections = all.map(({ name, initial, becomes }, index) => {
    const rows = snapshots.flatMap(({ hours, solutes = [] }) => ({ hours, ...solutes[index] }));
    const shares = soluteShareColumns(rows, (row) => row.shares).map((column, place) =>
      place === 0 && !scenario.report.rootZone ? { ...column, heading: 'In the soil' } : column,
    );
    const depth = figureColumn<(typeof rows)[number]>('Mean depth', UNITS[units].length, ({ moments }) =>
      moments.sigmaZCm > 0 ? moments.centroidDepthCm : null,
    );
    const note = initial > 0 ? '\nShares are of what came in and what was there at the start, together.' : '';
    const title = plainText(becomes === undefined ? name : `${name}, which decays into ${all[becomes].name}`);
    return `Solute: ${title}\n${budgetTable(rows, units)}\n\n${textTable([TIME, ...shares, depth], rows)}${note}`;
  });
  if (scenario.salinity) {
    const rows = snapshots.flatMap(({ hours, salinity }) => (salinity ? { hours, ...salinity } : []));
    const figures = textTable([TIME, ...salinityColumns(rows, (row) => row)], rows);
    sections.push(
      `Salt\n${[describeYield(scenario, snapshots[snapshots.length - 1]), figures].join('')}\n\n${budgetTable(rows, units)}`,
    );
  }
  if (sections.length > 0 && !(snapshots[0].solutes?.[0] ?? snapshots[0].salinity)?.perHectare) {
    sections.push(`For ${UNITS[units].perArea.name}, give the ground that each emitter serves as domain.width.`);
  }
  return sections;
}

function describeYield({ crop, roots, salinity }: Scenario, { salinity: salt }: Snapshot): string {
  const relativeYield = salt?.relativeYield ?? null;
  if (!crop || !salinity?.tolerance || relativeYield === null) {
    return roots && !salinity?.tolerance
      ? 'No salt tolerance is known for these roots, so salt does not reduce their uptake.\n'
      : '';
  }
  const cost =
    relativeYield <= 0.995
      ? `costs about ${100 - percentMet(relativeYield)} % of the yield, taken to fall as transpiration does`
      : 'costs no yield';
  return `Salt ${cost}. Roots of ${plainText(crop.name)} take less wherever the ECe is above ${salinity.tolerance.saltThreshold} dS/m.\n`;
}

/** Each time has a line for each hectare, where the ground is known, and one in the budget's unit. */
function budgetTable(rows: readonly Row[], units: Units): string {
  const last = rows[rows.length - 1];
  const lines = (['perHectare', 'mass'] as const).flatMap((key) =>
    rows.flatMap(({ hours, [key]: budget }) => {
      const atEnd = last[key];
      if (!budget || !atEnd) return [];
      const unit = unitFor(budget.unit, units);
      return { hours, budget, unit, decimals: decimalsFor(soluteMoved(atEnd) / unit.size) };
    }),
  );
  type Line = { readonly budget: SoluteBudget<string>; readonly unit: Unit; readonly decimals: number };
  const terms = soluteTerms(rows.map(({ mass }) => mass)).map(([heading, of]): Column<Line> => ({
    heading,
    cell: ({ budget, unit, decimals }) => figure(of(budget), unit, decimals),
  }));
  const error = balanceColumn('mass', ({ budget }: Line) => [budget.error, soluteMoved(budget)]);
  return textTable<(typeof lines)[number]>(
    [TIME, { heading: 'Unit', cell: ({ unit }) => unit.name }, ...terms, error],
    lines,
  );
}

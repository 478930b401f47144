import { range } from 'd3-array';
import type { SoluteReading } from '../../measures/solutes/readings';
import type { Compared, Comparison, Figures } from '../../studies/compare/compare';
import { lossColumns } from '../text/below-roots';
import { describeScenario } from '../text/describe';
import { formatHours, plainText } from '../text/numbers';
import { spread } from '../draw/page';
import { shareColumns } from '../text/share-columns';
import { salinityColumns, soluteShareColumns } from '../text/solutes';
import { type Column, textTable } from '../text/table';
import {
  figure,
  figureColumn,
  inUnits,
  PERCENT,
  show,
  showDigits,
  showRange,
  type Unit,
  unitFor,
  UNITS,
  type Units,
} from '../text/units';

const MOST_TIMES = 8;

export const SHARES_MEANING =
  'Shares are of the drip, against the same soil left unwatered. Transpiration is taken from the drip’s water first, and then from the soil’s own.';

export const LOSSES_MEANING =
  'What is below the roots has passed the base of the root zone, and counts rain and the soil’s own water too.';

export interface CompareRow extends Figures {
  readonly entry: Compared;
}

/** Every scenario at each time in turn, for up to `mostTimes` evenly picked times. */
export function compareRows({ times, entries }: Comparison, mostTimes = Infinity): CompareRow[] {
  return spread(range(times.length), mostTimes).flatMap((time) =>
    entries.map((entry) => ({ entry, ...entry.figures[time] })),
  );
}

/** What `dripfront compare` prints. */
export function compareTable(comparison: Comparison, units: Units = 'metric'): string {
  const { entries, times, rootZone, frontThreshold, notes } = comparison;
  const rows = compareRows(comparison, MOST_TIMES);
  const { length, depth, content } = UNITS[units];
  const occasional = (
    heading: string,
    unit: Unit,
    key: 'appliedMm' | 'demandMet' | 'midwayWidthCm',
  ): Column<CompareRow>[] =>
    rows.some((row) => row[key] !== null) ? [figureColumn(heading, unit, (row) => row[key])] : [];
  // With drippers and lines together, each figure carries its own unit.
  const amount = (heading: string, key: 'applied' | 'wetSurface'): Column<CompareRow> => {
    const unitOf = (entry: Compared): Unit => unitFor(entry.units[key], units);
    const common = entries.every((entry) => entry.units[key] === entries[0].units[key]);
    const cell = (row: CompareRow): string => (common ? figure : show)(row[key], unitOf(row.entry));
    return { heading, unit: common ? unitOf(entries[0]).name : '', cell };
  };
  const which: Column<CompareRow>[] = [
    { heading: 'Time', cell: ({ entry, hours }) => (entry === entries[0] ? formatHours(hours) : '') },
    { heading: '', cell: ({ entry }) => entry.letter },
  ];
  const losses = lossColumns(rows, units);
  const watering = [
    amount('Applied', 'applied'),
    ...occasional('Applied', depth, 'appliedMm'),
    ...occasional('Demand met', PERCENT, 'demandMet'),
  ];
  const bulbs: Column<CompareRow>[] = [
    figureColumn('Width', length, (row) => row.widthCm),
    ...occasional('Midway', length, 'midwayWidthCm'),
    figureColumn('Top', length, (row) => row.topCm),
    figureColumn('Bottom', length, (row) => row.bottomCm),
    amount('Wet surface', 'wetSurface'),
    ...shareColumns(rows, ({ fate }) => fate),
  ];
  const tables = (losses.length > 0 ? [[...losses, ...watering], bulbs] : [[...watering, ...bulbs]]).map((columns) =>
    textTable([...which, ...columns], rows),
  );
  const key = entries.map(
    ({ letter, name, simulation }) =>
      `${letter}  ${plainText(name)}\n   ${describeScenario(simulation.scenario, units)}`,
  );
  const footnotes = [
    `Root zone: ${showRange(rootZone.top, rootZone.bottom, length)}. Wetted soil has gained ${frontThreshold} ${content.name} or more.`,
    ...(losses.length > 0 ? [LOSSES_MEANING] : []),
    SHARES_MEANING,
    ...(times.length > MOST_TIMES
      ? [`The table shows ${MOST_TIMES} of ${times.length} times; --json and --out give all.`]
      : []),
    ...notes.map((note) => `Note: ${inUnits(note, units)}`),
  ];
  return `${[key.join('\n'), ...tables, ...soluteTables(rows, which, units), footnotes.join('\n')].join('\n\n')}\n`;
}

/** A table for each solute, by its name, and one for salt. `first` are the columns that say which row is which. */
function soluteTables(rows: readonly CompareRow[], first: readonly Column<CompareRow>[], units: Units): string[] {
  const names = new Set(rows.flatMap(({ solutes = [] }) => solutes.map(({ name }) => name)));
  const tables = [...names].map((name) => {
    const readingIn = ({ solutes }: CompareRow): SoluteReading | undefined => solutes?.find((one) => one.name === name);
    const applied = (key: 'mass' | 'perHectare'): Column<CompareRow> => ({
      heading: 'Applied',
      cell: (row) => {
        const budget = readingIn(row)?.[key];
        return budget ? showDigits(budget.applied, unitFor(budget.unit, units)) : '-';
      },
    });
    const shares = soluteShareColumns(rows, (row) => readingIn(row)?.shares ?? null);
    const perHectare = rows.some((row) => readingIn(row)?.perHectare) ? [applied('perHectare')] : [];
    return `Solute: ${plainText(name)}\n${textTable([...first, applied('mass'), ...perHectare, ...shares], rows)}`;
  });
  const salt = salinityColumns(rows, ({ salinity }) => salinity);
  return salt.length > 0 ? [...tables, `Salt\n${textTable([...first, ...salt], rows)}`] : tables;
}

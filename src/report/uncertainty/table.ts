import type { Influence, Percentiles } from '../../studies/uncertainty/statistics';
import type { UncertaintySummary } from '../../studies/uncertainty/uncertainty';
import { fixed, formatHours, plainText } from '../text/numbers';
import { type Column, textTable, TIME } from '../text/table';
import { figure, figureColumn, inUnits, show, type Unit, UNITS, type Units } from '../text/units';
import { capital, counted, listed } from '../text/words';

const MOST_PARAMETERS = 6;
const PERCENTILES = [
  ['10 %', 'p10'],
  ['50 %', 'p50'],
  ['90 %', 'p90'],
] as const;

type Spread = UncertaintySummary['snapshots'][number];

/** What `run --samples` adds: the percentiles, the parameters behind them, and what to measure. */
export function uncertaintyTable(summary: UncertaintySummary, units: Units = 'metric'): string {
  const sizes = textTable(sizeColumns(UNITS[units].length), summary.snapshots);
  const losses = lossSpreadColumns(summary, units);
  const { title, columns, rows } = influenceTable(summary);
  return [
    '',
    ...(losses.length > 0
      ? [`Below the roots in ${describeSampling(summary)}`, textTable(losses, summary.snapshots), '']
      : []),
    `Bulbs in ${describeSampling(summary)}; 8 in 10 lie between the 10 % and 90 % figures`,
    sizes,
    '',
    ...(rows.length > 0 ? [title, textTable(columns, rows), ''] : []),
    whatToMeasure(summary),
    ...summary.notes.map((note) => plainText(inUnits(note, units))),
    '',
  ].join('\n');
}

export function describeSampling({ samples, failed, seed }: UncertaintySummary): string {
  return `${counted(samples - failed, 'drawn soil')} (seed ${seed})`;
}

function percentileColumns(
  name: string,
  unit: Unit,
  of: (spread: Spread) => Percentiles | undefined,
): Column<Spread>[] {
  return PERCENTILES.map(([share, key]) => figureColumn(`${name} ${share}`, unit, (spread) => of(spread)?.[key]));
}

function lossSpreads({ belowRootsMm, solutes = [] }: Spread, units: Units): [name: string, Unit, Percentiles][] {
  if (!belowRootsMm) return [];
  const { depth, perArea } = UNITS[units];
  return [
    ['water', depth, belowRootsMm],
    ...solutes.map(({ name, belowRootsKgPerHa }): [string, Unit, Percentiles] => [
      plainText(name),
      perArea,
      belowRootsKgPerHa,
    ]),
  ];
}

/** The percentiles of what has passed below the roots; none without roots. */
export function lossSpreadColumns({ snapshots }: UncertaintySummary, units: Units): Column<Spread>[] {
  const columns = lossSpreads(snapshots[0], units).flatMap(([name, unit], index) =>
    percentileColumns(capital(name), unit, (spread) => lossSpreads(spread, units)[index][2]),
  );
  return columns.length > 0 ? [TIME, ...columns] : [];
}

/** The same at the end, as a sentence; empty without roots. */
export function describeLossSpread({ snapshots }: UncertaintySummary, units: Units): string {
  const last = snapshots[snapshots.length - 1];
  const ranges = lossSpreads(last, units).map(([name, unit, { p10, p90 }]) =>
    [p10, p90].every((end) => Number(figure(end, unit)) === 0)
      ? `no ${name}`
      : `${figure(p10, unit)} to ${show(p90, unit)} of ${name}`,
  );
  return ranges.length > 0
    ? `By ${formatHours(last.hours)}, in 8 soils of 10, ${listed(ranges)} passed below the roots.`
    : '';
}

export function sizeColumns(unit: Unit): Column<Spread>[] {
  const of = (name: string, key: 'widthCm' | 'depthCm'): Column<Spread>[] =>
    percentileColumns(name, unit, (spread) => (spread.withFront > 0 ? spread[key] : undefined));
  return [
    TIME,
    ...of('Width', 'widthCm'),
    ...of('Depth', 'depthCm'),
    { heading: 'With a front', cell: ({ withFront }) => String(withFront) },
  ];
}

/** The strongest parameters at the first and the last report time. */
export function influenceTable({ snapshots }: UncertaintySummary): {
  title: string;
  columns: Column<string>[];
  rows: string[];
} {
  const ends = snapshots.filter((_, time) => time === 0 || time === snapshots.length - 1);
  const lists = ends.flatMap(({ hours, influence }): [string, readonly Influence[]][] => [
    [`Width at ${formatHours(hours)}`, influence.width],
    [`Depth at ${formatHours(hours)}`, influence.depth],
  ]);
  const ranked = lists.flatMap(([, list]) => list).sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation));
  const correlations = lists.map(([heading, list]): Column<string> => ({
    heading,
    cell: (row) => {
      const found = list.find(({ label }) => label === row);
      return found ? fixed(found.correlation, 2) : '-';
    },
  }));
  return {
    title: 'Rank correlation with the bulb, from -1 to 1',
    columns: [{ heading: 'Parameter', align: 'left', cell: (label) => label }, ...correlations],
    rows: [...new Set(ranked.map(({ label }) => label))].slice(0, MOST_PARAMETERS),
  };
}

export function whatToMeasure({ mostInfluential, snapshots }: UncertaintySummary): string {
  if (mostInfluential) return `${mostInfluential.label} matters most. Measure ${mostInfluential.measure}.`;
  const correlated = snapshots.some(({ influence }) => influence.width.length + influence.depth.length > 0);
  return correlated
    ? 'No parameter stands out from chance; more samples may show one.'
    : 'No drawn parameter changes the bulb, so none is ranked.';
}

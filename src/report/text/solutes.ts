// Columns for the tables of any report that has solutes or salt.
import type { SalinityReading, SoluteBudget, SoluteShares } from '../../measures/solutes/readings';
import { VISIBLE_SHARE } from './share-columns';
import type { Column } from './table';
import { figureColumn, PERCENT, unitFor } from './units';

type Term = readonly [name: string, of: (budget: SoluteBudget<string>) => number];

const APPLIED: Term = ['Applied', ({ applied }) => applied];
const GAINED: Term = ['Gained', ({ gained = 0 }) => gained];
const OF_DOMAIN: readonly Term[] = [
  ['Stored', ({ stored }) => stored],
  ['Drained', ({ drained }) => drained],
];
const OF_ROOT_ZONE: readonly Term[] = [
  ['Below roots', ({ drained, belowRoots = drained }) => belowRoots],
  ['Root zone gain', ({ stored, drained, belowRoots = drained }) => stored + drained - belowRoots],
];
const OCCASIONAL: readonly Term[] = [
  ['Taken up', ({ takenUp }) => takenUp],
  ['Decayed', ({ decayed, passedOn = 0 }) => decayed - passedOn],
  ['Passed on', ({ passedOn = 0 }) => passedOn],
  ['Run off', ({ runoff }) => runoff],
];

/** The terms worth showing of these budgets: the root zone's where there are roots, and else the domain's. */
export function soluteTerms(budgets: readonly SoluteBudget<string>[]): Term[] {
  return [
    APPLIED,
    ...(budgets.some(({ gained }) => gained !== undefined) ? [GAINED] : []),
    ...(budgets.some(({ belowRoots }) => belowRoots !== undefined) ? OF_ROOT_ZONE : OF_DOMAIN),
    ...OCCASIONAL.filter(([, of]) => budgets.some((budget) => of(budget) !== 0)),
  ];
}

export const SOLUTE_SHARE_NAMES: readonly (readonly [key: keyof SoluteShares, name: string])[] = [
  ['rootZone', 'In root zone'],
  ['above', 'Above it'],
  ['takenUp', 'Taken up'],
  ['leached', 'Leached'],
  ['decayed', 'Decayed'],
  ['runoff', 'Run off'],
];

/** With `percent`, the figure is a fraction. */
export const SALINITY_FIGURES = [
  { key: 'rootZoneEceDsPerM', name: 'Root zone ECe', percent: false },
  { key: 'uptakeEceDsPerM', name: 'Uptake-weighted ECe', percent: false },
  { key: 'seedRowEceDsPerM', name: 'Seed row ECe', percent: false },
  { key: 'leachingFraction', name: 'Leaching fraction', percent: true },
  { key: 'relativeYield', name: 'Relative yield', percent: true },
] as const satisfies readonly { key: keyof SalinityReading; name: string; percent: boolean }[];

export type SalinityFigures = Pick<SalinityReading, (typeof SALINITY_FIGURES)[number]['key']>;

/** The share held and the share leached always, and the others where there is some. */
export function soluteShareColumns<Row>(
  rows: readonly Row[],
  sharesOf: (row: Row) => SoluteShares | null,
): Column<Row>[] {
  return SOLUTE_SHARE_NAMES.filter(
    ([key]) =>
      key === 'rootZone' || key === 'leached' || rows.some((row) => (sharesOf(row)?.[key] ?? 0) >= VISIBLE_SHARE),
  ).map(([key, heading]) => figureColumn(heading, PERCENT, (row) => sharesOf(row)?.[key]));
}

export function salinityColumns<Row>(
  rows: readonly Row[],
  figuresOf: (row: Row) => SalinityFigures | undefined,
): Column<Row>[] {
  return SALINITY_FIGURES.filter(({ key }) => rows.some((row) => typeof figuresOf(row)?.[key] === 'number')).map(
    ({ key, name, percent }) =>
      figureColumn(name, percent ? PERCENT : unitFor('dS/m', 'metric'), (row) => figuresOf(row)?.[key]),
  );
}

// Solutes and salt in the table of figures, and in a pane's caption.
import type { Snapshot } from '../../measures/snapshot';
import type { SoluteFate } from '../../measures/solutes/readings';
import { fixed } from '../../report/text/numbers';
import { SALINITY_FIGURES, SOLUTE_SHARE_NAMES, soluteTerms } from '../../report/text/solutes';
import { PERCENT, type Unit, UNITS, type Units } from '../../report/text/units';
import type { Recording } from '../runs/messages';
import type { Measure } from './measures';

interface FigureGroup {
  readonly title: string;
  readonly measures: readonly Pick<Measure, 'name' | 'of'>[];
  /** One for each run. */
  readonly units: readonly Unit[];
  readonly decimals: number;
}

export function carriedGroups(recordings: readonly Recording[], units: Units): FigureGroup[] {
  const ends = recordings.flatMap(({ result }) => result.snapshots.slice(-1));
  const forAll = (unit: Unit): Unit[] => recordings.map(() => unit);
  const budgets = (
    title: string,
    fateIn: (snapshot: Snapshot) => SoluteFate | undefined,
    decimals: number,
  ): FigureGroup[] => {
    const terms = soluteTerms(ends.flatMap((end) => fateIn(end)?.mass ?? []));
    const of = (key: 'mass' | 'perHectare'): FigureGroup['measures'] =>
      terms.map(([name, amountIn]) => ({
        name,
        of: (snapshot) => {
          const budget = fateIn(snapshot)?.[key];
          return budget ? amountIn(budget) : null;
        },
      }));
    const masses = recordings.map(({ scenario }) => UNITS[units][scenario.geometry === 'planar' ? 'lineMass' : 'mass']);
    const hasGround = ends.some((end) => fateIn(end)?.perHectare);
    return [
      { title, measures: of('mass'), units: masses, decimals: decimals + Number(units === 'us') },
      ...(hasGround
        ? [{ title, measures: of('perHectare'), units: forAll(UNITS[units].perArea), decimals: decimals - 2 }]
        : []),
    ];
  };

  const names = new Set(ends.flatMap(({ solutes = [] }) => solutes.map(({ name }) => name)));
  const groups = [...names].flatMap((title) => {
    const fateIn = ({ solutes }: Snapshot): SoluteFate | undefined => solutes?.find(({ name }) => name === title);
    const shares = SOLUTE_SHARE_NAMES.filter(
      ([key]) => key === 'leached' || ends.some((end) => fateIn(end)?.shares?.[key]),
    );
    const measures = shares.map(([key, name]) => ({
      name,
      of: (snapshot: Snapshot) => fateIn(snapshot)?.shares?.[key] ?? null,
    }));
    return [{ title, measures, units: forAll(PERCENT), decimals: 1 }, ...budgets(title, fateIn, 3)];
  });
  if (!ends.some(({ salinity }) => salinity)) return groups;
  const salt = [false, true].map((isShare) => ({
    title: 'Salt',
    measures: SALINITY_FIGURES.filter(
      ({ key, percent }) => percent === isShare && ends.some(({ salinity }) => typeof salinity?.[key] === 'number'),
    ).map(({ key, name }) => ({ name, of: ({ salinity }: Snapshot) => salinity?.[key] ?? null })),
    units: forAll(isShare ? PERCENT : { name: 'dS/m', size: 1 }),
    decimals: 1,
  }));
  return [
    ...groups,
    ...salt.filter(({ measures }) => measures.length > 0),
    ...budgets('Salt', ({ salinity }) => salinity, 2),
  ];
}

/** What matters most about them now, besides what has passed below any roots; empty if there is nothing to say. */
export function carriedReading({ solutes = [], salinity, rootZone, belowRootsMm }: Snapshot): string {
  if (salinity) {
    const { seedRowEceDsPerM, relativeYield } = salinity;
    return `seed row at ${fixed(seedRowEceDsPerM, 1)} dS/m${relativeYield === null ? '' : `, yield ${fixed(100 * relativeYield, 0)} %`}`;
  }
  const { name = '', shares = null } = solutes.at(0) ?? {};
  return shares && rootZone && belowRootsMm === undefined
    ? `${fixed(100 * shares.leached, 0)} % of the ${name} is below the roots`
    : '';
}

import type { Snapshot } from '../../measures/snapshot';
import type { SoluteFate } from '../../measures/solutes/readings';
import { SALINITY_FIGURES, SOLUTE_SHARE_NAMES } from '../text/solutes';
import { capital } from '../text/words';

type Cell = readonly [heading: string, value: string | number | null];

const TERMS = ['unit', 'applied', 'stored', 'drained', 'takenUp', 'decayed', 'runoff', 'error'] as const;

function fateCells(prefix: string, { mass, perHectare, shares }: SoluteFate): Cell[] {
  return [
    ...TERMS.map((term): Cell => [prefix + capital(term), mass[term]]),
    [`${prefix}AppliedKgPerHa`, perHectare?.applied ?? null],
    ...SOLUTE_SHARE_NAMES.map(([key]): Cell => [`${prefix}${capital(key)}Share`, shares?.[key] ?? null]),
  ];
}

/** A snapshot's solutes and salt as cells of a CSV file, by heading. Solutes are numbered, as probes are. */
export function soluteCells({ solutes = [], salinity }: Pick<Snapshot, 'solutes' | 'salinity'>): Map<string, Cell[1]> {
  const ofSolutes = solutes.flatMap((solute, index): Cell[] => {
    const prefix = `solute${index + 1}`;
    return [
      [`${prefix}Name`, solute.name],
      ...fateCells(prefix, solute),
      ...Object.entries(solute.moments).map(([key, value]): Cell => [prefix + capital(key), value]),
      ...solute.probes.map(({ mgPerLitre }, probe): Cell => [`${prefix}Probe${probe + 1}MgPerLitre`, mgPerLitre]),
    ];
  });
  const ofSalt = salinity && [
    ...SALINITY_FIGURES.map(({ key }): Cell => [key, salinity[key]]),
    ...fateCells('salt', salinity),
    ...salinity.probes.map(({ eceDsPerM }, probe): Cell => [`probe${probe + 1}EceDsPerM`, eceDsPerM]),
  ];
  return new Map([...ofSolutes, ...(ofSalt ?? [])]);
}

/** By heading: with roots, what has passed below them; and in a chain, what a solute has gained. These come after the stamp's columns. */
export function lossCells({
  belowRootsMm,
  solutes = [],
}: Pick<Snapshot, 'belowRootsMm' | 'solutes'>): Map<string, number | null> {
  const gains = solutes.flatMap(({ mass: { gained } }, index) =>
    gained === undefined ? [] : [[`solute${index + 1}Gained`, gained] as const],
  );
  if (belowRootsMm === undefined) return new Map(gains);
  const ofSolutes = solutes.map(
    ({ perHectare }, index) => [`solute${index + 1}BelowRootsKgPerHa`, perHectare?.belowRoots ?? null] as const,
  );
  return new Map([['belowRootsMm', belowRootsMm], ...ofSolutes, ...gains]);
}

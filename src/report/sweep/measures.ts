import { demandMet, midwayWidth } from '../../measures/derived';
import type { Snapshot } from '../../measures/snapshot';
import type { Sweep } from '../../studies/sweep/sweep';
import { plainText } from '../text/numbers';
import { PERCENT, type Unit, unitFor, type Units } from '../text/units';
import { capital } from '../text/words';

export interface SweepMeasure {
  readonly label: string;
  /** The metric unit that it is in: `water` is that of the run's budget, and a share is a fraction. */
  readonly unit: 'cm' | 'mm' | 'kg/ha' | 'dS/m' | 'mg/L' | 'water' | 'share';
  readonly of: (snapshot: Snapshot) => number | null;
}

/** What a sweep can chart, by the name that `--plot` takes. Of several solutes, it is the first; below the roots, the first that does not become another. */
export const SWEEP_MEASURES = {
  belowRoots: { label: 'Water below the roots', unit: 'mm', of: ({ belowRootsMm }) => belowRootsMm ?? null },
  soluteBelow: {
    label: 'Solute below the roots',
    unit: 'kg/ha',
    of: ({ solutes }) => solutes?.find(({ mass }) => mass.passedOn === undefined)?.perHectare?.belowRoots ?? null,
  },
  radius: { label: 'Wetted radius', unit: 'cm', of: ({ front }) => front?.radiusCm ?? null },
  bottom: { label: 'Wetted depth', unit: 'cm', of: ({ front }) => front?.bottomCm ?? null },
  top: { label: 'Top of the bulb', unit: 'cm', of: ({ front }) => front?.topCm ?? null },
  surface: { label: 'Wet surface radius', unit: 'cm', of: ({ front }) => front?.surfaceRadiusCm ?? null },
  stored: { label: 'Stored', unit: 'water', of: ({ water }) => water.stored },
  drained: { label: 'Drained', unit: 'water', of: ({ water }) => water.drained },
  evaporated: { label: 'Evaporated', unit: 'water', of: ({ water }) => water.evaporated },
  transpired: { label: 'Transpired', unit: 'water', of: ({ water }) => water.transpired },
  runoff: { label: 'Runoff', unit: 'water', of: ({ water }) => water.runoff },
  midway: { label: 'Width midway', unit: 'cm', of: midwayWidth },
  wetted: { label: 'Ground wetted', unit: 'share', of: ({ front }) => front?.wettedShare ?? null },
  demand: { label: 'Demand met', unit: 'share', of: demandMet },
  kept: {
    label: 'Solute in the root zone',
    unit: 'share',
    of: ({ solutes }) => solutes?.[0].shares?.rootZone ?? null,
  },
  taken: { label: 'Solute taken up', unit: 'share', of: ({ solutes }) => solutes?.[0].shares?.takenUp ?? null },
  leached: { label: 'Solute leached', unit: 'share', of: ({ solutes }) => solutes?.[0].shares?.leached ?? null },
  concentration: {
    label: 'Solute at the first probe',
    unit: 'mg/L',
    of: ({ solutes }) => solutes?.[0].probes.at(0)?.mgPerLitre ?? null,
  },
  ece: { label: 'Root zone ECe', unit: 'dS/m', of: ({ salinity }) => salinity?.rootZoneEceDsPerM ?? null },
  seedRow: { label: 'Seed row ECe', unit: 'dS/m', of: ({ salinity }) => salinity?.seedRowEceDsPerM ?? null },
  leaching: { label: 'Leaching fraction', unit: 'share', of: ({ salinity }) => salinity?.leachingFraction ?? null },
  yield: { label: 'Relative yield', unit: 'share', of: ({ salinity }) => salinity?.relativeYield ?? null },
} as const satisfies Record<string, SweepMeasure>;

export type MeasureName = keyof typeof SWEEP_MEASURES;

export function unitOf({ unit }: SweepMeasure, waterUnit: string, units: Units): Unit {
  return unit === 'share' ? PERCENT : unitFor(unit === 'water' ? waterUnit : unit, units);
}

/** What has passed below the roots, which comes first: the water, and each solute. Nothing if no run has roots. */
export function lossMeasures({ base, axes }: Sweep): (SweepMeasure & { readonly heading: string })[] {
  if (!base.roots && !axes.some(({ key }) => /^(crop|roots)/i.test(key))) return [];
  const isRenamed = axes.some(({ key }) => /^solutes(\.\d+(\.name)?)?$/i.test(key));
  const ofSolutes = (base.solutes ?? []).map((solute, index) => {
    const name = isRenamed ? `solute ${index + 1}` : plainText(solute.name);
    return {
      heading: `${name} below`,
      label: `${capital(name)} below the roots`,
      unit: 'kg/ha' as const,
      of: ({ solutes }: Snapshot) => solutes?.at(index)?.perHectare?.belowRoots ?? null,
    };
  });
  return [{ ...SWEEP_MEASURES.belowRoots, heading: 'below roots' }, ...ofSolutes];
}

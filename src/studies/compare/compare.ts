import { fourFigures } from '../../input/quote';
import { demandMet, midwayWidth } from '../../measures/derived';
import type { Front, Snapshot, WaterBudget } from '../../measures/snapshot';
import { waterFate, waterShares, type WaterFate, type WaterShares } from '../../measures/water-shares';
import { lateralCount } from '../../scenario/bed';
import { groundArea } from '../../scenario/ground';
import { rowGround } from '../../problem/ground/bed';
import { hasRain } from '../../scenario/conditions';
import type { BatchRunner, Job } from '../../simulation/batch/batch';
import type { RunResult, Simulation } from '../../simulation/result';
import { runAll, succeeded } from '../run-all';
import type { Basis } from './basis';
import { unwatered } from '../../measures/baseline';

/** Volumes closer than this share count as equal. */
const SAME_VOLUME = 0.01;
const CM2_PER_M2 = 10_000;
/** A share that would print as 0.1 % or more. */
const VISIBLE = 5e-4;

/** One scenario at one time. */
export interface Figures extends Pick<Snapshot, 'belowRootsMm' | 'solutes' | 'salinity'> {
  readonly hours: number;
  /** What the shares are of: the drip; or, without emitters, the rain and a held surface's intake. */
  readonly applied: number;
  /** The bulb's greatest width. Null, like `topCm` and `bottomCm`, while there is no front. */
  readonly widthCm: number | null;
  readonly topCm: number | null;
  readonly bottomCm: number | null;
  /** The area of wet surface, in the scenario's `units.wetSurface`. */
  readonly wetSurface: number;
  /** Where the drip water went, against the same soil left unwatered. A share may be negative. */
  readonly shares: WaterShares | null;
  /** The shares that are printed, each from 0 to 1. */
  readonly fate: WaterFate | null;
  /** The wetted strip's width midway between two drippers. Null except in a row. */
  readonly midwayWidthCm: number | null;
  /** The water applied, as a depth over the ground. Null except in a row. */
  readonly appliedMm: number | null;
  /** Actual over potential transpiration since the start; null without roots. */
  readonly demandMet: number | null;
}

export interface Compared {
  readonly letter: string;
  readonly name: string;
  readonly origin: string;
  readonly units: { readonly applied: WaterBudget['unit']; readonly wetSurface: 'm2' | 'm2/m' };
  /** One for each of the common times. */
  readonly figures: readonly Figures[];
  readonly simulation: Simulation;
}

export interface Comparison extends Omit<Basis, 'alternatives'> {
  readonly backend: RunResult['backend'];
  readonly entries: readonly Compared[];
}

interface CompareOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Runs each scenario, and then its soil unwatered, so that the shares count only what the drip changed. */
export async function runComparison(
  { alternatives, notes, ...basis }: Basis,
  runner: BatchRunner,
  { signal, onProgress }: CompareOptions = {},
): Promise<Comparison> {
  const watered = alternatives.filter(({ scenario }) => scenario.emitters.length > 0);
  let done = 0;
  async function simulateAll(jobs: readonly (Job & { readonly origin: string })[]): Promise<Simulation[]> {
    const simulations: Simulation[] = [];
    await runAll(runner, jobs, signal, (outcome, index) => {
      const { domain, result, fields } = succeeded(outcome, jobs[index].origin);
      simulations.push({ scenario: jobs[index].scenario, domain, result, fields });
      onProgress?.(++done, alternatives.length + watered.length);
    });
    return simulations;
  }

  const runs = await simulateAll(alternatives.map(({ origin, scenario }) => ({ origin, scenario, fields: true })));
  const baselines = await simulateAll(
    watered.map((alternative) => ({
      origin: `${alternative.origin}, without watering`,
      scenario: unwatered(alternative.scenario, runs[alternatives.indexOf(alternative)].domain),
    })),
  );
  const entries = alternatives.map((alternative, index): Compared => {
    const { letter, name, origin, scenario } = alternative;
    const simulation = runs[index];
    const baseline = watered.includes(alternative) ? baselines[watered.indexOf(alternative)] : undefined;
    return {
      letter,
      name,
      origin,
      units:
        scenario.geometry === 'planar' ? { applied: 'L/m', wetSurface: 'm2/m' } : { applied: 'L', wetSurface: 'm2' },
      figures: simulation.result.snapshots.map((at, time) =>
        figuresOf(simulation, at, baseline?.result.snapshots[time]),
      ),
      simulation,
    };
  });
  return { ...basis, backend: runs[0].result.backend, entries, notes: [...cautions(entries), ...notes] };
}

function figuresOf(simulation: Simulation, snapshot: Snapshot, baseline?: Snapshot): Figures {
  const { hours, front, drip, water, belowRootsMm, solutes, salinity } = snapshot;
  const { row } = simulation.result;
  const applied = baseline ? drip.delivered : water.applied;
  return {
    hours,
    applied,
    widthCm: front && 2 * front.radiusCm,
    topCm: front && front.topCm,
    bottomCm: front && front.bottomCm,
    wetSurface: wetSurface(simulation, front),
    shares: applied > 0 ? waterShares(snapshot, baseline) : null,
    fate: applied > 0 ? waterFate(snapshot, baseline) : null,
    midwayWidthCm: midwayWidth(snapshot),
    appliedMm: row ? (CM2_PER_M2 * applied) / (row.spacingCm * row.lateralSpacingCm) : null,
    demandMet: demandMet(snapshot),
    ...(belowRootsMm !== undefined && { belowRootsMm }),
    ...(solutes && { solutes }),
    ...(salinity && { salinity }),
  };
}

/** m² for each dripper, or each metre of a line. A row's discs merge into a strip, and never overlap. */
function wetSurface({ scenario, domain, result: { row } }: Simulation, front: Front | null): number {
  const { surfaceRadiusCm: radius = 0, wetSurfaceShare } = front ?? {};
  const ofGround = scenario.geometry === 'planar' ? 100 : CM2_PER_M2;
  if (wetSurfaceShare !== undefined) return (wetSurfaceShare * groundArea(scenario, domain.width)) / ofGround;
  if (!row) return scenario.geometry === 'planar' ? radius / 50 : (Math.PI * radius ** 2) / CM2_PER_M2;
  if (radius === 0) return 0;
  const ground = rowGround(row.spacingCm, domain.width);
  return ground.moment(0, radius < domain.width ? ground.distanceAt(radius) : ground.extent, 0) / CM2_PER_M2;
}

/** What makes the comparison less than like for like. */
function cautions(entries: readonly Compared[]): string[] {
  const notes: string[] = [];
  const letters = (some: readonly Compared[]): string => some.map(({ letter }) => letter).join(', ');
  const [drippers, lines, rows] = ['axisymmetric', 'planar', 'row'].map((geometry) =>
    entries.filter(({ simulation }) => simulation.scenario.geometry === geometry),
  );
  if (rows.length > 0 && rows.length < entries.length) {
    const others = [
      ...(drippers.length > 0 ? [`a single dripper (${letters(drippers)}) has no neighbours`] : []),
      ...(lines.length > 0 ? [`a line's (${letters(lines)}) are per metre of lateral`] : []),
    ];
    notes.push(`A row's volume and wet surface (${letters(rows)}) are for each dripper; ${others.join(', and ')}.`);
  }
  const beds = entries.filter(({ simulation }) => lateralCount(simulation.scenario) > 1);
  if (beds.length > 0)
    notes.push(`A bed's volume, wet surface and widths (${letters(beds)}) are for all its laterals together.`);
  if (drippers.length > 0 && lines.length > 0) {
    notes.push(
      `Single drippers (${letters(drippers)}) are set against lines (${letters(lines)}). A line's volume and wet ` +
        `surface are per metre of lateral, so only sizes and shares compare.`,
    );
  }
  notes.push(...[drippers, lines, rows].flatMap(unequalVolumes));
  const rainedOn = entries.filter(({ simulation: { scenario } }) => hasRain(scenario));
  if (rainedOn.length > 0) notes.push(`With rain (${letters(rainedOn)}), the sizes include the soil that it wets.`);
  const usingSoilWater = entries.filter(({ figures }) => figures.some(({ fate }) => (fate?.fromSoil ?? 0) >= VISIBLE));
  if (usingSoilWater.length > 0)
    notes.push(
      `In ${letters(usingSoilWater)} some of the soil's own water moved too. Shares are of that and the water applied together.`,
    );
  return notes;
}

/** At the last time by which the volumes differ. Rows are judged by the depth over their ground. */
function unequalVolumes(alike: readonly Compared[]): string[] {
  if (alike.length < 2) return [];
  const time = alike[0].figures.findLastIndex((_, index) => {
    const volumes = alike.map(({ figures }) => figures[index].appliedMm ?? figures[index].applied);
    return Math.min(...volumes) < (1 - SAME_VOLUME) * Math.max(...volumes);
  });
  if (time < 0) return [];

  const volumes = alike.map(
    ({ letter, figures, units }) =>
      `${letter} ${fourFigures(figures[time].appliedMm ?? figures[time].applied)} ${figures[time].appliedMm === null ? units.applied : 'mm'}`,
  );
  const when = `By ${fourFigures(alike[0].figures[time].hours)} h`;
  return [
    time === alike[0].figures.length - 1
      ? `They apply different volumes (${volumes.join(', ')}), so a larger bulb may only mean more water.`
      : `${when} they have applied different volumes (${volumes.join(', ')}); by the end these are equal.`,
  ];
}

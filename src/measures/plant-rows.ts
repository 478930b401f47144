// How each row of plants in a bed fares. The solver lets all the roots of a bed make up for each other, which hides a dry row.
import { intervalOf } from '../numerics/interpolate';
import type { Period } from '../problem/problem';
import { soilOfRow } from '../problem/profile';
import { rootsAcross, rootSizes } from '../problem/roots';
import type { Scenario } from '../scenario/scenario';
import type { Moisture } from './moisture';
import { Plume } from './solutes/plume';

export interface PlantRow {
  /** From the bed's middle. Its mirror image fares alike. */
  readonly xCm: number;
  /** The share of its demand that its own roots can meet; null without a demand. */
  readonly demandMet: number | null;
}

/** The golden ratio's part: samples that are staggered by it fall evenly over any cycle of watering. */
const STAGGER = (Math.sqrt(5) - 1) / 2;

/** Times at which to compare the rows: `count` of them, spread over the run. Rows that mirror each other need none. */
export function plantRowSampleTimes({ bed, roots, report }: Scenario, count: number): number[] {
  if (!roots || !bed || bed.rows.length < 2) return [];
  const end = report.times[report.times.length - 1];
  return Array.from({ length: count }, (_, sample) => (end * (sample + (((sample + 1) * STAGGER) % 1))) / count);
}

/**
 * Each row meets min(1, ω / ωc) of its demand, less what salt costs, where ω is the mean stress factor over its own roots
 * (Jarvis 1989). The samples tell by how much that differs from the same figure for the whole bed, whose true value is `demandMet`.
 */
export function measurePlantRows(
  scenario: Scenario,
  samples: Iterable<Moisture>,
  demandMet: number | null,
): PlantRow[] {
  const { bed, roots } = scenario;
  if (!bed) return [];
  const leads = bed.rows.map(() => 0);
  let weight = 0;
  let starts: number[] | undefined;
  const sizes = rootSizes(scenario);
  /** Each row's own roots, by the stage of their growth. */
  const densities: Float64Array[][] = [];
  for (const moisture of samples) {
    const { grid, periods, roots: zone } = moisture.problem;
    starts ??= [...periods.map(({ start }) => start), Infinity];
    const period = periods[intervalOf(starts, moisture.state.hours)];
    if (!roots || period.transpiration === 0) continue;
    const { byWater, withSalt } = stressOfColumns(moisture, period);
    const met = (density: Float64Array): number => {
      const sum = (values?: Float64Array): number =>
        density.reduce((total, share, column) => total + share * grid.area[column] * (values?.[column] ?? 1), 0);
      return sum(withSalt) / Math.max(sum(byWater), zone.criticalStress * sum());
    };
    const ofBed = met(zone.stages[period.rootStage].ofColumn);
    densities[period.rootStage] ??= bed.rows.map((x) =>
      rootsAcross(grid, roots, sizes[period.rootStage], { spacing: bed.spacing, rows: [x] }),
    );
    densities[period.rootStage].forEach((own, i) => (leads[i] += period.transpiration * (met(own) - ofBed)));
    weight += period.transpiration;
  }
  return bed.rows.map((xCm, i) => ({
    xCm,
    demandMet: demandMet === null ? null : Math.min(1, Math.max(0, demandMet + (weight > 0 ? leads[i] / weight : 0))),
  }));
}

/** Each column's mean stress factor over the depth of the roots: by water and air, and with salt too. See the solvers' `roots`. */
function stressOfColumns(
  moisture: Moisture,
  { rootStage, stressOnset }: Period,
): Record<'byWater' | 'withSalt', Float64Array> {
  const { grid, profile, roots } = moisture.problem;
  const { h1, h2, h4, leastAir } = roots;
  const salt = Plume.allOf(moisture).find(({ solute }) => solute.salt);
  const { threshold = 0, slope = 0 } = salt?.solute.salt ?? {};
  const clamp = (share: number): number => Math.min(1, Math.max(0, share));
  const [byWater, withSalt] = [new Float64Array(grid.columns), new Float64Array(grid.columns)];
  roots.stages[rootStage].ofRow.forEach((share, row) => {
    const { thetaS, thickness } = soilOfRow(profile, row);
    for (let column = 0; column < grid.columns && share > 0; column++) {
      const head = moisture.headAt(column, row);
      const air = (thetaS - moisture.waterContentAt(column, row)) * thickness;
      const aerated = leastAir[row] > 0 ? clamp(air / leastAir[row]) : clamp((h1 - head) / (h1 - h2));
      const factor = share * aerated * clamp((head - h4) / (stressOnset - h4));
      byWater[column] += factor;
      withSalt[column] += factor * (salt ? clamp(1 - slope * (salt.eceAt(column, row) - threshold)) : 1);
    }
  });
  return { byWater, withSalt };
}

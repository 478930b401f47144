// What a run says of a bed as a whole.
import { least } from 'd3-array';
import { fourFigures } from '../input/quote';
import { bedDischarge, countLines, lateralCount } from '../scenario/bed';
import { groundArea } from '../scenario/ground';
import type { Bed, Scenario } from '../scenario/scenario';
import { demandMet, percentMet } from './derived';
import { wettedShare } from './front';
import { Moisture } from './moisture';
import { measurePlantRows, type PlantRow } from './plant-rows';
import type { Snapshot } from './snapshot';

export interface BedResult {
  readonly spacingCm: number;
  readonly lateralCount: number;
  /** Over the whole ground, while every emitter runs at its nominal discharge. */
  readonly applicationRateMmPerHour: number;
  /** The drip's, over the whole run; null without `plantSpacing`. */
  readonly litresPerPlant: number | null;
  /** The greatest share of the ground under which the drip has wetted the root zone, or any soil if there is none. */
  readonly wettedShare: number;
  /** From the middle outward. */
  readonly rows: readonly PlantRow[];
}

/** The soil between the report times: as the bulbs grow and when waterings end, and spread evenly over the run. */
export interface BedSamples {
  readonly wettest: Iterable<Moisture>;
  readonly even: Iterable<Moisture>;
}

/** Of the demand. */
const NOTABLY_LESS = 0.1;

export function measureBed(scenario: Scenario, bed: Bed, last: Snapshot, samples: BedSamples): BedResult {
  const { emitters, geometry, report } = scenario;
  const ground = groundArea(scenario, bed.spacing / 2);
  const discharge = emitters.reduce((total, emitter) => total + bedDischarge(scenario, emitter), 0);
  // Volumes are for one dripper spacing of the bed, or for a metre of it.
  const length = geometry === 'row' ? ground / bed.spacing : 100;
  const plants = bed.plantSpacing && (countLines(bed.rows, bed.spacing) * length) / bed.plantSpacing;
  let wetted = 0;
  for (const moisture of samples.wettest)
    wetted = Math.max(wetted, wettedShare(wettedByDrip(moisture), report.frontThreshold, report.rootZone?.bottom));
  return {
    spacingCm: bed.spacing,
    lateralCount: lateralCount(scenario),
    applicationRateMmPerHour: (10 * discharge) / ground,
    litresPerPlant: plants ? last.drip.delivered / plants : null,
    wettedShare: wetted,
    rows: measurePlantRows(scenario, samples.even, demandMet(last)),
  };
}

/** What rain has added is left out. Soil under plastic that has only dried less than the bare ground has not been wetted. */
function wettedByDrip(moisture: Moisture): Moisture {
  const { gain } = moisture.withoutBackground();
  return new Moisture(
    moisture.problem,
    moisture.state,
    gain.map((net, node) => Math.min(net, moisture.gain[node])),
  );
}

/** The whole bed's figure can hide a row that goes short. */
export function dryRowWarnings(bed: BedResult | undefined, last: Snapshot): string[] {
  const whole = demandMet(last) ?? 0;
  const driest = least(bed?.rows ?? [], (row) => row.demandMet);
  if (!driest || driest.demandMet === null || driest.demandMet > whole - NOTABLY_LESS) return [];
  const [own, all] = [driest.demandMet, whole].map(percentMet);
  return [
    `The plants ${fourFigures(driest.xCm)} cm from the bed's middle can meet only ${own} % of their demand. The crop's total of ${all} % hides this, since in it the roots of every row make up for one another. Move a lateral nearer to them, or add one.`,
  ];
}

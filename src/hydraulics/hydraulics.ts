// How evenly a lateral waters, and how long it may be.
import { countLines } from '../scenario/bed';
import type { Lateral, Scenario } from '../scenario/scenario';
import { type Drippers, flowAlong, type LateralFlow } from './march';

/** One lateral. The keys are those of `--json`. */
export interface Hydraulics {
  readonly inflowLitresPerHour: number;
  /** The pressure head at the last dripper; 0 if the water does not get there. */
  readonly endHeadCm: number;
  /** (greatest − least) ÷ greatest, of the drippers' discharges. */
  readonly flowVariation: number;
  /** Keller and Karmeli's: what the weakest quarter of the plants get, over the mean. */
  readonly emissionUniformity: number;
  /** The length at which the flow variation reaches its limit. */
  readonly longestM: number;
}

/** The usual limit. A plain dripper's discharge varies by this much when its pressure varies by 20 %. */
export const MOST_FLOW_VARIATION = 0.1;
/** Standard deviations by which the mean of a normal distribution's lowest quarter lies below its own. */
const LOW_QUARTER = 1.27;
/** cm. No longer lateral is looked for. */
const LONGEST = 500_000;

const variationOf = ({ least, greatest }: LateralFlow): number => (greatest > 0 ? 1 - least / greatest : 1);

function drippersAlong({ length }: Lateral, spacing: number): number {
  return Math.max(1, Math.floor(length / spacing + 1e-9));
}

/** Downhill the variation may fall again with length, so the limit that is found is the one next to the lateral's own. */
function mostDrippers(lateral: Lateral, drippers: Drippers, count: number): number {
  const isEven = (drippersTried: number): boolean =>
    variationOf(flowAlong(lateral, drippers, drippersTried)) <= MOST_FLOW_VARIATION;
  const most = Math.ceil(LONGEST / drippers.spacing);
  let [even, uneven] = [0, count];
  while (even < most && isEven(uneven)) [even, uneven] = [uneven, Math.min(most, Math.ceil(1.5 * uneven))];
  while (uneven - even > 1) {
    const middle = (even + uneven) >> 1;
    if (isEven(middle)) even = middle;
    else uneven = middle;
  }
  return even;
}

/** Several drippers to a plant even out the maker's variation. */
export function hydraulicsOf(lateral: Lateral, drippers: Drippers, drippersPerPlant = 1): Hydraulics {
  const count = drippersAlong(lateral, drippers.spacing);
  const flow = flowAlong(lateral, drippers, count);
  const ofMaker = 1 - (LOW_QUARTER * lateral.variation) / Math.sqrt(Math.max(1, drippersPerPlant));
  const most = mostDrippers(lateral, drippers, count);
  return {
    inflowLitresPerHour: flow.inflow / 1000,
    endHeadCm: Math.max(0, flow.endHead),
    flowVariation: variationOf(flow),
    emissionUniformity: flow.inflow > 0 ? (ofMaker * flow.least * count) / flow.inflow : 0,
    longestM: Math.max(most * drippers.spacing, most >= count ? lateral.length : 0) / 100,
  };
}

/** 1 unless the bed says how far apart its plants stand. */
export function drippersPerPlant({ bed }: Pick<Scenario, 'bed'>, spacing: number): number {
  if (bed?.plantSpacing === undefined) return 1;
  return (countLines(bed.laterals, bed.spacing) * bed.plantSpacing) / (countLines(bed.rows, bed.spacing) * spacing);
}

/** What the weakest quarter of the drippers give, and what they all give, over the nominal discharge. */
export function sharesOfNominal(
  hydraulics: Hydraulics,
  lateral: Lateral,
  { spacing, discharge }: Drippers,
): { weakest: number; mean: number } {
  const mean = (1000 * hydraulics.inflowLitresPerHour) / (discharge * drippersAlong(lateral, spacing));
  return { weakest: mean * hydraulics.emissionUniformity, mean };
}

/** The first of a scenario's emitters, if it has a spacing and gives water. */
export function drippersOf({ geometry, emitters }: Scenario): Drippers | undefined {
  const { spacing, discharge = 0 } = emitters.at(0) ?? {};
  if (spacing === undefined || discharge === 0) return undefined;
  return { spacing, discharge: geometry === 'planar' ? discharge * spacing : discharge };
}

/** For the first of a scenario's emitters; undefined without a `lateral`. */
export function hydraulicsOfRun(scenario: Scenario): Hydraulics | undefined {
  const [{ lateral }, drippers] = [scenario, drippersOf(scenario)];
  return lateral && drippers && hydraulicsOf(lateral, drippers, drippersPerPlant(scenario, drippers.spacing));
}

export function unevennessWarnings(hydraulics?: Hydraulics): string[] {
  if (!hydraulics || hydraulics.flowVariation <= MOST_FLOW_VARIATION) return [];
  const trouble =
    hydraulics.flowVariation === 1
      ? 'some drippers get no water'
      : `the drippers' discharge varies by ${Math.ceil(100 * hydraulics.flowVariation)} % along it, and the usual limit is ${100 * MOST_FLOW_VARIATION} %`;
  return [`lateral: ${trouble}. Shorten it, or use a wider bore, a lower flow or compensating drippers.`];
}

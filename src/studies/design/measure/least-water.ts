// The least water that meets the demand at the peak, once the cycle has settled.
//
// A settled cycle stores nothing, so its water is what the crop takes plus what is lost. Both follow from how full the
// bulb is, and a few cycles show them whether or not the store has stopped changing. So each run starts with a bulb of
// about the right size, and the next one corrects the bulb and the water together.
import { bisect } from '../../../numerics/bisect';
import { holdsWaterTable } from '../../../scenario/conditions';
import { JUDGEMENT } from '../../../scenario/resolve/design/judgement';
import { hoursFor, type Layout } from '../layout';
import { heldWithin, rootedShare, type Site } from '../site';
import { type Cycle, cycleOf, type Cycles, cyclesJob } from './cycle';
import type { Run, Solved } from './queue';

/** The water aims this far above the share asked for, to cover the grid's error and the settling. */
const MARGIN = 0.013;
/** No finite water meets the very last of a demand. */
const FULLY_MET = 0.995;
const CYCLES = { fewest: 3, most: 150 };
/**
 * A run's least hours, and least multiple of the time that the crop takes to use the store. Water that passes the roots takes
 * longer to settle, and groundwater longer still, which bounds them all.
 */
const LENGTHS = {
  usual: { hours: 72, stores: 2 },
  draining: { hours: 192, stores: 5 },
  overGroundwater: { hours: 480, stores: 0 },
};
/** Of the demand: the least loss past the roots that counts as draining. */
const DRAINS = 0.001;
const MOST_RUNS = 6;
/** Guesses for the first run: the share of the roots' available water in its bulb, and of the surface that a shallow lateral wets. */
const FIRST = { store: 0.1, wetSurface: 0.2 };
/** The same share for a bulb that is given more than the crop takes, and so has filled down to the foot of the roots. */
const LEACHED_STORE = 0.5;
/** The bulb's store and the losses grow as powers of the supply: the first of these, until two runs tell, within the bounds. */
const POWERS = { store: [2, 0.3, 6], loss: [5, 0.1, 20] };
/**
 * Of the demand. A run will do if its supply is this far below the aim or above it, and its losses need this little
 * correction; and, if it drains, if its own water was this near the answer.
 */
const NEAR = { below: 0.02, belowWithoutAir: 0.005, above: 0.15, loss: 0.006, knownLoss: 0.012, water: 0.03 };

export interface WaterBounds {
  /** Shares of the demand. If they are equal the water is given, and what it meets is found. */
  readonly least: number;
  readonly most: number;
  /** Whether to give more water for the worst-placed plant's sake. */
  readonly forWorstPlant?: boolean;
}

/** A settled cycle. Its flows, and `water`, are shares of the demand. */
export interface Settled extends Cycle {
  readonly water: number;
  readonly hours: number;
  /** The last run, which lies near it. */
  readonly run: Cycles & { readonly solved: Solved };
}

type Powers = Record<keyof typeof POWERS, number>;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
const lossOf = ({ evaporated, pastRoots, runoff }: Cycle): number => evaporated + Math.max(0, pastRoots) + runoff;

/** The share of the demand that the field and its worst-placed plant meet, continued above 1 by the moist soil to spare. */
function suppliesOf({ transpired, worstLacks, spare }: Cycle): { field: number; worst: number } {
  const isAmple = Number(transpired >= FULLY_MET);
  return { field: transpired + isAmple * spare.field, worst: transpired - worstLacks + isAmple * spare.worst };
}

/** Whether lack of air costs the crop more than dry soil does. */
export function lacksAir({ transpired, waterlogging }: Cycle): boolean {
  return waterlogging > 1 - transpired - waterlogging;
}

/** The cycle whose supplies are so many times those of one that was run. */
function projected(cycle: Settled, times: number, powers: Powers): Settled {
  const { field, worst } = suppliesOf(cycle);
  const scale = times ** powers.loss;
  const flows = {
    transpired: Math.min(1, times * field),
    evaporated: scale * cycle.evaporated,
    pastRoots: cycle.pastRoots > 0 ? scale * cycle.pastRoots : cycle.pastRoots,
    runoff: scale * cycle.runoff,
  };
  return {
    ...cycle,
    ...flows,
    water: flows.transpired + flows.evaporated + flows.pastRoots + flows.runoff,
    worstLacks: Math.max(0, Math.min(1, times * field) - Math.min(1, times * worst)),
    store: cycle.store * clamp(times ** powers.store, 0.3, 3),
  };
}

function powersBetween(cycle: Cycle, other: Cycle | undefined, supplyOf: (cycle: Cycle) => number): Powers {
  const power = ([first, least, most]: readonly number[], of: (cycle: Cycle) => number): number => {
    const secant = other ? Math.log(of(cycle) / of(other)) / Math.log(supplyOf(cycle) / supplyOf(other)) : NaN;
    return secant > 0 ? clamp(secant, least, most) : first;
  };
  return { store: power(POWERS.store, ({ store }) => store), loss: power(POWERS.loss, lossOf) };
}

export function runsOff({ runoff, pondWidth }: Cycle, { bed }: Layout): boolean {
  // The simulated ground is dead level, so it keeps a sheet of water that any field would shed.
  return runoff > 1e-6 || pondWidth >= bed.spacing;
}

/** `from` is a settled cycle near the answer, if one is known. Where the bounds allow no answer, it is the nearer bound's. */
export async function leastWater(
  site: Site,
  layout: Layout,
  run: Run,
  { least, most, forWorstPlant }: WaterBounds,
  from?: Pick<Settled, 'water' | 'store'> & Pick<Cycles, 'refinement'>,
): Promise<Settled> {
  const { need, demandMet, roots } = site.brief;
  const supplyOf = (cycle: Cycle): number => {
    const { field, worst } = suppliesOf(cycle);
    return Math.max(0.01, forWorstPlant ? Math.min(field, worst + JUDGEMENT.worstPlantSlack) : field);
  };
  const { evaporation, wetEvaporation = evaporation } = site.peak;
  const aim = Math.min(FULLY_MET, demandMet + MARGIN);
  const drains = (cycle?: Cycle): boolean => (cycle?.pastRoots ?? 0) > DRAINS;
  let { water, store } = from ?? {
    water:
      aim + (layout.depth > JUDGEMENT.shallow ? 0 : Math.min(evaporation, FIRST.wetSurface * wetEvaporation) / need),
    store: FIRST.store * heldWithin(site, roots.depth) * rootedShare(layout.bed, roots),
  };
  const earlier: Settled[] = [];
  for (;;) {
    water = clamp(water, least, most);
    const kind = holdsWaterTable(site.scenario) ? 'overGroundwater' : drains(earlier.at(-1)) ? 'draining' : 'usual';
    const duration = clamp((LENGTHS[kind].stores * store) / need, LENGTHS[kind].hours, LENGTHS.overGroundwater.hours);
    const count = clamp(Math.ceil(duration / layout.interval), CYCLES.fewest, CYCLES.most);
    const hours = hoursFor(layout, water * need);
    const cycles = { hours, count, store: holdsWaterTable(site.scenario) ? 0 : store, refinement: from?.refinement };
    const solved = await run(cyclesJob(site, layout, cycles));
    const cycle = { ...cycleOf(solved, site, layout), water, hours, run: { ...cycles, solved } };
    if (runsOff(cycle, layout)) return cycle;

    const supply = supplyOf(cycle);
    const before = earlier.at(-1);
    // More water helps roots that lack air only while it brings others into moist soil.
    const isWaterlogged = before && lacksAir(cycle) && supply < supplyOf(before) && cycle.store > before.store;
    if (isWaterlogged && supplyOf(before) < aim && least < most) return before;
    const across = earlier.findLast((other) => supplyOf(other) > aim !== supply > aim);
    const powers = powersBetween(cycle, across ?? before, supplyOf);
    const wanted = projected(cycle, aim / supply, powers).water;
    const bounded = clamp(wanted, least, most);
    const times =
      bounded === wanted ? aim / supply : bisect(0.01, 2, (x) => projected(cycle, x, powers).water - bounded);
    const next = projected(cycle, times, powers);
    const isNear =
      (times - 1) * supply <= (lacksAir(cycle) ? NEAR.belowWithoutAir : NEAR.below) &&
      (1 - times) * supply <= NEAR.above &&
      Math.abs(lossOf(next) - lossOf(cycle)) <= (earlier.length > 0 ? NEAR.knownLoss : NEAR.loss) &&
      (!drains(cycle) || (kind !== 'usual' && Math.abs(bounded - water) <= NEAR.water));
    // Once the crop is satisfied, water that is given only adds to what passes the roots.
    const isAmple = least === most && times >= 1 && cycle.transpired >= FULLY_MET;
    if (isAmple) return { ...cycle, pastRoots: water - cycle.transpired - cycle.evaporated };
    earlier.push(cycle);
    if (isNear || earlier.length === MOST_RUNS) {
      // A shortfall that the last run leaves is not made good by extrapolation, unless another run has passed the aim.
      if (!isNear && !across && times > 1) return cycle;
      return { ...next, water: bounded, hours: hoursFor(layout, bounded * need) };
    }
    [water, store] = [Math.min(bounded, 1.3 * water), next.store];
  }
}

/** A settled cycle again, with this share of its water added for leaching. */
export function leached(
  site: Site,
  layout: Layout,
  run: Run,
  peak: Settled,
  extra: number,
  refinement?: number,
): Promise<Settled> {
  const { roots } = site.brief;
  const water = (1 + extra) * peak.water;
  const filled = extra > 0 ? LEACHED_STORE * heldWithin(site, roots.depth) * rootedShare(layout.bed, roots) : 0;
  return leastWater(
    site,
    layout,
    run,
    { least: water, most: water },
    { water, store: Math.max(peak.store, filled), refinement },
  );
}

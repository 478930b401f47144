// Which flows and intervals are tried at one depth and spacing.
import { least, max } from 'd3-array';
import { MOST_FLOW_VARIATION } from '../../hydraulics/hydraulics';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { Candidate } from './candidate';
import { keyOf, type Layout, type Placing } from './layout';
import { plannedHours, reachesTheEnd } from './measure/measure';
import type { Site } from './site';
import { longestRun, pipeOf } from './timer';
import { hasAny, isUsualFlow } from './verdict';

/** What a lower flow may cure. */
const TOO_FAST = ['runoff', 'puddles', 'waterlogged', 'pressure'] as const;
/** Twice the water makes a bulb about ∛2 times as wide. */
const WIDER_WHEN_LONGER = 1.26;

/**
 * Less is better. The lowest usual flow that runs with time to spare needs the smallest pipes; failing that, the shortest
 * run is best. Last come those that cannot work, the nearest first.
 */
export function awkwardness(site: Site, layout: Layout): number {
  const { workingDay, ofInterval } = JUDGEMENT.run;
  const easy = Math.min(site.brief.longestRun ?? workingDay, ofInterval * layout.interval);
  const load = plannedHours(site, layout) / easy;
  const { hydraulics } = pipeOf(site, layout);
  const overrun = plannedHours(site, layout, site.brief.demandMet) / longestRun(site, layout);
  if (!canWork(site, layout)) return 4 + Math.max(overrun, (hydraulics?.flowVariation ?? 0) / MOST_FLOW_VARIATION);
  return 2 * Number(!isUsualFlow(layout.discharge)) + (load > 1 ? 2 - 1 / load : 1 - load);
}

function canWork(site: Site, layout: Layout): boolean {
  return (
    reachesTheEnd(pipeOf(site, layout)) && plannedHours(site, layout, site.brief.demandMet) <= longestRun(site, layout)
  );
}

/** The longest interval within `hours` for which some flow runs in a working day, with the best of those flows. */
function layoutAt(site: Site, placing: Placing, hours: number, fastest = Infinity): Layout | undefined {
  const { intervals, discharges } = site.brief;
  const options = intervals
    .filter((interval, i) => i === 0 || interval <= hours)
    .flatMap((interval) => {
      const flows = discharges.filter((discharge) => discharge <= fastest);
      return (
        least(
          flows.map((discharge) => ({ ...placing, interval, discharge })),
          (each) => awkwardness(site, each),
        ) ?? []
      );
    });
  const working = options.filter((layout) => canWork(site, layout));
  const day = site.brief.longestRun ?? JUDGEMENT.run.workingDay;
  return working.findLast((layout) => plannedHours(site, layout) <= day) ?? working.at(0) ?? options.at(0);
}

/** Every layout at a placing that `tryFlows` may ask for. */
export function layoutsAt(site: Site, placing: Placing): Layout[] {
  const { intervals, discharges } = site.brief;
  const all = intervals.flatMap((hours) => discharges.flatMap((flow) => layoutAt(site, placing, hours, flow) ?? []));
  return [...new Map(all.map((layout) => [keyOf(layout), layout])).values()];
}

/** Where the tries at a placing start. */
export interface FirstTry {
  /** A guess at how long the roots' water lasts. */
  readonly reserve: number;
  /** No interval is longer than this. */
  readonly longest: number;
  /** The flow that suited a neighbouring placing, if the soil there could not take a higher one. */
  readonly flow?: number;
}

type Judge = (layout: Layout) => Promise<Candidate>;

/** Changes the flow, up to `fastest`, and the interval for as long as the verdicts call for that. */
async function adjust(
  site: Site,
  placing: Placing,
  { reserve, longest }: FirstTry,
  fastest: number,
  judge: Judge,
): Promise<Candidate[]> {
  const seen = new Map<string, Candidate>();
  let layout = layoutAt(site, placing, Math.min(longest, reserve), fastest);
  while (layout && !seen.has(keyOf(layout))) {
    const candidate = await judge(layout);
    seen.set(keyOf(layout), candidate);
    const { discharge, interval }: Layout = layout;
    if (hasAny(candidate, TOO_FAST)) fastest = 0.999 * discharge;
    const faster = site.brief.discharges.find((other) => other > discharge && other <= fastest);
    // A longer interval wets more soil, so it is worth one try where this one's reserve falls just short of it.
    const isWorthATry = seen.size === 1 && !hasAny(candidate, ['long interval']);
    const mayLast = (candidate.reserveHours ?? interval) * (isWorthATry ? WIDER_WHEN_LONGER : 1);
    // But it would only add to the loss of a layout that is wasteful.
    const lasts = Math.min(mayLast, hasAny(candidate, ['wasteful']) ? interval : longest);
    layout =
      faster && hasAny(candidate, ['too long', 'long run'])
        ? { ...placing, interval, discharge: faster }
        : layoutAt(site, placing, lasts, fastest);
  }
  return [...seen.values()];
}

const isTooFast = (candidate: Candidate): boolean => hasAny(candidate, TOO_FAST);
const isTaken = (candidate: Candidate): boolean => candidate.demandMet !== null && !isTooFast(candidate);

/**
 * From the handiest flow downward. A neighbour's flow is a short cut: from there they are tried upward until one is too
 * fast. If the soil takes none well, a high flow with a long pause may still be the best, so all are tried.
 */
export async function tryFlows(site: Site, placing: Placing, first: FirstTry, judge: Judge): Promise<Candidate[]> {
  const { flow: from = Infinity } = first;
  const found = new Set(await adjust(site, placing, first, from, judge));
  const higher = [...found].some(isTaken) ? site.brief.discharges.filter((flow) => flow > from) : [Infinity];
  for (const flow of higher) {
    if (flow < Infinity && [...found].some(isTooFast)) break;
    for (const candidate of await adjust(site, placing, first, flow, judge)) found.add(candidate);
  }
  return [...found];
}

/** The highest flow that the soil takes well at a placing, if another was too fast for it. */
export function flowThatSuits({ brief }: Site, found: readonly Candidate[]): number | undefined {
  const litres = found.some(isTooFast) ? max(found.filter(isTaken), (each) => each.litresPerHour) : undefined;
  return litres && least(brief.discharges, (flow) => Math.abs(flow - 1000 * litres));
}

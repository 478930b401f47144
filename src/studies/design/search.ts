// Which depths and spacings are tried: every depth at a middling spacing, and then other spacings where they could win.
import { ascending, groups, least } from 'd3-array';
import { InputError } from '../../input/input-error';
import { remembering } from '../../numerics/remembering';
import { countLayouts, MOST_CANDIDATES } from '../../scenario/resolve/design/brief';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { DesignBrief } from '../../scenario/scenario';
import type { Candidate } from './candidate';
import { awkwardness, flowThatSuits, layoutsAt, tryFlows } from './flows';
import { keyOf, type Layout, type Placing, placingOf, placingsOf } from './layout';
import { type Figures, measureLayout, type Measuring } from './measure/measure';
import type { Run } from './measure/queue';
import { comparator, waterFor } from './rank';
import { reserveHours, rootedShare, type Site } from './site';
import { candidateOf, hasAny } from './verdict';

/** With no more layouts than this, all are tried. */
const FEW_LAYOUTS = 48;
/** Of the ground that has roots: what is taken to be wetted, until a layout has been simulated. */
const WETTED_AT_FIRST = 0.75;

/** What a closer spacing may cure. */
const TOO_WIDE = ['thirsty', 'seed row', 'young plant', 'worst plant', 'gaps', 'wasteful'] as const;

export interface Trial {
  readonly layout: Layout;
  readonly figures: Figures;
  readonly candidate: Candidate;
}

export async function tryLayout(site: Site, layout: Layout, run: Run, how?: Measuring): Promise<Trial> {
  const figures = await measureLayout(site, layout, run, how);
  return { layout, figures, candidate: candidateOf(site, layout, figures) };
}

export function triesAll(brief: DesignBrief, full = false): boolean {
  const count = countLayouts(brief);
  if (full && count > MOST_CANDIDATES)
    throw new InputError(
      `design: makes ${count} layouts; the limit for trying all is ${MOST_CANDIDATES}. Shorten the lists.`,
    );
  return full || brief.given.water || count <= FEW_LAYOUTS;
}

/** Those that work, best first. Where no rule tells two apart, the handier flow comes first. */
export function ranked(site: Site, trials: readonly Trial[], chances?: ReadonlyMap<Candidate, number>): Trial[] {
  const feasible = trials.filter(({ candidate }) => candidate.feasible);
  const compare = comparator(
    feasible.map(({ candidate }) => candidate),
    site.brief.demandMet,
    chances,
  );
  return feasible.sort(
    (a, b) =>
      compare(a.candidate, b.candidate).order || ascending(awkwardness(site, a.layout), awkwardness(site, b.layout)),
  );
}

type TryPlacing = (placing: Placing, flow?: number, longest?: number) => Promise<Candidate[]>;

/** A flooded soil also wastes water and starves plants, and a wider spacing may relieve it. */
const isTooWide = (candidate: Candidate): boolean =>
  hasAny(candidate, TOO_WIDE) && !hasAny(candidate, ['runoff', 'waterlogged']);
const isFaultless = ({ feasible, cautions, deepLossShare }: Candidate): boolean =>
  feasible && cautions.length === 0 && (deepLossShare ?? 0) < JUDGEMENT.waterTie / 3;

/**
 * Whether another spacing could rank above all the rivals, at the depth of `found`. At its best it would have no
 * caution, lose nothing past the roots, and allow any interval.
 */
function couldWin(
  { brief }: Site,
  spacing: number,
  found: readonly Candidate[],
  rivals: readonly Candidate[],
): boolean {
  const keptWater = (each: Candidate): number => waterFor(each, brief.demandMet) * (1 - (each.deepLossShare ?? 0));
  const thriftiest = least(found, keptWater);
  if (!thriftiest || thriftiest.demandMet === null) return true;
  const atBest = {
    ...thriftiest,
    cautions: [],
    timerMmPerDay: keptWater(thriftiest),
    demandMet: brief.demandMet,
    spacingCm: spacing,
    intervalHours: Infinity,
  };
  const feasible = [...rivals, ...found].filter((each) => each.feasible);
  const compare = comparator([atBest, ...feasible], brief.demandMet);
  return feasible.every((each) => compare(atBest, each).order < 0);
}

/** Tries one depth's spacings, which ascend: wider than the middle until they fail the crop, and closer until one is faultless. */
async function trySpacings(
  site: Site,
  line: readonly Placing[],
  rivals: readonly Candidate[],
  tryPlacing: TryPlacing,
): Promise<void> {
  const middle = line.length >> 1;
  const inMiddle = await tryPlacing(line[middle]);
  const found = [...inMiddle];
  const outward = async (placings: readonly Placing[], isEnd: (last: Candidate[]) => boolean): Promise<void> => {
    let last = inMiddle;
    for (const placing of placings) {
      if (isEnd(last)) return;
      if (!couldWin(site, placing.spacing, found, rivals)) continue;
      last = await tryPlacing(placing, flowThatSuits(site, last));
      found.push(...last);
    }
  };
  await outward(line.slice(middle + 1), (last) => last.every(isTooWide));
  await outward(line.slice(0, middle).reverse(), (last) => last.some(isFaultless));
}

/** A placing of middling size, from whose results all the others take their first interval and flow. */
function middling({ brief: { spacings, depths } }: Site, placings: readonly Placing[]): Placing {
  const isMiddling = ({ depth, spacing }: Placing): boolean =>
    depth === depths[(depths.length - 1) >> 1] && spacing === spacings[spacings.length >> 1];
  return placings.find(isMiddling) ?? placings[0];
}

/** All the layouts that were tried. Each is measured once, and those of a round are measured side by side. */
export async function search(site: Site, run: Run, triesEach = triesAll(site.brief)): Promise<Trial[]> {
  const { intervals, discharges } = site.brief;
  const placings = placingsOf(site.brief);
  if (triesEach) {
    const layouts = placings.flatMap((placing) =>
      discharges.flatMap((discharge) => intervals.map((interval) => ({ ...placing, discharge, interval }))),
    );
    return Promise.all(layouts.map((layout) => tryLayout(site, layout, run)));
  }
  const measure = remembering(Infinity, keyOf, (layout: Layout) => tryLayout(site, layout, run));
  // A GPU takes hundreds of runs in the time of one, so it measures at once all that the search may ask for.
  if (run.takesManyAtOnce) await Promise.all(placings.flatMap((placing) => layoutsAt(site, placing)).map(measure));
  const trials = new Map<string, Trial>();
  const tryOnce = async (layout: Layout): Promise<Trial> => {
    const trial = await measure(layout);
    trials.set(keyOf(layout), trial);
    return trial;
  };
  const judge = async (layout: Layout): Promise<Candidate> => (await tryOnce(layout)).candidate;
  /** In an order that does not depend on which run ended first. */
  const tried = (): Trial[] => [...trials].sort(([a], [b]) => ascending(a, b)).map(([, trial]) => trial);

  const first = middling(site, placings);
  let reserve = reserveHours(site, first.bed, WETTED_AT_FIRST * rootedShare(first.bed, site.brief.roots));
  const found = new Map<string, Promise<Candidate[]>>();
  const tryPlacing: TryPlacing = (placing, flow, longest = Infinity) => {
    const key = `${keyOf(placing)} ${longest}`;
    const candidates = found.get(key) ?? tryFlows(site, placing, { reserve, longest, flow }, judge);
    found.set(key, candidates);
    return candidates;
  };
  const atFirst = await tryPlacing(first);
  reserve = atFirst[0]?.reserveHours ?? reserve;

  const lines = groups(placings, (placing) => keyOf({ ...placing, spacing: 0 })).map(([, line]) => line);
  await Promise.all(lines.map((line) => tryPlacing(line[line.length >> 1], flowThatSuits(site, atFirst))));
  // The answer names the best on the surface and the best that is buried, so each kind has its own rivals.
  const searchKind = async (isBuried: boolean): Promise<void> => {
    const ofKind = (): Trial[] => tried().filter(({ layout }) => layout.depth > 0 === isBuried);
    const tryLines = (some: readonly Placing[][]): Promise<unknown> => {
      const rivals = ofKind().map(({ candidate }) => candidate);
      return Promise.all(some.map((line) => trySpacings(site, line, rivals, tryPlacing)));
    };
    const leader = leaderOf(site, ofKind());
    const own = leader && keyOf(placingOf(leader.layout));
    await tryLines(lines.filter((line) => line.some((placing) => keyOf(placing) === own)));
    await tryLines(lines.filter(([{ depth }]) => depth > 0 === isBuried));
  };
  await Promise.all([false, true].map(searchKind));

  /** Tries in full the leader's own depth and spacing, from which the range that works is read, until it stays the leader. */
  const around = async (longest: number): Promise<Trial | undefined> => {
    for (;;) {
      const before = tried();
      const first = leaderOf(site, before);
      if (!first) return undefined;
      const { depth, spacing } = first.layout;
      const flow = flowThatSuits(site, await tryPlacing(placingOf(first.layout)));
      const near = placings.filter((each) => each.depth === depth || each.spacing === spacing);
      await Promise.all(near.map((placing) => tryPlacing(placing, flow, longest)));
      if (trials.size === before.length) return first;
    }
  };
  // Shorter intervals are tried for as long as they help a leader that fails, or that loses water past the roots.
  for (let first = await around(Infinity), before: Trial | undefined; first && first !== before;) {
    const { feasible, deepLossShare, intervalHours } = first.candidate;
    const shorter = intervals.findLast((interval) => interval < intervalHours);
    if (!shorter || (feasible && (deepLossShare ?? 0) <= JUDGEMENT.waterTie)) break;
    [before, first] = [first, await around(shorter)];
  }
  return tried();
}

function leaderOf(site: Site, trials: readonly Trial[]): Trial | undefined {
  return ranked(site, trials).at(0) ?? nearestOf(trials);
}

/** Of layouts that do not work, the one that comes nearest: simulated, with the fewest faults, and meeting the most. */
export function nearestOf(trials: readonly Trial[]): Trial | undefined {
  return least(
    trials,
    ({ candidate: { faults, demandMet, timerHours, intervalHours, hydraulics } }) =>
      faults.length +
      (demandMet === null ? 10 + timerHours / intervalHours + (hydraulics?.flowVariation ?? 0) : -demandMet),
  );
}

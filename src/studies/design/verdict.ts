// From a layout's figures to its verdict. Physics and the user's own limits rule it out; judgement only cautions.
import { growthAt, stageEnds } from '../../crop/growth';
import { MOST_FLOW_VARIATION } from '../../hydraulics/hydraulics';
import { fourFigures } from '../../input/quote';
import { countLines } from '../../scenario/bed';
import { lateralsAsWritten } from '../../scenario/resolve/design/beds';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import { farmingOf } from '../../scenario/resolve/design/sizes';
import { SALT_PER_CONDUCTIVITY } from '../../solute/salt';
import { tidy } from '../../units/quantity';
import type { Candidate, Caution, Fault } from './candidate';
import { fittingsOf, type Layout, waterOf } from './layout';
import { lacksAir, runsOff, type Settled } from './measure/least-water';
import { type Figures, reachesTheEnd } from './measure/measure';
import { reserveHours, type Site } from './site';
import { leachingRequirement, longestRun } from './timer';

/** One cm/h. */
export const MM_PER_DAY = 240;

export const percent = (share: number): string => `${Math.floor(100 * share + 1e-6)} %`;

/** A fault, in words that need no units of length; or nothing. */
type Finding = readonly [Fault, string] | false | undefined;

export function isUsualFlow(discharge: number): boolean {
  return discharge >= JUDGEMENT.usualFlows.least && discharge <= JUDGEMENT.usualFlows.most;
}

export function hasAny(
  { faults, cautions }: Pick<Candidate, 'faults' | 'cautions'>,
  troubles: readonly (Fault | Caution)[],
): boolean {
  return [...faults, ...cautions].some((trouble) => troubles.includes(trouble));
}

/** The share of the demand below which the crop goes short. */
export function leastMet({ brief: { given, demandMet } }: Site): number {
  return given.water && !given.demandMet ? JUDGEMENT.demandMetOfGivenWater : demandMet;
}

function shortfall(site: Site, layout: Layout, { timerHours }: Figures, peak: Settled): Finding {
  const { transpired, water } = peak;
  const meets = `meets ${percent(transpired)} of the demand`;
  if (transpired >= leastMet(site) || runsOff(peak, layout)) return undefined;
  if (lacksAir(peak)) return ['waterlogged', `It ${meets}, since the roots lack air.`];
  if (timerHours >= 0.99 * longestRun(site, layout))
    return ['too long', `With the longest run that fits, it ${meets}.`];
  const even = water >= 0.99 * JUDGEMENT.mostWater ? 'Even with half as much again as the crop uses, it' : 'It';
  return ['thirsty', `${even} ${meets}.`];
}

/** Only a measured soil is known well enough for its pressure to rule a layout out. */
function bursts({ brief }: Site, { depth }: Layout, { pressure }: Settled): boolean {
  return pressure > 1 && brief.given.ks && depth > JUDGEMENT.shallow;
}

function faultsOf(site: Site, layout: Layout, figures: Figures): (readonly [Fault, string])[] {
  const { minDepth, drySurface, overlap } = site.brief;
  const { peak, pipe, timerHours, germinationHours, lone, failure } = figures;
  const limit = longestRun(site, layout);
  const fitted =
    limit < layout.interval ? `the longestRun of ${fourFigures(limit)} h` : `the ${fourFigures(limit)} h interval`;
  const findings: Finding[] = [
    layout.depth < minDepth && ['too shallow', 'It lies above minDepth.'],
    drySurface && layout.depth === 0 && ['wet surface', 'A lateral on the surface wets it.'],
    drySurface && layout.depth > 0 && peak && wetsSurface(peak) && ['wet surface', 'Water rises to the surface.'],
    germinationHours === null && ['seed row', 'It cannot wet the seed between drippers.'],
    !reachesTheEnd(pipe) && [
      'uneven',
      `It does not reach the field's end: its flow would vary by ${percent(Math.ceil(100 * (pipe.hydraulics?.flowVariation ?? 1)) / 100)}, and the limit is ${percent(MOST_FLOW_VARIATION)}.`,
    ],
    timerHours > limit && [
      'too long',
      `It would have to run for ${fourFigures(timerHours)} h or more, which does not fit ${fitted}.`,
    ],
    failure !== undefined && ['failed', `It could not be simulated: ${failure}`],
    peak && runsOff(peak, layout) && ['runoff', 'The soil cannot take the water this fast, and it runs off.'],
    peak &&
      bursts(site, layout, peak) && [
        'pressure',
        'Its pressure exceeds the weight of the soil, and would burst to the surface.',
      ],
    peak && shortfall(site, layout, figures, peak),
    lone &&
      overlap !== undefined &&
      lone.dripper.wettedDiameterCm * (1 - overlap) < layout.spacing && [
        'gaps',
        `Its bulbs overlap by less than ${percent(overlap)}.`,
      ],
  ];
  return findings.flatMap((finding) => (finding ? [finding] : []));
}

const wetsSurface = ({ surfaceHead }: Settled): boolean => surfaceHead > JUDGEMENT.drySurfaceHead;

function cautionsOf(site: Site, layout: Layout, { peak, young, timerHours }: Figures): Caution[] {
  if (!peak) return [];
  const { crop, salinity } = site.scenario;
  const { bed, depth, spacing, interval, discharge } = layout;
  const enough = site.brief.demandMet - JUDGEMENT.worstPlantSlack;
  const isOrchard = crop && farmingOf(crop) === 'orchard';
  // One lateral's part of the strip: twice its reach outward or, where strips have merged, its share of them.
  const bulbWidth = Math.max(
    peak.width - 2 * bed.laterals[bed.laterals.length - 1],
    (peak.wettedShare * bed.spacing) / countLines(bed.laterals, bed.spacing),
  );
  // A strip that covers the ground is as wide as it can be, whatever the spacing.
  const overlaps = peak.wettedShare > 0.99 || (peak.midwayWidth > 0 && spacing <= (1 - JUDGEMENT.overlap) * bulbWidth);
  const puddle = JUDGEMENT.widestPuddle;
  const soilSalt = (JUDGEMENT.salt.buildUp * (salinity?.water ?? 0)) / SALT_PER_CONDUCTIVITY;
  const cautions: Record<Caution, boolean | undefined> = {
    short: peak.transpired >= leastMet(site) && peak.transpired < site.brief.demandMet,
    wasteful:
      peak.transpired < (1 - JUDGEMENT.wasteful.inAll) * peak.water ||
      peak.pastRoots > Math.max(JUDGEMENT.wasteful.pastRoots, leachingRequirement(site)) * peak.water,
    'young plant': young && young.met < enough,
    'worst plant': peak.worstLacks > JUDGEMENT.worstPlantSlack && peak.transpired - peak.worstLacks < enough,
    gaps: !isOrchard && crop?.habit !== 'sward' && peak.width > 0 && !overlaps,
    'small wetted share': isOrchard && peak.width > 0 && peak.wettedShare < JUDGEMENT.wettedShare,
    'long interval': peak.width > 0 && interval > reserveHours(site, bed, peak.wettedShare),
    puddles:
      peak.pondWidth - 2 * bed.laterals[bed.laterals.length - 1] >
      Math.min(puddle.alone, Math.max(spacing, puddle.joined)),
    pressure: peak.pressure > 1 && !bursts(site, layout, peak),
    salt: depth > JUDGEMENT.shallow && soilSalt > (salinity?.tolerance?.saltThreshold ?? JUDGEMENT.salt.saline),
    'long run':
      timerHours > Math.min(site.brief.longestRun ?? JUDGEMENT.run.workingDay, JUDGEMENT.run.mostOfInterval * interval),
    'unusual flow': !isUsualFlow(discharge),
  };
  return (Object.keys(cautions) as Caution[]).filter((caution) => cautions[caution]);
}

/** For an annual whose young roots do not get down to the lateral: the day on which they have. */
function wateredFromDay(
  { scenario: { crop }, brief }: Site,
  { depth }: Layout,
  { young }: Figures,
): number | undefined {
  if (crop?.habit !== 'annual' || (young && young.met >= brief.demandMet - JUDGEMENT.worstPlantSlack)) return undefined;
  const first = growthAt(crop, 0).roots;
  const size = Math.min(1, (JUDGEMENT.youngPlant.rootsPastLateral * depth) / brief.roots.depth);
  const age = size > first ? (stageEnds(crop)[1] * (size - first)) / (1 - first) : 0;
  return age > (brief.youngPlantAge ?? 0) ? Math.ceil(age / 24) : undefined;
}

export function candidateOf(site: Site, layout: Layout, figures: Figures): Candidate {
  const { bed, depth, spacing, interval, discharge } = layout;
  const { hours, timerHours, pipe, peak, young, germinationHours, lone } = figures;
  const { depths, barrier } = fittingsOf(site, layout);
  const demand = MM_PER_DAY * site.brief.need;
  const of = <Figure>(read: (settled: Settled) => Figure): Figure | null => (peak ? read(peak) : null);
  const ofWater = (read: (settled: Settled) => number): number | null =>
    of((settled) => Math.min(1, Math.max(0, read(settled) / settled.water)));
  const mmPerDay = (run: number): number => Number((MM_PER_DAY * waterOf(layout, run)).toPrecision(10));
  const laterals = lateralsAsWritten(bed);
  const faults = faultsOf(site, layout, figures);
  const firstDay = wateredFromDay(site, layout, figures);
  return {
    layout: layout.kind,
    lateralSpacingCm: bed.spacing,
    ...(laterals.count > 1 && { laterals }),
    depthCm: depth,
    ...(depths.length > 1 && { lowerDepthCm: depths[1] }),
    ...(barrier && { barrier: { depthCm: barrier.depth, widthCm: barrier.width } }),
    spacingCm: spacing,
    litresPerHour: tidy(discharge / 1000),
    intervalHours: interval,
    hours,
    appliedMmPerDay: mmPerDay(hours),
    timerHours,
    timerMmPerDay: mmPerDay(figures.timerWater * hours),
    ...(pipe.hydraulics && { hydraulics: pipe.hydraulics }),
    demandMet: of(({ transpired }) => transpired),
    worstPlantMet: of(({ transpired, worstLacks }) => Math.max(0, transpired - worstLacks)),
    youngPlantMet: young?.met ?? null,
    plantingHours: young?.hours ?? null,
    ...(firstDay !== undefined && { wateredFromDay: firstDay }),
    mmPerDay: of(({ transpired, evaporated, pastRoots, runoff }) => ({
      demand: tidy(demand),
      transpired: demand * transpired,
      evaporated: demand * evaporated,
      drained: demand * Math.max(0, pastRoots),
      runoff: demand * runoff,
    })),
    midwayWidthCm: of(({ midwayWidth }) => midwayWidth),
    wettedDiameterCm: of(({ width }) => width),
    wettedDepthCm: of(({ wettedDepth }) => wettedDepth),
    wettedShare: of(({ wettedShare }) => wettedShare),
    reserveHours: of(({ width, wettedShare }) => reserveHours(site, bed, width > 0 ? wettedShare : 1)),
    rootZoneShare: ofWater(
      ({ water, evaporated, runoff, pastRoots }) => water - evaporated - runoff - Math.max(0, pastRoots),
    ),
    deepLossShare: ofWater(({ pastRoots }) => pastRoots),
    evaporatedShare: ofWater(({ evaporated }) => evaporated),
    surfaceWet: of((settled) => depth === 0 || wetsSurface(settled)),
    pressureShare: of(({ pressure }) => pressure),
    ...(germinationHours !== undefined && { germinationHours }),
    // A lone dripper understates the depth once bulbs merge, and a line source before: each figure is the worse one.
    ...(lone && {
      wettedDiameterCm: lone.dripper.wettedDiameterCm,
      wettedDepthCm: Math.max(lone.dripper.wettedDepthCm, lone.lateral.wettedDepthCm),
      rootZoneShare: Math.min(lone.dripper.rootZoneShare, lone.lateral.rootZoneShare),
      deepLossShare: Math.max(lone.dripper.deepLossShare, lone.lateral.deepLossShare),
      evaporatedShare: Math.max(lone.dripper.evaporatedShare, lone.lateral.evaporatedShare),
      ...lone,
    }),
    feasible: faults.length === 0,
    ...(faults.length > 0 && { reason: faults.map(([, reason]) => reason).join(' ') }),
    faults: [...new Set(faults.map(([fault]) => fault))],
    cautions: cautionsOf(site, layout, figures),
  };
}

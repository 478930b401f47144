// What to change when nothing serves the crop. Only changes with which some layout has been found to work are offered.
import { fourFigures } from '../../input/quote';
import { countLines } from '../../scenario/bed';
import { withLaterals } from '../../scenario/resolve/design/beds';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import { SOLD } from '../../scenario/resolve/design/sizes';
import type { DesignBrief, LayoutKind } from '../../scenario/scenario';
import { runTime, writing } from '../../scenario/writing';
import type { Candidate } from './candidate';
import { inCatalogues } from './catalogues';
import type { Layout } from './layout';
import type { Run } from './measure/queue';
import { nearestOf, ranked, search, type Trial } from './search';
import type { Site } from './site';
import { percent } from './verdict';

/** A change to the file, as `--set` takes it, and a layout that then works. */
export interface Remedy {
  readonly advice: string;
  readonly set: readonly string[];
  readonly candidate: Candidate;
}

interface Change {
  readonly apply: (site: Site) => Site;
  /** What it comes to, for the layout that was found: in words, and as keys. Nothing, if that layout does not need it. */
  readonly told: (layout: Layout) => [advice: string, ...set: string[]] | [];
}

const MOST_REMEDIES = 3;
/** The shares of the demand to fall back on. */
const DEFICITS = [0.85, 0.7];
/** cm: the bores of the wider laterals that are sold. */
const BORES = [2.2, 3.5];

const often = (hours: number): string =>
  hours === 24 ? 'daily' : `every ${hours % 24 === 0 ? `${hours / 24} days` : `${fourFigures(hours)} h`}`;

const changed =
  (change: Partial<DesignBrief>) =>
  (site: Site): Site => ({ ...site, brief: { ...site.brief, ...change } });

/** Those that lift a list or a limit of the file's own. */
function loosenings({ brief, scenario: { lateral } }: Site, nearest: Layout): Change[] {
  const { length, discharge, time } = writing(brief.units);
  const sold = SOLD[brief.units];
  const widened = (
    key: keyof typeof sold,
    of: Exclude<keyof Layout, 'kind' | 'bed'>,
    told: (size: number) => string[],
  ): Change[] => {
    // Deeper laterals and wider spacings cure nothing that shallower and closer ones do not, but for a wet surface.
    const isUseful = (size: number): boolean =>
      key === 'spacings'
        ? size < nearest.spacing || !!lateral
        : key !== 'depths' || size < nearest.depth || brief.drySurface;
    const more = sold[key].filter((size) => isUseful(size) && !brief[key].includes(size));
    const sizes = [...new Set([nearest[of], ...more])].sort((a, b) => a - b);
    const change: Change = {
      apply: changed({ [key]: sizes, ...(key === 'depths' && { minDepth: 0 }) }),
      told: (layout) => (more.includes(layout[of]) ? (told(layout[of]) as [string]) : []),
    };
    return more.length > 0 ? [change] : [];
  };
  const lifted = (key: 'drySurface' | 'germinate' | 'longestRun', advice: string): Change[] =>
    brief[key] ? [{ apply: changed({ [key]: undefined }), told: () => [advice, `design.${key}=null`] }] : [];
  return [
    ...widened('intervals', 'interval', (hours) => [
      `water ${often(hours)}`,
      ...(brief.given.interval ? ['design.interval=null'] : []),
      `design.intervals=${time(hours)}`,
    ]),
    ...widened('spacings', 'spacing', (cm) => [
      `space the drippers ${length(cm)} apart`,
      `design.spacings=${length(cm)}`,
    ]),
    ...widened('discharges', 'discharge', (flow) => [
      `use drippers of ${discharge(flow)}`,
      `design.discharges=${discharge(flow)}`,
    ]),
    ...widened('depths', 'depth', (cm) => [
      `lay the laterals ${cm > 0 ? `${length(cm)} deep` : 'on the surface'}`,
      ...(cm < brief.minDepth ? [`design.minDepth=${cm > 0 ? length(cm) : null}`] : []),
      `design.depths=${length(cm)}`,
    ]),
    ...lifted('longestRun', 'allow longer runs'),
    ...lifted('drySurface', 'let the surface get wet'),
    ...lifted('germinate', 'bring the seed up with sprinklers or rain'),
  ];
}

/** Those that cost money, where the nearest layout's trouble is one that they can cure. */
function purchases({ brief, scenario: { lateral } }: Site, { layout, candidate }: Trial): Change[] {
  const { length } = writing(brief.units);
  const laid = (kind: LayoutKind, advice: string): Change[] =>
    brief.layouts.includes(kind) || (candidate.deepLossShare ?? 0) < JUDGEMENT.waterTie
      ? []
      : [{ apply: changed({ layouts: [kind] }), told: () => [advice, `design.layouts=${kind}`] }];
  const piped = (change: Partial<typeof lateral>, advice: string, set: string): Change[] =>
    lateral && candidate.faults.includes('uneven')
      ? [
          {
            apply: (site) => ({ ...site, scenario: { ...site.scenario, lateral: { ...lateral, ...change } } }),
            told: () => [advice, set],
          },
        ]
      : [];
  const count = countLines(layout.bed.laterals, layout.bed.spacing) + 1;
  const beds = withLaterals(layout.bed, [count], brief.roots);
  const diameter = BORES.find((bore) => bore > (lateral?.diameter ?? 0) + 0.1);
  const half = (lateral?.length ?? 0) / 2;
  return [
    ...(diameter
      ? piped({ diameter }, `use a bore of ${length(diameter)}`, `lateral.diameter=${length(diameter)}`)
      : []),
    ...piped({ length: half }, 'halve the length of the laterals', `lateral.length=${length(half)}`),
    ...(count <= 4 && !candidate.faults.includes('uneven')
      ? [
          {
            apply: changed({ beds }),
            told: () => [`lay ${count} laterals to a bed, side by side`, `design.laterals=${count}`],
          } as Change,
        ]
      : []),
    ...laid('barrier', 'lay a barrier under each lateral'),
    ...laid('double', 'lay two laterals, one above the other'),
  ];
}

/** The soil of the same name in each other catalogue: the trouble may be the catalogue's, and not the field's. */
function otherSoils(own: Site): Change[] {
  return inCatalogues(own)
    .filter(({ site }) => site !== own)
    .map(({ site, catalogue }) => {
      const { layers } = site.scenario;
      const set = layers.map(({ label }, i) => `soil${layers.length > 1 ? `.${i}.soil` : ''}=${label}`);
      return {
        apply: ({ brief }) => ({ ...site, brief }),
        told: () => [`check the soil: it works in that of the ${catalogue} catalogue`, ...set],
      };
    });
}

async function tryChanges(own: Site, changes: readonly Change[], run: Run): Promise<Remedy[]> {
  const site = changes.reduce((before, { apply }) => apply(before), own);
  const best = ranked(site, await search(site, run, false)).at(0);
  const told = best ? changes.map((change) => change.told(best.layout)).filter((words) => words.length > 0) : [];
  if (!best || told.length === 0) return [];
  const { layout, candidate } = best;
  const { length, discharge } = writing(site.brief.units);
  const steps = new Intl.ListFormat('en-GB').format(told.map(([advice = '']) => advice));
  const set = told.flatMap(([, ...keys]) => keys);
  const keys = set.map((key) => key.replace(/^(.*)=null$/, 'no $1').replace('=', ': ')).join(', ');
  const place = layout.depth > 0 ? `${length(layout.depth)} deep` : 'on the surface';
  const advice =
    `${steps[0].toUpperCase()}${steps.slice(1)} [${keys}]. Then ${discharge(layout.discharge)} every ${length(layout.spacing)}, ${place}, ` +
    `run for ${runTime(candidate.timerHours)} ${often(layout.interval)}, meets ${percent(candidate.demandMet ?? 0)} of the demand.`;
  return [{ advice, set, candidate }];
}

/** The other catalogues in which it works; and the first kind of change that helps: a limit, a purchase, or the crop's comfort. */
export async function findRemedies(site: Site, trials: readonly Trial[], run: Run): Promise<Remedy[]> {
  const nearest = nearestOf(trials);
  if (!nearest) return [];
  const own = loosenings(site, nearest.layout);
  // A search that fails is slow, so each change is tried only at the depth and spacing that came nearest.
  const { kind, bed, depth, spacing } = nearest.layout;
  const narrowed = nearest.figures.peak ? { layouts: [kind], beds: [bed], depths: [depth], spacings: [spacing] } : {};
  const deficits = DEFICITS.filter((share) => share < site.brief.demandMet && !site.brief.given.water).map(
    (demandMet): Change => ({
      apply: changed({ demandMet }),
      told: () => [`accept ${percent(demandMet)} of the demand`, `design.demandMet=${percent(demandMet)}`],
    }),
  );
  const singly = (changes: readonly Change[]): Change[][] => changes.map((change) => [change]);
  const tryEach = async (tier: readonly Change[][]): Promise<Remedy[]> =>
    (await Promise.all(tier.map((changes) => tryChanges(changed(narrowed)(site), changes, run)))).flat();
  const elsewhere = await tryEach(nearest.figures.peak ? singly(otherSoils(site)) : []);
  for (const tier of [
    singly(own),
    singly(purchases(site, nearest)),
    own.length > 1 ? [own] : [],
    ...singly(deficits).map((one) => [one]),
  ]) {
    const remedies = await tryEach(tier);
    if (remedies.length > 0) return [...remedies.slice(0, MOST_REMEDIES), ...elsewhere];
  }
  return elsewhere;
}

/** The remedies in words, with what arithmetic alone can say. */
export function whatToRelax(
  { brief, scenario }: Site,
  trials: readonly Trial[],
  remedies: readonly Remedy[],
): string[] {
  const advice = remedies.map((remedy) => remedy.advice);
  const { rate, discharge } = writing(brief.units);
  const allAre = (fault: Candidate['faults'][number]): boolean =>
    trials.every(({ candidate }) => candidate.faults.includes(fault));
  if (allAre('too long') && brief.longestRun === undefined) {
    const least = Math.min(
      ...trials.map(({ layout, figures }) => (layout.discharge * figures.timerHours) / layout.interval),
    );
    advice.push(`To fit the interval at all, an emitter must give ${discharge(Number(least.toPrecision(3)))} or more.`);
  }
  const { ks } = scenario.layers[0].soil;
  if (ks < brief.need)
    advice.push(
      `This soil's Ks, ${rate(ks)}, is less than the crop uses. Measure it: cracks and crumbs often raise it many times.`,
    );
  if (advice.length > 0) return advice;
  return [
    allAre('failed')
      ? 'No run could be solved. Try smaller discharges, or leave out domain.cell.'
      : 'No other size, interval or layout that was tried helps. Check the demand, and measure the soil: its Ks above all.',
  ];
}

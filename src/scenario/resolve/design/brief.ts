import { fourFigures } from '../../../input/quote';
import { MAX_HOURS } from '../../limits';
import type { DesignBrief, RootZone, ScenarioBody } from '../../scenario';
import type { WrittenDesign } from '../../schema/design';
import type { WrittenScenario } from '../../schema/file';
import type { WeatherRecord } from '../../schema/weather';
import type { Findings } from '../findings';
import { checkZone } from '../report';
import { plainBeds, withLaterals } from './beds';
import { JUDGEMENT } from './judgement';
import { establishmentOf, grownRoots, isMeasured } from './plants';
import { fewSizes, usualSizes } from './sizes';
import { daysOf, peakOf } from './weather';

/** Roots need a few waterings to use up the water that the soil started with. */
const CYCLES_WITH_ROOTS = 5;
/** The most layouts that an exhaustive search tries. */
export const MOST_CANDIDATES = 5000;
/** cm of water in one watering. More is a flood, and a slip in a unit. */
const DEEPEST_WATERING = 50;
/** cm/h: 30 mm/d. No field uses this much. */
const HIGHEST_USE = 3 / 24;
/** Hours. A cycle takes weeks to settle, and more waterings than this take too long to simulate. */
const SHORTEST_INTERVAL = 0.5;

type Site = Pick<ScenarioBody, 'crop' | 'roots' | 'bed' | 'layers'> & { readonly records?: readonly WeatherRecord[] };

export function countLayouts({ layouts, beds, intervals, depths, spacings, discharges }: DesignBrief): number {
  return [layouts, beds, intervals, depths, spacings, discharges].reduce((count, { length }) => count * length, 1);
}

function demandOf(
  { et, need }: WrittenDesign,
  { weather }: WrittenScenario,
  { crop, records = [] }: Site,
  findings: Findings,
): Pick<DesignBrief, 'need' | 'et' | 'days'> {
  const days = crop && weather?.et === undefined ? daysOf(records, crop) : [];
  const steady = weather?.et === undefined ? undefined : { ...records[0], et: weather.et };
  const peak = crop ? peakOf(crop, { et, need }, days, steady) : need === undefined ? undefined : { need };
  const path = ['design', need === undefined && (crop || et !== undefined) ? 'et' : 'need'];
  if (et !== undefined && need !== undefined) {
    findings.refuse(['design', 'et'], "cannot go with design.need, which is the crop's own use. Keep one");
  } else if (et !== undefined && !crop) {
    findings.refuse(path, `needs a crop. Add one, as in "crop: tomato", or give the plants' own use as design.need`);
  } else if (peak === undefined) {
    const example = crop
      ? 'the peak reference ET, as in et: 6 mm/d, or add weather'
      : 'a rate, such as 5 mm/d; or add a crop, and give design.et';
    findings.refuse(path, `is missing. Give ${example}`);
  } else if (peak.need === 0) findings.refuse(path, 'must be above zero, as in 5 mm/d');
  if (steady && (et ?? need) !== undefined)
    findings.warn(
      ['weather', 'et'],
      `is not used by the design, since design.${et === undefined ? 'need' : 'et'} is given`,
    );
  return { need: 0, ...peak, ...(days.length > 0 && { days }) };
}

function rootZoneOf(
  { rootZone }: WrittenDesign,
  written: WrittenScenario,
  { crop, roots }: Site,
  findings: Findings,
): RootZone {
  if (crop && rootZone)
    findings.warn(['design', 'rootZone'], 'is not used, since the crop has its own. Give crop.rootDepth instead');
  if (crop || !rootZone) {
    if (!roots)
      findings.refuse(
        ['design', 'rootZone'],
        'is missing. Add a crop, as in "crop: tomato", or give { bottom: 45 cm }',
      );
    return { top: 0, bottom: roots?.depth ?? Infinity };
  }
  const { top = 0, bottom } = rootZone;
  return checkZone({ top, bottom }, written, ['design', 'rootZone', 'bottom'], findings);
}

function checkDepths(
  { depths, minDepth = 0 }: WrittenDesign,
  { domain, barrier }: WrittenScenario,
  findings: Findings,
): void {
  const outside = (depth: number): string => `${depth} cm is not inside the domain. Enlarge or remove domain.depth`;
  const base = domain?.depth ?? Infinity;
  if (minDepth >= base) findings.refuse(['design', 'minDepth'], outside(minDepth));
  depths?.forEach((depth, index) => {
    const path = ['design', 'depths', index];
    if (depth >= base) findings.refuse(path, outside(depth));
    if (depth === 0 && barrier?.depth === 0)
      findings.refuse(path, `${depth} cm is also the barrier's depth. Move one of them`);
  });
}

function checkWaterings(
  { need, intervals, cycles }: DesignBrief,
  design: WrittenDesign,
  { crop }: Site,
  key: string,
  findings: Findings,
): void {
  const longest = Math.max(0, ...intervals);
  const path = ['design', key];
  const floods = need * longest > DEEPEST_WATERING;
  const demand = (['need', 'et'] as const).find((name) => design[name] !== undefined);
  if (demand && need > HIGHEST_USE && (crop || floods)) {
    const message = `has the plants use ${fourFigures(240 * need)} mm/d, and no field uses over ${240 * HIGHEST_USE} mm/d. Check the unit`;
    findings.refuse(['design', demand], message);
  } else if (floods) {
    const message = `makes each watering ${fourFigures(10 * need * longest)} mm; the limit is ${10 * DEEPEST_WATERING} mm. Check the units of the demand and the interval`;
    findings.refuse(path, message);
  } else if (cycles * longest > MAX_HOURS) {
    findings.refuse(path, `${cycles} of these exceed the limit of 5 years. Shorten it`);
  }
}

export function resolveDesign(
  design: WrittenDesign,
  written: WrittenScenario,
  site: Site,
  findings: Findings,
): DesignBrief {
  const { units = 'metric', demandMet, minDepth, drySurface = false, germinate = false, longestRun, overlap } = design;
  const rootZone = rootZoneOf(design, written, site, findings);
  const start = establishmentOf(design, site, findings);
  const usual = site.crop ? usualSizes(units, site.crop, { minDepth, ...start }) : fewSizes(rootZone.bottom, minDepth);
  const list = <Item>(key: keyof WrittenDesign, items: readonly Item[]): Item[] => {
    if (items.length === 0) findings.refuse(['design', key], 'is empty. List one or more');
    return [...new Set(items)];
  };
  const sizes = (key: keyof WrittenDesign, items: readonly number[]): number[] =>
    list(key, items).sort((a, b) => a - b);
  const fitting = usual.depths.filter(
    (z, i) => z !== written.barrier?.depth && (i === 0 || z < (written.domain?.depth ?? Infinity)),
  );
  const demand = demandOf(design, written, site, findings);
  const plain = plainBeds(design, site, findings);
  const lateralSpacings = plain.map(({ spacing }) => spacing);
  const roots = grownRoots(written, { ...site, bed: plain.at(0) }, demand.need, rootZone);
  const intervals = sizes('intervals', design.intervals ?? (design.interval ? [design.interval] : usual.intervals));
  const resolved: DesignBrief = {
    units,
    ...demand,
    demandMet: demandMet ?? JUDGEMENT.demandMet,
    rootZone,
    roots,
    ...start,
    beds: plain.flatMap((bed) => withLaterals(bed, design.laterals && sizes('laterals', design.laterals), roots)),
    layouts: list('layouts', design.layouts ?? ['single' as const]),
    lateralSpacings,
    intervals,
    depths: sizes('depths', design.depths ?? fitting),
    spacings: sizes('spacings', design.spacings ?? usual.spacings),
    discharges: sizes('discharges', design.discharges ?? usual.discharges),
    lateralSpacing: lateralSpacings[0],
    interval: intervals[0],
    minDepth: minDepth ?? 0,
    drySurface,
    germinate,
    ...(longestRun !== undefined && { longestRun }),
    ...(overlap !== undefined && !site.crop && { overlap }),
    cycles: site.roots ? CYCLES_WITH_ROOTS : 1,
    given: {
      water: !site.crop,
      demandMet: demandMet !== undefined,
      interval: design.interval !== undefined,
      initial: written.initial !== undefined,
      soilSalt: written.salinity?.initial !== undefined,
      ks: site.layers.some(isMeasured),
    },
  };

  const intervalKey = design.interval ? 'interval' : 'intervals';
  checkDepths(design, written, findings);
  checkWaterings(resolved, design, site, intervalKey, findings);
  if (design.interval && design.intervals)
    findings.refuse(['design', 'interval'], 'cannot go with design.intervals. Keep one');
  if (site.crop && intervals[0] < SHORTEST_INTERVAL)
    findings.refuse(['design', intervalKey], `${fourFigures(60 * intervals[0])} min is under the limit of 30 min`);
  if (site.crop && overlap !== undefined)
    findings.warn(['design', 'overlap'], 'is not used with a crop, whose bulbs are judged as a row');
  const count = countLayouts(resolved);
  if (!site.crop && count > MOST_CANDIDATES) {
    findings.refuse(['design'], `makes ${count} candidates; the limit is ${MOST_CANDIDATES}. Shorten the lists`);
  }
  return resolved;
}

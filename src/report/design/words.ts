// A design's answer in sentences, for the terminal, the report and the app alike.
import { isWoody } from '../../crop/crop';
import { countLines } from '../../scenario/bed';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import { SALT_PER_CONDUCTIVITY } from '../../solute/salt';
import type { Design } from '../../studies/design/answer';
import { followsWeather } from '../../studies/design/measure/season';
import { nearestOf } from '../../studies/design/search';
import { MM_PER_DAY } from '../../studies/design/verdict';
import { layerName } from '../text/describe';
import { describeHydraulics } from '../text/hydraulics';
import { significant } from '../text/numbers';
import type { Units } from '../text/units';
import { capital, counted, listed } from '../text/words';
import { about, atTimer, daily, depthOfWater, flow, interval, percent, runTime, size } from './amounts';

function describeBeds({ scenario: { crop, bed }, brief }: Design, units: Units): string {
  const apart = listed(
    brief.lateralSpacings.map((spacing) => size(spacing, units)),
    'disjunction',
  );
  const hasRows = crop && crop.habit !== 'sward';
  if (!bed && brief.beds.every(({ laterals }) => laterals[0] === 0))
    return `Laterals are ${apart} apart${hasRows ? ', with one row of plants on each' : ''}.`;
  const [{ rows, spacing, mulch }] = brief.beds;
  const count = countLines(rows, spacing);
  const parts = [
    hasRows && (count > 1 ? `${count} rows of plants` : 'one row of plants'),
    mulch && `${size(mulch, units)} of mulch`,
  ].filter((part) => typeof part === 'string');
  if (isWoody(crop) && count === 1 && !mulch) return `The rows are ${apart} apart.`;
  return `Beds are ${apart} apart${parts.length > 0 ? `, with ${listed(parts)}` : ''}.`;
}

export function describeQuestion(design: Design, units: Units = design.brief.units): string {
  const { crop, layers, salinity } = design.scenario;
  const { need, et, rootZone, minDepth, drySurface, germinate, longestRun, youngPlantAge } = design.brief;
  const soil = layers.map((layer) => layerName(layer, units)).join(' over ');
  const salt = crop && salinity?.water;
  const limits = [
    minDepth > 0 && `laterals at least ${size(minDepth, units)} deep`,
    drySurface && 'a dry surface',
    germinate && 'seed wetted by the drip',
    longestRun !== undefined && `runs of at most ${runTime(longestRun)}`,
  ].filter((limit) => limit !== false);
  const start =
    youngPlantAge === undefined
      ? ' The drip need not start the crop.'
      : ` The drip must water the young plants from day ${significant(youngPlantAge / 24, 3)}.`;
  return (
    `${crop ? capital(crop.name) : 'Plants'} on ${soil}, with roots to ${about(rootZone.bottom, units)}, using ${daily(MM_PER_DAY * need, units)} at the peak` +
    (et === undefined ? '' : ` (reference ET ${daily(MM_PER_DAY * et, units)})`) +
    `. ${describeBeds(design, units)}${crop ? start : ''}` +
    (salt ? ` The water's EC is ${significant(salt / SALT_PER_CONDUCTIVITY, 3)} dS/m.` : '') +
    (limits.length > 0 ? ` Required: ${listed(limits)}.` : '')
  );
}

/** The answer, as a sentence that a grower can act on. */
export function recommendation(
  { scenario, brief, result: { best, layouts, remedies } }: Design,
  units: Units = brief.units,
): string {
  if (!best) {
    const [none, one] = layouts > 1 ? ['No layout serves', 'one'] : ['This layout does not serve', 'it'];
    const worksElsewhere = remedies.some(({ set }) => set[0].startsWith('soil'));
    return `${none} this crop${worksElsewhere ? ` in this catalogue's soil, but ${one} does in another's` : layouts > 1 ? ' within the limits given' : ''}.`;
  }
  const { depthCm, lowerDepthCm, barrier, lateralSpacingCm, laterals } = best;
  const bed = isWoody(scenario.crop) ? 'row' : 'bed';
  const what = laterals
    ? `${laterals.count} laterals to a ${bed}, ${size(laterals.apartCm, units)} apart,`
    : brief.beds.length > brief.lateralSpacings.length
      ? `one lateral to a ${bed},`
      : 'the laterals';
  const apart = brief.lateralSpacings.length > 1 ? `, in beds ${size(lateralSpacingCm, units)} apart` : '';
  const place = depthCm === 0 ? `Lay ${what} on the surface` : `Bury ${what} ${size(depthCm, units)} deep`;
  const emitter = flow(best.litresPerHour, units);
  const second = lowerDepthCm === undefined ? '' : `, each above a second one ${size(lowerDepthCm, units)} deep`;
  const sheet =
    best.layout === 'barrier' && barrier
      ? `, over a barrier ${size(barrier.widthCm, units)} wide and ${size(barrier.depthCm, units)} down`
      : '';
  return (
    `${place}${apart}${second}${sheet}, with ${emitter.startsWith('8') ? 'an' : 'a'} ${emitter} emitter every ${size(best.spacingCm, units)}, ` +
    `and run them for ${runTime(best.timerHours)} every ${interval(best.intervalHours)}.`
  );
}

/** What the crop needs before its peak. */
export function startingNotes({ result: { best } }: Design): string[] {
  const { wateredFromDay, germinationHours, plantingHours } = best ?? {};
  const seedbed = germinationHours && Math.max(germinationHours, plantingHours ?? 0);
  return [
    wateredFromDay &&
      `Laterals this deep reach the roots from about day ${wateredFromDay}. Until then rely on moist soil, rain or sprinklers.`,
    seedbed &&
      `To bring up the seed, run for ${runTime(seedbed)} at sowing and every ${interval(JUDGEMENT.seed.interval)} until it emerges.`,
  ].filter((words) => typeof words === 'string');
}

/** The heading of a season's water. */
export const seasonNoun = ({ site }: Design): string => (followsWeather(site) ? 'Season' : 'Season, at most');

/** What the best layout does for the crop. */
export function outcome({ site, brief, result: { best } }: Design, units: Units = brief.units): string {
  if (!best) return '';
  const { demandMet, timerMmPerDay, season, hydraulics, mmPerDay } = best;
  const isForWorst =
    !brief.given.water &&
    (demandMet ?? 0) - (best.worstPlantMet ?? 0) > 0.02 &&
    (demandMet ?? 0) > brief.demandMet + 0.025;
  const days = season?.stressDays ?? 0;
  const stress = days > 0 ? ` The crop is stressed on ${counted(days, 'day')}.` : '';
  const water = season && depthOfWater(atTimer(best, season.mm.irrigation), units);
  const lost =
    (mmPerDay?.drained ?? 0) >= 0.01 * timerMmPerDay
      ? `, of which ${daily(mmPerDay?.drained ?? 0, units)} passes the roots${best.leaching?.extraShare ? ' before any leaching' : ''}`
      : '';
  const uniformity = hydraulics
    ? `the lateral's emission uniformity of ${percent(hydraulics.emissionUniformity)}`
    : `an assumed emission uniformity of ${percent(JUDGEMENT.uniformity)}`;
  return (
    `That is ${daily(timerMmPerDay, units)} at the peak${lost}. It allows for ${uniformity}: ${best.leaching ? 'salt aside, ' : ''}the weaker drippers meet ${percent(demandMet ?? 0)} of the demand${isForWorst ? ', so that the plant furthest from them gets enough' : ''}.` +
    (!water
      ? ''
      : followsWeather(site)
        ? ` The season takes ${water}.${stress}`
        : ` The season takes at most ${water}: an upper bound, with every day as hot as the peak and no rain.${stress}`)
  );
}

export function describePipe(
  { scenario: { lateral }, brief, result: { best } }: Design,
  units: Units = brief.units,
): string {
  return lateral && best?.hydraulics ? describeHydraulics(lateral, best.hydraulics, units).replace('\n', ' ') : '';
}

/** Only where the bulb's size is a lone dripper's, as the rule's is. */
export function describeRuleOfThumb(
  { brief, result: { schwartzmanZur: rule } }: Design,
  units: Units = brief.units,
): string {
  if (!rule?.candidate.dripper) return '';
  const { litresPerHour, wettedDiameterCm, wettedDepthCm } = rule.candidate;
  return (
    `For ${flow(litresPerHour, units)} on the surface, the Schwartzman-Zur rule of thumb gives a bulb ` +
    `${about(rule.widthCm, units)} across and ${about(rule.depthCm, units)} deep when one watering ends. Simulated, with the ` +
    `spreading that follows, it is ${about(wettedDiameterCm ?? 0, units)} across and ${about(wettedDepthCm ?? 0, units)} deep.`
  );
}

/** Why nothing works, from the layout that came nearest, and what to change. */
export function describeFailure(
  { brief, trials, result: { best, relax } }: Design,
  units: Units = brief.units,
): string[] {
  const nearest = nearestOf(trials)?.candidate;
  if (best || !nearest) return [];
  const isOfSoil = (advice: string): number => Number(advice.startsWith('Check the soil'));
  const place = nearest.depthCm === 0 ? 'on the surface' : `${size(nearest.depthCm, units)} deep`;
  const layout = `${flow(nearest.litresPerHour, units)} every ${size(nearest.spacingCm, units)}, ${place}, run every ${interval(nearest.intervalHours)}`;
  return [`The nearest is ${layout}. ${nearest.reason}`, ...relax.toSorted((a, b) => isOfSoil(b) - isOfSoil(a))];
}

// What else works, why the pick was chosen, and how sure it is. Each reason names the ranking rule that decided.
import { greatest, least, max } from 'd3-array';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import { type Design, furtherCautions, inLineWith } from '../../studies/design/answer';
import type { Candidate } from '../../studies/design/candidate';
import { type Comparator, comparator, type Rule, RULES, severityOf, waterFor } from '../../studies/design/rank';
import { nearestOf, type Trial } from '../../studies/design/search';
import { fixed } from '../text/numbers';
import type { Units } from '../text/units';
import { listed } from '../text/words';
import { about, atTimer, daily, depthOfWater, flow, percent, size } from './amounts';
import { cautionsOn, LABELS, labelsOf } from './cautions';

/** Standard errors by which a rank correlation must differ from zero before it is worth acting on. */
const SIGNIFICANT = 2.58;

/** For each rule: what the pick has, and what a layout has that loses by it. */
const WORDS: Readonly<Record<Rule, readonly [best: string, worse: string]>> = {
  risk: ['the fewest cautions', 'works in fewer soils'],
  water: ['the least water', 'more water'],
  hardware: ['the least hardware', 'more hardware'],
  interval: ['the fewest waterings', 'more waterings'],
  depth: ['the least depth', 'deeper'],
};

const lowered = (words: string): string => words.replace(/^./, (letter) => letter.toLowerCase());

function extraWater({ brief, result: { best } }: Design, other: Candidate): number {
  return best ? waterFor(other, brief.demandMet) / waterFor(best, brief.demandMet) - 1 : 0;
}

/** The ranking as it would be without the drawn soils, whose share counts towards a layout's risk. */
function undrawn({ brief, ranking }: Design): Comparator {
  return comparator(
    ranking.map(({ candidate }) => candidate),
    brief.demandMet,
  );
}

/** In a few words: why a layout is not the pick. */
export function against(design: Design, other: Candidate): string {
  const { best, candidates, runnersUp, uncertainty } = design.result;
  if (!best || other === best) return '';
  if (!other.feasible) return labelsOf(other.faults);
  if (!candidates.includes(other)) return 'not among the depths';
  // Only the leaders are tried in the drawn soils, so nothing is known of how the others do there.
  const { order, rule } = (uncertainty && !runnersUp.includes(other) ? undrawn(design) : design.compare)(best, other);
  if (order > 0) return 'not tried in other soils';
  const more = other.cautions.filter((caution) => !best.cautions.includes(caution));
  const worse = other.cautions.filter((caution) => severityOf(other, caution) > severityOf(best, caution));
  if (rule === 'risk' && more.length > 0) return labelsOf(more);
  if (rule === 'risk' && worse.length > 0) return `worse: ${labelsOf(worse)}`;
  if (rule !== 'water') return rule ? WORDS[rule][1] : 'a less convenient flow';
  const extra = extraWater(design, other);
  if (design.brief.given.water) return 'meets less';
  return extra < JUDGEMENT.waterTie + 0.005 ? 'slightly more water' : `${percent(extra)} more water at the peak`;
}

/** The depths and spacings that work. Empty if only one of each was asked about. */
export function describeRange(design: Design, units: Units = design.brief.units): string {
  const { brief, ranking, result } = design;
  if (!result.best || !result.workable || brief.depths.length * brief.spacings.length === 1) return '';
  const { depthCm, spacingCm } = result.workable;
  const span = ([from, to]: readonly number[]): string =>
    from === to ? size(to, units) : `${size(from, units).split(' ')[0]} to ${size(to, units)}`;
  const depths =
    depthCm[1] === 0
      ? 'on the surface'
      : depthCm[0] === 0
        ? `from the surface to ${size(depthCm[1], units)} deep`
        : `${span(depthCm)} deep`;
  const within = (axis: 'depth' | 'spacing', [from, to]: readonly number[]): Candidate[] => {
    const line = inLineWith(ranking[0], axis, ranking).filter(
      ({ layout }) => layout[axis] >= from && layout[axis] <= to,
    );
    const firsts = line.filter((trial) => trial === line.find(({ layout }) => layout[axis] === trial.layout[axis]));
    return firsts.map(({ candidate }) => candidate);
  };
  const { best } = result;
  const all = [...within('depth', depthCm), ...within('spacing', spacingCm)];
  const extra = max(all, (candidate) => extraWater(design, candidate)) ?? 0;
  const needs = [
    all.some(({ litresPerHour }) => litresPerHour !== best.litresPerHour) && 'another flow',
    extra >= 0.015 && !brief.given.water && `up to ${percent(extra)} more water at the peak`,
  ].filter((need) => need !== false);
  const [hasDepths, hasSpacings] = [depthCm, spacingCm].map(([from, to]) => to > from);
  const place = best.depthCm === 0 ? 'on the surface' : `at a depth of ${size(best.depthCm, units)}`;
  return [
    hasDepths && `Laterals ${depths} work with drippers ${size(best.spacingCm, units)} apart.`,
    (hasSpacings || !hasDepths) && `Drippers ${span(spacingCm)} apart work ${place}.`,
    needs.length > 0 && `Some need ${listed(needs, 'disjunction')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The first rule that sets the pick apart from those that tie with it or, if none does, from the next best. */
export function reasonForPick(design: Design): string {
  const { brief, ranking, compare, result } = design;
  const { best } = result;
  if (!best || ranking.length < 2) return '';
  const rules = ranking.slice(1).map(({ candidate }) => compare(best, candidate).rule);
  const tieBreak = RULES.slice(2).find((rule) => rules.includes(rule));
  const ties = rules.filter((rule) => rule !== 'risk' && rule !== 'water').length;
  const wins = `has ${tieBreak ? WORDS[tieBreak][0] : 'the most convenient flow'}`;
  const water = brief.given.water ? 'meets the most of the demand' : 'takes the least water';
  if (result.runnersUp.some((other) => against(design, other) === WORDS.risk[1])) {
    const margin = `${fixed(100 * JUDGEMENT.drawnSoils.lessSure, 0)} points`;
    return rules.every((rule) => rule === 'risk')
      ? 'It works in more of the drawn soils than any alternative with as few cautions.'
      : `Of the layouts that work in the most drawn soils, to within ${margin}, this one ${ties > 0 ? wins : water}.`;
  }
  if (ties > 0)
    return `Of ${ties + 1} layouts and schedules that tie, within ${percent(JUDGEMENT.waterTie)} in water, this one ${wins}.`;
  if (!rules.includes('risk')) return `Of the layouts that work, this one ${water}.`;
  return rules.includes('water')
    ? `Of the layouts with ${best.cautions.length > 0 ? 'the fewest cautions' : 'no caution'}, this one ${water}.`
    : 'The other layouts that work have more cautions, or worse ones.';
}

/** Why the pick is not wider, and one line for each end of the range that a fault or a caution sets. */
export function limitsOfRange(design: Design, units: Units = design.brief.units): string[] {
  const {
    ranking,
    trials,
    result: { best, workable },
  } = design;
  if (!best || !workable) return [];
  const withFlow = ({ litresPerHour }: Candidate): string =>
    litresPerHour === best.litresPerHour ? '' : `, with ${flow(litresPerHour, units)},`;
  const apart = (cm: number): string => `At this depth, drippers ${size(cm, units)} apart`;
  const past = (axis: 'depth' | 'spacing', end: number, side: 1 | -1, place: (cm: number) => string): string[] => {
    const beyond = inLineWith(ranking[0], axis, trials).filter(({ layout }) => side * (layout[axis] - end) > 0);
    const next = least(beyond, ({ layout }) => side * layout[axis])?.layout[axis];
    const isThere = (trial: Trial): boolean => beyond.includes(trial) && trial.layout[axis] === next;
    const other = (ranking.find(isThere) ?? nearestOf(beyond.filter(isThere)))?.candidate;
    if (!other || next === undefined) return [];
    const cautions = furtherCautions(other, best);
    const why = other.reason ?? cautionsOn(design, { ...other, cautions }, units)[0];
    const verdict = other.feasible ? 'get a caution' : 'are ruled out';
    return [`${place(next)}${withFlow(other)} ${verdict}: ${lowered(why).replace(/\. [A-Z].*/, '.')}`];
  };
  const deep = (cm: number): string =>
    `At this spacing, laterals ${cm === 0 ? 'on the surface' : `${size(cm, units)} deep`}`;
  const wider = inLineWith(ranking[0], 'spacing', ranking).find(
    ({ layout }) => layout.spacing > best.spacingCm && layout.spacing <= workable.spacingCm[1],
  );
  return [
    ...(wider
      ? [
          `${apart(wider.layout.spacing)}${withFlow(wider.candidate)} work too, but rank lower (${against(design, wider.candidate)}).`,
        ]
      : []),
    ...past('spacing', workable.spacingCm[1], 1, apart),
    ...past('spacing', workable.spacingCm[0], -1, apart),
    ...past('depth', workable.depthCm[0], -1, deep),
    ...past('depth', workable.depthCm[1], 1, deep),
  ];
}

export function surfaceAgainstBuried({ brief, result }: Design, units: Units = brief.units): string {
  const { best, burial, bestSurface, bestBuried, candidates } = result;
  if (!best) return '';
  if (!burial || !bestBuried) {
    const tried = candidates.some(({ depthCm }) => depthCm > 0 === !bestBuried);
    return tried ? `No ${bestBuried ? 'surface' : 'buried'} layout works.` : '';
  }
  const { savesMmPerSeason, tie, surface } = burial;
  const verb = (saving: number): string => (saving >= 0 ? 'saves' : 'costs');
  const saving = brief.given.water ? burial.savesMmPerDay : surface.timerMmPerDay - bestBuried.timerMmPerDay;
  const amount = `${daily(Math.abs(saving), units)} (${fixed((100 * Math.abs(saving)) / surface.timerMmPerDay, 1)} %)`;
  const atPeak = brief.given.water
    ? `gives the plants ${amount} ${saving >= 0 ? 'more' : 'less'}`
    : `${verb(saving)} ${amount} at the peak`;
  const [above, below] = [surface, bestBuried].map((each) => atTimer(each, each.season?.mm.irrigation ?? 0));
  const inSeason =
    savesMmPerSeason === null
      ? ''
      : `, and ${verb(above - below)} ${depthOfWater(Math.abs(above - below), units)} over the season`;
  const note = bestSurface
    ? ''
    : ` The surface is ${surface.feasible ? 'not among the depths tried' : 'ruled out by your limits'}, and is shown only to compare.`;
  const isSame = Math.abs(saving) < 0.005 * surface.timerMmPerDay;
  return `Burial ${isSame ? 'saves no water at the peak' : atPeak + (tie ? ', which is a tie' : '')}${inSeason}.${note}`;
}

/** Whether the pick holds in the other catalogues' soils of this name. */
export function describeCatalogues({ brief, result: { best, catalogues } }: Design): string {
  if (!best || catalogues.length < 2) return '';
  const met = listed(
    catalogues.flatMap(({ catalogue, demandMet }) =>
      demandMet === null ? [] : `${percent(demandMet)} in ${catalogue}'s`,
    ),
  );
  const failing = catalogues.filter(({ holds }) => !holds);
  const neediest = greatest(
    catalogues.filter(({ holds, demandMet }) => holds && (demandMet ?? 0) < brief.demandMet),
    ({ timerHours }) => timerHours,
  );
  const longer = (neediest?.timerHours ?? 0) / best.timerHours - 1;
  const verdict =
    failing.length === 0
      ? `The pick holds in ${catalogues.length > 2 ? 'all three' : 'both'} catalogues' soils of this name${longer > 0.015 ? `, with a run up to ${percent(longer)} longer` : ''}`
      : `The pick does not hold in every catalogue's soil of this name (${failing.map(({ catalogue, faults }) => `${catalogue}: ${LABELS[faults[0]]}`).join('; ')}), so measure yours`;
  return `${verdict}. Unchanged, the run meets ${met}.`;
}

export function describeOdds({ scenario, brief, result: { uncertainty } }: Design, units: Units = brief.units): string {
  if (!uncertainty) return '';
  const {
    samples,
    seed,
    chances,
    failed,
    wettedDiameterCm: { p10, p90 },
    influence,
  } = uncertainty;
  const strongest = influence.at(0);
  return (
    `It works in ${percent(chances[0].feasibleChance)} of ${samples} soils drawn with seed ${seed}` +
    (scenario.crop ? `, with up to ${percent(JUDGEMENT.drawnSoils.moreWater)} more water` : '') +
    `. In 8 of 10 the wetted strip is ${about(p10, units)} to ${about(p90, units)} wide.` +
    (failed > 0 ? ` ${failed} could not be simulated, and count as not working.` : '') +
    (strongest && Math.abs(strongest.correlation) > SIGNIFICANT / Math.sqrt(samples - failed - 1)
      ? ` Measure ${strongest.label} first: it matters most to that (rank correlation ${fixed(strongest.correlation, 2)}).`
      : '')
  );
}

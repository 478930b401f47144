import { percentMet } from '../../measures/derived';
import { rootZoneGain, STRESSED_BELOW, type Season } from '../../measures/season';
import { type Shortfall, SHORTFALL_CAUSES } from '../../measures/shortfall';
import type { Scenario } from '../../scenario/scenario';
import { DAY } from '../../units/constants';
import { plainText, significant } from '../text/numbers';
import { type Column, textTable } from '../text/table';
import { figureColumn, PERCENT, show, showDigits, UNITS, type Units } from '../text/units';
import { counted, listed } from '../text/words';
import { volumesFor } from './bed';

/** mm. Less would print as nothing. */
const TRACE = 0.05;

/** The causes that cost half a per cent of the demand or more, the largest first. */
export function mainCauses(shortfall: Shortfall): (keyof Shortfall)[] {
  return SHORTFALL_CAUSES.filter((cause) => shortfall[cause] >= 0.005).sort((a, b) => shortfall[b] - shortfall[a]);
}

/** In whole per cents that add up to 100 with the demand met. Salt is rounded first, as the yield is. */
function describeShortfall(shortfall: Shortfall): string {
  if (mainCauses(shortfall).length === 0) return '';
  let met = 1;
  const losses = [...SHORTFALL_CAUSES].reverse().map((cause) => {
    const before = percentMet(met);
    met -= shortfall[cause];
    return { cause, points: before - percentMet(met) };
  });
  const named = losses.filter(({ points }) => points > 0).sort((a, b) => b.points - a.points);
  return ` It lost ${listed(named.map(({ cause, points }) => `${points} % to ${cause}`))}.`;
}

/** Ta/Tp over the run, and the causes of any shortfall. */
export function seasonVerdict(
  { crop }: Scenario,
  { demandMet, shortfall, stressDays, mm, days }: Season,
  units: Units,
): string {
  const { depth } = UNITS[units];
  const span = counted(Number(significant((days.at(-1)?.hours ?? 0) / DAY, 3)), 'day');
  const who = `The ${crop ? `${plainText(crop.name)} crop` : 'crop'}`;
  if (demandMet === null) return `${who} asked for no water in ${span}.`;
  const stress = stressDays === 0 ? 'no day' : counted(stressDays, 'day');
  return `${who} got ${percentMet(demandMet)} % of the ${show(mm.demand, depth, (depth.decimals ?? 1) - (mm.demand < 10 ? 0 : 1))} that it asked for in ${span}, with ${stress} of stress.${describeShortfall(shortfall)}`;
}

/** The verdict, and where the season's water came from and went. */
export function seasonText(scenario: Scenario, season: Season, units: Units): string {
  const { mm, groundM2 } = season;
  const gain = rootZoneGain(mm);
  const side = (
    name: string,
    terms: readonly (readonly [label: string, mm: number])[],
  ): (readonly [string, string, number])[] =>
    terms
      .filter(([, depth], index) => index === 0 || depth >= TRACE)
      .map((term, index) => [index === 0 ? name : '', ...term] as const);
  const rows = [
    ...side('In', [
      ['Irrigation', mm.irrigation],
      ['Rain', mm.rain],
      ['Risen from below the roots', -mm.belowRoots],
      ['Given up by the root zone', -gain],
    ]),
    ...side('Out', [
      ['Passed below the roots', Math.max(0, mm.belowRoots)],
      ['Transpired', mm.transpired],
      ['Evaporated', mm.evaporated],
      ['Run off', mm.runoff],
      ['Stored in the root zone', gain],
    ]),
  ];
  const whole = mm.irrigation + mm.rain + Math.max(0, -mm.belowRoots) + Math.max(0, -gain);
  const isLine = scenario.geometry === 'planar';
  const columns: Column<(typeof rows)[number]>[] = [
    { heading: '', align: 'left', cell: ([name]) => name },
    { heading: '', align: 'left', cell: ([, label]) => label },
    figureColumn('Depth', UNITS[units].depth, ([, , depth]) => depth),
    figureColumn('Volume', UNITS[units][isLine ? 'lineWater' : 'water'], ([, , depth]) => depth * groundM2, 1),
    figureColumn('Share', PERCENT, ([, , depth]) => (whole > 0 ? depth / whole : null), 0),
  ];
  return [
    seasonVerdict(scenario, season, units),
    textTable(columns, rows),
    `Volumes are for ${volumesFor(scenario)}, on ${showDigits(groundM2, UNITS[units][isLine ? 'lineArea' : 'area'])} of ground. ` +
      `A day of stress meets under ${100 * STRESSED_BELOW} % of its demand.`,
  ].join('\n');
}

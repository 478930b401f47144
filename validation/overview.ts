// The table that opens the validation page. Its figures are taken from the checks.
import { worst } from './case';
import type { Findings } from './findings';

export function overview(findings: Findings): string {
  /** What was found by the checks of these cases whose description matches. */
  const found = (cases: string, pattern: RegExp): number[] => {
    const checks = cases.split(' ').flatMap((name) => findings[name].checks);
    const matching = checks.filter(({ what, where }) => pattern.test(where ? `${what} (${where})` : what));
    if (matching.length === 0) throw new Error(`No check of ${cases} matches ${String(pattern)}.`);
    return matching.map((check) => check.found);
  };
  /** Rounded up, so that "within" is true. */
  const within = (cases: string, pattern: RegExp, decimals = 1): number =>
    Math.ceil(worst(found(cases, pattern)) * 10 ** decimals) / 10 ** decimals;
  const about = (cases: string, pattern: RegExp): number => Math.round(worst(found(cases, pattern)));
  const range = (cases: string, pattern: RegExp): string =>
    [Math.min, Math.max].map((end) => Math.round(end(...found(cases, pattern)))).join(' to ');

  const rows = [
    [
      '[Exact solutions](#exact-solutions)',
      `θ within ${within('warrick tracy philip', /^Error in θ/)} % of its range`,
      '',
    ],
    [
      "[Four bulbs](#four-bulbs-against-swms_2d) and [four fields](#four-fields-against-swms_2d) in SWMS_2D, HYDRUS-2D's ancestor",
      `Fronts within ${within('swms swms-field', /^Front/)} cm, moments ${within('swms swms-field', /^Moments/)} %, budgets ${within('swms-field', /^Budget/)} %`,
      '',
    ],
    [
      '[Three plumes in SWMS_2D](#three-plumes-against-swms_2d)',
      `Moments within ${within('swms-solutes', /^Moments \(/)} %, concentrations within ${Math.round(100 * within('swms-solutes', /^Concentration/, 2))} % of the greatest, 1 g/L`,
      `The ring of displaced salt is ${about('swms-solutes', /ring/)} % too tall`,
    ],
    [
      "[HYDRUS's two surface drippers](#hydruss-surface-drippers)",
      `Fronts within ${within('hydrus', /^Front/)} cm; pond radii within ${within('hydrus', /radius from/)} cm, after the first half hour`,
      `Earlier, the pond's radius on loam is ${about('hydrus', /radius before/)} cm too large`,
    ],
    [
      '[Ten rows of drippers in 3D](#rows-of-drippers-against-a-3d-solver)',
      `Fronts within ${within('rows', /^Front beside/)} cm (${within('rows', /between drippers/)} cm midway), demand met ${within('row-crops', /^Demand/)} points`,
      `Bulbs that only just touch are ${about('rows', /just touch/)} cm too wide midway. At [wide spacings](#cropped-rows-against-a-3d-solver) the demand met is too high`,
    ],
    [
      '[22 beds, barriers and double laterals in 3D](#beds-against-a-3d-solver)',
      `Fronts within ${within('beds barriers', /^Fronts$/)} cm, demand met ${within('beds', /^Demand met$/)} points`,
      `With crowded laterals the demand met is ${about('beds', /crowded/)} points too low. A narrow barrier lets ${about('barriers', /narrow/)} points too much water past`,
    ],
    [
      "[FAO-56's evaporation](#evaporation-under-drip-against-fao-56)",
      `Within ${within('drip-evaporation', /peak \(loam/)} % at the peak on loam`,
      `${range('drip-evaporation', /over the season/)} % too little over a season, and ${about('drip-evaporation', /peak \(sandy/)} % off at the peak on sandy loam`,
    ],
    [
      '[Tabulated yields with salty water](#yields-with-salty-water)',
      `Within ${within('salt-yields', /^Error in yield \(/)} points, for yields down to 75 %`,
      `Up to ${about('salt-yields', /table has 50/)} points too low at 50 %`,
    ],
    [
      '[Published designs](#designs-against-published-practice)',
      `${about('practice', /^Spacings/)} of 6 spacings`,
      `Only ${about('practice', /^Depths/)} of 6 depths`,
    ],
    ['[A measured water table](#vauclins-water-table)', `Within ${within('vauclin', /^Error/)} cm`, ''],
    [
      '[A measured season of maize](#a-measured-season-of-maize)',
      `Stored water to ${about('maize-season', /wilting point \(Carsel/)} mm, given field capacity and wilting point`,
      `Too dry from July on; ${about('maize-season', /alone \(Carsel/)} mm off by texture alone`,
    ],
    [
      '[Twelve measured bulbs in sand](#measured-bulbs-in-sand)',
      `Widths are typically ${range('measured-bulbs', /widths \(Carsel/)} cm off`,
      `**Depths are ${range('measured-bulbs', /depths/)} % too small**`,
    ],
    ['[Sensors in an orchard](#a-real-orchard), fitted', '', '**No better than holding the first reading**'],
  ];
  return [['Checked against', 'Agrees', 'Misses'], ['---', '---', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

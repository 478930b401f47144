import { percentMet } from '../../measures/derived';
import { STRESSED_BELOW, type Season } from '../../measures/season';
import type { Snapshot } from '../../measures/snapshot';
import { UNITS, type Unit, type Units } from '../../report/text/units';
import { lateralCount } from '../../scenario/bed';
import { hasRain } from '../../scenario/conditions';
import type { Scenario } from '../../scenario/scenario';
import { waterTerms } from '../../report/text/water-terms';

/** A figure that the page shows in its table, plots and exports. */
export interface Measure {
  readonly name: string;
  readonly colour: string;
  /** Drawn wide, so that it still shows where another line lies on it. */
  readonly wide?: boolean;
  /** In the result's own units; null where there is no bulb. */
  of(snapshot: Snapshot): number | null;
}

// The colours are Okabe and Ito's, which colour-blind readers can tell apart.
export const SERIES_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#8a8f94'];
const [BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY] = SERIES_COLOURS;

export const WIDTH: Measure = { name: 'Width', colour: BLUE, of: ({ front }) => front && 2 * front.radiusCm };
export const BOTTOM: Measure = { name: 'Bottom', colour: VERMILION, of: ({ front }) => front && front.bottomCm };
const WET_SURFACE: Measure = {
  name: 'Wet surface',
  colour: PURPLE,
  of: ({ front }) => front && 2 * front.surfaceRadiusCm,
};

export const SIZES: readonly Measure[] = [
  WIDTH,
  { name: 'Top', colour: GREEN, of: ({ front }) => front && front.topCm },
  BOTTOM,
  WET_SURFACE,
  { name: 'Pond', colour: SKY, of: ({ front }) => front && 2 * front.pondRadiusCm },
];

export const MIDWAY: Measure = {
  name: 'Width between drippers',
  colour: ORANGE,
  of: ({ front }) => (front?.midwayRadiusCm === undefined ? null : 2 * front.midwayRadiusCm),
};

const TERM_STYLES: Readonly<Record<string, Omit<Measure, 'name' | 'of'>>> = {
  Applied: { colour: '#9aa4ad88', wide: true },
  Stored: { colour: BLUE },
  'Root zone gain': { colour: BLUE },
  Drained: { colour: VERMILION },
  'Below roots': { colour: VERMILION },
  Evaporated: { colour: ORANGE },
  Transpired: { colour: GREEN },
  'Run off': { colour: PURPLE },
};

const termsOf = (hasRoots: boolean): Measure[] =>
  waterTerms(hasRoots).map(({ name, of }) => ({ name, of, ...TERM_STYLES[name] }));

/** The whole domain's. */
export const BUDGET: readonly Measure[] = termsOf(false);

/** The surface's share of what was applied. */
export const rainOf = ({ water, drip }: Snapshot): number => Math.max(0, water.applied - drip.delivered);

/** Where rain falls, it stands apart from the drip. */
export function budgetOf(scenarios: readonly Scenario[]): readonly Measure[] {
  const terms = termsOf(scenarios.some(({ roots }) => roots));
  if (!scenarios.some(hasRain)) return terms;
  const [applied, ...rest] = terms;
  const name = scenarios.some(({ surface }) => surface.held) ? 'Rain and held pond' : 'Rain';
  return [
    { ...applied, name: 'Irrigation', of: ({ drip }) => drip.delivered },
    { name, colour: SKY, of: rainOf },
    ...rest,
  ];
}

const NOMINAL: Measure = { name: 'Drip, nominal', colour: SKY, of: ({ drip }) => drip.nominal };
const DELIVERED: Measure = { name: 'Drip, delivered', colour: BLUE, of: ({ drip }) => drip.delivered };
const POTENTIAL: Measure = {
  name: 'Potential transpiration',
  colour: GREEN,
  of: ({ transpiration }) => transpiration?.potential ?? null,
};

/** With those that only a row has. Over laterals side by side, a width runs from outer edge to outer edge. */
export function sizesOf(scenarios: readonly Scenario[]): readonly Measure[] {
  const sizes = scenarios.some(({ geometry }) => geometry === 'row') ? [...SIZES, MIDWAY] : SIZES;
  if (scenarios.every((scenario) => lateralCount(scenario) === 1)) return sizes;
  return sizes.map((size) =>
    [WIDTH, WET_SURFACE, MIDWAY].includes(size) ? { ...size, name: `${size.name}, overall` } : size,
  );
}

/** What the budget's terms fall short of, where any of the scenarios lets them. */
export function demandsOf(scenarios: readonly Scenario[]): Measure[] {
  const hasBackPressure = scenarios.some(({ emitters }) => emitters.some(({ cavity }) => cavity?.inlet));
  return [
    ...(scenarios.some(({ roots }) => roots) ? [POTENTIAL] : []),
    ...(hasBackPressure ? [NOMINAL, DELIVERED] : []),
  ];
}

export const DEMAND_MET: Pick<Measure, 'name' | 'of'> = {
  name: 'Demand met, %',
  of: ({ transpiration }) =>
    transpiration?.potential ? percentMet(transpiration.actual / transpiration.potential) : null,
};

/** Those of a season's days that have ended by then. */
export function stressDays({ days }: Season, until: number): number {
  return days.filter(({ hours, mm }) => hours <= until + 1e-6 && mm.transpired < STRESSED_BELOW * mm.demand).length;
}

/** Whose water a volume is. */
export function volumesFor(scenario: Scenario): string {
  const isBed = lateralCount(scenario) > 1;
  if (scenario.geometry === 'planar') return isBed ? 'along the bed, with all its laterals' : 'along the lateral';
  const drippers = lateralCount(scenario) * scenario.emitters.length;
  return drippers > 1 ? `for ${drippers} drippers, one of each lateral` : 'for one dripper';
}

export function waterUnit({ geometry }: Scenario, units: Units): Unit {
  return UNITS[units][geometry === 'planar' ? 'lineWater' : 'water'];
}

import type { Field, Snapshot } from '../measures/snapshot';
import { type DrawnSolute, solutesAmong } from '../report/bulb/concentrations';
import type { Paint } from '../report/bulb/paint';
import type { View } from '../report/bulb/sample-field';
import type { Theme } from '../report/draw/svg';
import type { Units } from '../report/text/units';
import type { Domain, Pulse, Scenario } from '../scenario/scenario';

/** What a colour scale can show, by its name in a link, with its name in the menu. A solute goes by its own there. */
export const QUANTITIES = {
  waterContent: 'Water content',
  gain: 'Gain in water',
  head: 'Pressure head',
  solute1: 'First solute',
  solute2: 'Second solute',
  solute3: 'Third solute',
  solute4: 'Fourth solute',
  salinity: 'Salinity',
} as const;

export type Quantity = keyof typeof QUANTITIES;

/** The solute that a quantity stands for among some runs, in the run where it is strongest. */
export function soluteFor(quantity: Quantity, scenarios: readonly Scenario[]): DrawnSolute | undefined {
  return quantity.startsWith('solute') ? solutesAmong(scenarios).at(Number(quantity.slice(-1)) - 1) : undefined;
}

/** Its name in the menu; undefined if none of the runs has it. */
export function menuName(quantity: Quantity, scenarios: readonly Scenario[]): string | undefined {
  if (quantity.startsWith('solute'))
    return soluteFor(quantity, scenarios)?.name.replace(/^./, (first) => first.toUpperCase());
  return quantity !== 'salinity' || scenarios.some(({ salinity }) => salinity) ? QUANTITIES[quantity] : undefined;
}

/** One run at one moment, and how to show it. */
export interface Scene {
  readonly scenario: Scenario;
  readonly domain: Domain;
  readonly field: Field;
  readonly snapshot: Snapshot;
  /** When each emitter runs, by its schedule or its trigger. */
  readonly waterings: readonly (readonly Pulse[])[];
  /** Soil darkened by its water, from the driest to the wettest that this run has. */
  readonly soilPaint: Paint;
  /** What both views colour their cuts with: the above, or a scale that compared runs share. */
  readonly paint: Paint;
  /** The soil in view, which compared runs share. It may reach past the domain. */
  readonly view: View;
  /** Those that are drawn beside it, and itself, for whatever else must be on one scale. */
  readonly company: readonly Scenario[];
  readonly units: Units;
  readonly theme: Theme;
}

/** For each emitter, whether it runs at this time. */
export function running({ waterings, snapshot: { hours } }: Scene): boolean[] {
  return waterings.map((pulses) => pulses.some(({ start, end }) => start < hours && hours <= end));
}

/** Warrick's solution is summed for evenly spaced laterals, and knows nothing of a bed's. */
export function hasAnalyticFront({ scenario }: Scene): boolean {
  return scenario.bed === undefined;
}

// Every figure that is shown is converted and rounded here. Results, JSON and CSV stay metric.
import type { Units } from '../../scenario/written-units';
import { fixed, significant } from './numbers';
import type { Column } from './table';

export type { Units };

/** A unit to show: its name, as a scenario file may spell it too, and its size in the program's own units. */
export interface Unit {
  readonly name: string;
  readonly size: number;
  /** In a table; 1 if absent. */
  readonly decimals?: number;
}

/** In cm, litres, grams and m². */
const [INCH, FOOT, GALLON, OUNCE, ACRE] = [2.54, 30.48, 3.785411784, 28.349523125, 4046.8564224];

/** What each kind of figure is kept in, and then its metric and its US unit. */
const KINDS = {
  /** cm. */
  length: [unit('cm', 1), unit('in', INCH)],
  distance: [unit('m', 100, 0), unit('ft', FOOT, 0)],
  bore: [unit('mm', 0.1), unit('in', INCH, 2)],
  /** cm of water. */
  pressure: [unit('bar', 1019.716, 2), unit('psi', 70.307)],
  tension: [unit('kPa', 10.19716), unit('cbar', 10.19716)],
  /** mm of water over the ground. */
  depth: [unit('mm', 1), unit('in', 10 * INCH, 2)],
  /** cm/h. */
  rate: [unit('mm/d', 0.1 / 24, 2), unit('in/d', INCH / 24, 3)],
  rainfall: [unit('mm/h', 0.1), unit('in/h', INCH, 3)],
  conductivity: [unit('cm/d', 1 / 24, 2), unit('in/h', INCH, 3)],
  /** 1/cm, and cm/√h. */
  inverseLength: [unit('1/cm', 1, 4), unit('1/in', 1 / INCH, 4)],
  sorptivity: [unit('cm/√h', 1, 2), unit('in/√h', INCH, 2)],
  /** cm³/h, or that for each cm of lateral. */
  discharge: [unit('L/h', 1000, 3), unit('gph', 1000 * GALLON, 3)],
  lineDischarge: [unit('L/h/m', 10, 3), unit('gph/100ft', (10 * GALLON) / FOOT, 2)],
  lateralFlow: [unit('L/h', 1000), unit('gpm', 60_000 * GALLON, 2)],
  blockFlow: [unit('m³/h', 1e6), unit('gpm', 60_000 * GALLON)],
  /** Litres, or litres for each metre of lateral. */
  water: [unit('L', 1, 2), unit('gal', GALLON, 2)],
  lineWater: [unit('L/m', 1, 2), unit('gal/100ft', GALLON / FOOT, 2)],
  blockWater: [unit('m³', 1000), unit('gal', GALLON, 0)],
  /** m², or m² for each metre of lateral. */
  area: [unit('m²', 1, 3), unit('ft²', (FOOT / 100) ** 2, 2)],
  lineArea: [unit('m²/m', 1, 3), unit('ft²/ft', FOOT / 100, 2)],
  land: [unit('hectare', 10_000), unit('acre', ACRE)],
  /** Grams, grams for each metre of lateral, and kg/ha. */
  mass: [unit('g', 1, 3), unit('oz', OUNCE, 4)],
  lineMass: [unit('g/m', 1, 3), unit('oz/100ft', OUNCE / FOOT, 3)],
  perArea: [unit('kg/ha', 1), unit('lb/ac', (160 * OUNCE) / ACRE)],
  /** Of a water content. */
  content: [unit('cm³/cm³', 1, 3), unit('in³/in³', 1, 3)],
} as const;

function unit(name: string, size: number, decimals = 1): Unit {
  return { name, size, decimals };
}

function system(side: 0 | 1): Readonly<Record<keyof typeof KINDS, Unit>> {
  const entries = Object.entries(KINDS).map(([kind, pair]) => [kind, pair[side]]);
  return Object.fromEntries(entries) as Record<keyof typeof KINDS, Unit>;
}

export const UNITS = { metric: system(0), us: system(1) } as const;

/** For a fraction. */
export const PERCENT = unit('%', 0.01);

/** Those that results and messages name. An mm is then of water, and an L/h a dripper's. */
const BY_METRIC_NAME = new Map(
  Object.values(KINDS)
    .filter((pair) => pair !== KINDS.bore && pair !== KINDS.lateralFlow)
    .map((pair) => [pair[0].name, pair]),
);

/** What to show for a figure that is in the metric unit of this name, as a budget's is. Others, as dS/m, are kept. */
export function unitFor(metricName: string, units: Units): Unit {
  const pair = BY_METRIC_NAME.get(metricName.replace('2', '²'));
  if (!pair) return unit(metricName, 1, 2);
  const shown = pair[units === 'us' ? 1 : 0];
  return { ...shown, size: shown.size / pair[0].size };
}

/** The number alone, as a table's cell; a dash where there is none. */
export function figure(value: number | null | undefined, unit: Unit, decimals = unit.decimals ?? 1): string {
  return value === null || value === undefined ? '-' : fixed(value / unit.size, decimals);
}

export function show(value: number, unit: Unit, decimals?: number): string {
  return `${figure(value, unit, decimals)} ${unit.name}`;
}

/** To so many significant digits, for a size that was given or a figure in a sentence. */
export function showDigits(value: number, { name, size }: Unit, digits = 3): string {
  return `${significant(value / size, digits)} ${name}`;
}

/** A length as one would say it: to the nearest unit, or to a tenth when under ten. */
export function showSize(cm: number, units: Units): string {
  const { length } = UNITS[units];
  return show(cm, length, cm / length.size < 10 ? 1 : 0).replace('.0 ', ' ');
}

/** As in "0 to 45 cm". */
export function showRange(from: number, to: number, unit: Unit): string {
  return `${significant(from / unit.size, 3)} to ${showDigits(to, unit)}`;
}

export function figureColumn<Row>(
  heading: string,
  unit: Unit,
  of: (row: Row) => number | null | undefined,
  decimals?: number,
): Column<Row> {
  return { heading, unit: unit.name, cell: (row) => figure(of(row), unit, decimals) };
}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
/** A quotation, a list of units or the value of an override; or else a figure, or a range, with its unit. */
const IN_MESSAGE = new RegExp(
  String.raw`"[^"]*"|\(mm, cm, [^)]*\)|(?<![\w.,=]|=-)(?:(${NUMBER})( to -?|(?<=between -?${NUMBER}) and -?))?(${NUMBER}) ` +
    String.raw`(m²(?! for each metre)|(?:cm(?:/d)?|mm(?:/[dh])?|m|L(?:/h)?(?:/m)?|kg/ha|bar)(?![\w/²³]))`,
  'g',
);

/** A warning or an error, whose metric figures are turned into these units. */
export function inUnits(message: string, units: Units): string {
  if (units === 'metric') return message;
  return message.replace(IN_MESSAGE, (whole, from?: string, joint?: string, to?: string, name?: string) => {
    if (name === undefined) return whole;
    const us = unitFor(name, units);
    const converted = (number?: string): string => spoken(Number(number) / us.size);
    return `${from === undefined ? '' : converted(from) + joint}${converted(to)} ${us.name}`;
  });
}

/** Two or three digits, but all of a round size that the user may have written, as 1.25 in. */
function spoken(value: number): string {
  if (value >= 100) return fixed(value, 0);
  const three = significant(value, 3);
  return value >= 10 || Math.abs(Number(three) - value) < 1e-5 * value ? three : significant(value, 2);
}

import { InputError } from '../input/input-error';
import { normalised, splitNumber } from './number';
import { quote } from '../input/quote';
import { parseUnit } from './unit-expression';
import { ONE, type Unit } from './unit-names';

interface Kind {
  readonly noun: string;
  /** The first is the one suggested for a bare number. */
  readonly units: readonly string[];
  readonly example: string;
  readonly powers: readonly Partial<Unit>[];
  /** The size of the unit that values are kept in, if that is not made of cm, hours and grams. */
  readonly size?: number;
  /** Symbols that mean something else in other kinds. */
  readonly spelled?: readonly (readonly [RegExp, string])[];
}

const KINDS = {
  length: { noun: 'a length', units: ['cm', 'mm', 'm', 'in', 'ft'], example: '20 cm', powers: [{ length: 1 }] },
  head: {
    noun: 'a head or pressure',
    units: ['cm', 'm', 'kPa', 'bar', 'psi', 'pF'],
    example: '-200 cm',
    powers: [{ length: 1 }, { pressure: 1 }],
  },
  time: { noun: 'a time', units: ['h', 's', 'min', 'd', 'weeks'], example: '6 h', powers: [{ time: 1 }] },
  rate: {
    noun: 'a length per time',
    units: ['cm/d', 'cm/h', 'mm/h', 'm/s', 'in/h'],
    example: '25 cm/d',
    powers: [{ length: 1, time: -1 }],
  },
  inverseLength: {
    noun: 'an inverse length',
    units: ['1/cm', '1/m', '1/kPa'],
    example: '0.075 1/cm',
    powers: [{ length: -1 }, { pressure: -1 }],
  },
  discharge: {
    noun: 'a discharge',
    units: ['L/h', 'gph', 'mL/min', 'cm3/h'],
    example: '2 L/h',
    powers: [{ length: 3, time: -1 }],
  },
  lineDischarge: {
    noun: 'a discharge per length',
    units: ['L/h/m', 'gph/100ft', 'gpm/100ft'],
    example: '4 L/h/m',
    powers: [{ length: 2, time: -1 }],
  },
  fraction: { noun: 'a share', units: ['%', 'cm3/cm3'], example: '12 %', powers: [{}] },
  density: { noun: 'a density', units: ['g/cm3', 'kg/m3'], example: '1.45 g/cm3', powers: [{ mass: 1, length: -3 }] },
  concentration: {
    noun: 'a concentration',
    units: ['mg/L', 'g/L', 'ppm', 'g/m3'],
    example: '200 mg/L',
    powers: [{ mass: 1, length: -3 }],
    spelled: [[/^mg(?![a-z])/i, 'milligram']],
  },
  conductivity: {
    noun: 'an electrical conductivity',
    units: ['dS/m', 'mS/cm', 'µS/cm', 'mmho/cm'],
    example: '2 dS/m',
    powers: [{ conductance: 1, length: -1 }],
    size: 0.01,
    spelled: [
      [/^ms(?![a-z])/i, 'millisiemens'],
      [/^[uμ]s(?![a-z])/i, 'microsiemens'],
      [/^s(?![a-z])/i, 'siemens'],
    ],
  },
  diffusivity: {
    noun: 'an area per time',
    units: ['cm2/h', 'cm2/d', 'cm2/s', 'm2/s'],
    example: '0.07 cm2/h',
    powers: [{ length: 2, time: -1 }],
  },
  sorption: {
    noun: 'a volume per mass',
    units: ['cm3/g', 'L/kg', 'm3/kg'],
    example: '0.25 cm3/g',
    powers: [{ length: 3, mass: -1 }],
    spelled: [[/\bmg\b/, 'milligram']],
  },
  inverseTime: { noun: 'an inverse time', units: ['1/h', '1/d'], example: '0.02 1/h', powers: [{ time: -1 }] },
} as const satisfies Record<string, Kind>;

export type QuantityKind = keyof typeof KINDS;

export interface Quantity {
  readonly kind: QuantityKind;
  /** In cm, hours and grams; a share is a fraction of one, and a conductivity is in dS/m. */
  readonly value: number;
}

const ALL_KINDS = Object.keys(KINDS) as QuantityKind[];
const DIMENSIONS = ['length', 'time', 'mass', 'pressure', 'conductance'] as const;

/** Drops the rounding error of a conversion, so that 0.07 m is 7 cm and 1440 min is the same instant as 1 d. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

function isOfKind(unit: Unit, kind: QuantityKind): boolean {
  const { powers }: Kind = KINDS[kind];
  return powers.some((power) => DIMENSIONS.every((name) => unit[name] === (power[name] ?? ONE[name])));
}

/** For example "a time, such as 6 h". */
export function describeKinds(kinds: readonly QuantityKind[]): string {
  return kinds.map((kind) => `${KINDS[kind].noun}, such as ${KINDS[kind].example}`).join(', or ');
}

/** pF is log10 of the suction in cm, and is written on either side of its number. */
function headFromPF(text: string): number | undefined {
  const match = /^pf ?=? ?(.+)$|^(.+?) ?pf$/i.exec(text);
  const number = match && splitNumber(match[1] ?? match[2]);
  if (number?.rest !== '') return undefined;
  if (number.value < 0) throw new InputError(`${quote(text)} is negative, but pF already means suction: drop the sign`);
  return -(10 ** number.value);
}

function convert(text: string, kinds: readonly QuantityKind[]): Quantity {
  const head = kinds.includes('head') ? headFromPF(text) : undefined;
  if (head !== undefined) return { kind: 'head', value: head };

  const number = splitNumber(text);
  if (!number) throw new InputError(`found ${quote(text)}; expected ${describeKinds(kinds)}`);
  const units = kinds.flatMap((kind) => KINDS[kind].units);
  if (number.rest === '') {
    const others = units.slice(1).join(', ');
    throw new InputError(`${text} has no unit. Write it with one, as in "${text} ${units[0]}" (or ${others})`);
  }
  const { spelled = [] }: Kind = KINDS[kinds[0]];
  const unit = parseUnit(spelled.reduce((symbols, [symbol, name]) => symbols.replace(symbol, name), number.rest));
  if (!unit) {
    throw new InputError(
      `unknown unit ${quote(number.rest)} in ${quote(text)}. Use one number with ${units.join(', ')}`,
    );
  }
  const kind = kinds.find((candidate) => isOfKind(unit, candidate));
  if (kind) return { kind, value: (number.value * unit.size) / ((KINDS[kind] as Kind).size ?? 1) };

  const actual = ALL_KINDS.find((candidate) => isOfKind(unit, candidate));
  const found = actual ? `is ${KINDS[actual].noun}` : 'has the wrong kind of unit';
  throw new InputError(`${quote(text)} ${found}; expected ${describeKinds(kinds)}`);
}

/** Reads a value that may be of several kinds, and says which it was. */
export function parseAnyQuantity(input: unknown, kinds: readonly QuantityKind[]): Quantity {
  if (typeof input !== 'string' && typeof input !== 'number') {
    throw new InputError(`found ${quote(input)}; expected ${describeKinds(kinds)}`);
  }
  const { kind, value } = convert(normalised(String(input)), kinds);
  if (!Number.isFinite(tidy(value))) throw new InputError(`${quote(input)} is too large a number`);
  return { kind, value: tidy(value) };
}

/** Text with a unit, as a number in cm, hours and grams. Throws an InputError that says what would be accepted. */
export function parseQuantity(input: unknown, kind: QuantityKind): number {
  return parseAnyQuantity(input, [kind]).value;
}

import { InputError } from '../input/input-error';
import { quote } from '../input/quote';

/** No value with its unit is longer; the bound keeps the patterns quick on damaged text. */
const LONGEST_VALUE = 100;

const LEADING_NUMBER =
  /^([+-]?) ?((?:\d|[.,]\d)(?:[\d.,]|[ '](?=\d{3}(?!\d)))*)(?:e([+-]?\d+)| ?[x*] ?10\^([+-]?\d+))?/i;
const PLAIN = /^\d*[.,]?\d*$/;
const COMMA_EITHER_WAY = /^[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([,. '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Replaces what word processors and papers put for minus signs, powers, products and spaces with plain text. */
export function normalised(text: string): string {
  if (text.length > LONGEST_VALUE) throw new InputError(`${quote(text)} is too long to be a number or a quantity`);
  return text
    .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, '^$&')
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[·⋅∙×]/g, '*')
    .replace(/[⁄∕]/g, '/')
    .replace(/’/g, "'")
    .replace(/[“”]|′′/g, '"')
    .replace(/′/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}

function withDecimalPoint(digits: string, text: string): string {
  if (COMMA_EITHER_WAY.test(digits)) {
    const [thousands, decimal] = [digits.replace(',', ''), digits.replace(',', '.')];
    throw new InputError(
      `${quote(text)} is ambiguous: the comma may mark thousands or decimals. Write ${thousands} or ${decimal}`,
    );
  }
  if (PLAIN.test(digits)) return digits.replace(',', '.');
  const grouped = GROUPED.exec(digits);
  if (!grouped) throw new InputError(`cannot read the number in ${quote(text)}. Write it like 1234.5`);
  return `${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? ''}`;
}

/** Splits plain text into its leading number and the rest; undefined when it does not start with a number. */
export function splitNumber(text: string): { value: number; rest: string } | undefined {
  const match = LEADING_NUMBER.exec(text);
  if (!match) return undefined;
  const [whole, sign, digits, exponent, powerOfTen] = match;
  const value = Number(`${sign}${withDecimalPoint(digits, text)}e${exponent ?? powerOfTen ?? 0}`);
  if (!Number.isFinite(value)) throw new InputError(`${quote(text)} is too large a number`);
  // Adding zero turns -0 into 0.
  return { value: value + 0, rest: text.slice(whole.length).trim() };
}

/** A number without a unit, given as a number or as text with either decimal mark. */
export function parseNumber(input: unknown): number {
  if (typeof input === 'number' && Number.isFinite(input)) return input;
  const number = typeof input === 'string' ? splitNumber(normalised(input)) : undefined;
  if (number?.rest !== '') throw new InputError(`found ${quote(input)}; expected a number without a unit, such as 1.5`);
  return number.value;
}

import * as z from 'zod';
import { InputError } from '../../input/input-error';
import { parseNumber } from '../../units/number';
import { describeKinds, parseQuantity, tidy, type QuantityKind } from '../../units/quantity';
import { fourFigures, quote } from '../../input/quote';
import { MAX_HOURS } from '../limits';
import { fold } from '../../input/spelling';
import type { Measure } from './notes';
import { reject, unexpected } from './structure';

/** Says what is wrong with a value, in words that follow the value itself; undefined if nothing is. */
export interface Rule {
  (value: number): string | undefined;
  /** The range to tell users of. The rules that hold for every length or time leave it out. */
  readonly least?: number;
  readonly most?: number;
}

export function within(least: number, most: number, complaint: string): Rule {
  return Object.assign((value: number) => (value >= least && value <= most ? undefined : complaint), { least, most });
}

export function atLeast(least: number, complaint: string): Rule {
  return Object.assign((value: number) => (value >= least ? undefined : complaint), { least });
}

export function atMost(most: number, complaint: string): Rule {
  return Object.assign((value: number) => (value <= most ? undefined : complaint), { most });
}

/** A limit so wide that it only catches slips. The manual and editors do not state it. */
export function unstated(rule: Rule): Rule {
  return (value) => rule(value);
}

export function countUpTo(most: number): Rule {
  const inRange = within(1, most, `must be a whole number from 1 to ${most}`);
  return Object.assign((count: number) => inRange(Number.isInteger(count) ? count : NaN), { least: 1, most });
}

/** Notes what a value measures, and the range that its rules accept. */
export function measuring(kind: Measure['kind'], ...rules: Rule[]): z.GlobalMeta {
  const { least } = rules.findLast((rule) => rule.least !== undefined) ?? {};
  const { most } = rules.findLast((rule) => rule.most !== undefined) ?? {};
  return { measure: { kind, least, most } satisfies Measure };
}

export const positive: Rule = (value) => (value > 0 ? undefined : 'must be above zero');
export const notNegative: Rule = (value) => (value >= 0 ? undefined : 'must not be negative');

/** A kilometre: far beyond any bulb, so that a larger figure is a slip. */
const LONGEST_LENGTH = 100_000;

export const withinReach: Rule = (value) => (value <= LONGEST_LENGTH ? undefined : 'is beyond the limit of 1 km');
export const withinTimeLimit: Rule = (value) => (value <= MAX_HOURS ? undefined : 'is beyond the limit of 5 years');

/** A single value, turned into its meaning by a function that throws an InputError. */
export function scalar<Output>(
  expected: string,
  read: (input: unknown) => Output,
  type: string | string[] = 'string',
): z.ZodType<Output> {
  return z
    .unknown()
    .transform((input, context) => {
      if (input === undefined) return reject(context, unexpected(input, expected));
      try {
        return read(input);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return reject(context, error.message);
      }
    })
    .register(z.globalRegistry, { type });
}

export function obeying(rules: readonly Rule[], value: number, input: unknown): number {
  for (const rule of rules) {
    const complaint = rule(value);
    if (complaint) throw new InputError(`${quote(input)} ${complaint}`);
  }
  return value;
}

const DATE = /^\s*\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b/;

export function quantity(kind: QuantityKind, ...rules: Rule[]): z.ZodType<number> {
  function read(input: unknown): number {
    if (kind === 'time' && typeof input === 'string' && DATE.test(input))
      throw new InputError(
        `${quote(input)} is a date, which this key does not take. Give a time such as 7 d; times count from the start of the run`,
      );
    return obeying(rules, parseQuantity(input, kind), input);
  }
  return scalar(describeKinds([kind]), read).meta(measuring(kind, ...rules));
}

export function plainNumber(...rules: Rule[]): z.ZodType<number> {
  return scalar('a number', (input) => obeying(rules, parseNumber(input), input), 'number').meta(
    measuring('number', ...rules),
  );
}

export function depth(): z.ZodType<number> {
  const downward: Rule = (value) => (value >= 0 ? undefined : 'is above the surface. Depth is positive downward');
  return quantity('length', downward, withinReach);
}

/** pF 7. */
const OVEN_DRY_HEAD = -1e7;

export const moisterThanOvenDry: Rule = (head) =>
  head >= OVEN_DRY_HEAD ? undefined : 'is drier than oven-dry soil (pF 7). Check the unit';

/** A head of either sign. */
export function boundaryHead(): z.ZodType<number> {
  return quantity('head', moisterThanOvenDry, withinReach);
}

export function suction(): z.ZodType<number> {
  const negative: Rule = (head) =>
    head < 0 ? undefined : `must be below zero. A suction has a minus sign, as in ${fourFigures(-head || -300)} cm`;
  return quantity('head', negative, moisterThanOvenDry).meta(measuring('suction'));
}

/** cm/h; far beyond any weather, so that a larger figure is a slip. */
const HIGHEST_DEMAND = 10;

/** A potential rate of evaporation or transpiration. */
export function demand(): z.ZodType<number> {
  const loss: Rule = (rate) =>
    rate >= 0 ? undefined : 'must not be negative: a loss to the air is written as positive';
  const earthly = atMost(HIGHEST_DEMAND, 'is beyond the limit of 100 mm/h. Check the unit');
  function read(input: unknown): number {
    // Other rates are conductivities, whose usual unit would make this one ten times too much.
    if (/^\s*\d*[.,]?\d+\s*$/.test(String(input)) && typeof input !== 'object') {
      throw new InputError(`${String(input)} has no unit. Write it with one, as in "${String(input)} mm/d" (or in/d)`);
    }
    return obeying([loss, earthly], parseQuantity(input, 'rate'), input);
  }
  return scalar('a rate, such as 4 mm/d', read).meta(measuring('demand'));
}

/** With a `unit`, or as a plain number. One that would be at most `most` only as a percentage is refused. */
function readFraction(input: unknown, unit: RegExp, most: number): number {
  if (typeof input === 'string' && unit.test(input)) return parseQuantity(input, 'fraction');
  const value = parseNumber(input);
  if (value <= most || value > 100 * most) return value;
  throw new InputError(`${value} looks like per cent. Write ${tidy(value / 100)} or "${value} %"`);
}

/** Volumetric: a plain fraction, or a share with its unit. */
export function waterContent(...rules: Rule[]): z.ZodType<number> {
  const fraction = within(0, 1, 'must lie between 0 and 1');
  const read = (input: unknown): number => obeying([fraction, ...rules], readFraction(input, /[%a-df-z]/i, 1), input);
  return scalar('a water content, such as 0.25', read, ['number', 'string']).meta(measuring('waterContent'));
}

const ANSWERS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

function readAnswer(input: unknown): boolean {
  const answer = typeof input === 'object' ? undefined : ANSWERS.get(fold(String(input)));
  if (answer === undefined) throw new InputError(unexpected(input, 'true or false'));
  return answer;
}

export function yesOrNo(): z.ZodType<boolean> {
  return scalar('true or false', readAnswer, 'boolean');
}

/** A part of a whole, as `40 %` or 0.4. `most` is the largest that makes sense. */
export function share(most = 1, ...rules: Rule[]): z.ZodType<number> {
  const inRange = within(0, most, `must lie between 0 and ${100 * most} %`);
  const read = (input: unknown): number => obeying([inRange, ...rules], readFraction(input, /%/, most), input);
  return scalar('a share, such as 40 %', read, ['number', 'string']).meta(measuring('fraction', inRange, ...rules));
}

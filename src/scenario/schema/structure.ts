import * as z from 'zod';
import { quote } from '../../input/quote';
import type { KeyPath } from '../scenario-error';
import { didYouMean, fold, isMapping } from '../../input/spelling';

const MOST_UNKNOWN_KEYS = 20;
const LONG_LIST = 50;

/** Compiling a section's parser takes longer than reading a scenario without it. */
export const READ_ONCE = { jitless: true };

export function reject(context: z.core.ParsePayload, message: string, path: KeyPath = []): never {
  context.issues.push({ code: 'custom', message, path: [...path], input: context.value });
  return z.NEVER;
}

export function unexpected(value: unknown, expected: string): string {
  return value === undefined ? `is missing. Give ${expected}` : `found ${quote(value)}; expected ${expected}`;
}

function unknownKey(key: string, value: unknown, keys: readonly string[], hint?: string): string {
  if (hint) return `unknown key ${quote(key)}. ${hint}`;
  if (value === null && /^\d/.test(key)) {
    return 'inside { } a comma ends the value. Write the number before this with a decimal point and no commas';
  }
  if (value === null && key.includes(':')) return 'a key needs a space after its colon';
  return `unknown key ${quote(key)}.${didYouMean(key, keys)} The keys here are ${keys.join(', ')}`;
}

/** A set of known keys, read in any letter case. A key with no value counts as absent. `hints` are for keys that are often tried. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
  example: string,
  hints: Readonly<Record<string, string>> = {},
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const byFolded = new Map(keys.map((key) => [fold(key), key]));
  const hinted = new Map(Object.entries(hints).map(([key, hint]) => [fold(key), hint]));
  const blank = Object.fromEntries(keys.map((key) => [key, undefined]));
  return z.preprocess((input, context) => {
    if (!isMapping(input)) return reject(context, unexpected(input, `keys, as in ${example}`));
    // Absent keys are listed too, so that each value words its own "is missing".
    const known: Record<string, unknown> = { ...blank };
    for (const [written, value] of Object.entries(input)) {
      const key = byFolded.get(fold(written));
      if (key === undefined)
        reject(context, unknownKey(written, value, keys, hinted.get(fold(written))), [quote(written).slice(1, -1)]);
      else if (known[key] !== undefined) reject(context, 'is given twice. Keep one', [key]);
      else known[key] = value ?? undefined;
      if (context.issues.length >= MOST_UNKNOWN_KEYS) break;
    }
    return known;
  }, z.strictObject(shape));
}

/** A list, refused unread if it is too long. A single entry needs no brackets. */
export function listOf<Item>(item: z.ZodType<Item>, most: number, noun: string): z.ZodType<Item[]> {
  return z.preprocess(
    (input, context) => {
      const list: unknown[] = Array.isArray(input) ? input : [input];
      if (input === undefined) return reject(context, unexpected(input, `a list of ${noun}`));
      if (list.length > most) return reject(context, `has ${list.length} ${noun}; the limit is ${most}`);
      // A long list is read only as far as its first bad entry: thousands of complaints overflow zod's stack.
      const firstBad = list.length > LONG_LIST ? list.findIndex((entry) => !item.safeParse(entry).success) : -1;
      return firstBad < 0 ? list : list.slice(0, firstBad + 1);
    },
    z.array(item).max(most).register(z.globalRegistry, { noun }),
  );
}

/** One of several forms. Unlike a union, it reports the mistakes of only the form that the user was writing. */
export function oneOf<Output>(
  forms: readonly z.ZodType<Output>[],
  pick: (input: unknown) => z.ZodType<Output>,
): z.ZodType<Output> {
  return z
    .unknown()
    .transform((input, context) => {
      const result = pick(input).safeParse(input, READ_ONCE);
      if (result.success) return result.data;
      for (const { message, path } of result.error.issues) reject(context, message, path as KeyPath);
      return z.NEVER;
    })
    .meta({
      // A getter, so that the work is done only when a JSON Schema is asked for.
      get anyOf() {
        return forms.map((form) => ({ ...z.toJSONSchema(form, { io: 'input' }), $schema: undefined }));
      },
    });
}

/** For editors: names to offer, without refusing other spellings. Zod would drop `examples` from an input's schema. */
export function suggesting(names: readonly string[]): z.GlobalMeta {
  return { anyOf: [{ enum: names }, { type: 'string' }] };
}

/** One of a few phrases, in any letter case. `otherForm` is what else the key accepts, for the message. */
export function choice<const Name extends string>(
  names: readonly [Name, ...Name[]],
  otherForm?: string,
): z.ZodType<Name> {
  const listed = [...names.map((name) => `"${name}"`), ...(otherForm ? [otherForm] : [])].join(' or ');
  return z.preprocess((input, context) => {
    if (typeof input !== 'string') return reject(context, unexpected(input, listed));
    const name = names.find((candidate) => fold(candidate) === fold(input));
    return name ?? reject(context, `${unexpected(input, listed)}.${didYouMean(input, names)}`);
  }, z.enum(names));
}

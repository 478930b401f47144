// Numbers as they stand in a control's field.
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import type { Unit } from '../../report/text/units';
import { normalised, splitNumber } from '../../units/number';
import { parseUnit } from '../../units/unit-expression';
import type { Unit as Dimensioned } from '../../units/unit-names';

/** As typed if it was typed in this unit. A converted value is rounded as a label would be: 7.9 in, not 7.874. */
export function shownNumber(value: number, { size }: Unit): number {
  const exact = value / size;
  const typed = Number(exact.toPrecision(4));
  if (Math.abs(typed - exact) <= 1e-9 * Math.abs(exact)) return typed;
  return Math.abs(exact) >= 100 ? Math.round(exact) : Number(exact.toPrecision(Math.abs(exact) >= 10 ? 3 : 2));
}

/** A pressure counts as a height of water. */
function powers({ length, pressure, time, mass }: Dimensioned): string {
  return [length + pressure, time, mass].join();
}

/** "1 1/2" as 1.5; and for a time, "1:30" or "1 h 30 min" as 1.5 h. */
function asDecimal(text: string, { name }: Unit): string {
  const [, hours, minutes] = /^(\d+)(?::| ?h ?)([0-5]?\d)(?: ?(?:min|m|h))?$/.exec(text) ?? [];
  if (hours !== undefined && (name === 'h' || name === 'd')) return `${Number(hours) + Number(minutes) / 60} h`;
  return text.replace(/^(?:(\d+) )?(\d+)\/([1-9]\d?)(?![\d.])/, (_, whole = 0, over, under) =>
    String(Number(whole) + over / under),
  );
}

/** In the program's units. A bare number is in the field's unit; one with its own, such as "1 ft", is converted. */
export function readTyped(text: string, unit: Unit): number {
  const number = splitNumber(asDecimal(normalised(text.replace(/(?<=\d)(?=[¼-¾⅛-⅞])/, ' ')), unit));
  if (number && (number.rest === '' || number.rest === unit.name)) return number.value * unit.size;
  const [given, own] = [number?.rest, unit.name].map((name) => (name ? parseUnit(name) : undefined));
  if (number && given && own && powers(given) === powers(own))
    return (number.value * given.size * unit.size) / own.size;
  const found = text.trim() === '' ? 'This is empty' : `${quote(text)} cannot be read here`;
  throw new InputError(`${found}. Type a number${own ? `, as in "2" or "2 ${unit.name}"` : ''}.`);
}

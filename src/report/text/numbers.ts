/** Control characters, line and direction overrides, and code points that XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]+/gu;

/** A user's text on one line, with nothing in it that a terminal would obey. */
export function plainText(text: string): string {
  return text.replace(UNPRINTABLE, ' ');
}

/** At most this many significant digits, without trailing zeros. */
export function significant(value: number, digits: number): string {
  return String(Number(value.toPrecision(digits)));
}

/** A round number for an axis or a contour, with a true minus sign. */
export function tickLabel(value: number): string {
  return significant(value, 6).replace('-', '−');
}

/** Exactly this many decimals, and never a negative zero. */
export function fixed(value: number, decimals: number): string {
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

/** A time in the unit that it was most likely written in. */
export function formatHours(hours: number): string {
  if (hours > 0 && hours < 1) return `${significant(hours * 60, 4)} min`;
  if (hours > 72 && hours % 24 === 0) return `${hours / 24} d`;
  return `${significant(hours, 6)} h`;
}

/** Enough for four figures of the largest amount in a table. */
export function decimalsFor(largest: number): number {
  return largest > 0 ? Math.min(6, Math.max(1, 3 - Math.floor(Math.log10(largest)))) : 3;
}

const LONGEST_QUOTE = 60;
const MOST_QUOTED = 12;

/** A user's value for an error message: short, on one line, and without control characters. */
export function quote(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'a set of keys';
  if (typeof value !== 'string') return String(value);
  const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}

export function quoteAll(names: readonly string[]): string {
  return names.slice(0, MOST_QUOTED).map(quote).join(', ') + (names.length > MOST_QUOTED ? ' and more' : '');
}

/** A computed number for a message, to four significant figures. */
export function fourFigures(value: number): number {
  return Number(value.toPrecision(4));
}

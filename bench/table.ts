/** One line of the benchmark's table. */
export interface Row {
  readonly what: string;
  readonly measured: string;
  /** The same figures as a sentence for the README. */
  readonly headline?: string;
  /** Kept out of the manual: a comparison with another checkout, or a detail that only a developer needs. */
  readonly printOnly?: boolean;
}

/** A row that sets a figure against that of the checkout with this name. */
export function comparedWith({ name }: { readonly name: string }, measured: string, what = 'The same'): Row {
  return { what: `${what}, against ${name}`, measured, printOnly: true };
}

export function detail(row: Row): Row {
  return { ...row, printOnly: true };
}

/** A row with the name of the part that measured it. */
export type PartRow = Row & { readonly part: string };

export function markdownTable(rows: readonly PartRow[]): string {
  const lines = rows.map(({ part, what, measured }) => `| ${part} | ${what} | ${measured} |`);
  return ['| Part | What | Measured |', '| --- | --- | --- |', ...lines, ''].join('\n');
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Three significant figures. */
export function rounded(value: number): string {
  return String(Number(value.toPrecision(3)));
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(2)} %`;
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
}

export function timeRatio(seconds: number, against: number): string {
  return `${rounded(seconds / against)}× (${duration(seconds)} against ${duration(against)})`;
}

export function speedUp(seconds: number, slower: number): string {
  return `${rounded(slower / seconds)}× as fast (${duration(seconds)} against ${duration(slower)})`;
}

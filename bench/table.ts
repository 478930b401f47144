/** One line of the benchmark's table. */
export interface Row {
  readonly what: string;
  readonly measured: string;
  readonly target?: string;
}

export function markdownTable(rows: readonly Row[]): string {
  const lines = rows.map(({ what, measured, target = '' }) => `| ${what} | ${measured} | ${target} |`);
  return ['| What | Measured | Target |', '| --- | --- | --- |', ...lines, ''].join('\n');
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

export function duration(seconds: number): string {
  return seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
}

export function timeRatio(seconds: number, against: number): string {
  return `${rounded(seconds / against)}× (${duration(seconds)} against ${duration(against)})`;
}

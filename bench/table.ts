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

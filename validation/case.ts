import type { LineChart } from '../src/report/draw/line-chart';
import type { BackendChoice } from '../src/simulation/result';

/** One outside result: the page and the tests both run it. */
export interface Case {
  /** For `npm run validate -- NAME`. It also starts the names of its plots' files. */
  readonly name: string;
  readonly title: string;
  readonly reference: 'exact' | 'approximate' | 'simulated' | 'measured';
  /** Markdown. */
  readonly setUp: string;
  /** Markdown: why the checks that are known misses miss. */
  readonly cause?: string;
  run(backend: BackendChoice): Promise<Outcome>;
}

export interface Outcome {
  readonly checks: readonly Check[];
  readonly charts: readonly LineChart[];
  /** Markdown, after the checks. */
  readonly notes?: string;
}

/** Without bounds, a figure that is only reported. */
export interface Check {
  readonly what: string;
  /** The time, soil or run. Checks that differ only in this share a line of the page. */
  readonly where?: string;
  readonly found: number;
  readonly least?: number;
  readonly most?: number;
  readonly unit?: '%' | 'cm' | 'mm' | 'g/L' | 'points';
  /** A disagreement that no tolerance holds, and that the page's summary owns up to. */
  readonly knownMiss?: boolean;
}

export function passes({ found, least = -Infinity, most = Infinity }: Check): boolean {
  return found >= least && found <= most;
}

/** NaN if any error is, so that a missing value cannot pass. */
export function worst(errors: readonly number[]): number {
  return errors.reduce((most, error) => Math.max(most, Math.abs(error)), errors.length > 0 ? 0 : NaN);
}

/** A named soil's catalogue: "Rawls" for "sand (Rawls)". */
export function catalogueOf(soil: string): string {
  return /\((.*)\)/.exec(soil)?.[1] ?? 'Carsel';
}

export function percentOff(found: number, expected: number): number {
  return 100 * Math.abs(found / expected - 1);
}

// What each case found when it last ran. The page is written from these, so one case can be run again alone.
import { existsSync, readFileSync } from 'node:fs';
import type { Check } from './case';

export const FINDINGS_FILE = 'validation/findings.json';

export interface Finding {
  readonly checks: readonly Check[];
  /** The titles of its plots. */
  readonly plots: readonly string[];
  readonly notes?: string;
}

/** By the name of the case. */
export type Findings = Readonly<Record<string, Finding>>;

/** JSON writes NaN as null, which would pass any upper bound. */
export function parseFindings(json: string): Findings {
  return JSON.parse(json, (_, value: unknown) => value ?? NaN) as Findings;
}

export function lastFindings(): Findings {
  return existsSync(FINDINGS_FILE) ? parseFindings(readFileSync(FINDINGS_FILE, 'utf8')) : {};
}

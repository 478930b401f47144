import { parseScenario } from '../src/scenario/parse';
import type { Scenario } from '../src/scenario/scenario';
import { SWMS_CASES } from '../validation/other-solvers';

/** A file under scenarios/, with `KEY=VALUE` overrides. The page and a fresh process can both run one. */
export interface Case {
  readonly file: string;
  readonly set?: readonly string[];
}

const TEXTS = import.meta.glob<string>('../scenarios/**/*.yaml', { query: '?raw', import: 'default', eager: true });

export const REFERENCE_CASES = SWMS_CASES.map(({ file, snapshots }) => ({
  file: `reference/${file}`,
  name: file.replace('swms-', ''),
  moments: snapshots.map(({ moments }) => moments),
}));

export function scenarioOf({ file, set }: Case): Scenario {
  return parseScenario(TEXTS[`../scenarios/${file}.yaml`], { file, set });
}

export function buriedIn(width: number, depth: number, cell: number): Case {
  return { file: 'buried', set: [`domain={ width: ${width} cm, depth: ${depth} cm, cell: ${cell} cm }`] };
}

/** A crop watered daily, whose roots take up about what it is given, so that one day is much like the next. */
export function season(days: number): Case {
  return {
    file: 'field-week',
    set: [`emitters.0.schedule.0.times=${days}`, `report.times=[${days} d]`],
  };
}

export const SEASON_DAYS = [7, 70];

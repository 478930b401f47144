import { InputError } from '../input/input-error';
import { prefixed } from '../input/option-error';
import { quote } from '../input/quote';
import type { Snapshot } from '../measures/snapshot';
import { type Stamp, stamped, stampOf } from '../report/formats/stamp';
import { originOf } from '../scenario/parse';
import type { Geometry, RootZone, Scenario } from '../scenario/scenario';
import { withRunner } from '../simulation/batch/with-runner';
import type { RunResult } from '../simulation/result';
import { type Compared, type Comparison, type Figures, runComparison } from '../studies/compare/compare';
import { commonBasis, parseRootZone } from '../studies/compare/basis';
import { type StudyOptions, withOverrides } from './options';

/** The options of `compare`. */
export interface CompareOptions extends StudyOptions {
  /**
   * The root zone: `45 cm`, from the surface down, or `10 cm..45 cm`. By default the scenarios' own, or else the top 40
   * cm.
   */
  readonly rootZone?: string;
  /** What to call each scenario in messages and under `file`. By default its file, or else `scenario 1` and so on. */
  readonly labels?: readonly string[];
}

/** What `compare` resolves to: the document that `dripfront compare --json` prints. */
export interface CompareResult extends Stamp {
  /** The version of this document's format. */
  readonly version: 1;
  /** Where it was computed: `webgpu` or `cpu`, and the name of the device. */
  readonly backend: RunResult['backend'];
  /** The root zone that all the scenarios were given. */
  readonly rootZone: { readonly topCm: number; readonly bottomCm: number };
  /** The gain in water content that counts as wetted, in all the scenarios. */
  readonly frontThreshold: number;
  /** The report times that all the scenarios were given. */
  readonly hours: readonly number[];
  /** What was assumed, and what makes the comparison less than like for like. */
  readonly notes: readonly string[];
  /** One for each scenario, in the order given. */
  readonly scenarios: readonly {
    /** Its letter in tables and pictures, from A. */
    readonly letter: string;
    readonly name: string;
    /** Its label, or else its file. */
    readonly file: string;
    readonly geometry: Geometry;
    /** The units of `applied` and `wetSurface` in its `figures`. */
    readonly units: Compared['units'];
    readonly domain: RunResult['domain'];
    /** What a user should know before trusting the figures, in sentences. */
    readonly warnings: readonly string[];
    /** The figures that are compared, for each of `hours`. */
    readonly figures: readonly Figures[];
    /** All its figures, for each of `hours`. */
    readonly snapshots: readonly Snapshot[];
  }[];
}

/** @internal The document, and the fields behind it that a picture needs. */
interface CompareDetail {
  readonly result: CompareResult;
  readonly comparison: Comparison;
  readonly stamp: Stamp;
}

/** @internal */
export function compare(given: readonly Scenario[], options: CompareOptions & { detail: true }): Promise<CompareDetail>;
/** Simulates 2 to 26 scenarios and sets them side by side, at the same times and with the same root zone. */
export function compare(scenarios: readonly Scenario[], options?: CompareOptions): Promise<CompareResult>;
export async function compare(
  given: readonly Scenario[],
  options: CompareOptions & { detail?: true } = {},
): Promise<CompareResult | CompareDetail> {
  if (!Array.isArray(given)) throw new InputError(`found ${quote(given)}; expected a list of scenarios, as in [a, b].`);
  const { set, rootZone, labels, signal, onProgress } = options;
  const scenarios = given.map((scenario) => withOverrides(scenario, set));
  const alternatives = scenarios.map((scenario, index) => ({
    origin: labels?.[index] ?? originOf(scenario).file ?? `scenario ${index + 1}`,
    scenario,
  }));
  const basis = commonBasis(alternatives, rootZone === undefined ? undefined : readRootZone(rootZone));
  const comparison = await withRunner(options, scenarios.length, (runner) =>
    runComparison(basis, runner, { signal, onProgress: (done, total) => onProgress?.(done / total) }),
  );
  const stamp = stampOf(scenarios, rootZone === undefined ? undefined : { rootZone });
  const result = stamped(documentOf(comparison), stamp);
  return options.detail ? { result, comparison, stamp } : result;
}

function readRootZone(text: string): RootZone {
  try {
    return parseRootZone(typeof text === 'string' ? text : JSON.stringify(text));
  } catch (error) {
    throw prefixed(error, (name) => name('rootZone'));
  }
}

function documentOf(comparison: Comparison): Omit<CompareResult, keyof Stamp> {
  const { backend, rootZone, frontThreshold, times, notes, entries } = comparison;
  return {
    version: 1,
    backend,
    rootZone: { topCm: rootZone.top, bottomCm: rootZone.bottom },
    frontThreshold,
    hours: times,
    notes,
    scenarios: entries.map(({ letter, name, origin, units, figures, simulation: { scenario, result } }) => ({
      letter,
      name,
      file: origin,
      geometry: scenario.geometry,
      units,
      domain: result.domain,
      warnings: result.warnings,
      figures,
      snapshots: result.snapshots,
    })),
  };
}

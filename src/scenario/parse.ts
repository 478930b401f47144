import { decodeText } from '../input/decode-text';
import { quote } from '../input/quote';
import { assemble } from './resolve/assemble';
import { Findings } from './resolve/findings';
import { checkAvailableWater } from './resolve/layers';
import { warnOfOverruled } from './resolve/overruled';
import { MAX_FILE_BYTES } from './limits';
import { applyOverrides, overrideAt, parseOverride } from './overrides';
import type { ReadFile, Scenario, ScenarioSource } from './scenario';
import { ScenarioError, type KeyPath, type Mistake, type ScenarioProblem } from './scenario-error';
import { scenarioSchema } from './schema/file';
import { READ_ONCE } from './schema/structure';
import { writtenUnits } from './written-units';
import { readYaml, type YamlDocument } from './yaml-document';

export { ScenarioError };

/** The options of `parseScenario`. */
export interface ParseOptions {
  /** The file's name, for messages. It also names a scenario that has no `name`. */
  readonly file?: string;
  /** Values to change, applied in order, such as `['emitters.0.depth=25 cm', 'soil.ks=40 cm/d']`. */
  readonly set?: readonly string[];
  /**
   * Gives the contents of `weather.file`, a `log` or `sensors.file`, from its path as written. Studies of the scenario
   * use it too. Each function is asked for a file only once.
   */
  readonly readFile?: ReadFile;
}

/** Tracing a mistake to its line searches the document, so a hopeless file has only its first ones traced. */
const MOST_PROBLEMS = 100;

type Origin = Pick<ParseOptions, 'file' | 'readFile'>;

/** Kept beside the scenarios, which are plain data that can be sent to a worker. */
const origins = new WeakMap<Scenario, Origin>();

/** The file that a scenario was read from, and what opens the files that it names. */
export function originOf(scenario: Scenario): Origin {
  return origins.get(scenario) ?? {};
}

function nameFromFile(file: string | undefined): string {
  return (
    file
      ?.split(/[\\/]/)
      .at(-1)
      ?.replace(/\.\w+$/, '') || 'Untitled scenario'
  );
}

function check(
  written: unknown,
  { file, set = [], readFile }: ParseOptions,
  locate?: YamlDocument['locate'],
): Scenario {
  const overrides = set.map(parseOverride);
  const source = applyOverrides(written, overrides);
  const units = writtenUnits(source);

  function refuse(mistakes: readonly Mistake[]): never {
    const problems = mistakes.slice(0, MOST_PROBLEMS).map(({ path, message }): ScenarioProblem => {
      const override = overrideAt(overrides, path, written);
      return { ...(override ? { override: override.text } : locate?.(path)), key: path.join('.'), message };
    });
    throw new ScenarioError(
      problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
      file,
      units,
    );
  }

  const parsed = scenarioSchema.safeParse(source, READ_ONCE);
  if (!parsed.success) refuse(parsed.error.issues.map(({ path, message }) => ({ path: path as KeyPath, message })));
  const findings = new Findings();
  const { design } = parsed.data;
  const scenario = assemble({ ...parsed.data, ...(design && { design: { ...design, units } }) }, findings, readFile);
  if (findings.mistakes.length > 0) refuse(findings.mistakes);
  warnOfOverruled(parsed.data, scenario, findings);
  checkAvailableWater(scenario, findings);
  const checked = {
    name: parsed.data.name || nameFromFile(file),
    ...scenario,
    warnings: findings.warnings,
    source: source as ScenarioSource,
  };
  origins.set(checked, { file, readFile });
  return checked;
}

/** Checks a scenario given as plain data, in the shape of the file. Throws a ScenarioError. */
export function scenarioFromSource(source: unknown, options: ParseOptions = {}): Scenario {
  return check(source, options);
}

function isTextOrBytes(input: unknown): boolean {
  return typeof input === 'string' || ArrayBuffer.isView(input) || input instanceof ArrayBuffer;
}

function isTooLarge(input: string | Uint8Array): boolean {
  if (input.length > MAX_FILE_BYTES) return true;
  return typeof input === 'string' && new TextEncoder().encode(input).length > MAX_FILE_BYTES;
}

/**
 * Reads and checks a scenario, given as YAML or JSON, in a string or in bytes.
 *
 * @throws `InputError` if the scenario is wrong. Its message names the lines and keys.
 * @example
 * ```ts
 * const scenario = parseScenario(readFileSync('scenarios/buried.yaml'), { set: ['soil=loam'] });
 * ```
 */
export function parseScenario(input: string | Uint8Array, options: ParseOptions = {}): Scenario {
  function refuse(message: string): never {
    throw new ScenarioError([{ key: '', message }], options.file);
  }
  if (!isTextOrBytes(input))
    refuse(
      `found ${quote(input)}; parseScenario takes YAML or JSON, as text or bytes. For an object, call parseScenario(JSON.stringify(object))`,
    );
  if (isTooLarge(input)) refuse(`the file is larger than ${MAX_FILE_BYTES / 1e6} MB, the limit for a scenario`);
  const text = decodeText(input);
  if (text.includes('\0')) refuse('this is not a text file. A scenario is YAML or JSON');
  const { data, problems, locate } = readYaml(text);
  if (problems.length > 0) throw new ScenarioError(problems, options.file);
  if (data === null && !options.set?.length) refuse('the file is empty. A scenario needs a soil and emitters');
  return check(data, options, locate);
}

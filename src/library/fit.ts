import { InputError } from '../input/input-error';
import { OptionError, prefixed } from '../input/option-error';
import { quote } from '../input/quote';
import { fold, valueAt } from '../input/spelling';
import type { FitDocument } from '../report/fit/document';
import { type Stamp, stamped, stampOf } from '../report/formats/stamp';
import { FIT_COLUMNS } from '../scenario/fit-columns';
import type { Scenario } from '../scenario/scenario';
import { fitSchema } from '../scenario/schema/fit';
import type { Fit, GroupedFit } from '../studies/fit/fit-table';
import type { FitRequest } from '../studies/fit/request';
import type { RetentionModel } from '../studies/fit/retention';
import { holdsReadings, withLogger } from '../studies/fit/sensors/logger';
import { readMeasurements } from '../studies/fit/table/measurements';
import type { TableSettings } from '../studies/fit/table/settings';
import { parseQuantity, type QuantityKind } from '../units/quantity';
import { type StudyOptions, withOverrides } from './options';

/** The options of `fit`. */
export interface FitOptions extends StudyOptions, TableSettings {
  /** The table's name, for messages and the result's `settings`. */
  readonly file?: string;
  /**
   * For wetting fronts or a logger's readings, the field that gave them, with a first guess at its soil. Retention
   * points take their Ks from it. Its `fit` block holds defaults for these options.
   */
  readonly scenario?: Scenario;
  /** For retention points: `van-genuchten`, the default, or `brooks-corey`. */
  readonly model?: string;
  /** For retention points: the saturated conductivity that completes the soil, such as `25 cm/d`. */
  readonly ks?: string;
  /**
   * The scenario's layer to fit, from 1 at the top; by default the first emitter's, or the one with the most sensors.
   */
  readonly layer?: number;
  /** For wetting fronts: the standard error of one measurement; `1 cm` by default. */
  readonly error?: string;
  /** For a logger's readings: also fit a factor on the crop's use of water. */
  readonly cropUse?: boolean;
}

/**
 * What `fit` resolves to: the document that `dripfront fit --json` prints. Its `kind` is `retention`, `fronts`,
 * `sensors` or `groups`.
 */
export type FitResult = FitDocument & Stamp;

/** @internal The document, and what a report needs besides. */
interface FitDetail {
  readonly result: FitResult;
  readonly answer: Fit | GroupedFit;
  readonly stamp: Stamp;
  /** As it was asked for. */
  readonly layer?: number;
}

const TABLE_SETTINGS = [
  ...(Object.keys(FIT_COLUMNS) as (keyof typeof FIT_COLUMNS)[]),
  'group',
  'sheet',
  'unit',
  'timeUnit',
] as const;
const MODELS: Record<RetentionModel, string> = { 'van Genuchten': 'vg', 'Brooks-Corey': 'bc' };

function modelOf(text: string | undefined): RetentionModel | undefined {
  if (text === undefined) return undefined;
  const names = Object.keys(MODELS) as RetentionModel[];
  const model = names.find((name) => [fold(name), MODELS[name]].includes(fold(String(text))));
  if (model) return model;
  throw new OptionError((name) => `${name('model')}: found ${quote(text)}; give van-genuchten or brooks-corey.`);
}

function positive(option: string, text: string | undefined, kind: QuantityKind): number | undefined {
  if (text === undefined) return undefined;
  try {
    const value = parseQuantity(text, kind);
    if (value > 0) return value;
    throw new InputError(`found ${quote(text)}; give a value above zero`);
  } catch (error) {
    throw prefixed(error, (name) => name(option));
  }
}

function refuse(options: FitOptions, names: readonly (keyof FitOptions)[], reason: string): void {
  const given = names.find((option) => options[option] !== undefined);
  if (given) throw new OptionError((name) => `${name(given)} does not apply: ${reason}.`);
}

function defaultsIn(scenario: Scenario | undefined): ReturnType<typeof fitSchema.parse> {
  return fitSchema.parse(valueAt(scenario?.source, 'fit') ?? {});
}

/** @internal How to read a table, by the options or else by the scenario. */
export function tableSettings(options: FitOptions): TableSettings {
  const defaults = defaultsIn(options.scenario);
  const given = TABLE_SETTINGS.map((key) => [key, options[key] ?? defaults[key]]).filter(
    ([, value]) => value !== undefined,
  );
  return Object.fromEntries(given.map(([key, value]) => [key, String(value).trim()]));
}

async function fitAny(
  input: string | Uint8Array,
  file: string,
  settings: TableSettings,
  options: FitOptions,
  request: FitRequest,
): Promise<Fit | GroupedFit> {
  const { scenario } = request;
  if (holdsReadings(input, file, settings, scenario)) {
    const holds = `${file} holds the readings of sensors`;
    if (!scenario) {
      throw new OptionError(
        (name) =>
          `${holds}, which need the field that they lie in. Add ${name('scenario')}, with the emitter, its waterings, the starting moisture and a guess at the soil.`,
      );
    }
    refuse(options, ['model', 'ks', 'error', 'timeUnit'], holds);
    const { fitSensors } = await import('../studies/fit/sensors/sensors');
    return fitSensors(withLogger(scenario, input, file, options.unit), request);
  }
  const measured = readMeasurements(input, file, settings);
  if (measured.kind === 'fronts') {
    refuse(
      options,
      ['model', 'ks', 'cropUse'],
      `${file} holds wetting fronts, whose fit starts from the scenario's soil`,
    );
  } else {
    refuse(
      options,
      scenario ? ['error', 'cropUse'] : ['layer', 'error', 'cropUse', 'set'],
      `${file} holds retention points`,
    );
  }
  return (await import('../studies/fit/fit-table')).fitTable(measured, request);
}

/** @internal */
export function fit(table: string | Uint8Array, options: FitOptions & { detail: true }): Promise<FitDetail>;
/**
 * Fits a soil's parameters to retention points, dug wetting fronts or a logger's readings. The table is text, or the
 * bytes of a text or .xlsx file.
 */
export function fit(table: string | Uint8Array | ArrayBuffer, options?: FitOptions): Promise<FitResult>;
export async function fit(
  table: string | Uint8Array | ArrayBuffer,
  options: FitOptions & { detail?: true } = {},
): Promise<FitResult | FitDetail> {
  const { file = 'table' } = options;
  options.signal?.throwIfAborted();
  const input = table instanceof ArrayBuffer ? new Uint8Array(table) : table;
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError(`found ${quote(table)}; expected a table, as text or bytes.`);
  }
  const scenario = options.scenario === undefined ? undefined : withOverrides(options.scenario, options.set);
  const defaults = defaultsIn(scenario);
  const values = {
    model: modelOf(options.model ?? defaults.model),
    ks: positive('ks', options.ks, 'rate'),
    layer: options.layer ?? (defaults.layer === undefined ? undefined : Number(defaults.layer)),
    error: positive('error', options.error ?? defaults.error, 'length'),
  };
  const settings = tableSettings({ ...options, scenario });
  // The optimiser is large, and a program that fits nothing should not wait for it.
  const { fitDocument } = await import('../report/fit/document');
  const answer = await fitAny(input, file, settings, options, { ...options, scenario, ...values });

  const { model, ks: ksCmPerHour, layer, error: errorCm } = values;
  const used = Object.entries({
    table: file,
    ...settings,
    model,
    ksCmPerHour,
    layer,
    errorCm,
    cropUse: options.cropUse,
  });
  const stamp = stampOf(
    answer.kind === 'sensors' ? answer.scenario : scenario,
    Object.fromEntries(used.filter(([, value]) => value !== undefined)),
  );
  const result = stamped(fitDocument(answer), stamp);
  return options.detail ? { result, answer, stamp, layer } : result;
}

import { type Stamp, stamped, stampOf } from '../report/formats/stamp';
import { originOf } from '../scenario/parse';
import type { Scenario } from '../scenario/scenario';
import { withRunner } from '../simulation/batch/with-runner';
import type { Design, DesignAnswer } from '../studies/design/answer';
import { briefOf, expectedRuns, runDesign } from '../studies/design/design';
import { mapWinner, type WinnerMap } from '../studies/design/map';
import { type StudyOptions, withOverrides } from './options';
import { samplingOf } from './sampling';

/** The options of `design`. */
export interface DesignOptions extends StudyOptions {
  /**
   * Also tries the best layouts in this many soils, drawn at random within the soil's uncertainty, and adds
   * `uncertainty` to the result.
   */
  readonly samples?: number;
  /** The seed of the random soils of `samples`; 1 by default. */
  readonly seed?: number;
  /** Tries every combination of depth, spacing and discharge. It takes minutes. */
  readonly full?: boolean;
}

/** What `design` resolves to: the document that `dripfront design --json` prints. */
export interface DesignResult extends DesignAnswer, Stamp {}

/** @internal The document, and what a report needs besides. */
interface DesignDetail {
  readonly result: DesignResult;
  readonly answer: Design;
  /** If it was asked for, and there are samples and a winner. */
  readonly map?: WinnerMap;
  readonly stamp: Stamp;
}

/** @internal */
export function design(given: Scenario, options: DesignOptions & { detail: { map?: boolean } }): Promise<DesignDetail>;
/** Finds the layout and run time that satisfy the crop with the fewest cautions, then the least water and hardware, for a scenario's `design` block. */
export function design(scenario: Scenario, options?: DesignOptions): Promise<DesignResult>;
export async function design(
  given: Scenario,
  options: DesignOptions & { detail?: { map?: boolean } } = {},
): Promise<DesignResult | DesignDetail> {
  const { detail, signal, onProgress } = options;
  const scenario = withOverrides(given, options.set);
  const sampling = samplingOf(options);
  const settings = { sampling, full: options.full };
  const mapped = detail?.map ? sampling : undefined;
  const runs = expectedRuns(briefOf(scenario, originOf(scenario).file), settings) + (mapped?.samples ?? 0);
  let done = 0;
  // A search does not know its length, so the fraction slows as it nears 1.
  const onRun = (): void => onProgress?.(Math.tanh((1.4 * ++done) / runs));
  const { answer, map } = await withRunner(options, runs, async (runner) => {
    const answer = await runDesign(scenario, { runner, signal, onRun }, settings);
    return { answer, map: mapped && (await mapWinner(answer, mapped, { runner, signal, onRun })) };
  });
  onProgress?.(1);
  const stamp = stampOf(scenario, options.full ? { ...sampling, full: true } : sampling);
  const result = stamped(answer.result, stamp);
  return detail ? { result, answer, map, stamp } : result;
}

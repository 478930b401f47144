import { type Stamp, stamped, stampOf } from '../report/formats/stamp';
import { originOf } from '../scenario/parse';
import type { Scenario } from '../scenario/scenario';
import { withRunner } from '../simulation/batch/with-runner';
import { batching } from '../studies/design/measure/queue';
import { runSchedule, type Schedule, type ScheduleAnswer } from '../studies/schedule/schedule';
import { type StudyOptions, withOverrides } from './options';

/** The options of `schedule`. */
export type ScheduleOptions = StudyOptions;

/** What `schedule` resolves to: the document that `dripfront schedule --json` prints. */
export interface ScheduleResult extends ScheduleAnswer, Stamp {}

/** About as many runs as a schedule takes, most of them for its sensor. */
const USUAL_RUNS = 60;

/** @internal The document, and what a report needs besides. */
export async function scheduleInDetail(
  given: Scenario,
  options: ScheduleOptions = {},
): Promise<Schedule & { result: ScheduleResult; stamp: Stamp }> {
  const changed = withOverrides(given, options.set);
  const asked = changed.scheduling ? changed : withOverrides(changed, ['scheduling={}']);
  const { scheduling } = asked;
  if (!scheduling) throw new Error('The scenario was read without its scheduling.');
  // The weather and any refills reach as far as the report does.
  const times = [scheduling.from, scheduling.end].filter((hours) => hours > 0).map((hours) => `${hours} h`);
  const scenario = withOverrides(asked, [`report.times=[${times.join()}]`]);
  let done = 0;
  // A search does not know its length, so the fraction slows as it nears 1.
  const onRun = (): void => options.onProgress?.(Math.tanh((1.4 * ++done) / USUAL_RUNS));
  const found = await withRunner(options, USUAL_RUNS, (runner) =>
    runSchedule(scenario, scheduling, batching(runner, options.signal, onRun), originOf(scenario).file),
  );
  options.onProgress?.(1);
  const stamp = stampOf(scenario);
  return { ...found, result: stamped(found.answer, stamp), stamp };
}

/**
 * Plans the coming waterings of an installed system, and finds the place and threshold for a sensor that could start
 * them.
 */
export async function schedule(scenario: Scenario, options?: ScheduleOptions): Promise<ScheduleResult> {
  return (await scheduleInDetail(scenario, options)).result;
}

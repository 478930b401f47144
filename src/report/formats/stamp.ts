import { version } from '../../../package.json';
import type { Sweep } from '../../studies/sweep/sweep';
import { sweptWeather } from '../../studies/sweep/weather';
import { varyOf } from '../../studies/sweep/values';
import { selfContained } from '../../scenario/self-contained';
import type { Scenario, ScenarioSource } from '../../scenario/scenario';

/** What made a result: enough to make it again. */
export interface Stamp {
  /** The version of Dripfront that made the result. */
  readonly dripfront: string;
  /**
   * The scenario as written, after any overrides, with the data that it took from a weather file and from logs. A list
   * for a comparison; absent if the result comes from no scenario.
   */
  readonly scenario?: ScenarioSource | readonly ScenarioSource[];
  /** What else the result depends on, such as a sweep's values or a seed. */
  readonly settings?: object;
}

export function stampOf(scenario?: Scenario | readonly Scenario[], settings?: object): Stamp {
  return {
    dripfront: version,
    ...(scenario && { scenario: 'source' in scenario ? selfContained(scenario) : scenario.map(selfContained) }),
    ...(settings && { settings }),
  };
}

/** Weather that differs between the runs cannot stand in their scenario, so it is listed in the settings. */
export function sweepStamp(sweep: Sweep): Stamp {
  const { shared, each } = sweptWeather(sweep);
  return stampOf({ ...sweep.base, fileWeather: shared }, { vary: varyOf(sweep.axes), ...(each && { weather: each }) });
}

/** The document with the stamp's keys at its end. Its own keys keep their values. */
export function stamped<Document extends object>(document: Document, stamp: Stamp): Document & Stamp {
  return { ...document, ...stamp, ...document };
}

/** JSON on one line of ASCII, with nothing in it that could end a comment, open a tag or split a cell. */
export function inertJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]|[<>&;]|-(?=-)/g, escape);
}

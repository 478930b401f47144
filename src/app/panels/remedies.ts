// The edits that a run's warnings ask for.
import { DAY } from '../../units/constants';
import { writtenLength, type Draft } from '../controls/draft';
import { editText } from '../controls/edit-text';
import { withRunLength } from '../controls/folders/station';
import { timingChanges } from '../controls/folders/timing';
import { revise } from '../controls/revise';
import type { Domain } from '../../scenario/scenario';

/** Gives the scenario's new text. */
export type Remedy = (draft: Draft) => string;

const USUAL_PRESSURE = { metric: '1 bar', us: '15 psi' };

function withInletPressure(draft: Draft): string {
  const buried = draft.scenario.emitters.flatMap(({ depth }, i) => (depth > 0 ? `emitters.${i}.inletPressure` : []));
  return revise(draft, Object.fromEntries(buried.map((key) => [key, USUAL_PRESSURE[draft.units]])));
}

function throughAllWater(draft: Draft): string {
  const { emitters, surface } = draft.scenario;
  const ends = [...emitters.flatMap(({ pulses }) => pulses), ...surface.rain].map(({ end }) => end);
  return withRunLength(draft, DAY * Math.ceil(Math.max(...ends) / DAY));
}

function withRefills(draft: Draft): string {
  return revise(draft, Object.assign({}, ...draft.scenario.emitters.map((_, i) => timingChanges(draft, i, 'refill'))));
}

/** `domain` is that of the run which gave the warning. */
export function remedyFor(warning: string, domain: Domain): Remedy | undefined {
  const side = /increase domain\.(width|depth)/.exec(warning)?.[1] as 'width' | 'depth' | undefined;
  if (side)
    return ({ text, units }) =>
      editText(text, { [`domain.${side}`]: writtenLength(2 * domain[side], units), 'domain.cell': undefined });
  if (warning.includes('Start it drier')) return (draft) => revise(draft, { initial: { depletion: '50 %' } });
  if (warning.includes('give inletPressure')) return withInletPressure;
  if (/^(?:emitters|surface\.rain).*Add a later time/.test(warning)) return throughAllWater;
  if (warning.includes("the crop's use was given back")) return withRefills;
  const unused = /^([\w.]+): (?:is not used|has no effect)/.exec(warning)?.[1];
  return unused === undefined ? undefined : ({ text }) => editText(text, { [unused]: undefined });
}

import type { Units } from '../../report/text/units';
import { editText, type Changes } from '../controls/edit-text';
import { nameOf } from '../controls/revise';
import { parseScenario } from '../../scenario/parse';
import type { Scenario } from '../../scenario/scenario';
import { USUAL_LOOK, type Arrangement, type Look } from '../state/arrangement';

export interface Lesson {
  readonly id: string;
  readonly title: string;
  /** What to see in it. It names no figure, so that it holds in any units. */
  readonly sentence: string;
  /** One scenario, or A and B, each as changes to `START`. */
  readonly runs: readonly Changes[];
  readonly look?: Partial<Look>;
  /** When the sentence is to be seen, if not as the water stops. */
  readonly hours?: number;
  /** For a sentence that invites a change: it stays through edits while this holds. */
  readonly holds?: (scenario: Scenario) => boolean;
}

const START = `name: A lesson
soil: sandy loam
initial: { depletion: 50 % }
emitters:
  - depth: 20 cm
    discharge: 1 L/h
    schedule: [{ duration: 6 h }]
report: { times: [6 h, 12 h] }
`;

/** Every size that a lesson uses, as it is sold and said in the US. */
const IN_US: Readonly<Record<string, string>> = {
  '0 cm': '0 in',
  '5 cm': '2 in',
  '10 cm': '4 in',
  '15 cm': '6 in',
  '18 cm': '7 in',
  '20 cm': '8 in',
  '30 cm': '12 in',
  '35 cm': '14 in',
  '36 cm': '14 in',
  '40 cm': '16 in',
  '50 cm': '20 in',
  '60 cm': '24 in',
  '75 cm': '30 in',
  '100 cm': '40 in',
  '120 cm': '48 in',
  '150 cm': '60 in',
  '200 cm': '80 in',
  '490 cm': '16 ft',
  '670 cm': '22 ft',
  '0.5 L/h': '0.125 gph',
  '1 L/h': '0.25 gph',
  '2 L/h': '0.5 gph',
  '12 L/h': '3 gph',
  '4 mm/d': '0.16 in/d',
  '6 mm/d': '0.25 in/d',
};

function inUsSizes(text: string): string {
  return text.replace(/[\d.]+ (?:cm|L\/h|mm\/d)/g, (size) => IN_US[size] ?? size);
}

function textOf(changes: Changes, units: Units): string {
  const metric = editText(START, changes);
  const text = units === 'us' ? inUsSizes(metric) : metric;
  return editText(text, { name: changes.name ?? nameOf(parseScenario(text)) });
}

export function arrangementOf({ id, runs, look, hours }: Lesson, units: Units): Arrangement {
  const [text, pinned] = runs.map((changes) => textOf(changes, units)).reverse();
  return {
    work: { mode: pinned === undefined ? 'explore' : 'compare', text, pinned, lesson: id },
    units,
    look: { ...USUAL_LOOK, ...look },
    hours,
  };
}

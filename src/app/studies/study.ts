import type { Units } from '../../report/text/units';
import type { Scenario } from '../../scenario/scenario';
import type { BatchRunner } from '../../simulation/batch/batch';
import type { Draft } from '../controls/draft';
import type { Mode } from '../state/arrangement';

/** A question that takes many runs to answer. It puts its fields in `form`. */
export type Study<Question = unknown> = (form: HTMLElement, bench: StudyBench) => StudyView<Question>;

/** Draws what a study found. `askAgain` runs the question as it then stands. */
export type Answer = (look: { readonly units: Units; readonly dark: boolean }, askAgain: () => void) => Node;

export interface StudyView<Question = unknown> {
  /** The button's words; "Run" by default. */
  readonly action?: string;
  /** Stands in the answer's place until there is one. */
  readonly introduction?: Node;
  /** All that an answer depends on, as plain data. The answer holds for as long as this stays the same. */
  question(): Question;
  /** Called when the study comes into view, and whenever the work or the units change while it is. */
  refresh(): void;
  /** It takes every input from the question. What it throws is shown. */
  run(question: Question, tools: StudyTools): Promise<Answer>;
}

export interface StudyBench {
  /** The scenario that the controls edit. */
  readonly text: string;
  readonly scenario: Scenario;
  /** Its text as it stands. With a mistake, the two above are the last that could be read. */
  readonly writing: string;
  /** What to say of that mistake. */
  readonly mistake?: string;
  /** A, while the controls change it along with B. */
  readonly twin?: Draft;
  /** A and B, while two are compared. */
  readonly pair?: readonly [Scenario, Scenario];
  /** The design's question, if the user has edited it. */
  readonly brief?: string;
  readonly units: Units;
  readonly mode: Mode;
  /** Puts another scenario in this one's place, and one in its twin's, as a step that can be undone. */
  open(text: string, twin?: string): void;
  /** Shows one scenario, or two side by side, on the stage. */
  show(text: string, beside?: string): void;
  /** As the controls do. Throws an InputError while the text has a mistake. */
  edit(text: string): void;
  editBrief(brief: string): void;
}

export interface StudyTools {
  readonly runner: BatchRunner;
  /** Aborted by the Stop button. */
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

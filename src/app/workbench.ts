import { InputError } from '../input/input-error';
import type { Units } from '../report/text/units';
import { ControlPanel } from './controls/control-panel';
import type { Draft } from './controls/draft';
import { addProbe, clearProbes, moveBarrier, moveEmitter } from './controls/edit';
import { FOLDERS } from './controls/folders';
import { lastTime } from './controls/report-times';
import { TextEditor } from './controls/text-editor';
import { briefFollowing } from './design/brief';
import { action, darkScheme, find, setText, tabs } from './dom';
import { arrangementOf, type Lesson } from './gallery/lesson';
import { LESSONS } from './gallery/lessons';
import { Details } from './panels/details';
import { clearNews, mention, notify } from './panels/notice';
import { Results } from './panels/results';
import { plainWords } from './plain-words';
import { chosenBackend } from './runs/batch-runner';
import { Setup } from './runs/setup';
import { Address } from './state/address';
import { MODES, type Arrangement, type Look, type Mode, type Work } from './state/arrangement';
import { UndoStack } from './state/undo';
import type { StudyBench } from './studies/study';
import { studyBench } from './studies/study-bench';
import { rememberUnits } from './state/remembered-units';

const SIDES = { a: 'A', b: 'B', both: 'Both' };
type Side = keyof typeof SIDES;
const SIDE_HINTS: Record<Side, string> = {
  a: 'The controls change A, and B stays.',
  b: 'The controls change B, and A stays.',
  both: 'What A and B share changes in both.',
};

/** What is edited by dragging. */
const DRAGGED = '.lil-slider, .section-handle, .bed-plan';

/** Holds the user's work, and keeps every panel, the address and the undo list in step with it. */
export class Workbench {
  work: Work = { mode: 'explore', text: '' };
  units: Units = 'metric';
  readonly address = new Address(() => this.arrangement);
  readonly forStudies: StudyBench = studyBench(this);
  readonly details = new Details(this.forStudies);
  readonly results = new Results({
    section: (run) => ({
      onProbe: (point) => this.rewrite(run, ({ text, scenario, units }) => addProbe(text, scenario, point, units)),
      onDrag: (edit) =>
        this.rewrite(run, ({ text, scenario, units }) =>
          'barrier' in edit
            ? moveBarrier(text, scenario, edit.barrier, units)
            : moveEmitter(text, scenario, edit.emitter, edit.depth, units),
        ),
    }),
    onClearProbes: () => {
      for (const run of this.setups.keys()) this.rewrite(run, ({ text }) => clearProbes(text));
    },
    onApply: (run, remedy) => this.rewrite(run, remedy),
    onLook: () => this.address.follow(),
  });

  private side: Side = 'b';
  private readonly b = new Setup(() => this.showAnswer());
  private a?: Setup;
  private readonly history = new UndoStack<Work>();
  private readonly controls = new ControlPanel(find('#controls'), FOLDERS, (text, twin) =>
    this.editByControl(text, twin),
  );
  private readonly editor = new TextEditor(find('#editor'), (text) => this.edit(this.asEdited(text)));
  private readonly showMode = tabs(find('#mode'), MODES, (mode) => this.enter(mode));
  private readonly showUnits = tabs(find('#units'), { metric: 'Metric', us: 'US' }, (units) => this.useUnits(units));
  private readonly showSide = tabs(find('#side'), SIDES, (side) => {
    this.side = side;
    this.show();
  });
  /** A drag, while it lasts. */
  private press?: object;
  /** Whether the work is as it was opened, so that Back should return here after an edit. */
  private isFresh = true;

  constructor() {
    addEventListener(
      'pointerdown',
      ({ target }) => (this.press = (target as Element).closest(DRAGGED) ? {} : undefined),
      { capture: true },
    );
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (this.press = undefined));
    find('#backend').onchange = () => this.show();
    darkScheme().addEventListener('change', () => {
      this.results.recordings = [];
      this.show();
    });
  }

  get arrangement(): Arrangement {
    const { stage, timeline } = this.results;
    return { work: this.work, units: this.units, look: stage.look, hours: timeline.chosenHours };
  }

  /** The last readable text of each run on show: A first, if there are two. */
  get drafts(): Draft[] {
    return this.setups.flatMap(({ valid }) => (valid ? { ...valid, units: this.units } : []));
  }

  /** What the controls edit, if it has ever been readable. */
  get draft(): Draft | undefined {
    const { valid } = this.edited;
    return valid && { ...valid, units: this.units };
  }

  /** The text being edited, mistakes and all. */
  get writing(): string {
    return this.edited.text;
  }

  /** A, while the controls change it along with B. */
  get twin(): Draft | undefined {
    const { drafts } = this;
    return this.side === 'both' && drafts.length === 2 ? drafts[0] : undefined;
  }

  /** What to say if the text has a mistake. An edit of the last readable text would then wipe what was written since. */
  get mistake(): string | undefined {
    return mistakeIn(this.side === 'both' ? this.setups : [this.edited]);
  }

  /** Takes up a link, or a stop of Back or Forward. */
  arrange({ work, units, look, hours }: Arrangement, play = false): void {
    this.units = units;
    this.side = work.lesson === undefined ? 'b' : 'both';
    this.isFresh = true;
    this.results.arrange(look, hours, play);
    this.take(work);
  }

  /** Opens other work, as a stop for Back. With a look, it is shown from its beginning until `hours`. */
  open(work: Work, look?: Look, side: Side = this.side, hours?: number): void {
    this.address.step(() => {
      this.side = side;
      this.isFresh = true;
      if (look) this.results.arrange(look, hours, true);
      this.take(work);
    });
    if (look) scrollTo(0, 0);
  }

  edit(changes: Partial<Work>): void {
    const work = { ...this.work, ...changes };
    if (isSame(work, this.work)) return;
    const lesson = this.lesson?.holds && work.lesson;
    const edited = { ...work, lesson, brief: briefFollowing(work.brief, this.work.text, work.text) };
    if (this.isFresh) this.address.step(() => this.take(edited));
    else this.take(edited);
    this.isFresh = false;
  }

  /** Throws an InputError while the text has a mistake. */
  editByControl(text: string, twin?: string): void {
    if (this.mistake) throw new InputError(`Not changed. ${this.mistake}`);
    this.edit(this.asEdited(text, twin));
  }

  /** The change that puts this text in the place of the one being edited, and another in its twin's. */
  asEdited(text: string, twin?: string): Partial<Work> {
    return this.edited === this.a ? { pinned: text } : { text, ...(twin !== undefined && { pinned: twin }) };
  }

  travel(way: 'undo' | 'redo'): void {
    this.work = this.history[way](this.work) ?? this.work;
    clearNews();
    this.show();
  }

  private get lesson(): Lesson | undefined {
    return LESSONS.find(({ id }) => id === this.work.lesson);
  }

  private get setups(): Setup[] {
    return this.a && this.work.mode === 'compare' ? [this.a, this.b] : [this.b];
  }

  private get edited(): Setup {
    return this.side === 'a' ? this.setups[0] : this.b;
  }

  /** An untouched lesson is given anew, in sizes that are round in these units. Anything else stays as it is. */
  private useUnits(units: Units): void {
    rememberUnits((this.units = units));
    const { lesson, work } = this;
    const given = lesson && arrangementOf(lesson, units === 'us' ? 'metric' : 'us').work;
    if (given && isSame({ ...given, brief: work.brief }, work))
      this.work = { ...this.work, ...arrangementOf(lesson, units).work };
    this.show();
  }

  /** A comparison starts from two copies of the scenario. Once they differ, A is kept for the next visit. */
  private enter(mode: Mode): void {
    const { work } = this;
    if (mode === work.mode) return;
    const kept = work.pinned === work.text ? undefined : work.pinned;
    const isNew = mode === 'compare' && kept === undefined;
    this.open(
      { ...work, mode, lesson: undefined, pinned: isNew ? this.b.valid?.text : kept },
      undefined,
      isNew ? 'b' : this.side,
    );
    scrollTo(0, 0);
    if (mode !== 'compare' || isNew) return;
    const copy = action('Start from two copies of B', () => this.edit({ pinned: this.work.text }));
    notify('A is as you left it in Compare.', copy);
  }

  private rewrite(run: number, change: (draft: Draft) => string): void {
    const { drafts } = this;
    const mistake = mistakeIn([this.setups[run]]);
    if (mistake) return mention(`Not changed. ${mistake}`);
    try {
      const text = change(drafts[run]);
      this.edit(run < drafts.length - 1 ? { pinned: text } : { text });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notify(plainWords(error.message, this.units));
    }
  }

  private take(work: Work): void {
    if (this.work.text !== '' && !isSame(work, this.work)) this.history.record(this.work, this.press);
    this.work = work;
    clearNews();
    this.show();
  }

  private show(): void {
    const { mode, text, pinned } = this.work;
    document.body.dataset.mode = mode;
    this.b.read(text);
    if (mode === 'compare') (this.a ??= new Setup(() => this.showAnswer())).read(pinned ?? text);
    // Two runs are compared at one time, so both go on to the later end.
    const end = Math.max(...this.drafts.map(({ scenario }) => lastTime(scenario)));
    for (const setup of this.setups) setup.run(chosenBackend(), end);
    this.showMode(mode);
    this.showUnits(this.units);
    this.showSide(this.side);
    setText(find('#comparing p'), SIDE_HINTS[this.side]);
    const { lesson } = this;
    const holds = this.drafts.every(({ scenario }) => lesson?.holds?.(scenario) ?? true);
    setText(find('#lesson'), lesson && holds ? lesson.sentence : '');
    find<HTMLButtonElement>('#undo').disabled = !this.history.canUndo;
    find<HTMLButtonElement>('#redo').disabled = !this.history.canRedo;
    const { draft } = this;
    if (draft) {
      document.title = `${draft.scenario.name} · Dripfront`;
      this.controls.show(draft, this.twin);
      this.details.show(mode);
    }
    this.results.show(this.setups, this.units);
    this.showAnswer();
    this.address.follow();
  }

  private showAnswer(): void {
    this.editor.show(this.edited.text, this.edited.problems);
    this.results.redraw();
  }
}

function mistakeIn(setups: readonly Setup[]): string | undefined {
  const faulty = setups.find(({ isReadable }) => !isReadable);
  const line = faulty?.problems[0].line;
  return faulty && `As text has a mistake${line ? ` at line ${line}` : ''}. Correct it, or undo it, first.`;
}

function isSame(one: Work, other: Work): boolean {
  return one.text === other.text && one.pinned === other.pinned && one.brief === other.brief;
}

import type { Scenario } from '../scenario/scenario';
import { ControlPanel } from './controls/control-panel';
import { addProbe, clearProbes, moveBarrier, moveEmitter } from './controls/edit';
import { TextEditor } from './controls/text-editor';
import { find, setText } from './dom';
import { Figures } from './panels/figures';
import { Plots } from './panels/plots';
import { Stage } from './panels/stage';
import { showStatus } from './panels/status';
import { Timeline } from './panels/timeline';
import { chosenBackend } from './runs/batch-runner';
import type { Recording } from './runs/messages';
import { Setup } from './runs/setup';
import { Studies } from './studies/studies';
import type { StudyBench } from './studies/study';
import type { Units } from './units';

/** Everything that a link holds. */
export interface Arrangement {
  readonly text: string;
  readonly pinned?: string;
  readonly units: Units;
}

/** Holds the scenario being edited and the pinned one, and keeps every panel showing them. */
export class Workbench {
  readonly stage: Stage;
  readonly timeline: Timeline;
  /** The runs on show: the pinned one first, if there is one. */
  recordings: readonly Recording[] = [];

  readonly forStudies = studyBench(this);

  private readonly edited = new Setup(() => this.redraw());
  private pinned?: Setup;
  private readonly controls = new ControlPanel(find('#controls'), (text) => this.edit(text));
  private readonly editor = new TextEditor(find('#editor'), (text) => this.edit(text));
  private readonly figures = new Figures(find('#figures'), (hours) => this.timeline.goTo(hours));
  private readonly plots = new Plots(find('#plots'), () => this.rewrite(clearProbes));
  private readonly studies = new Studies(this.forStudies);
  private drawing = false;
  private shownProblems?: Setup['problems'];

  constructor(private readonly onRearranged: () => void) {
    this.timeline = new Timeline(find('#timeline'), () => this.redraw());
    this.stage = new Stage(
      {
        onProbe: (point) => this.rewrite((text, scenario) => addProbe(text, scenario, point, this.units)),
        onDrag: (edit) =>
          this.rewrite((text, scenario) =>
            'barrier' in edit
              ? moveBarrier(text, scenario, edit.barrier, this.units)
              : moveEmitter(text, scenario, edit.emitter, edit.depth, this.units),
          ),
      },
      () => this.redraw(),
    );
    find('#units').onchange = () => {
      this.recordings = [];
      this.showSetup();
      this.redraw();
    };
    find('#backend').onchange = () => this.arrange(this.arrangement);
  }

  get units(): Units {
    return find<HTMLSelectElement>('#units').value as Units;
  }

  get arrangement(): Arrangement {
    return { text: this.edited.text, pinned: this.pinned?.text, units: this.units };
  }

  /** The last text that could be read, and what it says. */
  get valid(): Setup['valid'] {
    return this.edited.valid;
  }

  get pinnedScenario(): Scenario | undefined {
    return this.pinned?.valid?.scenario;
  }

  arrange({ text, pinned, units }: Arrangement): void {
    find<HTMLSelectElement>('#units').value = units;
    this.pin(pinned);
    this.edit(text);
  }

  edit(text: string): void {
    this.edited.edit(text, chosenBackend());
    this.showSetup();
  }

  /** Pins a scenario as A; with none, goes back to a single run. */
  pin(text?: string): void {
    if (text === undefined) {
      this.pinned?.dispose();
      this.pinned = undefined;
    } else {
      this.pinned ??= new Setup(() => this.redraw());
      this.pinned.edit(text, chosenBackend());
    }
    setText(find('#pin'), this.pinned ? 'Stop comparing' : 'Pin as A to compare');
    if (this.valid) this.studies.refresh();
    this.onRearranged();
    this.redraw();
  }

  private rewrite(change: (text: string, scenario: Scenario) => string): void {
    if (this.valid) this.edit(change(this.valid.text, this.valid.scenario));
  }

  private showSetup(): void {
    if (this.valid) this.controls.show(this.valid.text, this.valid.scenario, this.units);
    if (this.valid) this.studies.refresh();
    this.onRearranged();
  }

  /** Draws once in the next frame, however much has changed by then. */
  private redraw(): void {
    const setups = this.pinned ? [this.pinned, this.edited] : [this.edited];
    if (document.body.dataset.state === 'ready' && setups.some(({ settled }) => !settled))
      document.body.dataset.state = 'working';
    if (this.drawing) return;
    this.drawing = true;
    requestAnimationFrame(() => {
      this.drawing = false;
      this.draw();
    });
  }

  private draw(): void {
    const setups = this.pinned ? [this.pinned, this.edited] : [this.edited];
    if (this.shownProblems !== this.edited.problems) {
      this.shownProblems = this.edited.problems;
      this.editor.show(this.edited.text, this.edited.problems);
    }
    showStatus(setups);
    if (!this.edited.recording) return;

    const recordings = setups.flatMap(({ recording }) => recording ?? []);
    if (recordings.length !== this.recordings.length || recordings.some((run, i) => run !== this.recordings[i])) {
      this.recordings = recordings;
      this.timeline.show(recordings);
      this.figures.show(recordings, this.units);
      this.plots.show(recordings, this.units);
    }
    const { hours } = this.timeline;
    this.stage.show(recordings, hours, this.units);
    this.figures.showTime(hours);
    this.plots.showTime(hours);
  }
}

function studyBench(bench: Workbench): StudyBench {
  const valid = (): NonNullable<Setup['valid']> => {
    if (!bench.valid) throw new Error('There is no scenario yet.');
    return bench.valid;
  };
  return {
    get text() {
      return valid().text;
    },
    get scenario() {
      return valid().scenario;
    },
    get pinned() {
      return bench.pinnedScenario;
    },
    get units() {
      return bench.units;
    },
    open(text) {
      bench.edit(text);
      find('.stage').scrollIntoView({ block: 'nearest' });
    },
  };
}

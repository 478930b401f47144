import type { Units } from '../../report/text/units';
import { find } from '../dom';
import type { Recording } from '../runs/messages';
import type { Setup } from '../runs/setup';
import type { SectionHandlers } from '../section/section-view';
import { isQuestion, type Look } from '../state/arrangement';
import { Figures } from './figures';
import { Plots } from './plots';
import type { Remedy } from './remedies';
import { Stage } from './stage';
import { showStatus } from './status';
import { Timeline } from './timeline';

interface Handlers {
  /** For the first of the runs on show, or the second. */
  section(run: number): SectionHandlers;
  onClearProbes(): void;
  onApply(run: number, remedy: Remedy): void;
  /** The view, the colours or the time has changed. */
  onLook(): void;
}

/** Everything that shows runs: the stage, the clock, the figures and the plots. */
export class Results {
  readonly stage: Stage;
  readonly timeline: Timeline;
  /** The runs on show: A first, if there are two. */
  recordings: readonly Recording[] = [];
  private readonly figures = new Figures(find('#figures'), (hours) => this.timeline.goTo(hours));
  private readonly plots: Plots;
  private setups: readonly Setup[] = [];
  private units: Units = 'metric';
  private isToPlay = false;
  private isDrawing = false;
  /** The first picture waits for shaders to compile: a second or so, without a graphics card. The page is busy until then. */
  private firstPicture: 'wanted' | 'sent' | 'seen' = 'wanted';

  constructor(private readonly handlers: Handlers) {
    const onLook = (): void => {
      this.redraw();
      if (!this.timeline.isRunning) handlers.onLook();
    };
    this.timeline = new Timeline(find('#timeline'), onLook);
    this.stage = new Stage([0, 1].map(handlers.section), onLook);
    this.plots = new Plots(find('#plots'), handlers.onClearProbes);
    addEventListener('resize', () => this.redraw());
  }

  show(setups: readonly Setup[], units: Units): void {
    if (units !== this.units) this.recordings = [];
    [this.setups, this.units] = [setups, units];
    this.redraw();
  }

  /** With `play`, the clock runs up to its usual stop as soon as the new runs have a first answer. */
  arrange(look: Look, hours: number | undefined, play: boolean): void {
    this.stage.look = look;
    this.timeline.goTo(hours);
    this.isToPlay = play;
  }

  /** Draws once in the next frame, however much has changed by then. */
  redraw(): void {
    if (this.setups.some(({ settled }) => !settled) && document.body.dataset.state === 'ready') {
      document.body.dataset.state = 'working';
    }
    if (this.isDrawing) return;
    this.isDrawing = true;
    requestAnimationFrame(() => {
      this.isDrawing = false;
      this.draw();
    });
  }

  private draw(): void {
    const { setups, units, timeline } = this;
    showStatus(setups, units, this.firstPicture === 'seen', this.handlers.onApply);
    find('#panes').ariaBusy = String(this.isToPlay && !setups.every(({ answered }) => answered));
    const recordings = setups.flatMap(({ recording }) => recording ?? []);
    if (recordings.length < setups.length) return;
    if (recordings.length !== this.recordings.length || recordings.some((run, i) => run !== this.recordings[i])) {
      this.recordings = recordings;
      timeline.show(recordings);
      this.figures.show(recordings, units);
      this.plots.show(recordings, units);
    }
    if (this.isToPlay && setups.every(({ answered }) => answered)) {
      this.isToPlay = false;
      timeline.introduce();
    }
    if (!isQuestion(document.body.dataset.mode)) this.stage.show(recordings, timeline.hours, units);
    this.figures.showTime(timeline.hours);
    this.plots.showTime(timeline.hours);
    if (this.firstPicture === 'wanted' && !this.stage.isLoading && setups.every(({ settled }) => settled)) {
      void this.awaitPicture();
    }
  }

  private async awaitPicture(): Promise<void> {
    this.firstPicture = 'sent';
    for (const { block } of this.stage.panes) await block?.finished();
    this.firstPicture = 'seen';
    this.redraw();
  }
}

import { messageOf } from '../../input/input-error';
import { OptionError } from '../../input/option-error';
import { darkScheme, make, setText } from '../dom';
import { plainWords } from '../plain-words';
import { withRunner } from '../runs/batch-runner';
import type { Answer, Study, StudyBench, StudyView } from './study';

const STALE = 'This answers an earlier question: the set-up or the units have changed since.';

/** Options are named as the forms label them: `Root zone` for `rootZone`. */
function inPageWords(error: unknown): string {
  if (!(error instanceof OptionError)) return messageOf(error);
  return error.wording((option) => option[0].toUpperCase() + option.slice(1).replace(/[A-Z]/g, ' $&').toLowerCase());
}

/** One study's form, its button and its last answer, which is drawn anew when the units or the scheme change. */
export class StudyPanel {
  readonly form: HTMLElement;
  readonly answer = make('div', { className: 'answers' });
  private readonly view: StudyView;
  private readonly button = make('button', { className: 'action primary', type: 'button' });
  private readonly progress = make('progress', { hidden: true, ariaLabel: 'Progress' });
  private readonly message = make('span', { role: 'status', className: 'message' });
  private running?: AbortController;
  private answered?: { readonly question: string; readonly draw: Answer; readonly took: string };
  private asked = '';
  private drawnAs = '';
  private readonly warning = make('p', { className: 'outdated' }, STALE);

  constructor(
    study: Study,
    private readonly bench: StudyBench,
  ) {
    const fields = make('div', { className: 'fields' });
    this.form = make('div', {}, fields, make('div', { className: 'go' }, this.button, this.progress, this.message));
    this.button.onclick = () => (this.running ? this.running.abort() : void this.run());
    fields.onkeydown = ({ key, target }) => {
      const isOwnField = target instanceof HTMLInputElement && !target.closest('.lil-gui');
      if (key === 'Enter' && isOwnField && !this.running) void this.run();
    };
    for (const type of ['input', 'change']) fields.addEventListener(type, () => this.markIfStale());
    this.view = study(fields, bench);
    this.answer.append(this.view.introduction ?? '');
    this.showBusy(false);
  }

  refresh(): void {
    this.view.refresh();
    // A refusal, too, belongs to its question.
    if (this.message.classList.contains('problem') && this.asked !== JSON.stringify(this.view.question())) this.say('');
    if (!this.answered) return;
    const look = { units: this.bench.units, dark: darkScheme().matches };
    if (this.drawnAs !== JSON.stringify(look))
      this.answer.replaceChildren(this.answered.draw(look, () => void (this.running ?? this.run())));
    this.drawnAs = JSON.stringify(look);
    this.markIfStale();
  }

  /** An answer to another question than the one on the page says so, and can be neither saved nor acted on. */
  private markIfStale(): void {
    if (!this.answered) return;
    const isStale = this.answered.question !== JSON.stringify(this.view.question());
    this.answer.classList.toggle('stale', isStale);
    for (const button of this.answer.querySelectorAll<HTMLButtonElement>('button.current')) button.disabled = isStale;
    if (isStale) this.answer.prepend(this.warning);
    else this.warning.remove();
    if (!this.running && !this.message.classList.contains('problem')) this.say(isStale ? '' : this.answered.took);
  }

  private async run(): Promise<void> {
    const { signal } = (this.running = new AbortController());
    const question = this.view.question();
    this.asked = JSON.stringify(question);
    const started = performance.now();
    const seconds = (): number => (performance.now() - started) / 1000;
    const onProgress = (done: number): void => {
      this.progress.value = done;
      const left = Math.ceil((seconds() * (1 - done)) / done);
      if (done > 0) this.say(`${Math.floor(100 * done)} %, about ${left} s left`);
    };
    this.showBusy(true);
    try {
      this.answered = await withRunner(async (runner) => {
        const draw = await this.view.run(question, { runner, signal, onProgress });
        const where = runner.backend.name === 'cpu' ? 'the CPU' : 'WebGPU';
        return { question: this.asked, draw, took: `Computed on ${where} in ${seconds().toFixed(1)} s.` };
      });
      [this.running, this.drawnAs] = [undefined, ''];
      this.refresh();
      this.answer.firstElementChild?.scrollIntoView({ block: 'nearest' });
    } catch (error) {
      this.say(signal.aborted ? 'Stopped.' : plainWords(inPageWords(error), this.bench.units), !signal.aborted);
    } finally {
      this.running = undefined;
      this.showBusy(false);
    }
  }

  private say(message: string, isProblem = false): void {
    setText(this.message, message);
    this.message.classList.toggle('problem', isProblem);
  }

  private showBusy(busy: boolean): void {
    setText(this.button, busy ? 'Stop' : (this.view.action ?? 'Run'));
    this.progress.hidden = !busy;
    if (!busy) return;
    this.progress.value = 0;
    this.say('');
  }
}

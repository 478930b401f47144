import { make } from '../dom';
import './text-editor.css';

interface Problem {
  readonly line?: number;
  readonly column?: number;
  readonly message: string;
}

/** Milliseconds without a keystroke before the text is handed on. */
const PAUSE = 350;

/** A text area over an unseen copy of its lines, which wraps alike and carries the numbers and the marks. */
export class TextEditor {
  private readonly area = make('textarea', { className: 'text-editor-area' });
  private readonly lines = make('div', { className: 'text-editor-lines' });
  private readonly list = make('div', { className: 'text-editor-problems' });
  private problems: readonly Problem[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    container: HTMLElement,
    private readonly onEdit: (text: string) => void,
  ) {
    const id = 'scenario-text';
    const label = make('label', { className: 'text-editor-label', htmlFor: id }, 'Scenario text');
    const [root, frame, sheet] = ['', '-frame', '-sheet'].map((part) =>
      make('div', { className: `text-editor${part}` }),
    );
    Object.assign(this.area, { id, spellcheck: false, autocapitalize: 'off', autocomplete: 'off' });
    this.area.setAttribute('autocorrect', 'off');
    this.area.setAttribute('aria-describedby', (this.list.id = `${id}-problems`));
    this.lines.setAttribute('aria-hidden', 'true');
    this.list.setAttribute('role', 'alert');
    sheet.append(this.lines, this.area);
    frame.append(sheet);
    root.append(label, frame, this.list);
    container.append(root);

    this.area.addEventListener('input', () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.handOn(), PAUSE);
      this.drawLines();
    });
    this.area.addEventListener('blur', () => this.handOn());
    // A slider takes its starting point when it is pressed, which is before the focus moves.
    addEventListener('pointerdown', ({ target }) => target === this.area || this.handOn(), { capture: true });
    this.drawLines();
  }

  show(text: string, problems: readonly Problem[]): void {
    if (this.timer !== undefined || (text === this.area.value && problems === this.problems)) return;
    if (text.replace(/\r\n?/g, '\n') !== this.area.value) {
      const { selectionStart, selectionEnd, selectionDirection } = this.area;
      this.area.value = text;
      this.area.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
    }
    // A screen reader repeats an alert whenever it is redrawn.
    if (JSON.stringify(problems) !== JSON.stringify(this.problems)) {
      this.list.replaceChildren(...problems.map((problem) => this.entry(problem)));
    }
    this.problems = problems;
    this.area.setAttribute('aria-invalid', String(problems.length > 0));
    this.drawLines();
  }

  private handOn(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.onEdit(this.area.value);
  }

  private drawLines(): void {
    const texts = this.area.value.split('\n');
    const faulty = new Map(this.problems.map(({ line, column }) => [line && Math.min(line, texts.length), column]));
    const rows = document.createDocumentFragment();
    texts.forEach((text, index) => {
      const row = rows.appendChild(make('div', {}, text));
      if (!faulty.has(index + 1)) return;
      const start = (faulty.get(index + 1) ?? 1) - 1;
      row.className = 'text-editor-faulty';
      row.replaceChildren(text.slice(0, start), make('u', {}, text.slice(start)));
    });
    this.lines.replaceChildren(rows);
  }

  private entry({ line, column = 1, message }: Problem): HTMLElement {
    const entry = make('p', {}, message);
    if (line === undefined) return entry;
    const link = make('button', { type: 'button' }, `Line ${line}`);
    link.addEventListener('click', () => {
      const above = this.area.value.split('\n').slice(0, line - 1);
      const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
      this.area.focus({ preventScroll: true });
      this.area.setSelectionRange(offset, offset);
      this.lines.children[line - 1]?.scrollIntoView({ block: 'nearest' });
    });
    entry.prepend(link, ': ');
    return entry;
  }
}

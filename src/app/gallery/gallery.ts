import type { Units } from '../../report/text/units';
import { PRESETS } from '../controls/presets';
import { darkScheme, find, make } from '../dom';
import { USUAL_LOOK, type Look, type Work } from '../state/arrangement';
import './gallery.css';
import { arrangementOf, type Lesson } from './lesson';
import { LESSONS } from './lessons';
import { drawThumbnails } from './thumbnails';

interface Bench {
  readonly units: Units;
  open(work: Work, look: Look, side: 'both', hours?: number): void;
}

const KEY_MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The lessons and the example files, each one click away. It is filled when first opened. */
export class Gallery {
  private readonly dialog = find<HTMLDialogElement>('#gallery');
  private thumbnails?: Map<Lesson, HTMLElement>;
  private drawnDark?: boolean;

  constructor(private readonly bench: Bench) {
    this.dialog.onkeydown = (event) => {
      if (!(event.key in KEY_MOVES) || event.altKey) return;
      event.preventDefault();
      const buttons = [...this.dialog.querySelectorAll<HTMLElement>('li button')];
      buttons[buttons.indexOf(event.target as HTMLElement) + KEY_MOVES[event.key]]?.focus();
    };
  }

  open(): void {
    this.thumbnails ??= this.fill();
    this.dialog.showModal();
    const dark = darkScheme().matches;
    if (dark !== this.drawnDark) void drawThumbnails(this.thumbnails, (this.drawnDark = dark));
  }

  private fill(): Map<Lesson, HTMLElement> {
    const item = (
      chosen: () => { work: Work; look: Look; hours?: number },
      ...content: (Node | string)[]
    ): HTMLElement => {
      const onclick = (): void => {
        const { work, look, hours } = chosen();
        this.dialog.close();
        this.bench.open(work, look, 'both', hours);
      };
      return make('li', {}, make('button', { onclick }, ...content));
    };
    const thumbnails = new Map(LESSONS.map((lesson) => [lesson, make('span', { className: 'thumbnail' })]));
    const lessons = [...thumbnails].map(([lesson, thumbnail]) =>
      item(
        () => arrangementOf(lesson, this.bench.units),
        thumbnail,
        make('strong', {}, lesson.title),
        make('span', {}, lesson.sentence),
      ),
    );
    const examples = (isReference: boolean): HTMLElement[] =>
      PRESETS.filter(({ id }) => id.startsWith('reference/') === isReference).map(({ name, text }) =>
        item(() => ({ work: { mode: 'explore', text }, look: USUAL_LOOK }), name),
      );
    lessons[0].querySelector('button')?.setAttribute('autofocus', '');
    this.dialog.append(
      make('ul', { className: 'lessons' }, ...lessons),
      make('h3', {}, 'More examples'),
      make('ul', { className: 'examples' }, ...examples(false)),
      make('h3', {}, 'Cases checked against other programs'),
      make('ul', { className: 'examples' }, ...examples(true)),
    );
    return thumbnails;
  }
}

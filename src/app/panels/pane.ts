import type { BlockView } from '../block/block-view';
import { make, setText } from '../dom';
import type { Scene } from '../scene';
import { SectionView } from '../section/section-view';

export type SectionHandlers = ConstructorParameters<typeof SectionView>[1];

/** A captioned place for one run, in 3D or as a cross-section. */
export class Pane {
  readonly section: SectionView;
  block?: BlockView;
  readonly element: HTMLElement;
  private readonly letter = make('b');
  private readonly name = make('span');
  private readonly blockPlace = make('div');
  private readonly sectionPlace = make('div');

  constructor(container: HTMLElement, handlers?: SectionHandlers) {
    const caption = make('figcaption', {}, this.letter, this.name);
    this.element = make('figure', { className: 'pane' }, caption, this.blockPlace, this.sectionPlace);
    container.append(this.element);
    this.section = new SectionView(this.sectionPlace, handlers);
  }

  get caption(): string {
    return [this.letter.textContent, this.name.textContent].filter(Boolean).join(': ');
  }

  label(letter: string, name: string): void {
    this.letter.hidden = letter === '';
    setText(this.letter, letter);
    setText(this.name, name);
  }

  /** Throws where there is no WebGL. */
  showBlock(View: typeof BlockView, scene: Scene, rowSpacing?: number): void {
    this.reveal(this.blockPlace);
    this.block ??= new View(this.blockPlace);
    this.block.show(scene, { rowSpacing });
  }

  showSection(scene: Scene, warrickSpacing?: number): void {
    this.reveal(this.sectionPlace);
    this.section.show(scene, { warrickSpacing });
  }

  showDifference(a: Scene, b: Scene): void {
    this.reveal(this.sectionPlace);
    this.section.showDifference(a, b);
  }

  capture(): HTMLCanvasElement {
    return (this.sectionPlace.hidden && this.block ? this.block : this.section).capture();
  }

  private reveal(place: HTMLElement): void {
    for (const other of [this.blockPlace, this.sectionPlace]) other.hidden = other !== place;
  }
}

import { percentMet } from '../../measures/derived';
import { lossClauses } from '../../report/text/below-roots';
import { dripperPond, wetSpan } from '../../report/bulb/spans';
import { describeScenario } from '../../report/text/describe';
import type { Snapshot } from '../../measures/snapshot';
import { showSize } from '../../report/text/units';
import { hasRain } from '../../scenario/conditions';
import type { BlockView } from '../block/block-view';
import { make, setText } from '../dom';
import type { Recording } from '../runs/messages';
import type { Scene } from '../scene';
import { SectionView, type SectionHandlers } from '../section/section-view';
import type { Viewpoint } from '../state/arrangement';
import { driestRowReading } from './bed-figures';
import { carriedReading } from './carried';
import { rainOf } from './measures';
import { clockText } from './timeline';

/** cm: a narrower pond is just the wet spot under a dripper. */
const NOTABLE_POND = 10;

/** Whether the front spans the ground, as it did not before rain fell. */
function isRainFront(now: Snapshot, { scenario, domain, frames }: Recording): boolean {
  const spans = ({ front }: Snapshot): boolean => (front?.radiusCm ?? 0) >= 0.999 * domain.width;
  if (!hasRain(scenario) || !spans(now)) return false;
  const first = frames.find(({ snapshot }) => spans(snapshot))?.snapshot ?? now;
  return rainOf(first) > 1e-3 * first.water.applied;
}

/** What the picture shows, clause by clause, the most telling first. */
export function reading(scene: Scene, recording: Recording): string[] {
  const { snapshot, scenario, units } = scene;
  const { result } = recording;
  const { front, transpiration, hours, water } = snapshot;
  const isSeason = scenario.crop?.planted !== undefined;
  const parts: string[] = [];
  if (front && !isSeason) {
    const isRain = isRainFront(snapshot, recording);
    const deep = `${showSize(front.bottomCm, units)} deep`;
    const [from, to] = wetSpan(scene);
    const wide = `${from > 0 ? 'strips ' : ''}${showSize(to - from, units)} wide`;
    parts.push(isRain ? `${deep}; rain has wetted the whole width` : `${wide}, ${deep}`);
    const pond = 2 * dripperPond(scene);
    if (!isRain && pond >= NOTABLE_POND) parts.push(`a pond ${showSize(pond, units)} across`);
  }
  if (!front && water.applied > 0 && !scenario.roots) {
    parts.push(
      `No front: no soil has gained ${Number((100 * scenario.report.frontThreshold).toPrecision(3))} % of water`,
    );
  }
  // In a bed it would read as the meeting of two laterals' strips.
  const meeting = scenario.bed ? undefined : result.row?.bulbsMeetHours;
  if (meeting === null && front && !isSeason) parts.push('the bulbs never meet');
  else if (typeof meeting === 'number' && !result.season && !result.row?.otherWaterFirst) {
    parts.push(`the bulbs ${hours < meeting ? 'meet' : 'met'} at ${clockText(meeting, meeting)}`);
  }
  if (transpiration && transpiration.potential > 0) {
    const need = `the crop has had ${percentMet(transpiration.actual / transpiration.potential)} % of its need`;
    parts.unshift(driestRowReading(result.bed, units) || need);
  }
  return [...lossClauses(snapshot, units), carriedReading(snapshot), ...parts]
    .filter(Boolean)
    .map((clause, i) => (i === 0 ? clause.charAt(0).toUpperCase() + clause.slice(1) : clause));
}

/** A captioned place for one run, in 3D or as a section. */
export class Pane {
  readonly section: SectionView;
  block?: BlockView;
  readonly element: HTMLElement;
  private readonly letter = make('b');
  private readonly name = make('span');
  private readonly reading = make('span');
  private readonly blockPlace = make('div');
  private readonly sectionPlace = make('div');

  constructor(container: HTMLElement, handlers: SectionHandlers) {
    const caption = make('figcaption', {}, make('strong', {}, this.letter, this.name), this.reading);
    this.element = make('figure', { className: 'pane', hidden: true }, caption, this.blockPlace, this.sectionPlace);
    container.append(this.element);
    this.section = new SectionView(this.sectionPlace, handlers);
  }

  label(letter: string, name: string, clauses: readonly string[], scene: Scene): void {
    this.letter.hidden = letter === '';
    setText(this.letter, letter);
    setText(this.name, name);
    this.reading.title = clauses.join('; ');
    if (this.reading.textContent !== this.reading.title) {
      const spans = clauses.map((clause, i) => make('span', {}, i > 0 ? make('span', {}, '; ') : '', clause));
      this.reading.replaceChildren(...spans);
    }
    this.name.title = describeScenario(scene.scenario, scene.units);
  }

  /** Throws where there is no WebGL. */
  showBlock(
    View: typeof BlockView,
    scene: Scene,
    viewpoint: Viewpoint | undefined,
    onMove: (to?: Viewpoint) => void,
  ): void {
    this.reveal(this.blockPlace);
    this.block ??= new View(this.blockPlace, onMove);
    this.block.show(scene, viewpoint);
  }

  showSection(...shown: Parameters<SectionView['show']>): void {
    this.reveal(this.sectionPlace);
    this.section.show(...shown);
  }

  private reveal(place: HTMLElement): void {
    for (const other of [this.blockPlace, this.sectionPlace]) other.hidden = other !== place;
  }
}

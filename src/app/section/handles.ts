import { cutLateral } from '../../report/bulb/cuts';
import type { Frame } from '../../report/bulb/frame';
import { show, UNITS } from '../../report/text/units';
import type { Point } from '../../scenario/scenario';
import { lengthStep } from '../controls/draft';
import type { Scene } from '../scene';
import { editTowards, hasEdit, limitsOf, type SectionEdit, type Target, valueOf } from './edits';

interface Grip {
  readonly label: string;
  readonly target: Target;
  readonly at: Point;
  /** Of a barrier's end: -1 on the left, 1 on the right. */
  readonly side?: number;
}

interface Listener {
  onEdit(edit: SectionEdit): void;
  onRelease(): void;
}

const KEY_STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

/** Sliders laid over the emitters and the barrier, for the pointer and the keyboard. */
export class Handles {
  private readonly elements = new Map<string, HTMLElement>();
  private shown?: { scene: Scene; frame: Frame; grips: Grip[] };
  private drag?: { label: string; from: number; x: number; y: number };

  constructor(
    private readonly parent: HTMLElement,
    private readonly listener: Listener,
  ) {}

  /** The handle being dragged: where it is, and its value in words. */
  get held(): { at: Point; caption: string } | undefined {
    const grip = this.grip(this.drag?.label);
    return grip && { at: grip.at, caption: `${grip.label}: ${this.elements.get(grip.label)?.ariaValueText}` };
  }

  place(scene: Scene, frame: Frame, enabled: boolean): void {
    const grips = enabled ? gripsOf(scene, frame) : [];
    this.shown = { scene, frame, grips };
    for (const [label, element] of this.elements) {
      if (this.grip(label)) continue;
      element.remove();
      this.elements.delete(label);
    }
    const unit = UNITS[scene.units].length;
    const inUnits = (cm: number): string => String(Number((cm / unit.size).toFixed(2)));
    for (const { label, target, at } of grips) {
      const element = this.elements.get(label) ?? this.create(label, target);
      const value = valueOf(scene.scenario, target);
      element.style.left = `${frame.x(at.x)}px`;
      element.style.top = `${frame.y(at.depth)}px`;
      if (target === 'depth')
        element.style.width = `${Math.max(30, frame.pixelsPerCm * Math.min(2 * (frame.view.halfWidth - at.x), valueOf(scene.scenario, 'width')))}px`;
      [element.ariaValueMin, element.ariaValueMax] = limitsOf(scene, target).map(inUnits);
      element.ariaValueNow = inUnits(value);
      element.ariaValueText = show(value, unit);
    }
  }

  private grip(label?: string): Grip | undefined {
    return this.shown?.grips.find((grip) => grip.label === label);
  }

  private create(label: string, target: Target): HTMLElement {
    const element = document.createElement('div');
    Object.assign(element, { className: 'section-handle', role: 'slider', ariaLabel: label, tabIndex: 0 });
    element.ariaOrientation = target === 'width' ? 'horizontal' : 'vertical';
    element.style.zIndex = typeof target === 'number' ? '3' : target === 'width' ? '2' : '1';
    element.addEventListener('pointerdown', (event) => {
      if (this.shown === undefined || event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      this.drag = { label, from: valueOf(this.shown.scene.scenario, target), x: event.clientX, y: event.clientY };
    });
    element.addEventListener('pointermove', (event) => this.follow(event));
    element.addEventListener('lostpointercapture', () => {
      this.drag = undefined;
      this.listener.onRelease();
    });
    element.addEventListener('keydown', (event) => this.nudge(label, event));
    this.elements.set(label, element);
    this.parent.append(element);
    return element;
  }

  private follow({ clientX, clientY }: PointerEvent): void {
    const grip = this.grip(this.drag?.label);
    if (!grip || !this.drag || !this.shown) return;
    const { view, pixelsPerCm } = this.shown.frame;
    const { from, x, y } = this.drag;
    const [start, pixels, most] =
      grip.target === 'width'
        ? [Math.min(from, 2 * view.halfWidth), 2 * (grip.side ?? 1) * (clientX - x), 2 * view.halfWidth]
        : [Math.min(from, view.depth), clientY - y, view.depth];
    this.propose(grip.target, Math.min(most, start + pixels / pixelsPerCm));
  }

  private nudge(label: string, event: KeyboardEvent): void {
    const grip = this.grip(label);
    if (!grip || !this.shown || !(event.key in KEY_STEPS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const { scenario, units } = this.shown.scene;
    // Keys move a handle the way they point; on a width, up means more.
    const reversed =
      grip.target === 'width' && (/Up|Down/.test(event.key) || (grip.side === -1 && /Arrow/.test(event.key)));
    const steps = KEY_STEPS[event.key] * (reversed ? -1 : 1) * (event.shiftKey ? 5 : 1);
    this.propose(grip.target, valueOf(scenario, grip.target) + steps * lengthStep(units));
  }

  private propose(target: Target, wanted: number): void {
    if (this.shown === undefined) return;
    const edit = editTowards(this.shown.scene, target, wanted);
    if (!hasEdit(this.shown.scene.scenario, edit)) this.listener.onEdit(edit);
  }
}

/** In a bed they are on the outermost lateral, and the others follow. */
function gripsOf({ scenario }: Scene, { view, cut }: Frame): Grip[] {
  const { emitters, barrier } = scenario;
  const x = cut === 'across' ? cutLateral(scenario) : 0;
  const grips: Grip[] = emitters.map(({ depth }, index) => ({
    label: `Emitter ${index + 1} depth`,
    target: index,
    at: { x, depth: Math.min(depth, view.depth) },
  }));
  if (barrier === undefined || barrier.width === 0 || cut !== 'across') return grips;
  const depth = Math.min(barrier.depth, view.depth);
  const end = (side: number): Pick<Grip, 'at' | 'side'> => ({
    side,
    at: { x: side * Math.min(side * x + barrier.width / 2, view.halfWidth), depth },
  });
  return [
    ...grips,
    { label: 'Barrier depth', target: 'depth', at: { x, depth } },
    { label: 'Barrier width', target: 'width', ...end(1) },
    { label: 'Barrier left end', target: 'width', ...end(-1) },
  ];
}

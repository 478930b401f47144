import { Scene as World, WebGLRenderer } from 'three';
import { QUANTITY_NAMES } from '../paint';
import type { Scene } from '../scene';
import { show, UNITS } from '../units';
import { blockShape, type BlockShape } from './block-shape';
import './block-view.css';
import { Fittings } from './fittings';
import { FrontShell } from './front-shell';
import { FONT, INK, Lettering, PAPER, roundStep, wrap } from './lettering';
import { Orbit, type Frame } from './orbit';
import { Section } from './section';
import { SoilBlock } from './soil-block';

const MAX_PIXEL_RATIO = 2;
const CONTEXT_LOST = 'The browser has paused 3D drawing. The cross-section still works.';

/** A cut-away block of soil with the bulb in it. It draws only when something has changed. */
export class BlockView {
  private readonly root = create('div', 'block-view');
  private readonly canvas = create('canvas', 'block-soil');
  private readonly overlay = create('canvas', 'block-lettering');
  private readonly caption = create('p', 'block-caption');
  private readonly renderer = createRenderer(this.canvas);
  private readonly section = new Section();
  private readonly soil = new SoilBlock(this.section.texture);
  private readonly shell = new FrontShell();
  private readonly fittings = new Fittings();
  private readonly world = new World().add(this.soil, this.shell, this.fittings);
  private readonly resizes = new ResizeObserver(() => this.draw());
  private readonly orbit: Orbit;
  private shown?: { readonly scene: Scene; readonly shape: BlockShape };
  private stale = false;
  private disposed = false;
  private request = 0;
  /** The last size at which the view was visible, so that a hidden view can still be captured. */
  private size = { width: 900, height: 600 };

  /** Throws if there is no WebGL. */
  constructor(container: HTMLElement) {
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute('role', 'application');
    this.canvas.setAttribute('aria-label', 'Cut-away block of soil');
    this.overlay.setAttribute('aria-hidden', 'true');
    this.root.append(this.canvas, this.overlay, this.caption);
    container.append(this.root);
    this.orbit = new Orbit(this.canvas, () => this.invalidate());
    for (const type of ['webglcontextlost', 'webglcontextrestored']) {
      this.canvas.addEventListener(type, () => this.invalidate());
    }
    this.resizes.observe(this.root);
  }

  /** `rowSpacing`, in cm, repeats a lone dripper along its lateral. */
  show(scene: Scene, options: { rowSpacing?: number } = {}): void {
    this.shown = { scene, shape: blockShape(scene, options.rowSpacing) };
    this.stale = true;
    this.invalidate();
  }

  /** Takes the other's viewpoint; from then on, turning either turns both. */
  followCamera(other: BlockView): void {
    this.orbit.follow(other.orbit);
  }

  /** The view as it stands, lettering and all, on the page's background. */
  capture(): HTMLCanvasElement {
    this.draw(true);
    const picture = Object.assign(create('canvas', ''), { width: this.overlay.width, height: this.overlay.height });
    const pen = picture.getContext('2d');
    if (!pen) return picture;
    pen.fillStyle = PAPER;
    pen.fillRect(0, 0, picture.width, picture.height);
    pen.drawImage(this.canvas, 0, 0);
    pen.drawImage(this.overlay, 0, 0);
    const { width, height } = this.size;
    pen.scale(picture.width / width, picture.height / height);
    Object.assign(pen, { font: FONT, fillStyle: INK, textAlign: 'center' });
    const lines = wrap(pen, this.caption.textContent, width - 16).reverse();
    lines.forEach((line, i) => pen.fillText(line, width / 2, height - 7 - 14 * i));
    return picture;
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    cancelAnimationFrame(this.request);
    this.resizes.disconnect();
    for (const part of [this.orbit, this.soil, this.shell, this.fittings, this.section.texture, this.renderer]) {
      part.dispose();
    }
    // Browsers allow a page only a few contexts, and are slow to collect them.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
    this.root.remove();
  }

  private invalidate(): void {
    if (this.request === 0 && !this.disposed) this.request = requestAnimationFrame(() => this.draw());
  }

  private draw(evenIfHidden = false): void {
    cancelAnimationFrame(this.request);
    this.request = 0;
    const { clientWidth: width, clientHeight: height } = this.root;
    if (width > 0 && height > 0) this.size = { width, height };
    else if (!evenIfHidden) return;
    if (!this.shown || this.disposed) return;

    const { scene, shape } = this.shown;
    const lost = this.renderer.getContext().isContextLost();
    const caption = lost ? CONTEXT_LOST : rowCaption(scene, shape);
    if (this.caption.textContent !== caption) this.caption.textContent = caption;
    this.canvas.style.opacity = lost ? '0' : '';
    const ratio = this.resize();
    const pen = this.overlay.getContext('2d');
    pen?.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen?.clearRect(0, 0, this.size.width, this.size.height);
    if (lost) return;

    if (this.stale) this.update(scene, shape);
    const side = this.size.width < 480 ? 48 : 76;
    const frame: Frame = { ...this.size, side, below: caption === '' ? 30 : 50 };
    this.orbit.aim(shape, frame);
    this.renderer.render(this.world, this.orbit.camera);
    if (pen) new Lettering(pen, this.orbit.camera, frame).draw(scene, shape);
  }

  private update(scene: Scene, shape: BlockShape): void {
    this.stale = false;
    const front = this.section.update(scene, shape.solved);
    this.shell.update(front, shape, roundStep(shape.depth, 7, UNITS[scene.units].length));
    this.soil.update(scene, shape);
    this.fittings.update(scene, shape);
    const label = describe(scene);
    if (this.canvas.getAttribute('aria-label') !== label) this.canvas.setAttribute('aria-label', label);
  }

  /** Returns the device pixels in a CSS pixel. */
  private resize(): number {
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const [width, height] = [this.size.width, this.size.height].map((length) => Math.round(length * ratio));
    if (width !== this.overlay.width || height !== this.overlay.height) {
      this.renderer.setSize(width, height, false);
      Object.assign(this.overlay, { width, height });
    }
    this.soil.pixelRatio = this.shell.pixelRatio = ratio;
    return ratio;
  }
}

function create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className: string): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className });
}

/** The context is asked for here because three.js logs an error when it cannot get one. */
function createRenderer(canvas: HTMLCanvasElement): WebGLRenderer {
  const context = canvas.getContext('webgl2', { alpha: true, antialias: true });
  if (!context) throw new Error('This browser offers no WebGL 2, which the 3D view needs.');
  return new WebGLRenderer({ canvas, context, alpha: true });
}

function rowCaption({ units }: Scene, { spacing }: BlockShape): string {
  if (spacing === 0) return '';
  const apart = show(spacing, UNITS[units].length).replace('.0 ', ' ');
  return `Drippers ${apart} apart, drawn as lone bulbs side by side: they do not interact.`;
}

function describe({ scenario, quantity }: Scene): string {
  const soils = scenario.layers.map(({ label }) => label).join(' over ');
  return (
    `Cut-away block of ${soils}, with the wetting front. ${QUANTITY_NAMES[quantity]} colours the cut faces. ` +
    'Arrow keys turn it, plus and minus zoom, and Home resets the view.'
  );
}

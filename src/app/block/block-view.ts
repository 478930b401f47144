import { Scene as World, WebGLRenderer } from 'three';
import type { Point } from '../../scenario/scenario';
import { make } from '../dom';
import type { Scene } from '../scene';
import type { Viewpoint } from '../state/arrangement';
import { Backlog } from './backlog';
import { blockShape, type BlockShape } from './block-shape';
import './block-view.css';
import { Fittings } from './fittings';
import { frontOnCut, FrontShell, smoothed } from './front-shell';
import { Lettering } from './lettering';
import { Orbit, type Frame } from './orbit';
import { planOf } from './plan';
import { Plants } from './plants';
import { SoilBlock } from './soil-block';
import { SoilValues } from './soil-values';

const MAX_PIXEL_RATIO = 2;
const CONTEXT_LOST = 'The browser has paused 3D drawing. The section still works.';

/** A block of soil, cut through the drippers, with the front standing out of it. It draws only when told to. */
export class BlockView {
  private readonly canvas = make('canvas', { className: 'block-soil', tabIndex: 0, role: 'application' });
  /** Copied to the page's canvas: Chromium can blank a WebGL canvas that has scrolled partly out of view. */
  private readonly offstage = make('canvas');
  private readonly excuse = make('p', { hidden: true }, CONTEXT_LOST);
  private readonly root = make('div', { className: 'block-view' }, this.canvas, this.excuse);
  private readonly renderer = createRenderer(this.offstage);
  private readonly backlog = new Backlog(this.renderer.getContext() as WebGL2RenderingContext);
  private readonly values = new SoilValues();
  private readonly soil = new SoilBlock(this.values.texture);
  private readonly orbit = new Orbit(this.canvas, (viewpoint) => this.onMove(viewpoint));
  private readonly shell = new FrontShell(this.orbit.sight);
  private readonly fittings = new Fittings();
  private readonly plants = new Plants();
  private readonly world = new World().add(this.soil, this.shell, this.fittings, this.plants);
  private front: readonly Point[][] = [];
  private isPutOff = false;
  private scene?: Scene;
  private built?: { readonly scene: Scene; readonly shape: BlockShape; readonly size: string };

  /** Throws if there is no WebGL. */
  constructor(
    container: HTMLElement,
    private readonly onMove: (viewpoint?: Viewpoint) => void,
  ) {
    container.append(this.root);
    for (const type of ['webglcontextlost', 'webglcontextrestored']) {
      this.offstage.addEventListener(type, () => {
        this.backlog.forget();
        requestAnimationFrame(() => this.draw());
      });
    }
    new ResizeObserver(() => this.built?.size !== this.size && this.draw()).observe(this.root);
  }

  show(scene: Scene, viewpoint?: Viewpoint): void {
    this.scene = scene;
    this.orbit.follow(viewpoint);
    this.drawWhenFree();
  }

  /** The view as it stands, lettering and all, at the device's resolution. */
  capture(): HTMLCanvasElement {
    this.draw();
    const picture = make('canvas', { width: this.canvas.width, height: this.canvas.height });
    picture.getContext('2d')?.drawImage(this.canvas, 0, 0);
    return picture;
  }

  /** Resolves once the graphics device has done all that it has been given. */
  async finished(): Promise<void> {
    // The lettering reaches the device only as its frame ends.
    do await new Promise(requestAnimationFrame);
    while (this.isPutOff);
    this.backlog.add();
    while (!this.backlog.isEmpty) await new Promise(requestAnimationFrame);
  }

  /** While the device is behind, pictures are put off, and only the latest is then drawn. */
  private drawWhenFree(): void {
    const isLate = this.isPutOff || this.backlog.isOverdue;
    this.root.ariaBusy = String(isLate && this.built?.scene.scenario !== this.scene?.scenario);
    if (this.isPutOff) return;
    if (!isLate) return this.draw();
    this.isPutOff = true;
    requestAnimationFrame(() => {
      this.isPutOff = false;
      this.drawWhenFree();
    });
  }

  private get size(): string {
    return `${this.root.clientWidth} ${this.root.clientHeight} ${devicePixelRatio}`;
  }

  private draw(): void {
    const { clientWidth: width, clientHeight: height } = this.root;
    const { scene, size } = this;
    if (!scene || width === 0 || height === 0) return;
    const isLost = this.renderer.getContext().isContextLost();
    this.excuse.hidden = !isLost;
    this.canvas.style.opacity = isLost ? '0' : '';
    if (isLost) return;

    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const frame: Frame = { width, height, ruler: width < 400 ? 36 : 42 };
    if (this.built?.size !== size) {
      const [across, down] = [width, height].map((length) => Math.round(length * ratio));
      this.renderer.setSize(across, down, false);
      Object.assign(this.canvas, { width: across, height: down });
    }
    if (this.built?.scene !== scene || this.built.size !== size) {
      this.built = { scene, size, shape: this.build(scene, (width - frame.ruler) / height, ratio) };
    }
    this.orbit.aim(this.built.shape, frame);
    this.renderer.render(this.world, this.orbit.camera);
    this.backlog.add();
    const pen = this.canvas.getContext('2d');
    if (!pen) return;
    pen.resetTransform();
    pen.clearRect(0, 0, this.canvas.width, this.canvas.height);
    pen.drawImage(this.offstage, 0, 0);
    pen.scale(ratio, ratio);
    new Lettering(pen, this.orbit.camera, frame, scene, this.built.shape).draw(this.front);
  }

  private build(scene: Scene, aspect: number, pixelRatio: number): BlockShape {
    const shape = blockShape(scene, aspect);
    const plan = planOf(scene, shape);
    const front = this.values.update(scene, plan, shape.depth).map(smoothed);
    this.shell.update(scene, front, plan, shape);
    this.front = frontOnCut(scene, front, plan, shape);
    this.soil.update(scene, plan, shape, pixelRatio);
    this.fittings.update(scene, shape);
    this.plants.update(scene, shape);
    const label = describe(scene);
    if (this.canvas.ariaLabel !== label) this.canvas.ariaLabel = label;
    return shape;
  }
}

/** The context is asked for here because three.js logs an error when it cannot get one. */
function createRenderer(canvas: HTMLCanvasElement): WebGLRenderer {
  const context = canvas.getContext('webgl2', { alpha: true, antialias: true });
  if (!context) throw new Error('This browser offers no WebGL 2, which the 3D view needs.');
  return new WebGLRenderer({ canvas, context, alpha: true });
}

function describe({ scenario }: Scene): string {
  const soils = scenario.layers.map(({ label }) => label).join(' over ');
  return `A block of ${soils}, cut through the wetted soil. Arrow keys turn it, plus and minus zoom, and Home resets the view.`;
}

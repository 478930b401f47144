import { PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { BlockShape } from './block-shape';

const HOME = new Vector3().setFromSphericalCoords(1, 1.2, 0.6);
const FIELD_OF_VIEW = 24;
/** A row is long, and is best seen more nearly from the side. */
const ROW_TURN = -0.24;
const KEY_TURN = Math.PI / 24;
const KEY_ZOOM = 0.88;

/** The picture's size, and the room kept clear around the block for lettering, in CSS pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly side: number;
  readonly below: number;
}

/** The user's viewpoint, kept as a direction and a zoom so that it outlives any change of block or window. */
export class Orbit {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly eye = new PerspectiveCamera();
  private readonly controls: OrbitControls;
  private readonly partners = new Set<Orbit>();

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    this.eye.position.copy(HOME);
    this.controls = Object.assign(new OrbitControls(this.eye, canvas), {
      enablePan: false,
      minDistance: 0.4,
      maxDistance: 2,
      minPolarAngle: 0.05,
      maxPolarAngle: 0.55 * Math.PI,
      rotateSpeed: 0.6,
    });
    // An upright swipe must still scroll the page on a phone.
    canvas.style.touchAction = 'pan-y';
    this.controls.addEventListener('change', () => {
      onChange();
      for (const partner of this.partners) partner.adopt(this);
    });
    canvas.addEventListener('keydown', (event) => this.press(event));
    canvas.addEventListener('dblclick', () => this.controls.reset());
  }

  follow(other: Orbit): void {
    this.partners.add(other);
    other.partners.add(this);
    this.adopt(other);
  }

  /** Places the camera; at the starting viewpoint, the block just fills the frame. */
  aim({ halfX, halfZ, height, cutX, spacing }: BlockShape, frame: Frame): void {
    const { camera } = this;
    // Perspective swells the near foot of the block, so the middle of its outline lies below its centre.
    const centre = new Vector3(0, -0.54 * height, 0);
    const turn = spacing > 0 ? ROW_TURN : 0;
    const home = HOME.clone().applyAxisAngle(camera.up, turn);
    const right = new Vector3().crossVectors(camera.up, home).normalize();
    const up = new Vector3().crossVectors(home, right);
    const perPixel = (2 * Math.tan((FIELD_OF_VIEW * Math.PI) / 360)) / frame.height;
    const across = Math.max(frame.width / 2 - frame.side, 10) * perPixel;
    const upward = Math.max((frame.height - frame.below) / 2, 10) * perPixel;
    const corners = [-halfX, cutX, halfX].flatMap((x) =>
      [-halfZ, halfZ].flatMap((z) => [0, -height].map((y) => new Vector3(x, y, z).sub(centre))),
    );
    const fit = Math.max(
      ...corners.map((at) => at.dot(home) + Math.max(Math.abs(at.dot(right)) / across, Math.abs(at.dot(up)) / upward)),
    );
    camera.position.copy(this.eye.position).applyAxisAngle(camera.up, turn).multiplyScalar(fit).add(centre);
    camera.lookAt(centre);
    camera.near = fit / 20;
    camera.far = 4 * fit;
    camera.setViewOffset(frame.width, frame.height, 0, frame.below / 2, frame.width, frame.height);
    camera.updateMatrixWorld();
  }

  dispose(): void {
    for (const partner of this.partners) partner.partners.delete(this);
    this.partners.clear();
    this.controls.dispose();
  }

  private adopt(other: Orbit): void {
    if (this.eye.position.distanceTo(other.eye.position) < 1e-9) return;
    this.eye.position.copy(other.eye.position);
    this.controls.update();
    this.onChange();
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { controls } = this;
    const { key } = event;
    if (key === 'ArrowLeft' || key === 'ArrowRight') controls.rotateLeft(key === 'ArrowLeft' ? KEY_TURN : -KEY_TURN);
    else if (key === 'ArrowUp' || key === 'ArrowDown') controls.rotateUp(key === 'ArrowUp' ? KEY_TURN : -KEY_TURN);
    else if (key === '+' || key === '=') controls.dollyIn(KEY_ZOOM);
    else if (key === '-' || key === '_') controls.dollyOut(KEY_ZOOM);
    else if (key === 'Home') controls.reset();
    else return;
    event.preventDefault();
  }
}

import { range } from 'd3-array';
import {
  BoxGeometry,
  CylinderGeometry,
  DirectionalLight,
  Group,
  HemisphereLight,
  Mesh,
  MeshPhongMaterial,
} from 'three';
import type { BufferGeometry } from 'three';
import type { Emitter } from '../../scenario/scenario';
import { isWatering, type Scene } from '../scene';
import type { BlockShape } from './block-shape';

/** Emitters that would crowd closer than this many pipe radii are drawn as one wet line. */
const LEAST_PITCH = 7;

/** Laterals, emitters and the barrier. Meshes are pooled, and share a few unit shapes. */
export class Fittings extends Group {
  private readonly cylinder = new CylinderGeometry(1, 1, 1, 64);
  private readonly box = new BoxGeometry();
  private readonly pipe = new MeshPhongMaterial({ color: '#23282e', specular: '#777777', shininess: 40 });
  private readonly idle = new MeshPhongMaterial({ color: '#aeb4ba' });
  private readonly running = new MeshPhongMaterial({ color: '#35b8f0', emissive: '#1583b5', specular: '#999999' });
  private readonly sheet = new MeshPhongMaterial({
    color: '#323f4b',
    transparent: true,
    opacity: 0.78,
    depthWrite: false,
  });
  private readonly pool: Mesh[] = [];
  private used = 0;

  constructor() {
    super();
    const sun = new DirectionalLight('white', 1.6);
    sun.position.set(0.2, 1, 0.5);
    this.add(sun, new HemisphereLight('white', '#8a7a66', 1.8));
  }

  update(scene: Scene, shape: BlockShape): void {
    this.used = 0;
    const { emitters, barrier } = scene.scenario;
    emitters.forEach((emitter, i) => {
      if (emitter.depth <= shape.depth) this.layLateral(emitter, isWatering(scene, i), shape);
    });
    if (barrier && barrier.width > 0 && barrier.depth <= shape.depth) this.layBarrier(barrier, shape);
    this.pool.forEach((mesh, i) => (mesh.visible = i < this.used));
  }

  override dispose(): void {
    for (const resource of [this.cylinder, this.box, this.pipe, this.idle, this.running, this.sheet])
      resource.dispose();
  }

  private layLateral({ depth, spacing = 0 }: Emitter, watering: boolean, shape: BlockShape): void {
    const { planar, halfX, halfZ } = shape;
    // Sized to be seen, not to scale; for a usual bulb it is near a 16 mm pipe.
    const radius = 0.0105 * Math.max(shape.depth, 2 * halfZ, halfX);
    const y = depth === 0 ? 0.8 * radius : -depth;
    const reach = planar ? halfZ : halfX;
    const tube = (material: MeshPhongMaterial, along: number, width: number, length: number): void => {
      const mesh = this.take(this.cylinder, material);
      mesh.position.set(planar ? 0 : along, y, planar ? along : 0);
      mesh.rotation.set(planar ? Math.PI / 2 : 0, 0, planar ? 0 : Math.PI / 2);
      mesh.scale.set(width, length, width);
    };
    const outlet = watering ? this.running : this.idle;
    tube(this.pipe, 0, radius, 2 * reach + 10 * radius);
    if (planar && spacing < LEAST_PITCH * radius) return tube(outlet, 0, 1.15 * radius, 2 * reach + radius);
    const places = planar ? range(3 * radius - reach, reach, spacing).map((z) => -z) : shape.axes;
    for (const along of places) tube(outlet, along, 1.6 * radius, 4.5 * radius);
  }

  private layBarrier({ depth, width }: { depth: number; width: number }, shape: BlockShape): void {
    // Kept just inside the block, lest it flicker on the outer faces.
    const half = Math.min(width / 2, 0.998 * (shape.halfX + shape.cutX));
    const thickness = 0.007 * shape.depth;
    for (const x of shape.axes) {
      const mesh = this.take(shape.planar ? this.box : this.cylinder, this.sheet);
      mesh.position.set(x, -depth, 0);
      mesh.rotation.set(0, 0, 0);
      if (shape.planar) mesh.scale.set(2 * half, thickness, 1.996 * shape.halfZ);
      else mesh.scale.set(half, thickness, half);
    }
  }

  private take(geometry: BufferGeometry, material: MeshPhongMaterial): Mesh {
    if (this.used === this.pool.length) {
      this.pool.push(new Mesh(geometry, material));
      this.add(this.pool[this.used]);
    }
    // The sheet goes over the front that lies along it, which would otherwise turn it brown.
    const renderOrder = material === this.sheet ? 2 : 0;
    return Object.assign(this.pool[this.used++], { geometry, material, renderOrder });
  }
}

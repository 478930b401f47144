import { range } from 'd3-array';
import { Color, InstancedMesh, MeshLambertMaterial, Object3D, SphereGeometry, Vector3 } from 'three';
import { dripperPlaces } from '../../report/bulb/cuts';
import { type PlantStand, plantStandOf } from '../../report/bulb/plant-stand';
import { rootsAt } from '../../report/bulb/plants';
import type { Scene } from '../scene';
import type { BlockShape } from './block-shape';

const MOST_PARTS = 1200;
/** Of a bed's plants: more are thinned along their rows, and drawn with a few leaves each. */
const MOST_IN_BED = { plain: 130, branched: 12 };
const LEAVES = 9;
const CROWN_PARTS = 26;
const MOST_BRANCHES = 13;
const GOLDEN_ANGLE = 2.39996;
const GREENS = ['#3d8540', '#4f9d4a', '#64ad55'].map((colour) => new Color(colour));
const BARK = new Color('#7a5230');
const UP = new Vector3(0, 1, 0);

/** Where plants stand along the cut: over the drippers, as many as have room; a sward's fill the width. */
export function plantPlaces({ scenario }: Scene, { spacing, sky, halfX }: BlockShape): readonly number[] {
  const planting = plantStandOf(scenario);
  if (planting) return planting.rows;
  if (spacing > 0) return dripperPlaces(spacing * Math.ceil((0.8 * sky) / spacing), halfX - 0.3 * sky);
  return scenario.roots?.radius === undefined ? dripperPlaces(1.2 * sky, halfX - 0.3 * sky) : [0];
}

/** Shoots that grow with the roots. Stems and leaves are all one shape, stretched. */
export class Plants extends InstancedMesh {
  private readonly part = new Object3D();

  constructor() {
    super(new SphereGeometry(0.5, 8, 6).translate(0, 0.5, 0), new MeshLambertMaterial(), MOST_PARTS);
    this.frustumCulled = false;
    this.setColorAt(0, BARK);
  }

  update(scene: Scene, shape: BlockShape): void {
    this.count = 0;
    const growth = rootsAt(scene.scenario, scene.snapshot.hours)?.growth;
    this.visible = growth !== undefined;
    if (growth === undefined) return;
    const planting = plantStandOf(scene.scenario);
    if (planting) this.plantRows(planting, shape, growth);
    else {
      const rows = shape.isCutAcross ? range(0, -0.6 * shape.thickness, -shape.sky) : [0];
      const feet = plantPlaces(scene, shape).flatMap((x) => rows.map((z) => new Vector3(x, 0, z)));
      feet.forEach((foot, i) => this.grow(foot, 0.85 * shape.sky * growth, growth, i));
    }
    this.instanceMatrix.needsUpdate = true;
    if (this.instanceColor) this.instanceColor.needsUpdate = true;
  }

  private plantRows({ form, rows, apart, crown }: PlantStand, { sky, thickness }: BlockShape, growth: number): void {
    const most = form === 'tree' ? MOST_PARTS / (CROWN_PARTS + 4) : MOST_IN_BED.plain;
    const step = apart * Math.ceil(((thickness / apart + 1) * rows.length) / most);
    const feet = range(0, -thickness, -step).flatMap((z) => rows.map((x) => new Vector3(x, 0, z)));
    const height = 0.85 * sky * growth;
    feet.forEach((foot, i) => {
      if (form === 'tree') this.growTree(foot, sky, Math.min(crown, 0.62 * sky), i);
      else if (form === 'narrow') this.growLeaves(foot, 1.1 * height, 3.5, 0.06, i);
      else if (form === 'bushy' && feet.length <= MOST_IN_BED.branched) this.grow(foot, height, growth, i);
      else this.growLeaves(foot, Math.min(height, 1.1 * crown), 0.8, 0.42, i);
    });
  }

  /** From one point, each rising by about `rise` for every unit that it leans out. */
  private growLeaves(foot: Vector3, length: number, rise: number, width: number, turn: number): void {
    for (let leaf = 0; leaf < LEAVES; leaf++) {
      const angle = GOLDEN_ANGLE * (leaf + turn);
      const direction = new Vector3(Math.cos(angle), rise * (0.6 + (1.4 * leaf) / LEAVES), Math.sin(angle));
      this.lay(foot, direction.normalize(), length * (0.7 + (0.3 * leaf) / LEAVES), width, width / 2);
    }
  }

  private growTree(foot: Vector3, height: number, radius: number, turn: number): void {
    this.lay(foot.clone().setY(-0.03 * height), UP, 0.6 * height, 0.11, 0.11, BARK);
    for (let limb = 0; limb < 3; limb++) {
      const angle = turn + (2 * Math.PI * limb) / 3;
      const direction = new Vector3(Math.cos(angle), 1.1, Math.sin(angle)).normalize();
      this.lay(foot.clone().setY(0.2 * height), direction, 0.45 * height, 0.08, 0.08, BARK);
    }
    for (let part = 0; part < CROWN_PARTS; part++) {
      const [angle, out] = [GOLDEN_ANGLE * (part + turn), Math.sqrt(part / CROWN_PARTS)];
      const from = new Vector3(Math.cos(angle), 0, Math.sin(angle)).multiplyScalar(0.75 * radius * out).add(foot);
      const width = (0.6 * radius) / (0.3 * height);
      this.lay(from.setY(height * (0.7 - 0.28 * out * out)), UP, 0.3 * height, width, width);
    }
  }

  private grow(foot: Vector3, height: number, growth: number, turn: number): void {
    this.lay(foot.clone().setY(-0.05 * height), UP, height, 0.04, 0.04);
    const branches = MOST_BRANCHES * growth + 2;
    for (let branch = 0; branch < branches; branch++) {
      const up = Math.min(1, (branch + 1) / branches);
      const angle = GOLDEN_ANGLE * (branch + turn);
      const toward = (swing: number, rise: number): Vector3 =>
        new Vector3(Math.cos(angle + swing), rise, Math.sin(angle + swing)).normalize();
      // The newest branch comes out little by little.
      const size = height * (1 - 0.45 * up) * Math.min(1, branches - branch);
      const from = foot.clone().setY(height * (0.12 + 0.75 * up));
      this.lay(from, toward(0, 0.4 + up), 0.3 * size, 0.06, 0.06);
      const tip = from.addScaledVector(toward(0, 0.4 + up), 0.27 * size);
      for (const swing of [-0.9, 0, 0.9]) this.lay(tip, toward(swing, up - 0.25), 0.33 * size, 0.5, 0.22);
    }
  }

  /** `width` and `thickness` are shares of the length. */
  private lay(
    from: Vector3,
    direction: Vector3,
    length: number,
    width: number,
    thickness: number,
    colour?: Color,
  ): void {
    if (this.count === MOST_PARTS) return;
    this.part.position.copy(from);
    this.part.quaternion.setFromUnitVectors(UP, direction);
    this.part.scale.set(width * length, length, thickness * length);
    this.part.updateMatrix();
    this.setColorAt(this.count, colour ?? GREENS[this.count % GREENS.length]);
    this.setMatrixAt(this.count++, this.part.matrix);
  }
}

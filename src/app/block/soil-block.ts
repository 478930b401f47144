import { BoxGeometry, DataTexture, Group, Mesh, ShaderMaterial, Vector2, Vector3, Vector4, type Texture } from 'three';
import { MAX_LAYERS } from '../../scenario/limits';
import type { Layer } from '../../scenario/scenario';
import { PALETTE } from '../paint';
import type { Scene } from '../scene';
import type { BlockShape } from './block-shape';
import { SOIL_FRAGMENT, SOIL_VERTEX } from './soil-shader';

const CLAY = new Vector3(0.53, 0.38, 0.29);
const SAND = new Vector3(0.82, 0.7, 0.52);

/** The block, as three boxes: the back half, the front corner that is left standing, and the floor of the cut. */
export class SoilBlock extends Group {
  private readonly palette = new DataTexture(new Uint8Array(PALETTE), 256, 1);
  private readonly uniforms = {
    section: { value: null as Texture | null },
    palette: { value: this.palette },
    solved: { value: new Vector2() },
    barrier: { value: new Vector2() },
    roots: { value: new Vector2() },
    size: { value: new Vector3() },
    layers: { value: Array.from({ length: MAX_LAYERS }, () => new Vector4()) },
    layerCount: { value: 1 },
    cutX: { value: 0 },
    spacing: { value: 0 },
    bulbs: { value: 1 },
    pondRadius: { value: 0 },
    pixelRatio: { value: 1 },
    planar: { value: false },
    hasFront: { value: false },
  };
  private readonly box = new BoxGeometry().translate(0.5, 0.5, 0.5);
  private readonly material = new ShaderMaterial({
    uniforms: this.uniforms,
    defines: { MAX_LAYERS },
    vertexShader: SOIL_VERTEX,
    fragmentShader: SOIL_FRAGMENT,
  });

  constructor(section: Texture) {
    super();
    this.uniforms.section.value = section;
    this.palette.needsUpdate = true;
    for (let i = 0; i < 3; i++) this.add(new Mesh(this.box, this.material));
  }

  set pixelRatio(ratio: number) {
    this.uniforms.pixelRatio.value = ratio;
  }

  update({ scenario: { layers, barrier, roots }, snapshot: { front } }: Scene, shape: BlockShape): void {
    const { halfX, halfZ, depth, height, cutX } = shape;
    const [back, corner, floor] = this.children;
    back.position.set(-halfX, -height, -halfZ);
    back.scale.set(2 * halfX, height, halfZ);
    corner.position.set(-halfX, -height, 0);
    corner.scale.set(halfX + cutX, height, halfZ);
    floor.position.set(cutX, -height, 0);
    floor.scale.set(halfX - cutX, height - depth, halfZ);

    const { uniforms } = this;
    uniforms.solved.value.set(shape.solved.halfWidth, shape.solved.depth);
    uniforms.barrier.value.set((barrier?.width ?? 0) / 2, barrier?.depth ?? 0);
    uniforms.roots.value.set(roots?.radius ?? Number.MAX_SAFE_INTEGER, roots?.depth ?? 0);
    uniforms.size.value.set(halfX, depth, halfZ);
    layers.forEach((layer, i) => {
      const { x, y, z } = soilColour(layer);
      uniforms.layers.value[i].set(x, y, z, Math.min(layer.to, 2 * height));
    });
    uniforms.layerCount.value = layers.length;
    uniforms.cutX.value = cutX;
    uniforms.spacing.value = shape.spacing;
    uniforms.bulbs.value = shape.axes.length;
    uniforms.pondRadius.value = front?.pondRadiusCm ?? 0;
    uniforms.planar.value = shape.planar;
    uniforms.hasFront.value = front !== null;
  }

  override dispose(): void {
    for (const resource of [this.palette, this.box, this.material]) resource.dispose();
  }
}

/** Paler as the soil is coarser, from a clay's conductivity of 0.1 cm/h to a sand's of 30. */
function soilColour({ soil }: Layer): Vector3 {
  const coarseness = Math.log(soil.ks / 0.1) / Math.log(300);
  return CLAY.clone().lerp(SAND, Math.min(1, Math.max(0, coarseness)));
}

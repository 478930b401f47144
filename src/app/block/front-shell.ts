import {
  DoubleSide,
  DynamicDrawUsage,
  Group,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
} from 'three';
import type { Point } from '../../scenario/scenario';
import type { BlockShape } from './block-shape';

const MAX_SEGMENTS = 4096;
const SWEEP_STEPS = 40;
/** Contour points come less than a texel apart; keeping one in so many loses nothing that shows. */
const THINNING = 2;
/** Normals are taken over this many points each way, or the grid's cells would show as facets. */
const NORMAL_REACH = 6;

const VERTEX = /* glsl */ `
attribute vec4 start, end; // radius, height, and the normal in that plane
uniform bool planar;
uniform float halfZ;
varying vec3 place, facing;
varying float sweep;
void main() {
  vec4 point = mix(start, end, uv.y);
  sweep = uv.x;
  vec2 outward = planar ? vec2(1.0, 0.0) : vec2(cos(3.14159265 * sweep), sin(3.14159265 * sweep));
  vec3 local = vec3(point.x * outward.x, point.y, planar ? sweep * halfZ : point.x * outward.y);
  facing = vec3(point.z * outward.x, point.w, point.z * outward.y);
  place = (modelMatrix * vec4(local, 1.0)).xyz;
  gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
}`;

// Like glass, the shell is clear where it faces the viewer, so the colours behind it can still be read.
const FRAGMENT = /* glsl */ `
uniform bool planar;
uniform float ringStep, pixelRatio;
varying vec3 place, facing;
varying float sweep;
float stroke(float offset, float slope, float width) {
  return clamp(0.5 * width * pixelRatio + 0.5 - abs(offset) / max(slope, 1e-6), 0.0, 1.0);
}
float ruled(float value) {
  return stroke(fract(value + 0.5) - 0.5, fwidth(value), 0.9);
}
void main() {
  vec3 eye = normalize(cameraPosition - place), normal = normalize(facing);
  normal *= sign(dot(normal, eye));
  float rim = pow(max(1.0 - dot(normal, eye), 0.0), 2.5);
  float gleam = pow(max(dot(normal, normalize(eye + normalize(vec3(0.5, 0.9, 0.1)))), 0.0), 60.0);
  float mesh = max(ruled(sweep * (planar ? 5.0 : 12.0)), ruled(place.y / ringStep));
  float edge = max(stroke(place.y, fwidth(place.y), 3.0), planar ? stroke(sweep - 1.0, fwidth(sweep), 3.5) : 0.0);
  vec3 colour = mix(vec3(1.0, 0.62, 0.3), vec3(0.949, 0.443, 0.110), max(edge, rim));
  float opacity = max(edge, (planar ? 0.14 : 0.06) + 0.55 * rim + 0.5 * mesh + 0.25 * gleam);
  gl_FragColor = vec4(mix(colour, vec3(1.0), gleam * (1.0 - edge)), min(opacity, 1.0));
}`;

/** The wetting front in the cut-away. Only its profile is uploaded: the vertex shader revolves or extrudes it. */
export class FrontShell extends Group {
  private readonly segments = new InstancedInterleavedBuffer(new Float32Array(8 * MAX_SEGMENTS), 8);
  private readonly geometry = new InstancedBufferGeometry();
  private readonly material = new ShaderMaterial({
    uniforms: { planar: { value: false }, halfZ: { value: 1 }, ringStep: { value: 1 }, pixelRatio: { value: 1 } },
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  });

  constructor() {
    super();
    const strip = new PlaneGeometry(1, 1, SWEEP_STEPS, 1);
    this.segments.setUsage(DynamicDrawUsage);
    this.geometry
      .setIndex(strip.index)
      .setAttribute('position', strip.attributes.position)
      .setAttribute('uv', strip.attributes.uv)
      .setAttribute('start', new InterleavedBufferAttribute(this.segments, 4, 0))
      .setAttribute('end', new InterleavedBufferAttribute(this.segments, 4, 4));
  }

  set pixelRatio(ratio: number) {
    this.material.uniforms.pixelRatio.value = ratio;
  }

  /** Rings are drawn every `ringStep` cm of depth. */
  update(front: readonly Point[][], shape: BlockShape, ringStep: number): void {
    let count = 0;
    for (const line of front) {
      for (let i = 0; i < line.length - 1 && count < MAX_SEGMENTS; i += THINNING, count++) {
        this.write(8 * count, line, i);
        this.write(8 * count + 4, line, Math.min(i + THINNING, line.length - 1));
      }
    }
    this.geometry.instanceCount = count;
    this.segments.needsUpdate = true;
    this.visible = count > 0;

    const { uniforms } = this.material;
    uniforms.planar.value = shape.planar;
    uniforms.halfZ.value = shape.halfZ;
    uniforms.ringStep.value = ringStep;
    while (this.children.length < shape.axes.length) this.add(new Mesh(this.geometry, this.material));
    this.children.forEach((bulb, i) => {
      bulb.frustumCulled = false;
      bulb.renderOrder = 1;
      bulb.visible = i < shape.axes.length;
      bulb.position.x = shape.axes[i] ?? 0;
    });
  }

  override dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }

  private write(offset: number, line: readonly Point[], i: number): void {
    const before = line[Math.max(i - NORMAL_REACH, 0)];
    const after = line[Math.min(i + NORMAL_REACH, line.length - 1)];
    const [across, down] = [after.x - before.x, after.depth - before.depth];
    const length = Math.hypot(across, down);
    const normal = length > 0 ? [down / length, across / length] : [1, 0];
    this.segments.set([line[i].x, -line[i].depth, ...normal], offset);
  }
}

import { greatest, least, range, tickStep } from 'd3-array';
import { Vector3, type Camera } from 'three';
import type { Scene } from '../scene';
import { UNITS, type Unit } from '../units';
import type { BlockShape } from './block-shape';
import type { Frame } from './orbit';

export const PAPER = '#f6f4ef';
export const INK = '#1f2933';
export const FONT = '12px system-ui, sans-serif';
const RULE = '#52606d';
const LINE_HEIGHT = 14;

interface Spot {
  readonly x: number;
  readonly y: number;
}

/** A round step, in cm, that cuts a length into about so many parts. */
export function roundStep(length: number, parts: number, { size }: Unit): number {
  return tickStep(0, length / size, Math.max(parts, 1)) * size;
}

/** Rulers and layer names. They keep to the block's outline as it turns, so they never cover the soil. */
export class Lettering {
  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly camera: Camera,
    private readonly frame: Frame,
  ) {}

  draw({ scenario, units }: Scene, shape: BlockShape): void {
    const { halfX, halfZ, cutX } = shape;
    const uprights = [
      [-halfX, -halfZ],
      [halfX, -halfZ],
      [-halfX, halfZ],
      [halfX, 0],
      [cutX, halfZ],
    ].map(
      ([x, z]) =>
        (depth: number): Spot =>
          this.project(x, -depth, z),
    );
    const left = least(uprights, (at) => at(0).x) ?? uprights[0];
    const right = greatest(uprights, (at) => at(0).x) ?? uprights[0];
    Object.assign(this.pen, { font: FONT, textBaseline: 'middle', lineJoin: 'round' });
    this.depthRuler(left, shape.depth, UNITS[units].length);
    this.distanceRuler(shape, UNITS[units].length);

    let top = 0;
    let free = -Infinity;
    for (const { to, label } of scenario.layers) {
      if (top >= shape.depth) break;
      free = this.layerName(label, right((top + Math.min(to, shape.depth)) / 2), free);
      top = to;
    }
  }

  private depthRuler(at: (depth: number) => Spot, depth: number, unit: Unit): void {
    const pixels = at(depth).y - at(0).y;
    if (pixels < 30) return;
    const step = roundStep(depth, Math.min(pixels / 24, 7), unit);
    const beside = (cm: number, gap: number): Spot => ({ x: at(cm).x - gap, y: at(cm).y });
    this.line(beside(0, 6), beside(depth, 6));
    for (const cm of range(0, depth * 1.0001, step)) {
      this.line(beside(cm, 6), beside(cm, 11));
      this.text(cm === 0 ? `0 ${unit.name}` : figure(cm, unit), beside(cm, 14), 'right');
    }
  }

  /** Distance from the first bulb's axis, along the foot of whichever side faces the viewer best. */
  private distanceRuler({ halfX, halfZ, height, cutX, planar, spacing }: BlockShape, unit: Unit): void {
    const eye = this.camera.position;
    const alongX = planar || spacing > 0 || Math.abs(eye.z) >= Math.abs(eye.x);
    if (alongX ? Math.abs(eye.z) < halfZ : Math.abs(eye.x) < halfX) return;
    const length = alongX ? halfX - cutX : halfZ;
    const at = (cm: number, out = 1): Spot =>
      alongX
        ? this.project(cutX + cm, -height, Math.sign(eye.z) * halfZ * out)
        : this.project(Math.sign(eye.x) * halfX * out, -height, cm);
    const [start, end] = [at(0), at(length)];
    const pixels = Math.hypot(end.x - start.x, end.y - start.y);
    if (pixels < 40) return;
    const side = Math.sign(end.x - start.x) / pixels;
    const beside = (cm: number, gap: number): Spot => ({
      x: at(cm).x - (end.y - start.y) * side * gap,
      y: at(cm).y + (end.x - start.x) * side * gap,
    });
    const marks = range(0, length * 1.0001, roundStep(length, Math.min(pixels / 58, 7), unit));
    this.line(beside(0, 6), beside(length, 6));
    marks.forEach((cm, i) => {
      this.line(beside(cm, 6), beside(cm, 11));
      this.text(figure(cm, unit) + (i === marks.length - 1 ? ` ${unit.name}` : ''), beside(cm, 22), 'center');
    });
  }

  /** Returns the first height left free beneath the name. */
  private layerName(label: string, edge: Spot, free: number): number {
    const x = edge.x + 12;
    const room = this.frame.width - x - 2;
    if (room < 24) return free;
    const lines = wrap(this.pen, label, room);
    const y = Math.max(edge.y - ((lines.length - 1) * LINE_HEIGHT) / 2, free);
    this.line({ x: edge.x + 2, y: edge.y }, { x: x - 3, y: y + ((lines.length - 1) * LINE_HEIGHT) / 2 });
    lines.forEach((line, i) => this.text(line, { x, y: y + i * LINE_HEIGHT }, 'left', room));
    return y + lines.length * LINE_HEIGHT;
  }

  private project(x: number, y: number, z: number): Spot {
    const clip = new Vector3(x, y, z).project(this.camera);
    return { x: ((1 + clip.x) / 2) * this.frame.width, y: ((1 - clip.y) / 2) * this.frame.height };
  }

  private line(from: Spot, to: Spot): void {
    const pen = Object.assign(this.pen, { strokeStyle: RULE, lineWidth: 1 });
    pen.beginPath();
    pen.moveTo(from.x, from.y);
    pen.lineTo(to.x, to.y);
    pen.stroke();
  }

  private text(text: string, { x, y }: Spot, textAlign: CanvasTextAlign, room?: number): void {
    const pen = Object.assign(this.pen, { strokeStyle: PAPER, fillStyle: INK, lineWidth: 3, textAlign });
    pen.strokeText(text, x, y, room);
    pen.fillText(text, x, y, room);
  }
}

export function wrap(pen: CanvasRenderingContext2D, text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && pen.measureText(joined).width <= room) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

function figure(cm: number, { size }: Unit): string {
  return String(Number((cm / size).toPrecision(6)));
}

import { range, tickStep } from 'd3-array';
import { Vector3, type Camera } from 'three';
import { hasGroundwater } from '../../report/bulb/marks';
import { FRONT } from '../../report/bulb/panel';
import { plantStandOf } from '../../report/bulb/plant-stand';
import { rootsAt, rootSystem } from '../../report/bulb/plants';
import { barrierSpans, type Span, wetSpan } from '../../report/bulb/spans';
import { INK, THEMES } from '../../report/draw/svg';
import { layerName } from '../../report/text/describe';
import { showSize, UNITS } from '../../report/text/units';
import type { Point } from '../../scenario/scenario';
import type { Scene } from '../scene';
import type { BlockShape } from './block-shape';
import type { Frame } from './orbit';
import { plantPlaces } from './plants';

type Pixel = readonly [x: number, y: number];

/** Pixels between the front and its arrow. */
const GAP = 14;
const ARROWHEAD = 7;

/** What is drawn flat on the cut, where it stays sharp: the front, roots, the ruler, names and dimension arrows. */
export class Lettering {
  private readonly fontSize: number;

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly camera: Camera,
    private readonly frame: Frame,
    private readonly scene: Scene,
    private readonly shape: BlockShape,
  ) {
    this.fontSize = frame.width < 400 ? 11 : 13;
  }

  draw(front: readonly Point[][]): void {
    const font = `${this.fontSize}px system-ui, sans-serif`;
    Object.assign(this.pen, { font, textBaseline: 'middle', lineJoin: 'round', lineCap: 'round' });
    const { halfX, depth } = this.shape;
    this.pen.save();
    this.trace([[this.at(-halfX, 0), this.at(halfX, 0), this.at(halfX, depth), this.at(-halfX, depth)]]);
    this.pen.clip();
    this.roots();
    this.stroke(
      front.map((line) => this.drawn(line)),
      FRONT.colour,
      2,
    );
    this.pen.restore();
    this.barrier();
    this.plastic();
    this.ruler();
    this.names();
    this.dimensions();
  }

  private roots(): void {
    const { scene, shape } = this;
    const grown = rootsAt(scene.scenario, scene.snapshot.hours);
    if (!grown) return;
    const places = plantPlaces(scene, shape);
    const own = Math.min(grown.radius ?? Infinity, shape.halfX);
    const isCrowded = places.length > 1 && !(plantStandOf(scene.scenario) && grown.radius);
    const reach = isCrowded ? Math.min(own, 0.65 * (places[1] - places[0]) * grown.growth) : own;
    const lines = places.flatMap((x) => rootSystem(x, reach, grown.depth));
    this.stroke(
      lines.map((line) => this.drawn(line)),
      '#fff6dfb0',
      1,
    );
    // Main roots, which have many points, are thicker near the plant.
    const mains = lines.filter(({ length }) => length > 6).map((line) => this.drawn(line.slice(0, line.length / 2)));
    this.stroke(mains, '#fff6df90', 1 + grown.growth);
  }

  /** In 3D the sheet is as dark as the wet soil on it. */
  private barrier(): void {
    const { barrier } = this.scene.scenario;
    const { spacing, halfX, depth } = this.shape;
    if (!barrier || barrier.width === 0 || barrier.depth > depth) return;
    const spans: Span[] = spacing > 0 ? [[-halfX, halfX]] : barrierSpans(this.scene.scenario, halfX);
    const edges = spans.map((span) => span.map((x) => this.at(x, barrier.depth)));
    this.stroke(edges, 'white', 5);
    this.stroke(edges, INK, 3);
    const [[from, to]] = spans;
    const [x, y] = this.at(from + (to - from) / 4, barrier.depth);
    this.plate('barrier', [x, y - this.fontSize - 1], 'center');
  }

  private plastic(): void {
    const mulch = this.scene.scenario.bed?.mulch;
    if (!mulch) return;
    const [x, y] = this.at(-mulch / 2, 0);
    this.plate('plastic', [x + 2, y + this.fontSize], mulch > 1.5 * this.shape.halfX ? 'left' : 'center');
  }

  private ruler(): void {
    const { pen, shape, scene } = this;
    const { name, size } = UNITS[scene.units].length;
    const beside = (depth: number, gap: number): Pixel => {
      const [x, y] = this.at(-shape.halfX, depth);
      return [x - gap, y];
    };
    const pixels = beside(shape.depth, 0)[1] - beside(0, 0)[1];
    // Seen from the left, the ruler would lie on the block's side.
    if (pixels < 50 || this.camera.rotation.y < -0.3) return;
    const step = tickStep(0, shape.depth / size, Math.min(pixels / 40, 7));
    const marks = range(0, (1.0001 * shape.depth) / size, step);
    const { muted } = THEMES[scene.theme];
    const ticks = marks.map((mark) => [beside(mark * size, 9), beside(mark * size, 13)]);
    this.stroke([[beside(0, 9), beside(shape.depth, 9)], ...ticks], muted, 1);
    Object.assign(pen, { fillStyle: muted, textAlign: 'right' });
    for (const mark of marks) pen.fillText(String(Number(mark.toPrecision(6))), ...beside(mark * size, 16));
    const [x, y] = beside(0, 16);
    pen.fillText(name, x + 8, Math.max(y - this.fontSize - 1, this.fontSize / 2));
  }

  private names(): void {
    const { scenario, field } = this.scene;
    const { halfX, depth } = this.shape;
    const named = (words: string, top: number, base: number): void => {
      const [x, y] = this.at(-halfX, Math.min(base, depth));
      if (y - this.at(-halfX, top)[1] > 24) this.plate(words, [x + 6, y - 12], 'left');
    };
    if (scenario.layers.length > 1) {
      scenario.layers.forEach((layer, i) =>
        named(layerName(layer, this.scene.units), scenario.layers[i - 1]?.to ?? 0, layer.to),
      );
    }
    const columns = field.xCm.length;
    const table = field.depthCm.find((_, row) => field.headCm[(row + 1) * columns - 1] >= 0);
    if (!hasGroundwater(scenario) || table === undefined || table > depth) return;
    const [x, y] = this.at(-halfX, table);
    this.plate('▽ water table', [x + 6, y - 14], 'left');
  }

  private dimensions(): void {
    const { front } = this.scene.snapshot;
    const { spacing, halfX, depth, drippers } = this.shape;
    if (!front) return;
    const gap = (GAP * depth) / Math.max(1, this.at(0, depth)[1] - this.at(0, 0)[1]);
    const size = (cm: number): string => showSize(cm, this.scene.units);
    const under = Math.min(front.bottomCm + gap, depth - gap);
    const [from, radiusCm] = wetSpan(this.scene);
    if (spacing > 0) this.arrow(this.at(0, under), this.at(spacing, under), `${size(spacing)} apart`);
    else if (from > -halfX) this.arrow(this.at(from, under), this.at(radiusCm, under), size(radiusCm - from));
    // A row's front is deepest under a dripper.
    const beside = spacing > 0 ? (drippers.length > 1 ? -spacing : 0) : Math.min(radiusCm, halfX - 2 * gap) + gap;
    if (front.bottomCm < depth)
      this.arrow(this.at(beside, 0), this.at(beside, front.bottomCm), size(front.bottomCm), 0.8);
  }

  /** The words stand `share` of the way along. */
  private arrow(from: Pixel, to: Pixel, words: string, share = 0.5): void {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length < 3 * ARROWHEAD) return;
    const [alongX, alongY] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const off = ([x, y]: Pixel, along: number, aside: number): Pixel => [
      x + along * alongX - aside * alongY,
      y + along * alongY + aside * alongX,
    ];
    const head = (tip: Pixel, back: number): Pixel[][] => [
      [off(tip, back, -3), tip, off(tip, back, 3)],
      [off(tip, 0, -5), off(tip, 0, 5)],
    ];
    const lines = [[from, to], ...head(from, ARROWHEAD), ...head(to, -ARROWHEAD)];
    this.stroke(lines, '#ffffff90', 3);
    this.stroke(lines, INK, 1.2);
    const isCramped = share === 0.5 && length < this.pen.measureText(words).width + 4 * ARROWHEAD;
    this.plate(words, off(from, share * length, isCramped ? 13 : 0), 'center');
  }

  private plate(words: string, [x, y]: Pixel, align: 'left' | 'center' | 'right'): void {
    const { pen } = this;
    const [width, height] = [pen.measureText(words).width + 8, this.fontSize + 5];
    const left = Math.min(x - width * { left: 0, center: 0.5, right: 1 }[align], this.frame.width - width);
    pen.beginPath();
    pen.roundRect(left, y - height / 2, width, height, 4);
    pen.fillStyle = '#ffffffe0';
    pen.fill();
    Object.assign(pen, { fillStyle: INK, textAlign: 'left' }).fillText(words, left + 4, y + 0.5);
  }

  private at(x: number, depth: number): Pixel {
    const clip = new Vector3(x, -depth, 0).project(this.camera);
    return [((1 + clip.x) / 2) * this.frame.width, ((1 - clip.y) / 2) * this.frame.height];
  }

  private drawn(line: readonly Point[]): Pixel[] {
    return line.map(({ x, depth }) => this.at(x, depth));
  }

  private trace(lines: readonly (readonly Pixel[])[]): void {
    this.pen.beginPath();
    for (const line of lines) line.forEach(([x, y], i) => (i === 0 ? this.pen.moveTo(x, y) : this.pen.lineTo(x, y)));
  }

  private stroke(lines: readonly (readonly Pixel[])[], strokeStyle: string, lineWidth: number): void {
    this.trace(lines);
    Object.assign(this.pen, { strokeStyle, lineWidth }).stroke();
  }
}

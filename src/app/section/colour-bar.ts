import type { Scene } from '../scene';
import { BOLD, copyOnPaper, freshPen, INK, MUTED, type Pen, segment, stroke, tickLabel, write } from './pen';
import { type ColourScale, quantityScale } from './scales';
import './section.css';

export const BAR_HEIGHT = 44;
const WIDEST_BAR = 460;
const COLOUR_STOPS = 15;

/** The key to the colours of the flat and the 3D views. */
export class ColourBar {
  private readonly canvas = document.createElement('canvas');
  private scene?: Scene;
  private width = 0;

  constructor(container: HTMLElement) {
    this.canvas.className = 'section-colour-bar';
    this.canvas.role = 'img';
    container.append(this.canvas);
    new ResizeObserver(([{ contentRect }]) => {
      this.width = contentRect.width;
      this.draw();
    }).observe(this.canvas);
  }

  show(scene: Scene): void {
    const key = (shown?: Scene): string => [shown?.quantity, shown?.units, shown?.range].join();
    const changed = key(scene) !== key(this.scene);
    this.scene = scene;
    if (changed) this.draw();
  }

  capture(): HTMLCanvasElement {
    return copyOnPaper(this.canvas);
  }

  private draw(): void {
    if (this.scene === undefined) return;
    const scale = quantityScale(this.scene);
    const width = this.width || WIDEST_BAR;
    this.canvas.ariaLabel = `Colour scale: ${scale.title}`;
    drawColourBar(freshPen(this.canvas, width, BAR_HEIGHT), scale, width, 0);
  }
}

export function drawColourBar(pen: Pen, scale: ColourScale, canvasWidth: number, top: number): void {
  const width = Math.max(1, Math.min(WIDEST_BAR, canvasWidth - 40));
  const left = (canvasWidth - width) / 2;
  const gradient = pen.createLinearGradient(left, 0, left + width, 0);
  for (let stop = 0; stop <= COLOUR_STOPS; stop++) {
    const at = 4 * Math.round((255 * stop) / COLOUR_STOPS);
    gradient.addColorStop(stop / COLOUR_STOPS, `rgb(${scale.palette.subarray(at, at + 3).join(' ')})`);
  }
  pen.beginPath();
  pen.roundRect(left, top + 16, width, 11, 3);
  pen.fillStyle = gradient;
  pen.fill();
  stroke(pen, 'rgb(31 41 51 / 30%)', 1);
  write(pen, scale.title, canvasWidth / 2, top + 8, 'center', INK, BOLD);
  if (pen.measureText(scale.title).width + 110 < width) {
    write(pen, scale.ends[0], left, top + 8, 'left');
    write(pen, scale.ends[1], left + width, top + 8, 'right');
  }
  const taken: number[] = [];
  for (const { value, position } of scale.ticks) {
    const x = left + position * width;
    const label = tickLabel(value);
    if (taken.some((other) => Math.abs(other - x) < 7 * label.length + 4)) continue;
    taken.push(x);
    segment(pen, x, top + 27, x, top + 30);
    stroke(pen, MUTED, 1);
    write(pen, label, x, top + 37, 'center');
  }
}

export type Pen = CanvasRenderingContext2D;

const PAPER = '#f6f4ef';
export const INK = '#1f2933';
export const MUTED = '#52606d';
export const ACCENT = '#0b6e99';
export const FRONT = '#f2711c';
export const ANALYTIC = '#a01a7d';
export const FONT = '11px system-ui, sans-serif';
export const BOLD = `600 ${FONT}`;

export function penOf(canvas: HTMLCanvasElement): Pen {
  const pen = canvas.getContext('2d');
  if (pen === null) throw new Error('This browser cannot draw on a canvas');
  return pen;
}

/** A blank canvas at the screen's resolution, drawn on in CSS pixels. */
export function freshPen(canvas: HTMLCanvasElement, width: number, height: number): Pen {
  const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== across) canvas.width = across;
  if (canvas.height !== down) canvas.height = down;
  const pen = penOf(canvas);
  pen.setTransform(across / width, 0, 0, down / height, 0, 0);
  pen.clearRect(0, 0, width, height);
  pen.lineJoin = 'round';
  pen.textBaseline = 'middle';
  return pen;
}

/** An opaque copy, which later frames leave alone. */
export function copyOnPaper(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const copy = Object.assign(document.createElement('canvas'), { width: canvas.width, height: canvas.height });
  const pen = penOf(copy);
  pen.fillStyle = PAPER;
  pen.fillRect(0, 0, copy.width, copy.height);
  pen.drawImage(canvas, 0, 0);
  return copy;
}

export function stroke(pen: Pen, colour: string, width: number, dashes: number[] = []): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke();
}

/** A line with a pale edge, which shows on dry and wet soil alike. */
export function strokeHaloed(pen: Pen, colour: string, width: number, dashes: number[] = []): void {
  stroke(pen, 'rgb(255 255 255 / 80%)', width + 1.6);
  stroke(pen, colour, width, dashes);
}

export function segment(pen: Pen, fromX: number, fromY: number, toX: number, toY: number): void {
  pen.beginPath();
  pen.moveTo(fromX, fromY);
  pen.lineTo(toX, toY);
}

export function disc(pen: Pen, x: number, y: number, radius: number, colour: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = colour;
  pen.fill();
}

export function write(
  pen: Pen,
  words: string,
  x: number,
  y: number,
  align: CanvasTextAlign,
  colour = MUTED,
  font = FONT,
): void {
  pen.font = font;
  pen.textAlign = align;
  pen.fillStyle = colour;
  pen.fillText(words, x, y);
}

/** Words on a pale plate, cut to fit the room, after a gap for a symbol. */
export function plate(pen: Pen, words: string, x: number, y: number, room: number, gap = 0): void {
  pen.font = FONT;
  let shown = words.slice(0, 120);
  while (shown.length > 2 && pen.measureText(shown).width > room - gap - 10) shown = `${shown.slice(0, -2)}…`;
  pen.beginPath();
  pen.roundRect(x, y - 8, pen.measureText(shown).width + gap + 10, 16, 4);
  pen.fillStyle = 'rgb(255 255 255 / 85%)';
  pen.fill();
  write(pen, shown, x + gap + 5, y + 0.5, 'left', INK);
}

export function tickLabel(value: number): string {
  return String(Number(value.toPrecision(6))).replace('-', '−');
}

import type { Point } from '../../scenario/scenario';
import { element, FONT_SIZE, INK, type Pixel, text } from '../draw/svg';
import { textWidth } from '../draw/text-layout';
import { traceContours } from './contours';
import type { Frame } from './frame';
import type { Paint } from './paint';
import type { Raster } from './sample-field';

/** Of a band's width. Soil that starts exactly on an edge would otherwise be speckled by rounding error. */
const SLACK = 2e-3;
const LABEL_SIZE = FONT_SIZE - 2;
/** A contour of fewer vertices would be hidden by its label. */
const LEAST_LABELLED = 20;

/** The bands of colour with their contours, and apart the contours' labels, which keep clear of the places `taken`. */
export function shading(
  frame: Frame,
  raster: Raster,
  paint: Paint,
  taken: readonly Pixel[],
): { bands: string; labels: string } {
  const { edges, colours } = paint;
  const levels = edges.slice(1, -1).map((edge, index) => edge + SLACK * (edges[index + 2] - edge));
  const { left: x, top: y, width, height } = frame;
  const fills = [element('rect', { x, y, width, height, fill: colours[0] })];
  const strokes: string[] = [];
  const labels: string[] = [];
  const used = [...taken];
  traceContours(raster, levels).forEach(({ regions, lines }, index) => {
    const fill = colours[index + 1];
    if (regions.length > 0) fills.push(element('path', { d: frame.path(regions), fill }));
    const label = paint.labels.get(index + 1);
    if (label === undefined || lines.length === 0) return;
    const ink = isDark(fill) ? 'white' : INK;
    strokes.push(element('path', { d: frame.path(lines), stroke: ink }));
    const wide = textWidth(label, LABEL_SIZE) + 3;
    const place = placeOn(frame, lines, wide, used);
    if (!place) return;
    used.push(place);
    labels.push(
      element('rect', { x: place[0] - wide / 2, y: place[1] - 6, width: wide, height: 12, rx: 3, fill }),
      text(place[0], place[1] + 3.5, label, { fill: ink }),
    );
  });
  return {
    bands:
      element('g', { 'fill-rule': 'evenodd' }, ...fills) +
      element('g', { fill: 'none', 'stroke-width': 0.7, 'stroke-opacity': 0.45 }, ...strokes),
    labels: element('g', { 'font-size': LABEL_SIZE, 'text-anchor': 'middle' }, ...labels),
  };
}

/** The free vertex furthest down and to the left, so that labels line up and hold still during playback. */
function placeOn(frame: Frame, lines: readonly Point[][], wide: number, used: readonly Pixel[]): Pixel | undefined {
  let best: Pixel | undefined;
  let bestScore = -Infinity;
  for (const line of lines.filter(({ length }) => length >= LEAST_LABELLED)) {
    for (const point of line) {
      const score = point.depth - point.x;
      if (score <= bestScore) continue;
      const [x, y] = [frame.x(point.x), frame.y(point.depth)];
      if (x < frame.left + wide || x > frame.right - wide || y < frame.top + 10 || y > frame.bottom - 10) continue;
      if (used.some((other) => Math.abs(other[0] - x) < wide + 6 && Math.abs(other[1] - y) < 15)) continue;
      [best, bestScore] = [[x, y], score];
    }
  }
  return best;
}

export function isDark(colour: string): boolean {
  const [red = 255, green = 255, blue = 255] = colour.match(/\d+/g)?.map(Number) ?? [];
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < 135;
}

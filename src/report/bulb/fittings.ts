// What the user put in the soil: layers, a barrier, the lateral and its drippers, probes and sensors.
import { bothSides, lateralsOf } from '../../scenario/bed';
import type { Point } from '../../scenario/scenario';
import { element, FONT_SIZE, INK, type Pixel, text, translate } from '../draw/svg';
import { textWidth, wrapText } from '../draw/text-layout';
import { layerName } from '../text/describe';
import type { Units } from '../text/units';
import { cutLateral, dripperPlaces, type Moment } from './cuts';
import type { Frame } from './frame';
import { sensorsOf } from './marks';
import { barrierSpans, dripperPond, pondSpans, type Span, spansAround } from './spans';
import {
  barrierSymbol,
  EMITTER,
  haloed,
  layerSymbol,
  pipeLine,
  pondSymbol,
  PROBE,
  RUNNING_EMITTER,
  SENSOR,
} from './symbols';

const PLATE_SIZE = FONT_SIZE - 1;
/** More probes than this are not numbered, and more than the second would hide the soil. */
const MOST_NUMBERED = 12;
const MOST_PROBES = 200;

export function plateWidth(words: string): number {
  return textWidth(words, PLATE_SIZE) + 6;
}

/** Words that read on any soil, centred on a pixel. */
export function plate([x, y]: Pixel, words: string): string {
  const width = plateWidth(words);
  return (
    element('rect', { x: x - width / 2, y: y - 7.5, width, height: 15, rx: 3, fill: 'white', 'fill-opacity': 0.88 }) +
    text(x, y + 4, words, { 'font-size': PLATE_SIZE, fill: INK, 'text-anchor': 'middle' })
  );
}

/** The layers' boundaries and names. `places` are the names'. */
export function layers(frame: Frame, { scenario }: Moment, units: Units): { markup: string; places: Pixel[] } {
  const drawn = { markup: '', places: [] as Pixel[] };
  if (frame.cut === 'plan' || scenario.layers.length === 1) return drawn;
  let top = frame.top;
  for (const layer of scenario.layers) {
    const base = Math.min(frame.y(layer.to), frame.bottom);
    if (base < frame.bottom) drawn.markup += translate(frame.x(0), base, layerSymbol(frame.width));
    if (base - top >= 15 && frame.cut !== 'along') {
      const [words = ''] = wrapText(layerName(layer, units), PLATE_SIZE, frame.width - 14, 1);
      const inset = Math.min(12, (base - top) / 2);
      // A bulb often stops at the last layer's top, which puts its arrow there.
      const y = top > frame.top && base === frame.bottom ? base - inset : top + inset;
      const [left, width] = [frame.left + 4, plateWidth(words)];
      drawn.markup += plate([left + width / 2, y], words);
      drawn.places.push(...[0, 0.25, 0.5, 0.75, 1].map((share): Pixel => [left + share * width, y]));
    }
    top = base;
  }
  return drawn;
}

export function barrier(frame: Frame, { scenario }: Moment): string {
  const { width = 0, depth = 0 } = scenario.barrier ?? {};
  if (width === 0 || frame.cut === 'plan' || depth > frame.view.depth) return '';
  const { halfWidth } = frame.view;
  const spans: Span[] = frame.cut === 'along' ? [[-halfWidth, halfWidth]] : barrierSpans(scenario, halfWidth);
  return spans.map((span) => over(frame, span, frame.y(depth), barrierSymbol)).join('');
}

function over(frame: Frame, [from, to]: Span, y: number, symbol: (width: number) => string): string {
  return to > from ? translate(frame.x((from + to) / 2), y, symbol((to - from) * frame.pixelsPerCm)) : '';
}

/** Where the drippers lie in the frame, emitter by emitter. */
export function drippersIn({ cut, view }: Frame, { scenario }: Moment): Point[][] {
  const laterals = bothSides(lateralsOf(scenario));
  return scenario.emitters.map(({ depth, spacing = Infinity }) => {
    if (cut === 'across') return depth <= view.depth ? laterals.map((x) => ({ x, depth })) : [];
    if (cut === 'along') return dripperPlaces(spacing, view.halfWidth).map((x) => ({ x, depth }));
    return dripperPlaces(spacing, view.depth / 2).flatMap((along) =>
      laterals.map((x) => ({ x, depth: view.depth / 2 + along })),
    );
  });
}

/** The laterals, their drippers and their ponds. */
export function lateral(frame: Frame, moment: Moment, running: readonly boolean[]): string {
  const { cut, view, pixelsPerCm } = frame;
  const { emitters } = moment.scenario;
  const drippers = drippersIn(frame, moment);
  const pondRadius = cut === 'along' ? dripperPond(moment) : 0;
  const spans =
    cut === 'across'
      ? pondSpans(moment, view.halfWidth)
      : (drippers.at(0) ?? []).flatMap(({ x }) => spansAround([x], pondRadius, view.halfWidth));
  const ponds = spans.map((span) => over(frame, span, frame.top - 2.5, pondSymbol));
  const drawn = emitters.map(({ depth, radius = 0 }, index) => {
    const run =
      cut === 'plan'
        ? bothSides(lateralsOf(moment.scenario))
            .map((x) => `M${frame.x(x)},${frame.top}V${frame.bottom}`)
            .join('')
        : `M${frame.left},${frame.y(depth)}H${frame.right}`;
    const reach = cut === 'across' ? Math.round(Math.min(radius, view.halfWidth) * pixelsPerCm) : 0;
    const spread = reach > 0 ? haloed(`M${-reach},-2v-5H${reach}v5`, INK, 1.25) : '';
    const symbol = spread + (running[index] ? RUNNING_EMITTER : EMITTER);
    return (
      (cut === 'across' ? '' : pipeLine(run)) + drippers[index].map((point) => place(frame, point, symbol)).join('')
    );
  });
  return [...ponds, ...drawn].join('');
}

/** Probes and sensors. In a row, a section shows only those that lie in it. */
export function instruments(frame: Frame, { scenario }: Moment): { markup: string; places: Pixel[] } {
  const { probes } = scenario.report;
  const mark = (point: Point, symbol: string): { at: Point; symbol: string }[] => {
    const { x, along = 0, depth } = point;
    const at = {
      across: along === 0 && point,
      along: Math.abs(x - cutLateral(scenario)) < 1e-6 && { x: along, depth },
      plan: { x, depth: frame.view.depth / 2 + along },
    }[frame.cut];
    return at && frame.holds(at) ? [{ at, symbol }] : [];
  };
  const numbered = probes.length > 1 && probes.length <= MOST_NUMBERED;
  const marks = [
    ...(probes.length > MOST_PROBES ? [] : probes).flatMap((probe, index) =>
      mark(probe, PROBE + (numbered ? plate([13, -9], String(index + 1)) : '')),
    ),
    ...sensorsOf(scenario).flatMap((sensor) => mark(sensor, SENSOR)),
  ];
  return {
    markup: marks.map(({ at, symbol }) => place(frame, at, symbol)).join(''),
    places: marks.map(({ at }) => [frame.x(at.x), frame.y(at.depth)]),
  };
}

function place(frame: Frame, { x, depth }: Point, symbol: string): string {
  return translate(frame.x(x), frame.y(depth), symbol);
}

import { extent } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { line as polyline } from 'd3-shape';
import { significant } from '../text/numbers';
import { legend } from './legend';
import type { Block } from './page';
import { element, FONT_SIZE, line, MUTED_INK, svgDocument, text, translate, type Pixel } from './svg';
import { textWidth, wrapText } from './text-layout';

export type ChartPoint = readonly [x: number, y: number];

export interface Series {
  /** Without one, the series is left out of the legend. */
  readonly label?: string;
  /** Points that are not finite, or not positive on a logarithmic axis, are gaps. */
  readonly points: readonly ChartPoint[];
  /** A line by default. */
  readonly style?: 'line' | 'dashed' | 'points' | 'line and points';
  /** A place in the palette, so that related series can share a colour: by default the series' own place. */
  readonly colour?: number | 'grey';
}

interface ChartAxis {
  readonly title: string;
  readonly log?: boolean;
  /** For depth, which grows downward. */
  readonly reversed?: boolean;
  /** Values that the axis must reach, besides the data: 0, say. */
  readonly include?: readonly number[];
}

export interface LineChart {
  readonly title: string;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly series: readonly Series[];
}

interface Scale {
  readonly at: (value: number) => number;
  readonly marks: readonly { at: number; label: string }[];
}

/** Okabe and Ito's colours, which readers with any colour vision tell apart. */
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const PATH = polyline<Pixel>()
  .defined(([x]) => Number.isFinite(x))
  .digits(1);
const GRID = { stroke: '#e4e7eb' };
const TICK = { 'font-size': FONT_SIZE - 1, fill: MUTED_INK };
const MARGIN = { top: 38, right: 24, bottom: 44 };

/** An SVG document. */
export function lineChart(chart: LineChart, width = 420, height = 320): string {
  return chartBlock(chart, width, height).markup;
}

/** The same with its full height, for a page: the legend goes under the plot, and adds to `height`. */
export function chartBlock({ title, x, y, series }: LineChart, width: number, height: number): Block {
  const drawable = (point: ChartPoint): boolean =>
    [x, y].every(({ log }, i) => Number.isFinite(point[i]) && (!log || point[i] > 0));
  const all = series.flatMap(({ points }) => points.filter(drawable));
  const valuesAlong = (i: 0 | 1): number[] => all.map((point) => point[i]);
  const tall = height - MARGIN.top - MARGIN.bottom;
  const down = scaleOf({ ...y, reversed: !y.reversed }, valuesAlong(1), tall, 40);
  const left = 34 + Math.max(...down.marks.map(({ label }) => textWidth(label, FONT_SIZE - 1)));
  const wide = width - left - MARGIN.right;
  const across = scaleOf(x, valuesAlong(0), wide, 65);

  const drawn = series.map((one, i) => {
    const pixels = one.points.map((point): Pixel =>
      drawable(point) ? [across.at(point[0]), down.at(point[1])] : [NaN, NaN],
    );
    return stroke(one, i, pixels) + markers(one, i, pixels);
  });
  const swatch: Pixel[] = [-11, 11].map((end) => [end, 0]);
  const entries = series.flatMap((one, i) =>
    one.label ? [{ label: one.label, symbol: stroke(one, i, swatch) + markers(one, i, [[0, 0]]) }] : [],
  );
  const key = legend(entries, width - 24);

  const whole = height + (entries.length > 0 ? key.height + 6 : 0);
  const markup = svgDocument('light', width, whole, title, [
    text(12, 22, wrapText(title, FONT_SIZE + 2, width - 24, 1).join(''), { 'font-weight': 'bold' }),
    translate(left, MARGIN.top, frame(across, down, wide, tall), ...drawn),
    text(left + wide / 2, height - 8, x.title, { 'text-anchor': 'middle' }),
    text(0, 0, y.title, { transform: `translate(19 ${MARGIN.top + tall / 2}) rotate(-90)`, 'text-anchor': 'middle' }),
    translate(12, height, key.markup),
  ]);
  return { markup, height: whole };
}

function frame(across: Scale, down: Scale, wide: number, tall: number): string {
  return [
    ...across.marks.map(
      ({ at, label }) =>
        line([at, 0], [at, tall], GRID) + text(at, tall + 16, label, { ...TICK, 'text-anchor': 'middle' }),
    ),
    ...down.marks.map(
      ({ at, label }) => line([0, at], [wide, at], GRID) + text(-6, at + 4, label, { ...TICK, 'text-anchor': 'end' }),
    ),
    element('rect', { width: wide, height: tall, fill: 'none', stroke: '#9aa5b1' }),
  ].join('');
}

function colourOf({ colour }: Series, place: number): string {
  return colour === 'grey' ? MUTED_INK : PALETTE[(colour ?? place) % PALETTE.length];
}

function stroke(series: Series, place: number, pixels: readonly Pixel[]): string {
  if (series.style === 'points') return '';
  return element('path', {
    d: PATH(pixels) ?? '',
    fill: 'none',
    stroke: colourOf(series, place),
    'stroke-linejoin': 'round',
    ...(series.style === 'dashed' ? { 'stroke-width': 1.2, 'stroke-dasharray': '5 4' } : { 'stroke-width': 1.8 }),
  });
}

function markers(series: Series, place: number, pixels: readonly Pixel[]): string {
  if (!series.style?.endsWith('points')) return '';
  const look = { fill: 'white', 'fill-opacity': 0.6, stroke: colourOf(series, place), 'stroke-width': 1.5 };
  const drawable = pixels.filter(([x]) => Number.isFinite(x));
  return element('g', look, ...drawable.map(([cx, cy]) => element('circle', { cx, cy, r: 3.2 })));
}

function scaleOf(axis: ChartAxis, values: readonly number[], length: number, pixelsPerTick: number): Scale {
  const [least = 1, most = 1] = extent([...values, ...(axis.include ?? [])]);
  const count = Math.max(2, length / pixelsPerTick);
  const slack = most - least > 1e-9 * Math.abs(most) ? 0 : Math.abs(most) / 10 || 1;
  const scale = (axis.log ? scaleLog() : scaleLinear())
    .domain([least - slack, most + slack])
    .range(axis.reversed ? [length, 0] : [0, length])
    .nice(count);
  const ticks = scale.ticks(count);
  // A logarithmic scale offers every digit of each decade.
  const digits = ticks.length > 3 * count ? /^1e/ : /^[125]e/;
  const marked = axis.log ? ticks.filter((value) => digits.test(value.toExponential(0))) : ticks;
  return { at: scale, marks: marked.map((value) => ({ at: scale(value), label: tickLabel(value, axis) })) };
}

function tickLabel(value: number, { log }: ChartAxis): string {
  const long = value !== 0 && (Math.abs(value) < (log ? 1e-3 : 1e-4) || Math.abs(value) >= 1e6);
  return (long ? Number(value.toPrecision(10)).toExponential().replace('+', '') : significant(value, 10)).replaceAll(
    '-',
    '−',
  );
}

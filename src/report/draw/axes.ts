import { ticks } from 'd3-array';
import { tickLabel } from '../text/numbers';
import { element, FONT_SIZE, pathData, text, type Theme, THEMES } from './svg';

const TICK_LENGTH = 4;
const PIXELS_PER_TICK = 60;

/** A linear axis whose values run from `from`, at pixel 0, to `to`, at pixel `length`. */
export interface Axis {
  readonly from: number;
  readonly to: number;
  readonly length: number;
  readonly title: string;
}

/** Ticks and a title under the line y = `y`. */
export function bottomAxis(axis: Axis, y: number, theme: Theme = 'light'): string {
  const marks = tickMarks(axis);
  return [
    tickLines(
      marks.map(({ at }) => [
        [at, y],
        [at, y + TICK_LENGTH],
      ]),
      theme,
    ),
    tickLabels(
      marks.map(({ at, label }) => text(at, y + 16, label)),
      'middle',
      theme,
    ),
    text(axis.length / 2, y + 32, axis.title, { 'text-anchor': 'middle' }),
  ].join('');
}

/** Ticks and a title left of the line x = 0. */
export function sideAxis(axis: Axis, theme: Theme): string {
  const marks = tickMarks(axis);

  const transform = `translate(-35 ${Math.round(axis.length / 2)}) rotate(-90)`;
  return [
    tickLines(
      marks.map(({ at }) => [
        [0, at],
        [-TICK_LENGTH, at],
      ]),
      theme,
    ),
    tickLabels(
      marks.map(({ at, label }) => text(-7, at + 4, label)),
      'end',
      theme,
    ),
    text(0, 0, axis.title, { transform, 'text-anchor': 'middle' }),
  ].join('');
}

function tickLines(lines: Parameters<typeof pathData>[0], theme: Theme): string {
  return element('path', { d: pathData(lines), stroke: THEMES[theme].muted });
}

function tickLabels(labels: readonly string[], anchor: string, theme: Theme): string {
  return element('g', { 'font-size': FONT_SIZE - 1, fill: THEMES[theme].muted, 'text-anchor': anchor }, ...labels);
}

function tickMarks({ from, to, length }: Axis): { at: number; label: string }[] {
  const count = Math.max(length / PIXELS_PER_TICK, length < 45 ? 0.5 : 2);
  return ticks(from, to, count).map((value) => ({
    at: ((value - from) / (to - from)) * length,
    label: tickLabel(value),
  }));
}

import { extent, max } from 'd3-array';
import { intervalOf } from '../../numerics/interpolate';
import { BAR, colourBar } from '../bulb/key';
import { colourScale } from '../bulb/paint';
import { isDark } from '../bulb/shading';
import { significant } from '../text/numbers';
import { page, paragraph } from '../draw/page';
import { element, FONT_SIZE, INK, MUTED_INK, text, translate } from '../draw/svg';
import { textWidth, wrapText } from '../draw/text-layout';

export interface HeatMap {
  readonly title: string;
  readonly subtitle: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xs: readonly string[];
  /** From the top down. */
  readonly ys: readonly string[];
  /** `values[y][x]`. NaN leaves the cell grey, and so does null, which marks it as failed. */
  readonly values: readonly (readonly (number | null)[])[];
  readonly valueLabel: string;
}

const PLOT = { leastWidth: 320, mostWidth: 720, leastHeight: 180, mostHeight: 520 };
const CELL = { width: 84, height: 44 };
const LONGEST_LABEL = 150;
const SMALL = FONT_SIZE - 1;
const MIDDLE = { 'text-anchor': 'middle' };

/** An SVG document. Cells carry their values, and axes all their labels, while there is room. */
export function heatMap({ title, subtitle, xLabel, yLabel, xs, ys, values, valueLabel }: HeatMap): string {
  const wide = Math.min(PLOT.mostWidth, Math.max(PLOT.leastWidth, xs.length * CELL.width));
  const tall = Math.min(PLOT.mostHeight, Math.max(PLOT.leastHeight, ys.length * CELL.height));
  const [width, height] = [wide / xs.length, tall / ys.length];
  const [least = 0, most = 1] = extent(values.flat().filter((value): value is number => Number.isFinite(value)));
  const slack = most - least > 1e-9 * Math.abs(most) ? 0 : Math.abs(most) / 10 || 1;
  const scale = colourScale({ title: valueLabel }, [least - slack, most + slack], 'scientific');
  const cells = ys.flatMap((_, row) =>
    xs.map((_, column) => {
      const value = values[row]?.[column] ?? NaN;
      const known = Number.isFinite(value);

      const box = { x: column * width, y: row * height, width, height };
      const colour = known ? scale.colours[intervalOf(scale.edges, value)] : '#e4e7eb';
      const fill = known && isDark(colour) ? 'white' : INK;
      const words = known ? significant(value, 3) : values[row]?.[column] === null ? 'failed' : '–';
      const fits = textWidth(words, SMALL) < width - 3 && height >= 14;
      const label = fits ? text(box.x + width / 2, box.y + height / 2 + 4, words, { fill }) : '';
      const edge = { stroke: 'white', 'stroke-width': fits ? 1 : 0 };
      return element('rect', { ...box, ...edge, fill: colour }) + label;
    }),
  );

  const widest = (labels: readonly string[]): number =>
    Math.min(LONGEST_LABEL, max(labels, (label) => textWidth(label, SMALL)) ?? 0);
  const xStride = width >= CELL.width / 1.5 ? 1 : Math.ceil((widest(xs) + 8) / width);
  const yStride = Math.ceil(15 / height);
  const xLines = xs.map((label, i) => (i % xStride ? [] : wrapText(label, SMALL, xStride * width - 4, 2)));
  const xTicks = xLines.flatMap((lines, i) =>
    lines.map((words, row) => text((i + 0.5) * width, tall + 16 + 13 * row, words)),
  );
  const yTicks = ys.map((label, i) =>
    i % yStride
      ? ''
      : text(-6, (i + 0.5) * height + 4, wrapText(label, SMALL, LONGEST_LABEL, 1).join(''), { 'text-anchor': 'end' }),
  );
  const left = 28 + widest(ys);
  const bottom = tall + 24 + 13 * (max(xLines, (lines) => lines.length) ?? 1);
  const plot = translate(
    left,
    10,
    element('g', { ...MIDDLE, 'font-size': SMALL, fill: MUTED_INK }, ...cells, ...xTicks, ...yTicks),
    text(wide / 2, bottom, xLabel, MIDDLE),
    text(0, 0, yLabel, { transform: `translate(${10 - left} ${tall / 2}) rotate(-90)`, ...MIDDLE }),
    translate(0, bottom + 12, colourBar(scale, 'light', BAR.width)),
  );
  const whole = left + wide;
  return page(whole, title, [
    paragraph(title, whole, FONT_SIZE + 2, { 'font-weight': 'bold' }),
    paragraph(subtitle, whole, FONT_SIZE, { fill: MUTED_INK }),
    { markup: plot, height: bottom + 22 + BAR.height },
  ]);
}

import type { WaterShares } from '../../measures/water-shares';
import type { Comparison } from '../../studies/compare/compare';
import { bottomAxis } from '../draw/axes';
import { fixed } from '../text/numbers';
import { legend } from '../draw/legend';
import { SHARE_NAMES, VISIBLE_SHARE } from '../text/share-columns';
import { element, FONT_SIZE, INK, text, type Theme, THEMES, translate } from '../draw/svg';
import { wrapText } from '../draw/text-layout';

const ROW = 26;
const BAR = 20;
const AXIS_HEIGHT = 44;
/** Pixels: a narrower part has no room for its figure. */
const LEAST_LABELLED = 22;

/** From Okabe and Ito's palette, which holds with any colour blindness. */
const PAINT: Record<keyof WaterShares, { fill: string; ink: string }> = {
  rootZone: { fill: '#0072b2', ink: 'white' },
  transpired: { fill: '#009e73', ink: 'white' },
  above: { fill: '#56b4e9', ink: INK },
  evaporated: { fill: '#f0e442', ink: INK },
  runoff: { fill: '#cc79a7', ink: INK },
  lostBelow: { fill: '#d55e00', ink: 'white' },
};

/** A stacked bar of each scenario's shares at the last time. */
export function shareBars(
  { entries, times }: Comparison,
  width: number,
  theme: Theme = 'light',
): { markup: string; height: number } {
  const all = entries.map(({ figures }) => figures[times.length - 1].fate);
  const left = Math.round(0.38 * width);
  const length = width - left - 14;

  const rows = entries.map(({ letter, name }, index) => {
    const shares = all[index];
    const [label] = wrapText(`${letter}: ${name}`, FONT_SIZE, left - 10, 1);
    let end = 0;
    const pieces = SHARE_NAMES.map(([key]) => {
      const share = shares?.[key] ?? 0;
      const [x, size] = [left + end * length, share * length];
      end += share;
      const { fill, ink } = PAINT[key];
      const figure = text(x + size / 2, 14, fixed(100 * share, 0), { 'text-anchor': 'middle', fill: ink });
      return element('rect', { x, width: size, height: BAR, fill }) + (size >= LEAST_LABELLED ? figure : '');
    });
    const empty = text(left, 14, 'no water applied', { fill: THEMES[theme].muted });
    return translate(0, index * ROW, text(0, 14, label), ...(shares ? pieces : [empty]));
  });
  const bottom = entries.length * ROW;
  const axis = bottomAxis({ from: 0, to: 100, length, title: 'Share of the water (%)' }, bottom - 3, theme);
  const key = legend(
    SHARE_NAMES.filter(([name]) => all.some((shares) => (shares?.[name] ?? 0) >= VISIBLE_SHARE)).map(
      ([name, label]) => ({
        symbol: element('rect', { x: -8, y: -6, width: 16, height: 12, fill: PAINT[name].fill }),
        label,
      }),
    ),
    width,
  );
  return {
    markup: rows.join('') + translate(left, 0, axis) + translate(0, bottom + AXIS_HEIGHT, key.markup),
    height: bottom + AXIS_HEIGHT + key.height,
  };
}

// A bed's rows of plants and its plastic, in each cut.
import { least, range } from 'd3-array';
import { linesWithin } from '../../scenario/bed';
import type { Bed, Point, Scenario } from '../../scenario/scenario';
import { element, pathData, type Pixel, translate } from '../draw/svg';
import { cutLateral, type Moment } from './cuts';
import type { Frame } from './frame';
import { narrowestGap, type PlantStand, plantStandOf } from './plant-stand';
import { GREENS, plants, rootLines, rootsAt, rootSystem, shoot, SHOOT_HEIGHT, tree, type GrownRoots } from './plants';
import { spansAround } from './spans';
import { haloed, mulchSymbol, MULCH_COLOUR, plantSymbol, rootLine } from './symbols';

/** Pixels. */
const TREE_HEIGHT = 110;
const SHOOT_WIDTH = 36;
const LEAST_APART = 9;
const HATCH_APART = 14;
const LEAST_ROOTS_APART = 40;
/** Pixels of room above the soil that a scenario's plants need. */
export function plantHeight(scenario: Scenario): number {
  return plantStandOf(scenario)?.form === 'tree' ? TREE_HEIGHT : SHOOT_HEIGHT;
}

/** What lies in the soil, and what stands on it. */
export function vegetation(frame: Frame, moment: Moment): { roots: string; shoots: string } {
  const { scenario, snapshot } = moment;
  const [grown, stand] = [rootsAt(scenario, snapshot.hours), plantStandOf(scenario)];
  if (!grown) return { roots: '', shoots: '' };
  return scenario.bed && stand ? inRows(frame, scenario.bed, stand, grown) : plants(frame, moment, grown);
}

/** Along a lateral, the plants are those of the nearest row. */
function inRows(frame: Frame, bed: Bed, stand: PlantStand, grown: GrownRoots): { roots: string; shoots: string } {
  const { cut, view, pixelsPerCm } = frame;
  if (cut === 'plan') return { roots: fromAbove(frame, bed, stand, grown.growth), shoots: '' };
  const reach = grown.radius ?? narrowestGap(bed);
  const floor = (from: number, to: number): Point[] => [from, to].map((x) => ({ x, depth: grown.depth }));
  const standing = (places: readonly number[], apart: number): string =>
    places
      .filter((x) => Math.abs(x) <= view.halfWidth)
      .map((x) => translate(frame.x(x), frame.top, shootOf(frame, stand, apart, grown.growth)))
      .join('');

  if (cut === 'across') {
    const edge = Math.min(view.halfWidth, bed.spacing / 2);
    // The next beds' roots reach into this one.
    const right = linesWithin(bed.rows, bed.spacing, reach).filter((x) => x >= 0);
    const lines = [...new Set([...right, ...right.map((x) => -x)])].sort((a, b) => a - b);
    const zone = spansAround(lines, grown.radius ?? Infinity, edge).flatMap(([from, to]) => [
      floor(from, to),
      ...[from, to].filter((x) => Math.abs(x) < edge).map((x) => [0, grown.depth].map((depth) => ({ x, depth }))),
    ]);
    const systems = lines.flatMap((x) => rootSystem(x, reach, grown.depth));
    // Where root systems overlap many times over, each is fainter, so that they do not hide the soil.
    const opacity = 0.6 * Math.min(1, Math.sqrt(narrowestGap(bed) / (2 * reach)));
    return {
      roots: rootLines(frame.path(systems), opacity) + rootLine(frame.path(zone)),
      shoots: standing(stand.rows, narrowestGap(bed)),
    };
  }

  const lateral = cutLateral({ bed });
  const away = Math.abs((least(bed.rows, (x) => Math.abs(x - lateral)) ?? 0) - lateral);
  const shoots = standing(stand.along(view.halfWidth, LEAST_APART / pixelsPerCm), stand.apart);
  if (away >= (grown.radius ?? Infinity)) return { roots: '', shoots };
  const apart = Math.max(stand.apart, LEAST_ROOTS_APART / pixelsPerCm);
  const systems = stand
    .along(view.halfWidth + reach, apart)
    .flatMap((x) => rootSystem(x, Math.min(reach, 0.6 * apart * grown.growth), grown.depth));
  const zone = floor(-view.halfWidth, view.halfWidth);
  return { roots: rootLines(frame.path(systems), 0.45) + rootLine(frame.path([zone])), shoots };
}

/** Each plant where the bed gives their spacing; otherwise only the line of each row. */
function fromAbove(frame: Frame, bed: Bed, stand: PlantStand, growth: number): string {
  const { view, pixelsPerCm } = frame;
  const { form, rows, crown } = stand;
  if (bed.plantSpacing === undefined) {
    const d = frame.path(rows.map((x) => [0, view.depth].map((depth) => ({ x, depth }))));
    return element('path', {
      d,
      stroke: GREENS[1],
      'stroke-width': 5,
      'stroke-dasharray': '1 8',
      'stroke-linecap': 'round',
    });
  }
  const radius = crown * pixelsPerCm;
  const symbol =
    form === 'tree'
      ? element('circle', { r: radius, fill: GREENS[1], 'fill-opacity': 0.08, stroke: GREENS[0], 'stroke-width': 2 }) +
        element('circle', { r: 4, fill: '#7a5230', stroke: 'white' })
      : plantSymbol(Math.max(3.5, Math.min(9, 0.6 * radius * (0.4 + 0.6 * growth))));
  const places = stand.along(view.depth / 2 + crown, LEAST_APART / pixelsPerCm);
  return rows.flatMap((x) => places.map((z) => translate(frame.x(x), frame.y(view.depth / 2 + z), symbol))).join('');
}

/** As large as its neighbours, `apart` away, leave room for. */
function shootOf({ pixelsPerCm, top }: Frame, { form, crown }: PlantStand, apart: number, growth: number): string {
  const radius = crown * pixelsPerCm;
  if (form === 'tree') return tree(Math.min(TREE_HEIGHT - 4, top, Math.max(30, 1.5 * radius)), radius);
  if (form === 'narrow') return blades(SHOOT_HEIGHT * (0.2 + 0.75 * growth));
  const scale = Math.min(1, Math.max(0.45, (apart * pixelsPerCm) / SHOOT_WIDTH));
  return element('g', { transform: `scale(${scale.toFixed(2)})` }, shoot(form === 'low' ? 0.4 * growth : growth));
}

function blades(height: number): string {
  return range(5)
    .map((blade) => {
      const lean = [-0.26, 0.24, -0.1, 0.12, 0.01][blade] * height;
      const tip = -height * (0.62 + 0.09 * blade);
      const d = `M-1.2,0Q-1.5,${(0.7 * tip).toFixed(1)} ${lean.toFixed(1)},${tip.toFixed(1)}Q1.5,${(0.6 * tip).toFixed(1)} 1.2,0`;
      return element('path', { d, fill: GREENS[blade % 2] });
    })
    .join('');
}

/** The plastic: seen on edge in a section, and hatched over a plan, where a tint would falsify the colours. */
export function mulch(frame: Frame, scenario: Scenario): string {
  const { cut, view, pixelsPerCm, top, height } = frame;
  const half = (scenario.bed?.mulch ?? 0) / 2;
  if (half === 0 || (cut === 'along' && cutLateral(scenario) > half)) return '';
  const width = 2 * pixelsPerCm * (cut === 'along' ? view.halfWidth : Math.min(half, view.halfWidth));
  if (cut === 'along') return haloed(`M${frame.left},${top - 7}h${width}`, MULCH_COLOUR, 2.5);
  if (cut === 'across') return translate(frame.x(0), top, mulchSymbol(width));
  const x = frame.x(0) - width / 2;
  const hatching = range(0, width + height, HATCH_APART).map((start): Pixel[] =>
    [Math.max(0, start - height), Math.min(start, width)].map((aside) => [x + aside, top + start - aside]),
  );
  return (
    element('path', { d: pathData(hatching), stroke: MULCH_COLOUR, 'stroke-opacity': 0.35 }) +
    element('path', { d: `M${x},${top}v${height}m${width},0V${top}`, stroke: MULCH_COLOUR, 'stroke-width': 2.5 })
  );
}

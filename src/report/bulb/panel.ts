import type { Domain, Point, Scenario } from '../../scenario/scenario';
import { bottomAxis, sideAxis } from '../draw/axes';
import { type Attributes, element, FONT_SIZE, type Pixel, text, type Theme, THEMES, translate } from '../draw/svg';
import { wrapText } from '../draw/text-layout';
import { show, showSize, UNITS, type Units } from '../text/units';
import { mulch, vegetation } from './bed-plants';
import { traceLines } from './contours';
import { cutLateral, cutRaster, type Moment, planRow } from './cuts';
import { dimensions } from './dimensions';
import { barrier, drippersIn, instruments, lateral, layers } from './fittings';
import type { Cut, Frame } from './frame';
import { hasGroundwater } from './marks';
import type { Paint } from './paint';
import { plantStandOf } from './plant-stand';
import type { Raster, View } from './sample-field';
import { shading } from './shading';
import { haloed, waterTableLine } from './symbols';

export const HEADING_LEADING = 16;
/** The least length of a bed's cuts, in spacings of its plants. */
const PLANTS_IN_VIEW = { tree: 1.5, narrow: 4.6, low: 2.6, bushy: 2.6 };
const WIDE_BED = { depths: 3, cm: 250 };
export const FRONT = { label: 'Wetting front', colour: '#0a6fc2' };

/** A line over the soil, and its entry in the key. */
export interface Outline {
  readonly label: string;
  readonly colour: string;
  /** As SVG writes them. */
  readonly dashes?: string;
  readonly lines: (frame: Frame) => readonly (readonly Point[])[];
}

/** One cut through one run at one time. */
export interface Panel {
  readonly moment: Moment;
  readonly view: View;
  /** `across` if absent. */
  readonly cut?: Cut;
  /** The soil that was simulated. Any of the view beyond it is veiled. */
  readonly domain?: Pick<Domain, 'width' | 'depth'>;
  /** Lines above it, of which the first is bold. */
  readonly heading?: readonly string[];
  /** For each emitter; by default, whether it is discharging. */
  readonly running?: readonly boolean[];
  /** Besides its own front. */
  readonly outlines?: readonly Outline[];
  /** In place of the paint's quantity. */
  readonly raster?: (frame: Frame) => Raster;
}

/** What the panels of a figure share. */
export interface Look {
  readonly paint: Paint;
  readonly units: Units;
  readonly theme: Theme;
}

export function frontOutline(moment: Moment, style: Omit<Outline, 'lines'>): Outline {
  const level = moment.scenario.report.frontThreshold;
  return {
    ...style,
    lines: (frame) =>
      moment.snapshot.front
        ? traceLines(
            cutRaster(moment, frame, ({ gain }) => gain),
            level,
          )
        : [],
  };
}

/** A row's section across the lateral, its section along it and its plan; any other panel as it is. */
export function cutsOf(panel: Panel): Panel[] {
  const spacing = panel.moment.field.bands?.spacingCm;
  if (spacing === undefined) return [panel];
  const { halfWidth, depth } = panel.view;
  const reach = Math.min(Math.max(1.5 * spacing, 0.7 * halfWidth), 2.2 * halfWidth);
  const stand = plantStandOf(panel.moment.scenario);
  const plants = stand ? Math.min(PLANTS_IN_VIEW[stand.form] * stand.apart, 3 * halfWidth) : 0;
  return [
    panel,
    { ...panel, cut: 'along', view: { halfWidth: Math.max(reach, plants / 2), depth } },
    { ...panel, cut: 'plan', view: { halfWidth, depth: Math.max(depth, plants, Math.min(2 * reach, 2.4 * spacing)) } },
  ];
}

/** Whether it is a bed so wide that its section would be too small to read beside the other cuts. */
export function isWideBed({ bed }: Scenario, { depth }: View): boolean {
  return bed !== undefined && bed.spacing > Math.min(WIDE_BED.depths * depth, WIDE_BED.cm);
}

/** The panel's own heading, and in a row the name of its cut. */
export function headingOf({ heading = [], cut = 'across', moment }: Panel, units: Units): readonly string[] {
  if (!moment.field.bands) return heading;
  if (cut === 'across') return [...heading, `Across the ${moment.scenario.bed ? 'bed' : 'lateral'}`];
  const x = cutLateral(moment.scenario);
  if (cut === 'along') return [...heading, `Along the lateral${x > 0 ? ` at ${showSize(x, units)}` : ''}`];
  const depth = moment.field.depthCm[planRow(moment)];
  return [...heading, depth === 0 ? 'Plan of the surface' : `Plan, ${show(depth, UNITS[units].length, 0)} down`];
}

/** `sky` is the room between the soil and the heading, and `room` the width that the heading may take. */
export function drawPanel(
  panel: Panel,
  frame: Frame,
  { paint, units, theme }: Look,
  sky: number,
  room: number,
): string {
  const { moment, outlines = [] } = panel;
  const { scenario, snapshot } = moment;
  const { left: x, top: y, width, height } = frame;
  const arrows = dimensions(frame, moment, UNITS[units].length);
  const drippers = drippersIn(frame, moment)
    .flat()
    .map((point): Pixel => [frame.x(point.x), frame.y(point.depth)]);
  const sensors = instruments(frame, moment);
  const soils = layers(frame, moment, units);
  const raster = panel.raster?.(frame) ?? cutRaster(moment, frame, paint.of);
  const { bands, labels } = shading(frame, raster, paint, [
    ...arrows.places,
    ...drippers,
    ...sensors.places,
    ...soils.places,
  ]);
  const { roots, shoots } = vegetation(frame, moment);
  const waterTable =
    frame.cut !== 'plan' && hasGroundwater(scenario)
      ? traceLines(
          cutRaster(moment, frame, ({ headCm }) => headCm),
          0,
        )
      : [];
  const strokes = [...outlines, frontOutline(moment, FRONT)].map(({ lines, colour, dashes }) => {
    const d = frame.path(lines(frame));
    return d === '' ? '' : haloed(d, colour, dashes ? 1.3 : 2, dashes);
  });
  const heading = headingOf(panel, units).map((line, row, { length }) => {
    const bold = row === 0 && panel.heading !== undefined;
    const [words = ''] = wrapText(line, FONT_SIZE * (bold ? 1.14 : 1), room, 1);
    const style: Attributes = bold ? { 'font-weight': 'bold' } : { fill: THEMES[theme].muted };
    return text(frame.x(0), y - sky - (length - 1 - row) * HEADING_LEADING, words, {
      'text-anchor': 'middle',
      ...style,
    });
  });
  return [
    bands,
    frame.cut === 'plan' ? mulch(frame, scenario) : '',
    // A nested svg clips what it holds without needing an id, so several pictures can share a page.
    roots &&
      element('svg', { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}`, overflow: 'hidden' }, roots),
    waterTableLine(frame.path(waterTable)),
    ...strokes,
    veil(frame, panel, theme),
    barrier(frame, moment),
    soils.markup,
    axes(frame, originOf(scenario), units, theme),
    shoots,
    lateral(frame, moment, panel.running ?? snapshot.emitters.map(({ discharge }) => discharge > 0)),
    frame.cut === 'plan' ? '' : mulch(frame, scenario),
    labels,
    sensors.markup,
    arrows.markup,
    ...heading,
  ].join('');
}

function originOf({ bed, geometry }: Scenario): string {
  return bed ? 'middle' : geometry === 'axisymmetric' ? 'dripper' : 'lateral';
}

function veil(frame: Frame, { domain }: Panel, theme: Theme): string {
  const { cut, view } = frame;
  const side = cut === 'along' ? view.halfWidth : Math.min(domain?.width ?? Infinity, view.halfWidth);
  const base = cut === 'plan' ? view.depth : Math.min(domain?.depth ?? Infinity, view.depth);
  if (side === view.halfWidth && base === view.depth) return '';
  const box = (x: number, depth: number): string =>
    `M${frame.x(-x)},${frame.top}H${frame.x(x)}V${frame.y(depth)}H${frame.x(-x)}Z`;
  const d = box(view.halfWidth, view.depth) + box(side, base);
  return element('path', { d, fill: THEMES[theme].outside, 'fill-rule': 'evenodd' });
}

function axes({ cut, view, left, top, width, height }: Frame, source: string, units: Units, theme: Theme): string {
  const { name, size } = UNITS[units].length;
  const [half, depth] = [view.halfWidth / size, view.depth / size];
  const across = {
    from: -half,
    to: half,
    length: width,
    title: `From ${cut === 'along' ? 'a dripper' : `the ${source}`} (${name})`,
  };
  const down =
    cut === 'plan'
      ? { from: -depth / 2, to: depth / 2, title: `From a dripper (${name})` }
      : { from: 0, to: depth, title: `Depth (${name})` };
  return translate(
    left,
    top,
    element('rect', { width, height, fill: 'none', stroke: THEMES[theme].muted }),
    cut === 'plan' ? '' : element('path', { d: `M0,0H${width}`, stroke: '#7a5230', 'stroke-width': 2 }),
    bottomAxis(across, height, theme),
    sideAxis({ ...down, length: height }, theme),
  );
}

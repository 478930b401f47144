// The one drawing of the soil: panels on one scale, over their key. The app fits it to a box; reports put it on a page.
import { greatest, max, range, sum } from 'd3-array';
import { LEAST_WIDTH, MOST_PANELS, page, paragraph, titleBlocks, type Block } from '../draw/page';
import { FONT_SIZE, svgDocument, THEMES, translate } from '../draw/svg';
import { plantHeight } from './bed-plants';
import { Frame } from './frame';
import { figureKey } from './key';
import { drawPanel, HEADING_LEADING, isWideBed, type Look, type Panel } from './panel';
import type { View } from './sample-field';

/** Room around a panel for its axes, in pixels. */
const GUTTER = { left: 50, right: 12, bottom: 42 };
/** A narrow panel still needs this much for its axis's title. */
const LEAST_SLOT = 120;
const PAGE = { width: 940, height: 2400, panelHeight: 420 };

export interface Figure extends Pick<Look, 'paint'>, Partial<Omit<Look, 'paint'>> {
  readonly panels: readonly Panel[];
  /** How many panels stand side by side; by default, as many as draws them largest. A few wide beds are stacked. */
  readonly columns?: number;
  /** For a thumbnail, or a figure whose neighbour has the key. */
  readonly keyless?: boolean;
}

interface Layout {
  readonly frames: Frame[];
  readonly sky: number;
  readonly width: number;
  readonly height: number;
}

/** An SVG document of exactly this size, and where each panel's soil lies in it. Spare room shows more of a domain. */
export function fitFigure(figure: Figure, width: number, height: number): { svg: string; frames: Frame[] } {
  const look = lookOf(figure);
  const key = figure.keyless ? { markup: '', height: 0 } : figureKey(figure.panels, look, width - 2 * GUTTER.right);
  const layout = layOut(figure, { width, height: height - key.height - 4, panelHeight: Infinity, fills: true });
  const title = `${look.paint.title} in the soil`;
  const parts = [drawPanels(figure, layout), translate(GUTTER.right, layout.height, key.markup)];
  return { svg: svgDocument(look.theme, width, height, title, parts), frames: layout.frames };
}

interface Wording {
  readonly title: string;
  readonly setUp?: string;
  /** The findings that come before the figure. */
  readonly lead?: string | readonly string[];
  /** Whatever goes between the figure and the notes, for a page of this width. */
  readonly under?: (width: number) => readonly Block[];
  readonly notes?: readonly string[];
}

/** An SVG document for print, as tall as it needs to be. */
export function figurePage(
  figure: Figure,
  { title, setUp, lead = [], under, notes = [] }: Wording,
  mostWidth = PAGE.width,
): string {
  const look = lookOf(figure);
  const layout = layOut(figure, { ...PAGE, width: mostWidth, fills: false });
  const width = Math.max(LEAST_WIDTH, layout.width);
  const muted = { fill: THEMES[look.theme].muted };
  const blocks = [
    ...titleBlocks(title, setUp ?? '', width, look.theme),
    ...[lead].flat().flatMap((words) => (words ? paragraph(words, width, FONT_SIZE + 1, {}) : [])),
    ...blocksOf(figure, layout, width),
    ...(under?.(width) ?? []),
    ...notes.map((note) => paragraph(note, width, FONT_SIZE - 1, muted)),
  ];
  return page(width, title, blocks, look.theme);
}

/** A further figure with its key, to go under the first on its page. */
export function figureBlocks(figure: Figure, width: number): Block[] {
  return blocksOf(figure, layOut(figure, { ...PAGE, width, fills: false }), width);
}

function blocksOf(figure: Figure, layout: Layout, width: number): Block[] {
  return [
    { markup: translate((width - layout.width) / 2, 0, drawPanels(figure, layout)), height: layout.height },
    ...(figure.keyless ? [] : [figureKey(figure.panels, lookOf(figure), width)]),
  ];
}

function lookOf({ paint, units = 'metric', theme = 'light' }: Figure): Look {
  return { paint, units, theme };
}

function drawPanels(figure: Figure, { frames, sky }: Layout): string {
  const look = lookOf(figure);
  const room = (frame: Frame): number => Math.max(LEAST_SLOT, frame.width) + GUTTER.left;
  return figure.panels.map((panel, index) => drawPanel(panel, frames[index], look, sky, room(frames[index]))).join('');
}

function layOut(
  { panels, columns }: Figure,
  room: { width: number; height: number; panelHeight: number; fills: boolean },
): Layout {
  const sky = max(panels, ({ moment: { scenario } }) => (scenario.roots ? plantHeight(scenario) + 6 : 14)) ?? 0;
  const headings = max(panels, ({ heading = [], moment }) => heading.length + (moment.field.bands ? 1 : 0)) ?? 0;
  const above = sky + headings * HEADING_LEADING + 2;
  const linesOf = (across: number): Panel[][] =>
    range(0, panels.length, across).map((first) => panels.slice(first, first + across));
  const deepest = (line: readonly Panel[]): number => max(line, ({ view }) => view.depth) ?? 0;
  const soilWidth = (across: number): number => Math.max(1, room.width - across * (GUTTER.left + GUTTER.right));
  const soilHeight = (lines: number): number => Math.max(1, room.height - lines * (above + GUTTER.bottom));
  const scaleWith = (across: number): number => {
    const lines = linesOf(across);
    return Math.min(
      ...lines.map((line) => soilWidth(across) / sum(line, ({ view }) => 2 * view.halfWidth)),
      soilHeight(lines.length) / sum(lines, deepest),
      room.panelHeight / deepest(panels),
    );
  };
  // A single line is the easiest to read, so another shape must be clearly larger to win.
  const count = panels.length;
  const worth = (across: number): number => scaleWith(across) * (across === count ? 1.5 : 1);
  const isStacked =
    !room.fills &&
    count <= MOST_PANELS &&
    panels.some(({ cut, moment, view }) => !cut && isWideBed(moment.scenario, view));
  const across = isStacked ? 1 : (columns ?? greatest([count, Math.ceil(Math.sqrt(count)), 1], worth) ?? count);
  const pixelsPerCm = scaleWith(across);
  const lines = linesOf(across);
  const spareDepth = (soilHeight(lines.length) / pixelsPerCm - sum(lines, deepest)) / lines.length;

  const frames: Frame[] = [];
  let [width, y] = [0, 0];
  for (const line of lines) {
    const spareWidth = (soilWidth(across) / pixelsPerCm - sum(line, ({ view }) => 2 * view.halfWidth)) / line.length;
    const foot = deepest(line) + spareDepth;
    const views = line.map((panel) => (room.fills ? widened(panel, spareWidth / 2, foot) : panel.view));
    const slots = views.map(({ halfWidth }) => Math.max(room.fills ? 0 : LEAST_SLOT, 2 * halfWidth * pixelsPerCm));
    const used = sum(slots) + line.length * (GUTTER.left + GUTTER.right);
    let x = room.fills ? (room.width - used) / 2 : 0;
    views.forEach((view, index) => {
      const left = x + GUTTER.left + slots[index] / 2 - view.halfWidth * pixelsPerCm;
      frames.push(new Frame(line[index].cut ?? 'across', view, pixelsPerCm, Math.round(left), Math.round(y + above)));
      x += GUTTER.left + slots[index] + GUTTER.right;
    });
    width = Math.max(width, used);
    y += above + (max(views, ({ depth }) => depth) ?? 0) * pixelsPerCm + GUTTER.bottom;
  }
  return { frames, sky, width, height: y };
}

function widened({ view, domain, cut }: Panel, sideways: number, foot: number): View {
  if (!domain) return view;
  return {
    halfWidth: Math.max(view.halfWidth, Math.min(cut === 'along' ? Infinity : domain.width, view.halfWidth + sideways)),
    depth: Math.max(view.depth, Math.min(cut === 'plan' ? Infinity : domain.depth, foot)),
  };
}

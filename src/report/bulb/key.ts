import { legend, type LegendEntry } from '../draw/legend';
import type { Block } from '../draw/page';
import { element, FONT_SIZE, text, THEMES, translate, type Theme } from '../draw/svg';
import { textWidth } from '../draw/text-layout';
import { hasGroundwater, sensorsOf } from './marks';
import type { ColourScale } from './paint';
import { FRONT, type Look, type Panel } from './panel';
import {
  barrierSymbol,
  EMITTER,
  haloed,
  layerSymbol,
  mulchSymbol,
  pondSymbol,
  PROBE,
  rootLine,
  SENSOR,
  waterTableLine,
} from './symbols';

export const BAR = { width: 280, height: 44 };
const LEAST_LEGEND_WIDTH = 200;
const SWATCH = 'M-12,0H12';

/** The colour bar, and beside or under it what the lines and symbols mean. */
export function figureKey(panels: readonly Panel[], look: Look, width: number): Block {
  const beside = width >= BAR.width + 30 + LEAST_LEGEND_WIDTH;
  const [x, y] = beside ? [BAR.width + 30, 0] : [0, BAR.height];
  const entries = legend(legendEntries(panels, look), width - x);
  return {
    markup: colourBar(look.paint, look.theme, Math.min(BAR.width, width - 10)) + translate(x, y, entries.markup),
    height: Math.max(BAR.height, y + entries.height),
  };
}

export function colourBar({ title, colours, labels }: ColourScale, theme: Theme, width: number): string {
  const at = (edge: number): number => (edge / colours.length) * width;
  // Each band is laid over the one before, so that no seam shows between them.
  const fills = colours.map((fill, band) =>
    element('rect', { x: at(band), y: 17, width: width - at(band), height: 10, fill }),
  );
  const { muted } = THEMES[theme];
  let free = -Infinity;
  const marks = [...labels].map(([edge, label]) => {
    const half = textWidth(label, FONT_SIZE - 1) / 2;
    const x = Math.max(half, at(edge));
    if (x - half < free) return '';
    free = x + half + 4;
    return element('path', { d: `M${at(edge)},27v3`, stroke: muted }) + text(x, 41, label);
  });
  return [
    text(0, 12, title),
    ...fills,
    element('rect', { y: 17, width, height: 10, fill: 'none', stroke: muted, 'stroke-width': 0.75 }),
    element('g', { 'font-size': FONT_SIZE - 1, fill: muted, 'text-anchor': 'middle' }, ...marks),
  ].join('');
}

function legendEntries(panels: readonly Panel[], { theme }: Look): LegendEntry[] {
  const symbols = new Map([[FRONT.label, haloed(SWATCH, FRONT.colour, 2)]]);
  for (const { label, colour, dashes } of panels.flatMap(({ outlines = [] }) => outlines))
    symbols.set(label, haloed(SWATCH, colour, dashes ? 1.3 : 2, dashes));
  for (const { moment, view, domain, cut } of panels) {
    const { scenario } = moment;
    const { emitters, barrier, layers, report, roots, surface } = scenario;
    const outside =
      domain && (cut ?? 'across') === 'across' && (domain.width < view.halfWidth || domain.depth < view.depth);
    const marks: [shown: unknown, label: string, symbol: string][] = [
      [emitters.length, 'Emitter', EMITTER],
      // It goes by the scenario, so that the key keeps its size while a pond comes and goes.
      [surface.held ?? emitters.some(({ depth }) => depth === 0), 'Pond', pondSymbol(22)],
      [barrier?.width && barrier.depth <= view.depth, 'Barrier', barrierSymbol(22)],
      [scenario.bed?.mulch, 'Plastic mulch', translate(0, 1, mulchSymbol(22))],
      [layers[0].to < view.depth, 'Layer boundary', layerSymbol(26)],
      [report.probes.length, 'Probe', PROBE],
      [roots, 'Reach of the roots', rootLine(SWATCH)],
      [hasGroundwater(scenario), 'Water table (h = 0)', waterTableLine(SWATCH)],
      [sensorsOf(scenario).length, 'Sensor', SENSOR],
      [
        outside,
        'Outside the domain',
        element('rect', { x: -8, y: -6, width: 16, height: 12, fill: THEMES[theme].outside }),
      ],
    ];
    for (const [shown, label, symbol] of marks) if (shown) symbols.set(label, symbol);
  }
  return Array.from(symbols, ([label, symbol]) => ({ label, symbol }));
}

import type { Compared, Comparison } from '../../studies/compare/compare';
import { concentrationFigures } from '../bulb/concentrations';
import { figurePage } from '../bulb/figure';
import { ROOT_COLOUR } from '../bulb/marks';
import type { Outline, Panel } from '../bulb/panel';
import { earlierFronts, momentsOf, paintOver, type PictureOptions } from '../bulb/picture';
import type { View } from '../bulb/sample-field';
import { bulbView } from '../bulb/view';
import { paragraph } from '../draw/page';
import { FONT_SIZE } from '../draw/svg';
import { lossPhrase } from '../text/below-roots';
import { formatHours } from '../text/numbers';
import { VISIBLE_SHARE } from '../text/share-columns';
import { inUnits, PERCENT, show, showDigits, showRange, unitFor, UNITS, type Units } from '../text/units';
import { shareBars } from './bars';
import { SHARES_MEANING } from './table';

const MOST_FRONTS = 3;
/** mm. Less water than this rising to the roots is not worth a headline. */
const LEAST_RISE = 1;

/** The bulbs at the last time, on one length and colour scale, over a bar of each one's shares. An SVG document. */
export function comparePicture(comparison: Comparison, options: PictureOptions = {}): string {
  const { entries, times, rootZone, frontThreshold, notes } = comparison;
  const { units = 'metric', theme } = options;
  const views = entries.map(({ simulation }) => bulbView(simulation));
  const view: View = {
    halfWidth: Math.max(...views.map(({ halfWidth }) => halfWidth)),
    depth: Math.max(1.05 * rootZone.bottom, ...views.map(({ depth }) => depth)),
  };
  const { length } = UNITS[units];
  const edges = [rootZone.top, rootZone.bottom].filter((depth) => depth > 0);
  const zone: Outline = {
    label: `Root zone, ${showRange(rootZone.top, rootZone.bottom, length)}`,
    colour: ROOT_COLOUR,
    dashes: '10 4',
    lines: () => edges.map((depth) => [-view.halfWidth, view.halfWidth].map((x) => ({ x, depth }))),
  };
  const panels = entries.map((entry): Panel => {
    const { scenario, domain } = entry.simulation;
    const moments = momentsOf(entry.simulation, MOST_FRONTS);
    return {
      moment: { ...moments[moments.length - 1], scenario: { ...scenario, report: { ...scenario.report, probes: [] } } },
      view,
      domain,
      heading: headingOf(entry, units),
      outlines: [...earlierFronts(moments.slice(0, -1)), zone],
    };
  });
  const paint = paintOver(
    panels.map(({ moment }) => moment),
    view,
    options,
  );
  return figurePage(
    {
      panels,
      paint,
      units,
      theme,
      columns: entries.length === 2 || entries.length === 4 ? 2 : entries.length > 9 ? 4 : 3,
    },
    {
      title: `${entries.length} scenarios after ${formatHours(times[times.length - 1])}`,
      lead: lossesOf(entries, units),
      under: (width) => [
        { markup: '', height: 8 },
        paragraph('Where the water went', width, FONT_SIZE + 2, { 'font-weight': 'bold' }),
        shareBars(comparison, width, theme),
        ...concentrationFigures(panels, { units, theme })(panels, width),
        ...notes.map((note) => paragraph(inUnits(note, units), width, FONT_SIZE, {})),
      ],
      notes: [`A front encloses soil that is wetter by ${frontThreshold} or more. ${SHARES_MEANING}`],
    },
  );
}

/** A sentence for each scenario on what it lost below the roots and to the air, the larger loss first. */
function lossesOf(entries: readonly Compared[], units: Units): string[] {
  const ends = entries.map(({ letter, figures }) => ({ ...figures[figures.length - 1], letter }));
  const evaporates = ends.some(({ fate }) => (fate?.evaporated ?? 0) >= VISIBLE_SHARE);
  return ends.flatMap(({ letter, fate, belowRootsMm: mm, solutes }) => {
    const belowRootsMm = mm !== undefined && mm < 0 && mm > -LEAST_RISE ? 0 : mm;
    const below = lossPhrase({ belowRootsMm, solutes }, units);
    const air = fate && evaporates ? `${show(fate.evaporated, PERCENT)} of the water evaporated` : '';
    const clauses = (fate && fate.evaporated > fate.lostBelow ? [air, below] : [below, air]).filter(Boolean);
    return clauses.length > 0 ? `In ${letter}, ${clauses.join(', and ')}.` : [];
  });
}

function headingOf({ letter, name, figures, units: own }: Compared, units: Units): string[] {
  const { applied, wetSurface, demandMet } = figures[figures.length - 1];
  const surface =
    wetSurface > 0 ? `wet surface ${showDigits(wetSurface, unitFor(own.wetSurface, units), 2)}` : 'dry surface';
  return [
    `${letter}: ${name}`,
    `${showDigits(applied, unitFor(own.applied, units))}; ${surface}`,
    ...(demandMet === null ? [] : [`${showDigits(demandMet, PERCENT)} of the demand met`]),
  ];
}

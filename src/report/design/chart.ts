import { extent } from 'd3-array';
import { interpolateYlGnBu } from 'd3-scale-chromatic';
import type { Design } from '../../studies/design/answer';
import type { Candidate } from '../../studies/design/candidate';
import { nearestOf, type Trial } from '../../studies/design/search';
import { LEAST_WIDTH, page, paragraph } from '../draw/page';
import { element, INK, MUTED_INK, text, translate } from '../draw/svg';
import { significant } from '../text/numbers';
import { UNITS, type Units } from '../text/units';
import { daily, flow, interval, percent } from './amounts';
import { LABELS } from './cautions';

const LEFT = 64;
const TOP = 48;
const ROW = 72;
const LEAST_COLUMN = 112;
const REJECTED = '#eceff1';
const BEST = '#d9480f';

/** Shades span the layouts that work, but differences under this share are the method's error. */
const LEAST_RANGE = 0.02;

/** The best that was tried at a depth and spacing, or the faults of the one that came nearest. */
function tile(
  { scenario, ranking, result: { best, candidates: all } }: Design,
  group: readonly Trial[],
  width: number,
  units: Units,
): string {
  // By the figure that the tile shows.
  const efficiency = ({ demandMet, timerMmPerDay }: Candidate): number =>
    scenario.crop ? 1 / timerMmPerDay : (demandMet ?? 0);
  const chosen = ranking.find((trial) => group.includes(trial))?.candidate;
  const box = { x: 2, y: 2, width: width - 4, height: ROW - 4, rx: 3 };
  const middle = { 'text-anchor': 'middle' };
  if (!chosen) {
    const faults = nearestOf(group)?.candidate.faults.slice(0, 3) ?? [];
    const lines = faults.map((fault, i) =>
      text(width / 2, ROW / 2 + 4 + 14 * (i - (faults.length - 1) / 2), LABELS[fault], { ...middle, fill: MUTED_INK }),
    );
    return element('rect', { ...box, fill: group.length > 0 ? REJECTED : 'none', stroke: REJECTED }) + lines.join('');
  }
  const [worst = 0, most = 0] = extent(
    all.filter(({ feasible }) => feasible),
    efficiency,
  );
  const shade = 0.8 - (0.7 * (most - efficiency(chosen))) / Math.max(most - worst, LEAST_RANGE * most);
  const isFaded = chosen.cautions.length > 0;
  const ink = { ...middle, fill: shade > 0.55 && !isFaded ? 'white' : INK };
  const outline = chosen === best ? { stroke: BEST, 'stroke-width': 4 } : undefined;
  const [caution, ...more] = chosen.cautions;
  const figure = scenario.crop ? daily(chosen.timerMmPerDay, units) : percent(chosen.demandMet ?? 0);
  return (
    element('rect', { ...box, fill: interpolateYlGnBu(shade), 'fill-opacity': isFaded ? 0.35 : 1, ...outline }) +
    text(width / 2, 20, figure, { ...ink, 'font-size': 13, 'font-weight': 'bold' }) +
    text(
      width / 2,
      35,
      (chosen.laterals ? `${chosen.laterals.count} lines, ` : '') + flow(chosen.litresPerHour, units),
      ink,
    ) +
    text(width / 2, 49, `every ${interval(chosen.intervalHours)}`, ink) +
    (caution
      ? text(width / 2, 63, LABELS[caution] + (more.length > 0 ? '…' : ''), {
          ...ink,
          'font-style': 'italic',
        })
      : '')
  );
}

/** Depth down and spacing across, as an SVG document. */
export function designChart(design: Design, units: Units = design.brief.units): string {
  const { scenario, trials } = design;
  const [depths, spacings] = (['depth', 'spacing'] as const).map((axis) =>
    [...new Set(trials.map(({ layout }) => layout[axis]))].sort((a, b) => a - b),
  );
  const { name, size } = UNITS[units].length;
  const column = Math.max(LEAST_COLUMN, (LEAST_WIDTH - LEFT) / spacings.length);
  const width = LEFT + column * spacings.length;
  const middle = { 'text-anchor': 'middle' };
  const marks = [
    text((LEFT + width) / 2, 20, `Emitter spacing (${name})`, middle),
    text(0, 0, `Depth (${name})`, {
      ...middle,
      transform: `translate(14 ${TOP + (ROW * depths.length) / 2}) rotate(-90)`,
    }),
    ...spacings.map((spacing, i) => text(LEFT + (i + 0.5) * column, TOP - 6, significant(spacing / size, 3), middle)),
    ...depths.flatMap((depth, row) => [
      text(LEFT - 8, TOP + (row + 0.5) * ROW + 4, significant(depth / size, 3), { 'text-anchor': 'end' }),
      ...spacings.map((spacing, i) => {
        const group = trials.filter(({ layout }) => layout.depth === depth && layout.spacing === spacing);
        return translate(LEFT + i * column, TOP + row * ROW, tile(design, group, column, units));
      }),
    ]),
  ];
  const measure = scenario.crop ? 'The least water that satisfies the crop' : 'The share of the demand that is met';
  const caption = `${measure}, at each depth and spacing. Bluer is better, a faded tile names its first caution, with dots if it has more, and the pick is outlined. Grey layouts are ruled out, and blank ones were not tried.`;
  return page(width, `${scenario.name}: layouts by depth and spacing`, [
    paragraph(scenario.name, width, 16, { 'font-weight': 'bold' }),
    paragraph(caption, width, 12, { fill: MUTED_INK }),
    { markup: marks.join(''), height: TOP + ROW * depths.length },
  ]);
}

import { range } from 'd3-array';
import type { Snapshot } from '../../measures/snapshot';
import type { Scenario } from '../../scenario/scenario';
import type { Animation } from '../../simulation/animate';
import { type Block, paragraph, spread } from '../draw/page';
import { element, FONT_SIZE, INK, line, MUTED_INK, text } from '../draw/svg';
import { lossPhrase } from '../text/below-roots';
import { describeScenario } from '../text/describe';
import { formatHours } from '../text/numbers';
import { show, unitFor, type Units } from '../text/units';
import { concentrationFigures } from './concentrations';
import { figurePage } from './figure';
import { paintOver, type PictureOptions, withCuts } from './picture';
import { bulbView } from './view';

const MOST_FRAMES = 120;
const PANEL_WIDTH = 560;
const TRACK = { height: 8, dry: '#d9dee3', watered: '#2b7bba' };

/** An SVG document for each moment, all of one size and on one colour scale. */
export function bulbFrames(animation: Animation, { palette, units = 'metric' }: PictureOptions = {}): string[] {
  const { scenario, result, frames } = animation;
  const moments = spread(range(frames.length), MOST_FRAMES).map((index) => ({ scenario, ...frames[index] }));
  const view = bulbView({ ...animation, result: { ...result, snapshots: moments.map(({ snapshot }) => snapshot) } });
  const paint = paintOver(moments, view, { palette, units });
  const isRow = scenario.geometry === 'row';
  const sections = moments.map((moment) => ({ moment, view, heading: [formatHours(moment.snapshot.hours)] }));
  const concentrations = concentrationFigures(sections, { units }, true);
  return moments.map((moment, index) => {
    const { figure, otherCuts } = withCuts([sections[index]], { paint, units });
    return figurePage(
      figure,
      {
        title: scenario.name,
        setUp: describeScenario(scenario, units),
        under: (width) => [
          ...otherCuts(width),
          ...concentrations([sections[index]], width),
          ...lossLine(moment.snapshot, width, units),
          { markup: timeline(scenario, moment.snapshot, width, units), height: 36 },
        ],
      },
      isRow ? undefined : PANEL_WIDTH,
    );
  });
}

/** It has room for two lines however short it is, so that every frame is of one size. */
function lossLine(snapshot: Snapshot, width: number, units: Units): Block[] {
  const phrase = lossPhrase(snapshot, units);
  return phrase ? [{ ...paragraph(`So far, ${phrase}.`, width, FONT_SIZE, {}), height: 3 * FONT_SIZE }] : [];
}

/** Frames are not evenly spaced in time, so a cursor shows where each lies among the scheduled waterings. */
function timeline({ emitters, report }: Scenario, { hours, water }: Snapshot, width: number, units: Units): string {
  const end = report.times[report.times.length - 1];
  const at = (time: number): number => (end > 0 ? width * Math.min(1, time / end) : 0);
  const stretch = (from: number, to: number, fill: string): string =>
    element('rect', { x: from, y: 4, width: to - from, height: TRACK.height, fill });
  const label = (x: number, words: string, anchor: string): string =>
    text(x, 29, words, { fill: MUTED_INK, 'text-anchor': anchor });
  return [
    stretch(0, width, TRACK.dry),
    ...emitters.flatMap(({ pulses }) => pulses.map((pulse) => stretch(at(pulse.start), at(pulse.end), TRACK.watered))),
    line([at(hours), 0], [at(hours), TRACK.height + 8], { stroke: INK, 'stroke-width': 3 }),
    label(0, '0 h', 'start'),
    label(width / 2, `${show(water.applied, unitFor(water.unit, units), 1)} applied`, 'middle'),
    label(width, formatHours(end), 'end'),
  ].join('');
}

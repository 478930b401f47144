import { range } from 'd3-array';
import type { Simulation } from '../../simulation/result';
import { type Block, MOST_PANELS, spread } from '../draw/page';
import type { Theme } from '../draw/svg';
import { describeLosses } from '../text/below-roots';
import { describeScenario, FRONT_CAN_VANISH } from '../text/describe';
import { formatHours } from '../text/numbers';
import type { Units } from '../text/units';
import { concentrationFigures } from './concentrations';
import { cutRaster, type Moment } from './cuts';
import { type Figure, figureBlocks, figurePage } from './figure';
import { Frame } from './frame';
import { type Paint, paintFor, type Palette, type Quantity, quantityOf, rangeOf } from './paint';
import { cutsOf, frontOutline, isWideBed, type Outline, type Panel } from './panel';
import type { View } from './sample-field';
import { bulbView } from './view';

/** Each takes three panels. */
const MOST_ROW_TIMES = 3;
/** In order of time. They stand out against soil and against the scientific scale. */
const EARLIER_COLOURS = ['#e8590c', '#c2255c', '#6741d9'];

export interface PictureOptions {
  /** The water content if absent. */
  readonly quantity?: Quantity;
  /** `soil` if absent. */
  readonly palette?: Palette;
  readonly units?: Units;
  readonly theme?: Theme;
}

/** The soil as an SVG document, true to scale, at up to four report times. A row has two sections and a plan at each. */
export function bulbPicture(simulation: Simulation, options: PictureOptions = {}): string {
  const { scenario, fields } = simulation;
  const { units = 'metric', theme } = options;
  const isRow = scenario.geometry === 'row';
  const view = bulbView(simulation);
  const moments = momentsOf(simulation, isRow ? MOST_ROW_TIMES : MOST_PANELS);
  const { figure, otherCuts } = withCuts(
    moments.map((moment, index) => ({
      moment,
      view,
      heading: [timeHeading(moment)],
      outlines: earlierFronts(moments.slice(0, index)),
    })),
    { paint: paintOver(moments, view, options), units, theme },
  );
  const sections = moments.map((moment) => ({ moment, view, heading: [formatHours(moment.snapshot.hours)] }));
  const shown =
    moments.length < fields.length ? ` The panels show ${moments.length} of ${fields.length} report times.` : '';
  const vanished = moments.some(({ snapshot }) => !snapshot.front) ? ` since the start. ${FRONT_CAN_VANISH}` : '.';
  return figurePage(figure, {
    title: scenario.name,
    setUp: describeScenario(scenario, units),
    lead: describeLosses(scenario, moments[moments.length - 1].snapshot, units),
    under: (width) => [...otherCuts(width), ...concentrationFigures(sections, { units, theme })(sections, width)],
    notes: [
      `The front encloses soil whose water content has risen by ${scenario.report.frontThreshold} or more${vanished}${shown}`,
    ],
  });
}

/** Each section with a row's other cuts beside it. A wide bed has those once, for the last section, on a scale of their own. */
export function withCuts(
  sections: readonly Panel[],
  look: Pick<Figure, 'paint' | 'units' | 'theme'>,
): { figure: Figure; otherCuts: (width: number) => Block[] } {
  const last = sections[sections.length - 1];
  const [, ...others] = cutsOf(last);
  if (others.length === 0) return { figure: { ...look, panels: sections }, otherCuts: () => [] };
  if (!isWideBed(last.moment.scenario, last.view))
    return { figure: { ...look, panels: sections.flatMap(cutsOf), columns: 3 }, otherCuts: () => [] };
  return {
    figure: { ...look, panels: sections },
    otherCuts: (width) => [
      { markup: '', height: 8 },
      ...figureBlocks({ ...look, panels: others, columns: 2, keyless: true }, width),
    ],
  };
}

/** Up to `most` of the report times, evenly picked; `time` is the place among them all. */
export function momentsOf({ scenario, fields, result }: Simulation, most: number): (Moment & { time: number })[] {
  return spread(range(fields.length), most).map((time) => ({
    scenario,
    snapshot: result.snapshots[time],
    field: fields[time],
    time,
  }));
}

export function timeHeading({ snapshot: { hours, front } }: Moment): string {
  return formatHours(hours) + (front ? '' : ': no wetting front');
}

export function earlierFronts(moments: readonly Moment[]): Outline[] {
  return moments.flatMap((moment, index) => {
    const style = {
      label: `Front at ${formatHours(moment.snapshot.hours)}`,
      colour: EARLIER_COLOURS[index],
      dashes: '5 3',
    };
    return moment.snapshot.front ? frontOutline(moment, style) : [];
  });
}

/** A scale that spans the values in view at all these moments. */
export function paintOver(moments: readonly Moment[], view: View, options: PictureOptions): Paint {
  const { units, quantity = quantityOf('waterContent', units), palette = 'soil' } = options;
  const frame = new Frame('across', view, 120 / Math.max(view.halfWidth, view.depth / 2), 0, 0);
  return paintFor(quantity, rangeOf(moments.map((moment) => cutRaster(moment, frame, quantity.of))), palette);
}

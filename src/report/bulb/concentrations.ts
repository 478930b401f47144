// Solutes and salt in pictures.
import { greatest, group, max } from 'd3-array';
import type { Bands, Field } from '../../measures/snapshot';
import { MG_PER_LITRE } from '../../measures/solutes/plume';
import type { Scenario, Solute } from '../../scenario/scenario';
import { type Block, paragraph } from '../draw/page';
import { FONT_SIZE } from '../draw/svg';
import { plainText } from '../text/numbers';
import { cutRaster } from './cuts';
import { type Figure, figureBlocks } from './figure';
import { Frame } from './frame';
import { paintFor, type Quantity, rangeOf } from './paint';
import type { Panel } from './panel';

/** dS/m. Few crops yield at all in saltier soil, and a crust would leave the scale no colours for the rest. */
const SALTIEST = 16;
/** The same for a solute, over the greatest concentration that was given. */
const STRONGEST = 3;
/** Solutes share a scale unless one is given this many times stronger than another. */
const ALIKE = 4;
/** Grams of a moist soil for each cm³ of its water. */
const SOLIDS_PER_WATER = 5;
const MOST_ACROSS = 4;

/** Zeros, for a run without this solute or salt. */
const none = ({ gain }: Field | Bands): Float64Array => new Float64Array(gain.length);

export const SALINITY: Quantity = {
  title: 'Salinity, ECe (dS/m)',
  of: (nodes) => nodes.eceDsPerM ?? none(nodes),
  leastSpan: 0.5,
  ceiling: SALTIEST,
};

/** A solute, and the greatest concentration that its scenario gives of it or of one that becomes it, in mg/L. */
export interface DrawnSolute extends Solute {
  readonly strongest: number;
}

/** With `sorbed`, what the soil holds at the start counts as if it were dissolved: decay sets it free. */
function strongestOf(solutes: readonly Solute[], index: number, sorbed = false): number {
  const { initial, water, rain, groundwater = 0, injections, showers, kd } = solutes[index];
  const atStart = initial * (sorbed ? 1 + SOLIDS_PER_WATER * kd : 1);
  const pulsed = max([...injections, ...showers], (one) => one.concentration) ?? 0;
  const ofParents = solutes.map(({ becomes }, parent) => (becomes === index ? strongestOf(solutes, parent, true) : 0));
  return Math.max(MG_PER_LITRE * Math.max(atStart, water, rain, groundwater, pulsed), ...ofParents);
}

/** Over time a pulse is diluted many times over, which only a logarithmic scale can follow. */
export function concentrationOf(solute: DrawnSolute, overTime = false): Quantity {
  return {
    title: `${plainText(solute.name)} in the soil water (mg/L)`,
    of: (nodes) => nodes.solutes?.find(({ name }) => name === solute.name)?.mgPerLitre ?? none(nodes),
    leastSpan: solute.strongest / 1000,
    ceiling: STRONGEST * solute.strongest,
    logarithmic: overTime && solute.injections.length > 0,
  };
}

/** One of each name, in their order: that of the scenario where it is strongest. */
export function solutesAmong(scenarios: readonly Scenario[]): DrawnSolute[] {
  const named = group(
    scenarios.flatMap(({ solutes = [] }) =>
      solutes.map((solute, index) => ({ ...solute, strongest: strongestOf(solutes, index) })),
    ),
    ({ name }) => name,
  );
  return [...named.values()].flatMap((alike) => greatest(alike, ({ strongest }) => strongest) ?? []);
}

interface Shown {
  readonly name: string;
  readonly quantity: Quantity;
}

/** What is drawn on each colour scale. */
function groupsOf(scenarios: readonly Scenario[], overTime: boolean): { title: string; shown: Shown[] }[] {
  const solutes = solutesAmong(scenarios);
  const strengths = solutes.map(({ strongest }) => strongest);
  const shown = solutes.map((solute) => ({
    name: plainText(solute.name),
    quantity: concentrationOf(solute, overTime),
  }));
  const alike = shown.length > 1 && Math.max(...strengths) <= ALIKE * Math.min(...strengths);
  return [
    ...(alike
      ? [{ title: 'In the soil water (mg/L)', shown }]
      : shown.map((one) => ({ title: one.quantity.title, shown: [one] }))),
    ...(scenarios.some(({ salinity }) => salinity)
      ? [{ title: SALINITY.title, shown: [{ name: 'Salt', quantity: SALINITY }] }]
      : []),
  ];
}

/**
 * What goes under a figure of the water: the same sections again, for each solute and for salt. The scales span `all`,
 * and what it gives draws any of them on a page of some width.
 */
export function concentrationFigures(
  all: readonly Panel[],
  look: Pick<Figure, 'units' | 'theme'>,
  overTime = false,
): (panels: readonly Panel[], width: number) => Block[] {
  const groups = groupsOf([...new Set(all.map(({ moment }) => moment.scenario))], overTime).map(({ title, shown }) => {
    const rasters = all.flatMap(({ moment, view }) => {
      const frame = new Frame('across', view, 120 / Math.max(view.halfWidth, view.depth / 2), 0, 0);
      return shown.map(({ quantity }) => cutRaster(moment, frame, quantity.of));
    });
    const ceiling = max(shown, ({ quantity }) => quantity.ceiling);
    return { shown, paint: paintFor({ ...shown[0].quantity, title, ceiling }, [0, rangeOf(rasters)[1]], 'solute') };
  });
  return (panels, width) =>
    groups.flatMap(({ shown, paint }) => {
      const drawn = panels.flatMap((panel) =>
        shown.map(({ name, quantity }): Panel => ({
          ...panel,
          heading: [shown.length > 1 ? `${name}, ${panel.heading?.[0]}` : (panel.heading?.[0] ?? '')],
          outlines: panel.outlines?.filter(({ label }) => !label.startsWith('Front')),
          raster: (frame) => cutRaster(panel.moment, frame, quantity.of),
        })),
      );
      const columns = shown.length > 1 ? shown.length : Math.min(MOST_ACROSS, drawn.length);
      return [
        { markup: '', height: 8 },
        paragraph(shown.length > 1 ? 'Solutes' : shown[0].name, width, FONT_SIZE + 2, { 'font-weight': 'bold' }),
        ...figureBlocks({ ...look, panels: drawn, paint, columns }, width),
      ];
    });
}

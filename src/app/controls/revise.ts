import { MAX_CELLS } from '../../scenario/limits';
import { parseScenario } from '../../scenario/parse';
import type { Scenario } from '../../scenario/scenario';
import { findSoil } from '../../soil/catalogue';
import type { Units } from '../units';
import { writtenLength, type Draft } from './draft';
import { editText, type Changes } from './edit-text';
import { PRESETS } from './presets';

/** A low mean gain in water content for a bulb that has had a day to spread, so that its size errs on the large side. */
const MEAN_GAIN = 0.08;
/** cm. The estimate ignores drainage, so it is not followed further than this. */
const LARGEST_BULB = 200;
/** cm of soil kept beyond whatever is placed in it. */
const MARGIN = 10;
/** Cells grow with the domain past this many, so that the page stays quick. */
const QUICK_CELLS = 24_000;

type Extent = Record<'width' | 'depth', number>;

export function placedExtent({ emitters, barrier, layers, roots, report }: Scenario): Extent {
  const points = [...report.probes, ...emitters.flatMap(({ trigger }) => trigger ?? [])];
  // Roots may fill the domain, so they ask for no margin until they pass its edge.
  const rooted = (reach = 0): number => reach - MARGIN / 2;
  const depths = [...emitters, ...points, ...(barrier ? [barrier] : [])].map(({ depth }) => depth);
  const widths = [...emitters.map(({ radius = 0 }) => radius), ...points.map(({ x }) => x)];
  return {
    width: Math.max(0, ...widths, rooted(roots?.radius), (barrier?.width ?? 0) / 2),
    depth: Math.max(0, ...depths, rooted(roots?.depth), ...layers.slice(0, -1).map(({ to }) => to)),
  };
}

/** Around a ball or cylinder of soil that holds the water applied; half of one at the surface. Gravity stretches it. */
function wettedExtent({ emitters, geometry, report }: Scenario): Extent {
  const last = report.times[report.times.length - 1];
  const water = emitters
    .flatMap(({ pulses, discharge }) =>
      pulses.map(({ start, end }) => discharge * Math.max(0, Math.min(end, last) - start)),
    )
    .reduce((total, part) => total + part, 0);
  const deepest = Math.max(0, ...emitters.map(({ depth }) => depth));
  const soil = ((deepest === 0 ? 2 : 1) * water) / MEAN_GAIN;
  const ball = geometry === 'planar' ? Math.sqrt(soil / Math.PI) : Math.cbrt((3 * soil) / (4 * Math.PI));
  const radius = Math.min(ball, LARGEST_BULB);
  return { width: 1.25 * radius, depth: deepest + 2 * radius };
}

/** Grows a given domain only for what the edit enlarged: a tight one may be meant, as between close laterals. */
function domainChanges(before: Scenario, after: Scenario, units: Units): Changes {
  const changes: Changes = {};
  const grown = { ...before.domain };
  const [placed, wasPlaced] = [after, before].map(placedExtent);
  const [wetted, wasWetted] = [after, before].map(wettedExtent);
  // An edge that acts on the water, or bounds the crop's area, is part of the set-up and does not yield to the bulb.
  const isMeant = {
    width: !!after.roots || after.side.kind !== 'no flow',
    depth: after.bottom.kind !== 'free drainage',
  };
  const step = units === 'us' ? 10.16 : 10;
  for (const side of ['width', 'depth'] as const) {
    const given = before.domain[side];
    if (given === undefined) continue;
    const isCrowded = placed[side] > wasPlaced[side] && placed[side] + MARGIN / 2 > given;
    const isOutside = side === 'depth' && [...after.emitters, after.barrier].some((it) => it && it.depth >= given);
    const needed = Math.max(
      isCrowded || isOutside ? placed[side] + MARGIN : 0,
      !isMeant[side] && wetted[side] > wasWetted[side] && wasWetted[side] <= 1.5 * given ? wetted[side] : 0,
    );
    if (needed <= given) continue;
    grown[side] = step * Math.ceil(needed / step);
    changes[`domain.${side}`] = writtenLength(grown[side], units);
  }
  const { width = 0, depth = 0, cell } = grown;
  const deepening = depth - (before.domain.depth ?? depth);
  if (deepening > 0 && after.bottom.kind === 'head' && after.bottom.head >= 0) {
    changes['bottom.head'] = writtenLength(after.bottom.head + deepening, units);
  }
  if (cell === undefined || Object.keys(changes).length === 0) return changes;
  const cellsBefore = ((before.domain.width ?? 0) * (before.domain.depth ?? 0)) / cell ** 2;
  const affordable = Math.min(Math.max(QUICK_CELLS, 2 * cellsBefore), MAX_CELLS / 2);
  const coarsening = Math.ceil(Math.sqrt((width * depth) / affordable) / cell);
  return coarsening > 1 ? { ...changes, 'domain.cell': writtenLength(coarsening * cell, units) } : changes;
}

function nameOf({ emitters, geometry, barrier, layers }: Scenario): string {
  const source = geometry === 'planar' ? 'lateral' : 'dripper';
  const isSurface = emitters.length === 1 && emitters[0].depth === 0;
  const kind = emitters.length > 2 ? 'Multiple' : emitters.length === 2 ? 'Double' : isSurface ? 'Surface' : 'Buried';
  const soils = layers.map(({ label }) => (findSoil(label) ? label : 'custom soil'));
  const soil = soils.length > 2 ? 'layered soil' : soils.join(' over ');
  if (emitters.length === 0) return `No emitter, ${soil}`;
  return `${kind} ${source} ${barrier ? 'over a barrier in' : isSurface ? 'on' : 'in'} ${soil}`;
}

/** A name that the user chose stays. A preset's, or one made here, follows the scenario. */
function nameChanges(before: Scenario, after: Scenario): Changes {
  const isOurs = before.name === nameOf(before) || PRESETS.some(({ name }) => name === before.name);
  return isOurs && nameOf(after) !== before.name ? { name: nameOf(after) } : {};
}

/** Makes the changes, then those that they call for: of the domain, of the name, and any that `follow` adds. */
export function revise(
  { text, scenario, units }: Draft,
  changes: Changes,
  follow?: (after: Scenario) => Changes,
): string {
  const unbounded = (source: string): Scenario => parseScenario(source, { set: ['domain=null'] });
  let edited = editText(text, changes);
  if (follow) edited = editText(edited, follow(unbounded(edited)));
  const after = unbounded(edited);
  return editText(edited, { ...domainChanges(scenario, after, units), ...nameChanges(scenario, after) });
}

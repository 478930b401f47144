import { isMapping, spellingOf, valueAt } from '../../input/spelling';
import type { Units } from '../../report/text/units';
import { lateralCount } from '../../scenario/bed';
import { parseScenario, scenarioFromSource } from '../../scenario/parse';
import type { Scenario } from '../../scenario/scenario';
import { readYaml } from '../../scenario/yaml-document';
import { findSoil } from '../../soil/catalogue';
import { ALTERED, TESTED } from '../../soil/texture-class';
import { isHeld } from '../../soil/water-held';
import { parseQuantity } from '../../units/quantity';
import { withAmountKept } from './dose';
import { writtenLength, type Draft } from './draft';
import { editText, type Changes } from './edit-text';
import { PRESETS } from './presets';

/** A low mean gain in water content for a bulb that has had a day to spread, so that its size errs on the large side. */
const MEAN_GAIN = 0.08;
/** cm. The estimate ignores drainage, so it is not followed further than this. */
const LARGEST_BULB = 200;
/** cm of soil kept beyond whatever is placed in it. */
const MARGIN = 10;
/** cm: wider than any control can place a thing. */
const ROOMY_WIDTH = 200;

const COUNTS = ['one', 'two', 'three', 'four'];
/** In the trade, a double line lies side by side. */
const STACKED = ' (one above the other)';

type Extent = Record<'width' | 'depth', number>;

export function placedExtent({ emitters, barrier, layers, roots, report, geometry }: Scenario): Extent {
  const points = [...report.probes, ...emitters.flatMap(({ trigger }) => trigger ?? [])];
  // Roots may fill the domain, so they ask for no margin until they pass its edge.
  const rooted = (reach = 0): number => reach - MARGIN / 2;
  const depths = [...emitters, ...points, ...(barrier ? [barrier] : [])].map(({ depth }) => depth);
  const widths = [...emitters.map(({ radius = 0 }) => radius), ...points.map(({ x }) => x)];
  return {
    // Roots and a barrier may meet the next lateral's.
    width: Math.max(
      0,
      ...widths,
      ...(geometry === 'axisymmetric' ? [rooted(roots?.radius), (barrier?.width ?? 0) / 2] : []),
    ),
    depth: Math.max(0, ...depths, rooted(roots?.depth), ...layers.slice(0, -1).map(({ to }) => to)),
  };
}

/** Around a ball or cylinder of soil that holds the water applied; half of one at the surface. Gravity stretches it. */
function wettedExtent({ emitters, geometry, report, roots }: Scenario): Extent {
  // A crop uses what it is given.
  if (roots) return { width: 0, depth: 0 };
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

/**
 * A given domain that an edit outgrows is left to be chosen, with its cells, so that it also shrinks again. Until
 * then it stays: a tight one may be meant.
 */
function domainChanges(before: Scenario, after: Scenario, units: Units): Changes {
  const changes: Changes = {};
  const [placed, wasPlaced] = [after, before].map(placedExtent);
  const [wetted, wasWetted] = [after, before].map(wettedExtent);
  // An edge that acts on the water, or bounds the crop's area, is part of the set-up and does not yield to the bulb.
  const isMeant = {
    width: !!after.roots || after.side.kind !== 'no flow' || after.geometry !== 'axisymmetric',
    depth: after.bottom.kind !== 'free drainage',
  };
  const step = units === 'us' ? 10.16 : 10;
  for (const side of ['width', 'depth'] as const) {
    const given = after.domain[side];
    // A bed sets the width.
    if (given === undefined || (side === 'width' && after.bed)) continue;
    const isCrowded = placed[side] > wasPlaced[side] && placed[side] + MARGIN / 2 > given;
    const isOutside = side === 'depth' && [...after.emitters, after.barrier].some((it) => it && it.depth >= given);
    const isFlooded = wetted[side] > Math.max(given, wasWetted[side]) && wasWetted[side] <= 1.5 * given;
    if (!isCrowded && !isOutside && (isMeant[side] || !isFlooded)) continue;
    const grown = step * Math.ceil((placed[side] + MARGIN) / step);
    changes[`domain.${side}`] = isMeant[side] ? writtenLength(grown, units) : undefined;
    changes['domain.cell'] = undefined;
    if (side === 'depth' && after.bottom.kind === 'head' && after.bottom.head >= 0) {
      changes['bottom.head'] = writtenLength(after.bottom.head + grown - given, units);
    }
  }
  return changes;
}

function soilName({ layers }: Scenario): string {
  const soils = layers.map(({ label, soil }) =>
    isHeld(soil) ? label.replace(ALTERED, '') : findSoil(label) || label.endsWith(TESTED) ? label : 'custom soil',
  );
  return soils.length > 2 ? 'layered soil' : soils.join(' over ').replaceAll(TESTED, '');
}

/** A name from the layout, the soil and the crop. */
export function nameOf(scenario: Scenario): string {
  const { emitters, geometry, barrier, crop, bed } = scenario;
  const source = { planar: 'lateral', row: 'row of drippers', axisymmetric: 'dripper' }[geometry];
  const isSurface = emitters.length === 1 && emitters[0].depth === 0;
  const kind = emitters.length > 2 ? 'Multiple' : emitters.length === 2 ? 'Double' : isSurface ? 'Surface' : 'Buried';
  const soil = soilName(scenario);
  if (emitters.length === 0) return `No emitter, ${soil}`;
  const place = `${barrier ? 'over a barrier in' : isSurface ? 'on' : 'in'} ${soil}`;
  const count = lateralCount({ bed });
  const drip = bed
    ? `Bed with ${COUNTS[count - 1]} ${kind.toLowerCase()} lateral${count > 1 ? 's' : ''}`
    : `${kind} ${source}`;
  return `${drip}${kind === 'Double' ? STACKED : ''} ${place}${crop ? `, with ${crop.name}` : ''}`;
}

/** Whether the user chose the name. A preset's, or one made here, follows the scenario. */
export function hasOwnName(scenario: Scenario): boolean {
  // Stored work may have a name that lacks the phrase.
  const bare = (name: string): string => name.replace(STACKED, '');
  return ![nameOf(scenario), ...PRESETS.map(({ name }) => name)].map(bare).includes(bare(scenario.name));
}

/** The user's own name stays, but for the soil at the end of one such as "Corn in silt loam". */
export function nameChanges(before: Scenario, after: Scenario): Changes {
  const [, start, soil] = /^(.* [io]n )(.+)$/.exec(before.name) ?? [];
  const own = soil === soilName(before) ? start + soilName(after) : before.name;
  const name = hasOwnName(before) ? own : nameOf(after);
  return name === before.name ? {} : { name };
}

/** The scenario with the domain that the text gives, though what is placed in it may now lie outside. */
function unchecked(text: string): Scenario {
  const { data } = readYaml(text);
  if (!isMapping(data)) return parseScenario(text);
  const key = spellingOf(data, 'domain') ?? 'domain';
  const [width, depth] = ['width', 'depth'].map((side) => {
    const given = valueAt(data[key], side);
    return given === undefined ? undefined : parseQuantity(given, 'length');
  });
  const least = valueAt(data, 'bed') ? 0 : ROOMY_WIDTH;
  const roomy = width === undefined ? {} : { width: `${Math.max(width, least)} cm` };
  return { ...scenarioFromSource({ ...data, [key]: roomy }), domain: { width, depth } };
}

/** Makes the changes, then those that they call for: of the domain, the dose and the name, and any that `follow` adds. */
export function revise(
  { text, scenario, units }: Draft,
  changes: Changes,
  follow?: (after: Scenario) => Changes,
): string {
  let edited = editText(text, changes);
  if (follow) edited = editText(edited, follow(unchecked(edited)));
  const after = unchecked(edited);
  const { width, depth } = after.domain;
  const domain = domainChanges(scenario, after, units);
  const isLeft = (side: string, given?: number): boolean => (side in domain ? domain[side] : given) !== undefined;
  const isEmptied = 'domain.cell' in domain && !isLeft('domain.width', width) && !isLeft('domain.depth', depth);
  return withAmountKept(
    scenario,
    editText(edited, { ...(isEmptied ? { domain: undefined } : domain), ...nameChanges(scenario, after) }),
  );
}

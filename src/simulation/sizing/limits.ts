// Where a grid must be fine: at the fronts that are reported, and wherever the field itself has a sharp feature.
// The constants keep the fronts and budgets of random fields within 2 % of a finer grid's.
import type { Front } from '../../measures/snapshot';
import { groundOf } from '../../problem/grid/grid';
import { around, outermostLateral, type Ground } from '../../problem/ground/ground';
import { plantRowsOf } from '../../scenario/bed';
import { hasEvaporation, hasRain } from '../../scenario/conditions';
import type { Scenario } from '../../scenario/scenario';
import { firstBulbSize, type Pilot } from './pilot';
import { at, atRims, besideLaterals, type CellLimit, type CellLimits } from './cell-limit';
import type { Extent } from './grading';
import { limitsAtPlumes } from './plumes';
import { MOST_UNPOOLED } from './pooled';

/** Resolution, as the bulb's radius over the cell size: at its front, and within it. `nearest` is one of NEAREST. */
interface Resolution {
  readonly front: number;
  readonly body: number;
  readonly nearest: number;
}

/** A sharp front lies up to a cell too far out. After many waterings it is broader, and the budget is what counts. */
const FEW = { events: 3, front: 54, body: 14 };
const MANY = { events: 100, front: 18, body: 6.5 };
/** A pilot's cells carry a front too far. The true one lies between this share of its distance from the source and all of it. */
const NEAREST = { first: 0.65, second: 0.84 };
/** The lower half of the way down has cells between those of the body and the front, and this many times finer. */
const SINKING = 1.25;
/** Across the whole domain. */
const FEWEST_CELLS = 6;
/** cm. Divided by `Resolution.body`, it gives the cell size at a layer's boundary, a barrier or a fixed-head edge. */
const SHARP_FEATURE = 16;
/** cm: the capillary fringe of a coarse soil. */
const FRINGE = 20;
/** cm: the largest cell at an emitter, and at a sensor. */
const [AT_EMITTER, AT_SENSOR] = [3, 1];
/** Cells across the radius of one watering's bulb, which a pooled pilot does not show. */
const CELLS_PER_WATERING = 3;
/** Cells to a correlation length of Ks. */
const CELLS_PER_PATCH = 4;

export function cellLimitsOf(
  scenario: Scenario,
  extent: Extent,
  pilot: Pilot,
  events: number,
  which: keyof typeof NEAREST,
): CellLimits {
  const ground = groundOf(scenario, extent.width);
  const many = Math.min(1, Math.max(0, Math.log(events / FEW.events) / Math.log(MANY.events / FEW.events)));
  const blend = (key: 'front' | 'body'): number => FEW[key] * (MANY[key] / FEW[key]) ** many;
  const resolution = { front: blend('front'), body: blend('body'), nearest: NEAREST[which] };
  const plain = { ...resolution, front: resolution.body };
  const isLong = events > MOST_UNPOOLED;

  const fronts = pilot.fronts.flatMap(({ whole, bulb, diffuse }) => [
    // Roots blur a front wherever they reach it.
    whole &&
      limitsAtFront(
        scenario,
        whole,
        ground,
        extent,
        isLong && scenario.roots ? plain : resolution,
        isLong && diffuse ? plain : resolution,
      ),
    bulb && limitsAtFront(scenario, bulb, ground, extent, plain, plain),
  ]);
  // A pooled pilot may leave a mere trace of a bulb, which is no reason for cells far finer than one watering needs.
  const finest = (many * Math.min(firstBulbSize(scenario), 10)) / (2 * CELLS_PER_WATERING);
  const field = limitsAtFeatures(scenario, ground, extent, resolution.body);
  const plumes = limitsAtPlumes(scenario, ground, many);
  const along = (direction: keyof CellLimits): CellLimit[] => [
    ...fronts
      .flatMap((limits) => limits?.[direction] ?? [])
      .map((limit) => ({ ...limit, size: Math.max(limit.size, finest) })),
    ...field[direction],
    ...plumes[direction],
  ];
  return { across: along('across'), down: along('down') };
}

/** `beside` is the resolution at the bulb's side and top, and `below` that at its bottom. */
function limitsAtFront(
  { emitters }: Scenario,
  front: Front,
  ground: Ground,
  extent: Extent,
  beside: Resolution,
  below: Resolution,
): CellLimits {
  const { topCm: top, bottomCm: bottom } = front;
  const height = bottom - top;
  // The height of a surface bulb is about one radius, and that of a buried one two.
  const radii = top > 0 ? 1.7 : 1.2;
  const down: CellLimit[] = [{ from: top, to: bottom, size: height / radii / beside.body }];
  if (top > 0) down.push({ from: top, to: top + height / 10, size: Math.max(top, height / 1.5) / beside.front });
  if (bottom < extent.depth) {
    const source = Math.max(top, ...emitters.map(({ depth }) => depth).filter((depth) => depth < bottom));
    const [from, to] = [below.nearest, 1].map((share) => source + share * (bottom - source));
    down.push({ from, to, size: bottom / below.front });
    // A front that gravity drives keeps what coarse cells have smeared on the way.
    down.push({
      from: (source + bottom) / 2,
      to: bottom,
      size: bottom / Math.sqrt(below.front * below.body) / SINKING,
    });
  }
  if (front.radiusCm >= extent.width) return { across: [], down };

  // In a bed, the bulbs of the inner laterals are taken to be like that of the outermost.
  const { x, distance } = outermostLateral(ground);
  const radius = ground.distanceAt(front.radiusCm) - distance;
  if (radius <= 0) return { across: [], down };
  const rims = [radius, ground.distanceAt(x + front.pondRadiusCm) - distance].filter((rim) => rim > 0);
  const across = rims.flatMap((rim) => besideLaterals(ground, beside.nearest * rim, rim, radius / beside.front));
  return { across: [...across, ...besideLaterals(ground, 0, radius, radius / beside.body)], down };
}

function limitsAtFeatures(scenario: Scenario, ground: Ground, extent: Extent, cells: number): CellLimits {
  const { bed, emitters, roots, barrier, layers, surface, initial, side, bottom, ksVariation } = scenario;
  const { distanceAt } = ground;
  const across: CellLimit[] = [{ from: 0, to: ground.extent, size: ground.extent / FEWEST_CELLS }];
  const down: CellLimit[] = [{ from: 0, to: extent.depth, size: extent.depth / FEWEST_CELLS }];

  const watering = firstBulbSize(scenario);
  const nearEmitter = Math.min(AT_EMITTER, (2 * watering) / cells);
  for (const { depth, radius = 0, trigger } of emitters) {
    const size = watering / Math.max(CELLS_PER_WATERING, cells / 2);
    // On the surface the water spreads before it sinks.
    across.push(
      ...atRims(ground, 0, nearEmitter),
      ...atRims(ground, radius, nearEmitter),
      ...besideLaterals(ground, 0, (depth > 0 ? 1 : 2.5) * watering, size),
    );
    down.push(at(depth, nearEmitter), { from: depth - watering, to: depth + watering, size });
    if (!trigger) continue;
    across.push(at(distanceAt(trigger.x, trigger.along), AT_SENSOR));
    down.push(at(trigger.depth, AT_SENSOR));
  }
  if (roots) {
    down.push({ from: 0, to: roots.depth, size: roots.depth / (1.5 * cells) });
    const { radius = 0 } = roots;
    for (const x of radius > 0 ? plantRowsOf(scenario) : [])
      across.push({ ...around(ground, { x, distance: distanceAt(x) }, radius), size: radius / cells });
  }

  const sharp = SHARP_FEATURE / cells;
  if (barrier && barrier.width > 0) {
    down.push(at(barrier.depth, sharp));
    across.push(...atRims(ground, barrier.width / 2, sharp));
  }
  if (bed?.mulch && bed.mulch < bed.spacing) across.push(at(distanceAt(bed.mulch / 2), sharp));
  for (const { to } of layers.slice(0, -1)) down.push(at(to, sharp));
  for (const held of [initial, side])
    if (held.kind === 'waterTable') down.push({ from: held.depth - FRINGE, to: held.depth, size: sharp });
  if (initial.kind === 'profile')
    down.push({ from: 0, to: initial.depths[initial.depths.length - 1], size: 2 * sharp });
  if (bottom.kind === 'head' || bottom.kind === 'seepage face') down.push(at(extent.depth, sharp));
  if (side.kind !== 'no flow') across.push(at(extent.width, sharp));
  if (surface.held || hasRain(scenario) || hasEvaporation(scenario)) down.push(at(0, 1.5 * sharp));
  if (surface.held?.radius) {
    // The flux is greatest at the rim, and the rim lies on the nearest face.
    across.push(...atRims(ground, surface.held.radius, Math.min(sharp, surface.held.radius / FEW.front)));
  }
  if (ksVariation) {
    across.push({ from: 0, to: ground.extent, size: ksVariation.across / CELLS_PER_PATCH });
    down.push({ from: 0, to: extent.depth, size: ksVariation.down / CELLS_PER_PATCH });
  }
  return { across, down };
}

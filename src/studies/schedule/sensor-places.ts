// Where a sensor might go: places whose suction swings widely between waterings, and differs little from their neighbours'.
import { cross, max, min, range, sort } from 'd3-array';
import { lateralsOf } from '../../scenario/bed';
import type { Point, Pulse, Scenario } from '../../scenario/scenario';
import type { Run } from '../design/measure/queue';
import { watered } from './field';

/** cm. A sensor is taken to be set within this of its place, and places are tried this far apart. */
export const MISPLACEMENT = 5;
/** cm: no further from a lateral than this, no deeper (nor deeper than a share of the roots), and no nearer to a dripper. */
const PLACES = { furthest: 45, deepest: 60, ofRoots: 0.75, nearest: 7.5 };
/** cm of suction that one kind of sensor or another can read. */
export const READABLE = { least: 10, most: 2000 };
/** Hours: a trigger's usual rest. By then the water must have reached the sensor, or it starts another run. */
export const REST = 1;
const SHORTLIST = 3;

export interface Place extends Point {
  /** The suction just before a watering, at the wettest placement where the sensor may have been set. */
  readonly suction: number;
}

/** The place itself, and then each way in which it may be missed. */
export function misplacements({ domain }: Scenario, { x, depth }: Point): Point[] {
  const width = domain.width ?? Infinity;
  const sideways = [x - MISPLACEMENT, x + MISPLACEMENT].map((at) => ({ x: Math.min(width, Math.abs(at)), depth }));
  return [{ x, depth }, ...sideways, { x, depth: depth - MISPLACEMENT }, { x, depth: depth + MISPLACEMENT }];
}

/** Beside a dripper, on either side of the outermost lateral. */
function lattice(field: Scenario): Point[] {
  const { domain, roots, emitters } = field;
  const lateral = lateralsOf(field).at(-1) ?? 0;
  const steps = PLACES.furthest / MISPLACEMENT;
  const across = range(-steps, steps + 1).map((step) => lateral + step * MISPLACEMENT);
  const deepest = Math.min(
    PLACES.deepest,
    PLACES.ofRoots * (roots?.depth ?? 0),
    (domain.depth ?? Infinity) - MISPLACEMENT,
  );
  const down = range(2 * MISPLACEMENT, Math.max(2 * MISPLACEMENT, deepest) + 1e-6, MISPLACEMENT);
  const inside = cross(across, down, (x, depth) => ({ x, depth })).filter(
    ({ x }) => x >= 0 && x <= (domain.width ?? 0),
  );
  const clear = inside.filter(({ x, depth }) =>
    emitters.every((emitter) => Math.hypot(x - lateral, depth - emitter.depth) >= PLACES.nearest),
  );
  return clear.length > 0 ? clear : inside;
}

/** The best few places, well apart. `pulses` are waterings that have settled into a cycle. */
export async function promisingPlaces(field: Scenario, pulses: readonly Pulse[], run: Run): Promise<Place[]> {
  const end = field.report.times[field.report.times.length - 1];
  const [last, next] =
    pulses.length > 1
      ? pulses.slice(-2)
      : [
          { start: 0, end: 0 },
          { start: end, end },
        ];
  const times = [Math.min(last.end + REST, (last.start + 3 * next.start) / 4), next.start];
  const points = lattice(field);
  const probes = points.flatMap((point) => misplacements(field, point));
  const given = pulses.filter(({ start }) => start < next.start);
  const { snapshots } = (
    await run({ scenario: { ...watered(field, given), report: { ...field.report, times, probes } } })
  ).result;

  const each = probes.length / points.length;
  const judged = points.map((point, i) => {
    const [after, before] = snapshots.map((snapshot) =>
      snapshot.probes.slice(i * each, (i + 1) * each).map(({ headCm }) => Math.log(Math.max(1, -headCm))),
    );
    const threshold = min(before) ?? 0;
    const spread = (max(before) ?? 0) - threshold + Math.max(0, (max(after) ?? 0) - threshold);
    const suction = Math.exp(threshold);
    const isReadable = suction >= READABLE.least && suction <= READABLE.most;
    return { ...point, suction, isReadable, sensitivity: spread / Math.max(1e-3, before[0] - after[0]) };
  });
  const chosen: Place[] = [];
  for (const { x, depth, suction } of sort(
    judged,
    ({ isReadable }) => !isReadable,
    ({ sensitivity }) => sensitivity,
  )) {
    const isApart = chosen.every((other) => Math.hypot(other.x - x, other.depth - depth) >= 2 * MISPLACEMENT);
    if (isApart && chosen.length < SHORTLIST) chosen.push({ x, depth, suction });
  }
  return chosen;
}

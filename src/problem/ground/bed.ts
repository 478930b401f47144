// The ground of half a bed, from the ground on each side of each of its laterals. See docs/method.md.
import { remembering } from '../../numerics/remembering';
import { strip, type Ground } from './ground';
import { sideGround, type SideGround } from './row';

/** The ground on one side of a lateral, with its mirror image in the bed's other half. */
interface Side {
  /** The lateral's. */
  readonly x: number;
  /** 1 towards the bed's edge, -1 towards its middle. */
  readonly direction: number;
  readonly width: number;
  /** Its own x and distance run from the lateral. */
  readonly ground: SideGround;
}

/**
 * Laterals that all lie within this share of their drippers' spacing wet the soil as one. Bands of its own would make the
 * sliver of ground between them far too wet.
 */
const AS_ONE = 0.25;
const KEPT_GROUNDS = 12;

/** Line sources: the columns are plain strips. */
export function planarBed(width: number, laterals: readonly number[]): Ground {
  return { ...strip(width), laterals: laterals.map((x) => ({ x, distance: x })) };
}

/** Drippers `spacing` apart, on laterals that are evenly spaced about the middle of a bed twice `width` across. */
export function rowGround(spacing: number, width: number, laterals: readonly number[] = [0]): Ground {
  return groundFor([spacing, width, laterals]);
}

/** A study's runs mostly share their ground, and with it the contours that have been traced. */
const groundFor = remembering(KEPT_GROUNDS, String, buildGround);

function buildGround([spacing, width, laterals]: readonly [number, number, readonly number[]]): Ground {
  const field = { laterals: laterals.map((x) => x / spacing), apart: (2 * width) / spacing };
  const bounds = [0, ...laterals.slice(1).map((x, i) => (laterals[i] + x) / 2), width];
  const sides = laterals.flatMap((x, i) =>
    [bounds[i], bounds[i + 1]]
      .filter((bound) => bound !== x)
      .map((bound): Side => {
        const [direction, across] = [Math.sign(bound - x), Math.abs(bound - x)];
        const ground = sideGround(spacing, across, { ...field, lateral: x / spacing, direction });
        return { x, direction, width: across, ground };
      }),
  );
  if (sides.length === 1) return sides[0].ground;
  return 2 * laterals[laterals.length - 1] < AS_ONE * spacing ? sharedBands(sides, width) : chainedBands(sides, width);
}

/** Each side has its own bands. The distance runs from the bed's middle in to the first dripper, out, in to the next, and out to the edge. */
function chainedBands(sides: readonly Side[], width: number): Ground {
  const ends: number[] = [];
  for (const { ground } of sides) ends.push((ends.at(-1) ?? 0) + ground.extent);
  const drippers = sides.map(({ direction }, i) => (direction < 0 ? ends[i] : (ends[i - 1] ?? 0)));
  const indexAt = (distance: number): number => ends.findIndex((end, i) => distance < end || i === ends.length - 1);
  const own = (i: number, distance: number): number =>
    Math.min(sides[i].ground.extent, Math.max(0, sides[i].direction * (distance - drippers[i])));
  const outward = sides.flatMap(({ direction }, i) => (direction > 0 ? i : []));
  return {
    extent: ends[ends.length - 1],
    laterals: outward.map((i) => ({ x: sides[i].x, distance: drippers[i] })),
    ridges: outward.slice(0, -1).map((i) => ends[i]),
    distanceAt(x, along) {
      const i = indexOfSide(sides, x);
      return drippers[i] + sides[i].direction * sides[i].ground.distanceAt(Math.abs(x - sides[i].x), along);
    },
    acrossAt: (distance, along) => acrossOn(sides[indexAt(distance)], own(indexAt(distance), distance), width, along),
    crossings: (distance) => crossingsOn(sides[indexAt(distance)], own(indexAt(distance), distance)),
    moment: momentOver(sides, own),
    conductance(inner, face, outer) {
      const i = indexAt(face);
      const [a, b] = [own(i, inner), own(i, outer)];
      return sides[i].ground.conductance(Math.min(a, b), own(i, face), Math.max(a, b));
    },
  };
}

/** A band lies between two contours of ψ on every side at once, as round a single lateral. The distance is that of the outermost side. */
function sharedBands(sides: readonly Side[], width: number): Ground {
  const outermost = sides[sides.length - 1];
  const { extent, levelOf, distanceOf } = outermost.ground;
  const own = (i: number, distance: number): number =>
    distance < extent ? sides[i].ground.distanceOf(levelOf(distance)) : sides[i].ground.extent;
  return {
    extent,
    laterals: sides.filter(({ direction }) => direction > 0).map(({ x }) => ({ x, distance: 0 })),
    ridges: [],
    distanceAt(x, along) {
      const { ground, x: lateral } = sides[indexOfSide(sides, x)];
      return distanceOf(ground.levelOf(ground.distanceAt(Math.abs(x - lateral), along)));
    },
    acrossAt: (distance, along) => acrossOn(outermost, distance, width, along),
    crossings: (distance) => sides.flatMap((side, i) => crossingsOn(side, own(i, distance))),
    moment: momentOver(sides, own),
    conductance: (inner, _, outer) =>
      sides.reduce((total, { ground }, i) => total + ground.energy(own(i, inner), own(i, outer)), 0) /
      (levelOf(outer) - levelOf(inner)) ** 2,
  };
}

function indexOfSide(sides: readonly Side[], x: number): number {
  return sides.findIndex((side, i) => x < side.x + Math.max(0, side.direction * side.width) || i === sides.length - 1);
}

function acrossOn({ x, direction, width, ground }: Side, distance: number, edge: number, along = 0): number {
  const offset = ground.acrossAt(distance, along);
  if (offset === 0 && along !== 0) return 0;
  return offset === edge - x && offset === width ? edge : x + direction * offset;
}

function crossingsOn({ x, direction, ground }: Side, distance: number): number[] {
  return ground.crossings(distance).map((offset) => x + direction * offset);
}

/** Adds up the sides' moments, which are about their laterals, as moments about the bed's middle: for powers up to 2. */
function momentOver(sides: readonly Side[], own: (side: number, distance: number) => number): Ground['moment'] {
  return (from, to, power, within = Infinity) =>
    sides.reduce((total, { x, direction, width, ground }, i) => {
      const [a, b] = [own(i, from), own(i, to)];
      if (a === b) return total;
      const limit = direction * (within - x);
      const of = (order: number): number => {
        const upTo = (offset: number): number =>
          offset > 0 ? ground.moment(Math.min(a, b), Math.max(a, b), order, offset) : 0;
        return direction > 0 ? upTo(limit) : limit < width ? upTo(Infinity) - upTo(limit) : 0;
      };
      if (power === 0) return total + of(0);
      return total + (power === 1 ? x * of(0) + direction * of(1) : x * x * of(0) + 2 * x * direction * of(1) + of(2));
    }, 0);
}

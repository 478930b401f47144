import { findRoot } from '../../numerics/bisect';
import { interpolate, intervalOf } from '../../numerics/interpolate';
import { remembering } from '../../numerics/remembering';
import { ON_THE_AXIS, type Ground } from './ground';
import { levelOn, raysOf, type Ray, type SideOfLateral } from './rays';

export interface SideGround extends Ground {
  /** The ψ of the contour at a distance, and the reverse. */
  readonly levelOf: (distance: number) => number;
  readonly distanceOf: (level: number) => number;
  /** ∫|∇ψ|² dA between two contours. */
  energy(from: number, to: number): number;
}

/** The corner counts as the highest point of ψ unless another is this many times as high. */
const CLEARLY_HIGHER = 1.001;
/** Enough for the edges and middles of the columns of a few grids. */
const KEPT_CONTOURS = 256;

/**
 * One dripper's rectangle of ground, out to `width` from its lateral and mirrored, in bands between the contours of ψ. A
 * contour's distance is measured along the ray to the highest ψ, which is the diagonal unless two laterals lie close. That
 * is the radius of the circles near the dripper, and all but x for the lines far from it.
 */
export function sideGround(spacing: number, width: number, side: SideOfLateral): SideGround {
  const rays = raysOf({ ...side, width: width / spacing });
  const topOf = ({ levels }: Ray): number => levels[levels.length - 1];
  const corner = rays[rays.length - 1];
  const highest = rays.reduce((best, ray) => (topOf(ray) > topOf(best) ? ray : best));
  const diagonal = topOf(highest) > CLEARLY_HIGHER * topOf(corner) ? highest : corner;
  const extent = Math.hypot(diagonal === corner ? width : spacing * diagonal.across, spacing * diagonal.along);
  const levelOf = (distance: number): number => interpolate(diagonal.fractions, diagonal.levels, distance / extent);
  const distanceOf = (level: number): number => extent * interpolate(diagonal.levels, diagonal.fractions, level);
  const levelAt = (x: number, along: number): number => {
    const fromNearest = Math.abs(along / spacing - Math.round(along / spacing));
    return levelOn(side, x / spacing, fromNearest);
  };

  /** The fraction of each ray that lies within a contour. */
  const cutsAt = remembering(KEPT_CONTOURS, Number, (distance: number) => {
    const level = distance < extent ? levelOf(distance) : Infinity;
    return rays.map(({ levels, fractions }) => interpolate(levels, fractions, level));
  });

  const energy = (inner: number, outer: number): number => {
    const [from, to] = [cutsAt(inner), cutsAt(outer)];
    return rays.reduce((total, ray, i) => total + energyWithin(ray, to[i]) - energyWithin(ray, from[i]), 0);
  };
  const acrossAt = (distance: number, along = 0): number => {
    const level = levelOf(distance);
    if (distance >= extent || level >= levelAt(width, along)) return width;
    return level <= levelAt(0, along) ? 0 : findRoot(0, width, (x) => levelAt(x, along) - level);
  };

  return {
    ...ON_THE_AXIS,
    extent,
    levelOf,
    distanceOf,
    energy,
    distanceAt: (x, along = 0) => distanceOf(levelAt(Math.min(x, width), along)),
    acrossAt,
    crossings: (distance) => [acrossAt(distance)].filter((x) => x < width),
    moment(from, to, power, within = Infinity) {
      const [inner, outer, order] = [cutsAt(from), cutsAt(to), power + 2];
      let total = 0;
      for (let i = 0; i < rays.length; i++) {
        const across = rays[i].across * spacing;
        const most = across > within ? within / across : 1;
        if (inner[i] >= most) continue;
        const a = inner[i];
        const b = Math.min(outer[i], most);
        total += rays[i].area * (b * b * raised(across * b, power) - a * a * raised(across * a, power));
      }
      return (2 * total * spacing * spacing) / order;
    },
    conductance: (inner, _, outer) => energy(inner, outer) / (levelOf(outer) - levelOf(inner)) ** 2,
  };
}

/** For a power of 0, 1 or 2, which `**` is slow at. */
function raised(x: number, power: number): number {
  return power === 0 ? 1 : power === 1 ? x : x * x;
}

function energyWithin({ fractions, energy }: Ray, fraction: number): number {
  const i = intervalOf(fractions, fraction);
  const share = (fraction ** 2 - fractions[i] ** 2) / (fractions[i + 1] ** 2 - fractions[i] ** 2);
  return energy[i] + share * (energy[i + 1] - energy[i]);
}

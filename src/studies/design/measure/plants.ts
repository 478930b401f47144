// What one plant gets. A field's roots make up for each other, and so hide a plant that stands in dry soil.
import { cross, range, sum } from 'd3-array';
import { valuesUnder } from '../../../measures/field';
import type { Bands, Field } from '../../../measures/snapshot';
import { remembering } from '../../../numerics/remembering';
import { densityAtDepth, stressOnset } from '../../../problem/roots';
import { linesAt } from '../../../scenario/bed';
import { JUDGEMENT } from '../../../scenario/resolve/design/judgement';
import type { Bed, Roots } from '../../../scenario/scenario';

/** Points on each side of a stem at which its roots are sampled, and down each row of nodes. */
const POINTS = 8;
const SAMPLES = 4;

export interface Stand {
  readonly bed: Bed;
  readonly roots: Roots;
  /** The share of their reach along the row that a plant's roots have to themselves. */
  readonly ownReach: number;
}

interface Point {
  readonly x: number;
  readonly along: number;
  readonly weight: number;
}

/** The share in each band of all the roots, of each of the plants that may be worst placed, and of the ground beyond the roots. */
interface Shares {
  readonly field: Float64Array;
  readonly plants: readonly Float64Array[];
  readonly unrooted: Float64Array;
}

/** Where the plants stand that may be worst placed: in each row or, in a sward, as far from the laterals as can be. */
export function stemsOf({ rows, laterals, spacing }: Bed, { radius }: Roots): readonly number[] {
  if (radius !== undefined) return rows;
  return [0, ...laterals.slice(1).map((x, i) => (x + laterals[i]) / 2), spacing / 2];
}

function offsets(reach: number, tapers: boolean): { at: number; weight: number }[] {
  return range(-POINTS, POINTS).map((point) => {
    const share = (point + 0.5) / POINTS;
    return { at: share * reach, weight: tapers ? 1 - Math.abs(share) : 1 };
  });
}

function findShares([{ bed, roots, ownReach }, bands]: readonly [Stand, Bands]): Shares {
  const { spacingCm, widthCm, distanceCm } = bands;
  const inBed = (x: number): number => Math.abs(x - bed.spacing * Math.round(x / bed.spacing));
  const pointsAt = (stem: number, across: ReturnType<typeof offsets>, along: typeof across, weight = 1): Point[] =>
    cross(across, along.slice(POINTS), (x, y) => ({
      x: inBed(stem + x.at),
      along: spacingCm / 2 - y.at,
      weight: weight * x.weight * y.weight,
    }));
  const sharesOf = (points: readonly Point[], total = sum(points, ({ weight }) => weight)): Float64Array => {
    const shares = new Float64Array(distanceCm.length);
    const numbered = distanceCm.map((_, band) => band);
    valuesUnder(bands, numbered, points).forEach((place, i) => {
      const band = Math.max(0, Math.min(shares.length - 2, Math.floor(place)));
      shares[band] += ((1 - (place - band)) * points[i].weight) / total;
      shares[band + 1] += ((place - band) * points[i].weight) / total;
    });
    return shares;
  };
  const { radius, shape, depth } = roots;
  const reach = radius ?? JUDGEMENT.swardReach * depth;
  const [across, along] = [reach, ownReach * reach].map((length) => offsets(length, shape === 'tapered'));
  const evenly = offsets(spacingCm / 2, false);
  const ground = pointsAt(widthCm / 2, offsets(widthCm / 2, false), evenly);
  const ofRows = bed.rows.flatMap((row) => pointsAt(row, across, evenly, linesAt(row, bed.spacing)));
  const unrooted = ground.filter(({ x }) => bed.rows.every((row) => Math.abs(x - row) > (radius ?? Infinity)));
  return {
    field: sharesOf(radius === undefined ? ground : ofRows),
    plants: stemsOf(bed, roots).map((stem) => sharesOf(pointsAt(stem, across, along))),
    unrooted: sharesOf(unrooted, ground.length),
  };
}

/** Layouts of one spacing share these, whatever their depth and flow. */
const sharesIn = remembering(
  64,
  ([stand, { spacingCm, distanceCm }]: readonly [Stand, Bands]) => JSON.stringify([stand, spacingCm, [...distanceCm]]),
  findShares,
);

/** For each row of nodes, the integral of a density over its part of the root zone. */
function downRows(depths: Float64Array, bottom: number, density: (z: number) => number): Float64Array {
  return depths.map((z, row) => {
    const top = (z + depths[Math.max(0, row - 1)]) / 2;
    const step = Math.max(0, Math.min(bottom, (z + depths[Math.min(depths.length - 1, row + 1)]) / 2) - top) / SAMPLES;
    return step * sum(range(SAMPLES), (i) => density(top + (i + 0.5) * step));
  });
}

function weighted(values: Float64Array, ofRow: Float64Array, ofBand: Float64Array): number {
  let total = 0;
  for (let row = 0, node = 0; row < ofRow.length; row++)
    for (let band = 0; band < ofBand.length; band++) total += ofRow[row] * ofBand[band] * values[node++];
  return total;
}

function bandsOf({ bands }: Field): Bands {
  if (!bands) throw new Error('Plants are placed only in a row.');
  return bands;
}

/**
 * ω / ωc, where ω is the mean over the roots of the stress factor for dryness (Jarvis 1989): for the whole field, and for
 * its worst-placed plant. Below 1 it is the share of the demand that is met, and above 1 there is moist soil to spare.
 */
export function supplyIn(sample: Field, stand: Stand, demand: number): { field: number; worst: number } {
  const { roots } = stand;
  const bands = bandsOf(sample);
  const [onset, { h4 }] = [stressOnset(roots.stress, demand), roots.stress];
  const factors = bands.headCm.map((head) => Math.min(1, Math.max(0, (head - h4) / (onset - h4))));
  const ofRow = downRows(sample.depthCm, roots.depth, (z) => densityAtDepth(roots, z));
  const supply = (ofBand: Float64Array): number => weighted(factors, ofRow, ofBand) / sum(ofRow) / roots.compensation;
  const { field, plants } = sharesIn([stand, bands]);
  return { field: supply(field), worst: Math.min(...plants.map(supply)) };
}

/** cm over the whole field: the water gained beside the roots, at their depth but out of their reach. */
export function gainBesideRoots(sample: Field, stand: Stand): number {
  const bands = bandsOf(sample);
  const thickness = downRows(sample.depthCm, stand.roots.depth, () => 1);
  return weighted(bands.gain, thickness, sharesIn([stand, bands]).unrooted);
}

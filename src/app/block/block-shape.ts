import { max } from 'd3-array';
import { dripperPlaces } from '../../report/bulb/cuts';
import { plantStandOf } from '../../report/bulb/plant-stand';
import type { Geometry, Scenario } from '../../scenario/scenario';
import type { Scene } from '../scene';

/**
 * The block's measures, in cm, with y up from the surface. It lies behind z = 0, where it is cut through the drippers.
 * Their lateral runs along x; a line source and a bed's laterals run along z, so that their section faces the viewer.
 */
export interface BlockShape {
  readonly geometry: Geometry;
  /** Whether the laterals run along z. */
  readonly isCutAcross: boolean;
  /** A bed's plants stand all the way to its back. */
  readonly isBed: boolean;
  readonly halfX: number;
  readonly depth: number;
  /** From the cut to the back. */
  readonly thickness: number;
  /** How far the front of laterals that run along z is drawn out of the cut. */
  readonly overhang: number;
  /** The height of a full-grown plant; 0 if no run on the stage has any. */
  readonly sky: number;
  /** The half-width to be kept in view, which compared runs share. */
  readonly framed: number;
  /** Where the drippers lie along x. */
  readonly drippers: readonly number[];
  /** Zero unless this is a row that runs along x. */
  readonly spacing: number;
}

/** Half-widths, as multiples of the depth, past which more soil would add nothing. */
const WIDEST = { lone: 0.95, row: 1.5 };
const DEEPEST = 1.35;
/** Plants are symbols: only their roots are to scale. */
const SKY_SHARE = 0.3;
/** Of a bed's spacing: the height of its trees and of other plants, and the least and the most of its length in view. */
const BED = { trees: 0.42, plants: 0.16, shortest: 0.7, longest: 1.7 };

/** `aspect` is the width of the room for the block over its height. */
export function blockShape({ scenario, view, domain, field, company }: Scene, aspect: number): BlockShape {
  const { geometry, bed } = scenario;
  const spacing = bed ? 0 : (field.bands?.spacingCm ?? 0);
  const widestSpacing =
    max(company, (each) => (each.geometry === 'row' && !each.bed ? each.emitters[0].spacing : 0)) ?? 0;
  const sky = max(company, (each) => (each.roots ? Math.max(SKY_SHARE * view.depth, heightInBed(each)) : 0)) ?? 0;
  const filling = Math.min(0.48 * aspect * (view.depth + sky), WIDEST[widestSpacing ? 'row' : 'lone'] * view.depth);
  const beds = company.map((each) => (each.bed?.spacing ?? 0) / 2);
  const others = beds.includes(0) ? [widestSpacing ? 1.5 * widestSpacing : view.halfWidth, filling] : [];
  const framed = Math.max(...beds, ...others);
  // Beyond a lone bulb the soil is as it was; beyond a line's domain lies the next line.
  const isBounded = bed || geometry === 'planar' || (geometry === 'axisymmetric' && scenario.roots);
  const halfX = isBounded ? Math.min(framed, domain.width) : framed;
  // Height to spare shows more of the soil beneath.
  const floors = company.map((each) => each.domain.depth ?? Infinity);
  const depth = Math.max(view.depth, Math.min((2 * framed) / aspect - sky, DEEPEST * view.depth, ...floors));
  return {
    geometry,
    isCutAcross: geometry === 'planar' || bed !== undefined,
    isBed: bed !== undefined,
    halfX,
    depth,
    thickness: bed
      ? (max(company, lengthOfBed) ?? 0)
      : Math.min(view.halfWidth, 0.7 * view.depth, geometry === 'row' ? domain.width : Infinity),
    overhang: bed && field.bands ? field.bands.spacingCm / 2 : 0.2 * view.depth,
    sky,
    framed,
    drippers: spacing > 0 ? dripperPlaces(spacing, halfX) : [0],
    spacing,
  };
}

function heightInBed(scenario: Scenario): number {
  return (scenario.bed?.spacing ?? 0) * (plantStandOf(scenario)?.form === 'tree' ? BED.trees : BED.plants);
}

/** Enough to show three plants of a row, and three drippers. */
function lengthOfBed(scenario: Scenario): number {
  const { bed, emitters } = scenario;
  const wanted = 2.3 * Math.max(plantStandOf(scenario)?.apart ?? 0, emitters[0]?.spacing ?? 0);
  return bed ? Math.min(BED.longest * bed.spacing, Math.max(BED.shortest * bed.spacing, wanted)) : 0;
}

import { range } from 'd3-array';
import type { Scene } from '../scene';

/**
 * The block's measures, in cm, with y up from the surface. The soil at x > cutX and z > 0 is cut away, down to a floor.
 * Drippers stand on a lateral that runs along x; a line source runs along z, so that its section faces the viewer.
 */
export interface BlockShape {
  readonly planar: boolean;
  readonly halfX: number;
  readonly halfZ: number;
  /** Of the cut faces. */
  readonly depth: number;
  /** With the floor. */
  readonly height: number;
  readonly cutX: number;
  /** Where each bulb's axis lies along x. */
  readonly axes: readonly number[];
  /** Zero unless this is a row. */
  readonly spacing: number;
  /** The part of the view that was simulated. */
  readonly solved: { readonly halfWidth: number; readonly depth: number };
}

const FLOOR_SHARE = 0.035;

export function blockShape({ scenario, view, domain }: Scene, rowSpacing = 0): BlockShape {
  const planar = scenario.geometry === 'planar';
  const spacing = !planar && Number.isFinite(rowSpacing) ? Math.max(rowSpacing, 0) : 0;
  const count = spacing === 0 ? 1 : spacing < 0.7 * view.halfWidth ? 4 : 3;
  const axes = range(count).map((i) => (i - (count - 1) / 2) * spacing);
  return {
    planar,
    halfX: view.halfWidth - axes[0],
    halfZ: planar ? 0.8 * view.halfWidth : view.halfWidth,
    depth: view.depth,
    height: view.depth * (1 + FLOOR_SHARE),
    cutX: axes[0],
    axes,
    spacing,
    solved: { halfWidth: Math.min(view.halfWidth, domain.width), depth: Math.min(view.depth, domain.depth) },
  };
}

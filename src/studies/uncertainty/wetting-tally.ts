import type { Field, Front } from '../../measures/snapshot';
import { bracket } from '../../numerics/interpolate';
import { hasBarrierAt } from '../../scenario/bed';
import type { Domain, Scenario } from '../../scenario/scenario';

const COLUMNS = 129;
const ROWS = 257;
/** cm. A power of two, so that the raster that results does not depend on the order of the samples. */
const FINEST_SPACING = 2 ** -7;

/** The share of the samples that wet each point. Values run along x first, from the axis and the surface. */
export interface ChanceMap {
  readonly hours: number;
  readonly xCm: Float64Array;
  readonly depthCm: Float64Array;
  readonly chance: Float64Array;
}

/**
 * Counts the bulbs that cover each point of a raster of fixed size. When a bulb does not fit, every other line is
 * dropped and the raster reaches twice as far; no earlier bulb reached the new points, so the counts stay exact.
 */
export class WettingTally {
  private counts = new Uint16Array(COLUMNS * ROWS);
  private across = FINEST_SPACING;
  private down = FINEST_SPACING;
  private samples = 0;
  private largest = { width: 0, depth: 0 };

  constructor(private readonly scenario: Scenario) {}

  /** Soil outside a sample's own domain counts as dry. */
  add({ xCm, depthCm, gain }: Field, front: Front | null, domain: Domain): void {
    this.samples++;
    this.largest = {
      width: Math.max(this.largest.width, domain.width),
      depth: Math.max(this.largest.depth, domain.depth),
    };
    if (!front) return;
    while (front.radiusCm >= (COLUMNS - 1) * this.across) this.coarsen(2, 1);
    while (front.bottomCm >= (ROWS - 1) * this.down) this.coarsen(1, 2);

    const { barrier, report } = this.scenario;
    for (let column = 0; column * this.across <= front.radiusCm; column++) {
      const x = column * this.across;
      const { index: left, share: outward } = bracket(xCm, x);
      const gainAt = (row: number): number =>
        (1 - outward) * gain[row * xCm.length + left] + outward * gain[row * xCm.length + left + 1];
      const sheet = barrier && hasBarrierAt(this.scenario, x) ? barrier.depth : NaN;
      for (let row = 0; row * this.down <= front.bottomCm; row++) {
        const depth = row * this.down;
        const { index: above, share } = bracket(depthCm, depth);
        const below = above + 1;
        // Blending across a barrier would count water under it that is not there.
        const downward = depthCm[above] <= sheet && sheet < depthCm[below] ? Number(depth > sheet) : share;
        if ((1 - downward) * gainAt(above) + downward * gainAt(below) >= report.frontThreshold) {
          this.counts[row * COLUMNS + column]++;
        }
      }
    }
  }

  /** As far as the largest domain, or the raster's end. */
  map(hours: number): ChanceMap {
    const axis = (most: number, spacing: number, extent: number): Float64Array =>
      Float64Array.from({ length: Math.min(most, Math.floor(extent / spacing) + 1) }, (_, index) => index * spacing);
    const xCm = axis(COLUMNS, this.across, this.largest.width);
    const depthCm = axis(ROWS, this.down, this.largest.depth);
    const chance = Float64Array.from(
      { length: xCm.length * depthCm.length },
      (_, node) => this.counts[Math.floor(node / xCm.length) * COLUMNS + (node % xCm.length)] / this.samples,
    );
    return { hours, xCm, depthCm, chance };
  }

  private coarsen(across: number, down: number): void {
    const counts = new Uint16Array(COLUMNS * ROWS);
    for (let row = 0; row * down < ROWS; row++) {
      for (let column = 0; column * across < COLUMNS; column++) {
        counts[row * COLUMNS + column] = this.counts[row * down * COLUMNS + column * across];
      }
    }
    this.counts = counts;
    this.across *= across;
    this.down *= down;
  }
}

// How the plants of a bed stand, for the section and the block alike.
import { range } from 'd3-array';
import { usualCover } from '../../crop/cover';
import { isWoody } from '../../crop/crop';
import { bothSides, countLines } from '../../scenario/bed';
import type { Bed, Scenario } from '../../scenario/scenario';

/** cm: between plants along a row, where the bed does not say. Trees then stand on a square. */
const USUAL_SPACING = 30;
/** Plants that are this many times as tall as they are apart, such as onions and maize, are drawn narrow. */
const SLENDER = 3;
/** cm: crops no taller, such as strawberries and lettuce, are drawn as rosettes. */
const LOW = 30;

export interface PlantStand {
  readonly form: 'tree' | 'narrow' | 'low' | 'bushy';
  /** The x of every row of the bed. One on its edge is there on both sides. */
  readonly rows: readonly number[];
  /** From one plant to the next along a row. */
  readonly apart: number;
  /** The radius of the ground that a plant covers in full growth. */
  readonly crown: number;
  /** Where plants stand along a row, up to `reach` either way from the dripper that the section cuts. */
  along(reach: number, leastApart?: number): number[];
}

/** Undefined without a bed, and for a sward, which has no rows. */
export function plantStandOf({ bed, crop, roots }: Scenario): PlantStand | undefined {
  if (!bed || !roots || crop?.habit === 'sward') return undefined;
  const isTree = isWoody(crop);
  const between = bed.spacing / countLines(bed.rows, bed.spacing);
  const apart = bed.plantSpacing ?? (isTree ? between : USUAL_SPACING);
  const cover = crop ? (crop.cover ?? usualCover(crop)) : 1;
  const isSlender = (crop?.height ?? 0) >= SLENDER * apart;
  return {
    form: isTree ? 'tree' : isSlender ? 'narrow' : (crop?.height ?? Infinity) <= LOW ? 'low' : 'bushy',
    rows: bothSides(bed.rows),
    apart,
    crown: isTree ? Math.sqrt((cover * between * apart) / Math.PI) : 0.5 * Math.min(apart, narrowestGap(bed)),
    along(reach, leastApart = 0) {
      const step = apart * Math.max(1, Math.ceil(leastApart / apart));
      // With a tree on either side of the dripper, a short stretch of the row shows their spacing.
      const first = isTree ? step / 2 : 0;
      return bothSides(range(first, reach, step));
    },
  };
}

/** Between two rows, this bed's or the next one's. */
export function narrowestGap({ rows, spacing }: Bed): number {
  const all = bothSides(rows);
  return Math.min(...all.map((x, i) => (all[i + 1] ?? all[0] + spacing) - x).filter((gap) => gap > 0));
}

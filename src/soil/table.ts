/**
 * The layout of a row's soil table, and how to read one.
 *
 * The solver's one unknown is the wetness u: 0 when oven-dry, 2 at saturation, and growing with pressure beyond.
 * Everything that it needs is piecewise linear in u. Segment k starts at u = 2 (k / SEGMENTS)², which puts the
 * detail in dry soil. One more segment covers saturated soil, and a last one the pond on the surface row.
 */
export const SATURATED = 2;
export const SEGMENTS = 512;
export const ENTRY_SIZE = 12;
export const TABLE_SIZE = (SEGMENTS + 2) * ENTRY_SIZE;

export function startOfSegment(segment: number): number {
  return (SATURATED * segment * segment) / (SEGMENTS * SEGMENTS);
}

/** Offsets in an entry. The first four are the values at the segment's start; the next four, their slopes. */
export const Entry = {
  /** Water above the residual content, in the row's thickness, cm. */
  water: 0,
  /** Flux potential times thickness: its difference drives sideways flow. */
  potential: 1,
  /** The downward flux through a face is `upperFlux` of the node above it less `lowerFlux` of the node below. */
  upperFlux: 2,
  lowerFlux: 3,
  slopes: 4,
  start: 8,
  /** 1 / the slope of `potential`. */
  inverseSlope: 9,
  head: 10,
  headSlope: 11,
} as const;

/** Where the entry that holds a wetness begins, for the table that begins at `base`. */
export function entryAt(tables: Float64Array, base: number, wetness: number): number {
  if (wetness < SATURATED) {
    return wetness > 0 ? base + ((Math.sqrt(wetness / SATURATED) * SEGMENTS) | 0) * ENTRY_SIZE : base;
  }
  const pond = base + (SEGMENTS + 1) * ENTRY_SIZE;
  return wetness >= tables[pond + Entry.start] ? pond : pond - ENTRY_SIZE;
}

export function lookUp(
  table: Float64Array,
  column: 'water' | 'potential' | 'upperFlux' | 'lowerFlux',
  wetness: number,
): number {
  const entry = entryAt(table, 0, wetness);
  const at = entry + Entry[column];
  return table[at] + table[at + Entry.slopes] * (wetness - table[entry + Entry.start]);
}

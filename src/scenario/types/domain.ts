// The soil that is simulated: its size and grid, and the bed above it.

export type Geometry = 'axisymmetric' | 'planar' | 'row';

export interface Domain {
  /** The radius, or half the lateral spacing. */
  readonly width: number;
  readonly depth: number;
  /** The side of every cell or, with a grading, of the finest around the bulb. */
  readonly cell: number;
  readonly grading?: Grading;
}

/** Cells of many sizes. All are multiples of the domain's `cell`, so halving that halves them all. */
export interface Grading {
  readonly across: readonly FineZone[];
  readonly down: readonly FineZone[];
  /** Away from a zone, cells grow by one `cell` in each such length. */
  readonly growthLength: number;
}

/** A stretch in which cells are at most `cells` times the domain's `cell`. */
export interface FineZone {
  readonly from: number;
  readonly to: number;
  readonly cells: number;
}

export interface Bed {
  /** From its middle to the next bed's. */
  readonly spacing: number;
  /** Of the laterals, and of the rows of plants: distances from the middle, ascending, each mirrored. Never empty. */
  readonly laterals: readonly number[];
  readonly rows: readonly number[];
  readonly plantSpacing?: number;
  /** The full width under plastic, about the middle. */
  readonly mulch?: number;
}

export interface Point {
  readonly x: number;
  /** In a row: along the lateral from a dripper; 0 if absent. */
  readonly along?: number;
  readonly depth: number;
}

export interface RootZone {
  readonly top: number;
  readonly bottom: number;
}

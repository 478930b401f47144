import { interpolate } from '../numerics/interpolate';
import type { RowCurves, SegmentCurves } from './row-curves';
import { ENTRY_SIZE, Entry, SATURATED, SEGMENTS, startOfSegment, TABLE_SIZE } from './table';

export interface RowSetting {
  readonly curves: RowCurves;
  /** The distances to the rows above and below: 0 above the surface, and below the base. */
  readonly gapAbove: number;
  readonly gapBelow: number;
  readonly freeDrainage: boolean;
  /** Whether water may stand on the surface and spread over it. */
  readonly ponds: boolean;
}

/** The soil between a row of nodes and the next row up or down. */
interface RowSide {
  readonly soil: SegmentCurves;
  readonly spacing: number;
}

/** The soil of one kind of row, as a function of wetness. */
export interface RowSoil {
  readonly table: Float64Array;
  readonly thickness: number;
  /** The depth of water between the residual content and saturation, cm. */
  readonly pores: number;
  readonly thetaR: number;
  readonly thetaS: number;
  wetnessAt(head: number): number;
  headAt(wetness: number): number;
}

/** The pond is a film with this transmissivity, cm²/h: so high that it is level to within a millimetre or so. */
export const POND_TRANSMISSIVITY = 2e4;
/** Keeps the reciprocal slope of the potential within float32 in soil too dry to conduct. */
const LEAST_POTENTIAL_SLOPE = 1e-10;
const NEVER = 1e30;

type Values = [water: number, potential: number, upperFlux: number, lowerFlux: number];

export function rowSoil(setting: RowSetting): RowSoil {
  const { curves, gapAbove, gapBelow } = setting;
  const { airEntry, head, wetness } = curves;
  const sides = [
    { soil: curves.above, spacing: gapAbove },
    { soil: curves.below, spacing: gapBelow },
  ];
  const table = new Float64Array(TABLE_SIZE);
  writeValues(table, setting);
  writeSlopes(table);

  // Past saturation only the head changes. The potential keeps its slope in u, or Newton would stumble on the corner.
  const perHead: Values = [
    0,
    sum(
      sides,
      ({ soil: { model }, spacing }) => ((model.sidewaysConductivity?.(0) ?? model.conductivity(0)) * spacing) / 2,
    ),
    gapBelow > 0 ? curves.below.model.conductivity(0) / gapBelow : 0,
    gapAbove > 0 ? curves.above.model.conductivity(0) / gapAbove : 0,
  ];
  const potentialSlope = table[(SEGMENTS - 1) * ENTRY_SIZE + Entry.slopes + Entry.potential];
  const saturatedRise = potentialSlope / perHead[Entry.potential];
  const atEntry = Array.from(table.subarray(SEGMENTS * ENTRY_SIZE, SEGMENTS * ENTRY_SIZE + Entry.slopes));
  writeStraight(table, SEGMENTS, { start: SATURATED, head: airEntry, rise: saturatedRise }, atEntry, perHead);

  const { ponds } = setting;
  const pondStart = ponds ? SATURATED - airEntry / saturatedRise : NEVER;
  const perPondHead: Values = [1, perHead[Entry.potential] + POND_TRANSMISSIVITY, perHead[Entry.upperFlux], 0];
  const pondRise = potentialSlope / perPondHead[Entry.potential];
  const atZero = atEntry.map((value, column) => value - airEntry * perHead[column]);
  writeStraight(table, SEGMENTS + 1, { start: pondStart, head: 0, rise: pondRise }, atZero, perPondHead);

  const thickness = sum(sides, ({ spacing }) => spacing / 2);
  return {
    table,
    thickness,
    pores: atEntry[Entry.water],
    thetaR: sum(sides, ({ soil, spacing }) => (soil.model.thetaR * spacing) / 2 / thickness),
    thetaS: sum(sides, ({ soil, spacing }) => (soil.model.thetaS * spacing) / 2 / thickness),
    wetnessAt(h) {
      if (h < airEntry) return interpolate(head, wetness, h);
      return h > 0 && ponds ? pondStart + h / pondRise : SATURATED + (h - airEntry) / saturatedRise;
    },
    headAt(u) {
      if (u < SATURATED) return interpolate(wetness, head, u);
      return u > pondStart ? (u - pondStart) * pondRise : airEntry + (u - SATURATED) * saturatedRise;
    },
  };
}

/** The four columns and the head where each unsaturated segment starts, and at saturation. */
function writeValues(table: Float64Array, { curves, gapAbove, gapBelow, freeDrainage }: RowSetting): void {
  const { above, below, headOfSegment } = curves;
  const poresAbove = ((above.model.thetaS - above.model.thetaR) * gapAbove) / 2;
  const poresBelow = ((below.model.thetaS - below.model.thetaR) * gapBelow) / 2;
  for (let segment = 0, entry = 0; segment <= SEGMENTS; segment++, entry += ENTRY_SIZE) {
    table[entry + Entry.start] = startOfSegment(segment);
    table[entry + Entry.head] = headOfSegment[segment];
    table[entry + Entry.water] = poresAbove * above.saturation[segment] + poresBelow * below.saturation[segment];
    table[entry + Entry.potential] =
      (gapAbove * above.sidewaysPotential[segment] + gapBelow * below.sidewaysPotential[segment]) / 2;
  }
  if (gapAbove > 0) writeFlow(table, Entry.lowerFlux, above, gapAbove, 0);
  if (gapBelow > 0) writeFlow(table, Entry.upperFlux, below, gapBelow, 1);
  else if (freeDrainage) writeFlow(table, Entry.upperFlux, above, Infinity, 1);
}

/** A node's part in the flux through a face: by suction across `gap`, and by gravity if it is the upper one, with `weight` 1. */
function writeFlow(table: Float64Array, column: number, soil: SegmentCurves, gap: number, weight: number): void {
  const { fluxPotential, conductivity } = soil;
  // The share of K taken from the lower node: half where that is monotone, less (upwind) where it is not.
  let lowerShare = 0;
  for (let segment = 1; segment <= SEGMENTS; segment++) {
    const s = fluxPotential[segment];
    const k = conductivity[segment];
    lowerShare += Math.min((k - conductivity[segment - 1]) / 2, (s - fluxPotential[segment - 1]) / gap);
    table[segment * ENTRY_SIZE + column] = s / gap + weight * k - lowerShare;
  }
}

function writeSlopes(table: Float64Array): void {
  for (let entry = 0, next = ENTRY_SIZE; entry < SEGMENTS * ENTRY_SIZE; entry = next, next += ENTRY_SIZE) {
    const perWidth = 1 / (table[next + Entry.start] - table[entry + Entry.start]);
    for (let column = 0; column < Entry.slopes; column++) {
      const rise = table[next + column] - table[entry + column];
      // Where the flux is wholly upwind, rounding could leave a conductance below zero.
      table[entry + Entry.slopes + column] = rise > 0 ? rise * perWidth : 0;
    }
    table[entry + Entry.headSlope] = (table[next + Entry.head] - table[entry + Entry.head]) * perWidth;
    table[entry + Entry.inverseSlope] =
      1 / Math.max(LEAST_POTENTIAL_SLOPE, table[entry + Entry.slopes + Entry.potential]);
  }
}

/** Writes a segment on which every column is linear in the head, which rises by `rise` per unit of wetness. */
function writeStraight(
  table: Float64Array,
  segment: number,
  { start, head, rise }: { start: number; head: number; rise: number },
  values: readonly number[],
  perHead: Values,
): void {
  const slopes = perHead.map((slope) => slope * rise);
  table.set([...values, ...slopes, start, 1 / slopes[Entry.potential], head, rise], segment * ENTRY_SIZE);
}

function sum(sides: readonly RowSide[], term: (side: RowSide) => number): number {
  return sides.reduce((total, side) => total + term(side), 0);
}

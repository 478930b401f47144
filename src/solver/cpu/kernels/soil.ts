// Table look-ups: see src/soil/table.ts for the layout.
import { SATURATED, SEGMENTS } from './constants';
import { add, addProduct, both, firsts, mul, ONE, pairAt, positivePart, seconds, sub, TWO } from './lanes';
import * as state from './state';

/** Offsets in bytes. An entry starts with water, potential, upperFlux and lowerFlux. */
export const SLOPES: usize = 4 * ONE;
export const START: usize = 8 * ONE;
export const HEAD: usize = 10 * ONE;
export const ENTRY: usize = 12 * ONE;
/** Added to a whole number, it leaves that number in the low bits. */
const TO_INTEGER: f64 = 2 ** 52;

export function tableOf(row: usize): usize {
  return <usize>load<f64>(state.tableOfRow + row * ONE);
}

export function entryAt(table: usize, wetness: f64): usize {
  if (!(wetness >= SATURATED))
    return wetness > 0 ? table + <usize>(sqrt(wetness / SATURATED) * SEGMENTS) * ENTRY : table;
  const pond = table + (SEGMENTS + 1) * ENTRY;
  return wetness >= load<f64>(pond, START) ? pond : pond - ENTRY;
}

/** Apart from the look-ups, since a square root would hold up each one of them. */
function findEntries(): void {
  const width = state.columns * ONE;
  const toSquare = both((<f64>SEGMENTS * SEGMENTS) / SATURATED);
  for (let row: usize = 0; row < state.rows; row++) {
    const table = tableOf(row);
    const first = both(<f64>table + TO_INTEGER);
    const pondStart = both(load<f64>(table + (SEGMENTS + 1) * ENTRY, START));
    for (let node = row * width, end = node + width; node < end; node += TWO) {
      const u = pairAt(state.wetness + node);
      const segment = f64x2.pmin(both(SEGMENTS), f64x2.floor(f64x2.sqrt(positivePart(mul(u, toSquare)))));
      const pond = v128.and(f64x2.ge(u, pondStart), both(1));
      v128.store(state.entry + node, addProduct(first, add(segment, pond), both(ENTRY)));
    }
  }
}

/** Writes each node's water and potentials, and their derivatives. */
export function lookUpSoil(perHour: f64): void {
  findEntries();
  const width = state.columns * ONE;
  const end = state.rows * width;
  for (let node: usize = 0; node < end; node += TWO) {
    const u = pairAt(state.wetness + node);
    const a = <usize>load<u32>(state.entry + node);
    const b = <usize>load<u32>(state.entry + node, ONE);
    const along = sub(u, firsts(a + START, b + START));
    const inverse = seconds(a + START, b + START);
    const waterSlope = firsts(a + SLOPES, b + SLOPES);
    const upperFluxSlope = firsts(a + SLOPES + TWO, b + SLOPES + TWO);
    const lowerFluxSlope = seconds(a + SLOPES + TWO, b + SLOPES + TWO);
    const water = addProduct(firsts(a, b), waterSlope, along);
    const potential = addProduct(seconds(a, b), seconds(a + SLOPES, b + SLOPES), along);
    const upperFlux = addProduct(firsts(a + TWO, b + TWO), upperFluxSlope, along);
    const lowerFlux = addProduct(seconds(a + TWO, b + TWO), lowerFluxSlope, along);
    v128.store(state.water + node, water);
    v128.store(state.potential + node, potential);
    v128.store(state.upperFlux + node, upperFlux);
    v128.store(state.lowerFlux + node, lowerFlux);
    v128.store(state.inverseSlope + node, inverse);
    v128.store(state.storage + node, mul(mul(pairAt(state.area + node), both(perHour)), mul(waterSlope, inverse)));
    v128.store(state.down + node, mul(pairAt(state.south + node), mul(upperFluxSlope, inverse)));
    v128.store(state.up + node, mul(pairAt(state.south + node - width), mul(lowerFluxSlope, inverse)));
  }
  store<f64>(state.potential + end, 0);
  memory.fill(state.lowerFlux + end, 0, width);
}

// The water that a step moved, which every solute then follows.
import { negligibleLoss } from '../constants';
import { addProduct, addTo, both, mul, ONE, pairAt, sub, TWO } from '../lanes';
import * as water from '../state';
import * as state from './state';

/** What crossed each face, by the fluxes of the converged step and its BDF2 share of the last. */
export function passWater(bdfWeight: f64, bdfStep: f64, floorFlux: f64): void {
  const width = water.columns * ONE;
  const end = water.rows * width;
  const kept = both(bdfWeight);
  for (let node: usize = 0; node < end; node += TWO) {
    const area = pairAt(water.area + node);
    const east = mul(
      pairAt(water.east + node),
      sub(pairAt(water.potential + node), pairAt(water.potential + node + ONE)),
    );
    const down = mul(
      pairAt(water.south + node),
      sub(pairAt(water.upperFlux + node), pairAt(water.lowerFlux + node + width)),
    );
    const sunk = addProduct(mul(kept, pairAt(state.sunk + node)), both(bdfStep), f64x2.div(down, area));
    v128.store(state.eastVolume + node, addProduct(mul(kept, pairAt(state.eastVolume + node)), both(bdfStep), east));
    v128.store(state.sunk + node, sunk);
    v128.store(state.southVolume + node, mul(sunk, area));
    v128.store(state.fed + node, mul(kept, pairAt(state.fed + node)));
  }
  // What leaves the lowest row is found with the rest of what crosses an edge.
  for (let node = end - width; node < end; node += ONE) addTo(state.sunk + node, bdfStep * floorFlux);
  memory.fill(state.southVolume + end - width, 0, width + ONE);
  state.clearSpill(state.eastVolume);
  state.clearSpill(state.sunk);
}

/** Whether a node of the surface is held at a head. */
export function isHeld(node: usize): bool {
  return load<f64>(water.edges + 3 * node, ONE) == load<f64>(water.edges + 3 * node, 2 * ONE);
}

/**
 * What each node on an edge lost across it: whatever its faces, its emitters and its roots do not account for.
 * `rain` and `evaporation` are depths; on the surface, what the air could not take has run off.
 */
export function closeEdges(rain: f64, evaporation: f64, transpires: f64): void {
  const width = water.columns * ONE;
  const end = water.rows * width;
  for (let node: usize = 0; node < width; node += ONE) {
    const area = load<f64>(water.area + node);
    const open = area * load<f64>(water.toAir + node);
    const loss = lossOf(node, rain * area * load<f64>(water.toRain + node), transpires);
    const evaporated = open > 0 ? min(loss, evaporation * open) : 0;
    store<f64>(state.evaporatedWater + node, evaporated);
    store<f64>(state.lost + node, abs(loss - evaporated) > negligibleLoss * evaporated ? loss - evaporated : 0);
  }
  for (let node = nextOnEdge(width - ONE); node < end; node = nextOnEdge(node)) {
    store<f64>(state.lost + node, lossOf(node, 0, transpires));
  }
}

/** Goes along the surface, down the last column, and along the lowest row. */
export function nextOnEdge(node: usize): usize {
  const width = water.columns * ONE;
  return node + ONE < width || node + ONE >= (water.rows - 1) * width ? node + ONE : node + width;
}

function lossOf(node: usize, rain: f64, transpires: f64): f64 {
  const fromWest = load<f64>(state.eastVolume + node - ONE);
  const toEast = load<f64>(state.eastVolume + node);
  const fromAbove = load<f64>(state.southVolume + node - water.columns * ONE);
  const toBelow = load<f64>(state.southVolume + node);
  const area = load<f64>(water.area + node);
  const gain =
    load<f64>(water.increment + node) + transpires * load<f64>(water.taken + node) - load<f64>(state.fed + node);
  const loss = fromWest - toEast + fromAbove - toBelow + rain - area * gain;
  const rounding =
    negligibleLoss * (abs(fromWest) + abs(toEast) + abs(fromAbove) + abs(toBelow) + rain + area * abs(gain));
  return abs(loss) > rounding + 1e-15 * area ? loss : 0;
}

// The edges of the domain. Flows across them are added to `rates`, by account.
import { applied, drained, evaporated, heldStorage, runoff } from './constants';
import { addTo, ONE } from './lanes';
import { runoffArea } from './problem';
import * as state from './state';

/** Each entry of `edges` is a node's index, and its least and greatest wetness. The surface's nodes come first. */
const EDGE: usize = 3 * ONE;
const LOWER: usize = ONE;
const UPPER: usize = 2 * ONE;

export function count(account: i32, flow: f64): void {
  const at = state.rates + <usize>account * ONE;
  store<f64>(at, load<f64>(at) + flow);
}

/** Keeps the nodes on the edges within their bounds. */
export function clampToLimits(): void {
  for (let edge = state.edges, end = edge + state.edgeCount * EDGE; edge < end; edge += EDGE) {
    const at = state.wetness + <usize>load<f64>(edge) * ONE;
    store<f64>(at, min(max(load<f64>(at), load<f64>(edge, LOWER)), load<f64>(edge, UPPER)));
  }
}

/**
 * A change that would take more than all of a surface node's potential means that the soil cannot supply the air's
 * demand. The node goes straight to its lower bound, which limited updates would take ten iterations to reach.
 */
export function dryOutSurface(damping: f64): void {
  for (let node: usize = 0, edge = state.edges; node < state.columns * ONE; node += ONE, edge += EDGE) {
    const left = load<f64>(state.potential + node) + damping * load<f64>(state.change + node);
    const lower = load<f64>(edge, LOWER);
    if (lower >= 0 && left < 0 && load<f64>(state.residual + node) < 0) store<f64>(state.wetness + node, lower);
  }
}

/**
 * Adds the weather and the edges to the nodes' balances. It comes last, since a held node absorbs all the rest.
 * Gives the open ground that is too dry to evaporate at the potential rate.
 */
export function applyBoundaries(rain: f64, evaporation: f64, floorFlux: f64): f64 {
  const width = state.columns * ONE;
  let rained: f64 = 0;
  let open: f64 = 0;
  for (let node: usize = 0; node < width; node += ONE) {
    const toRain = load<f64>(state.area + node) * load<f64>(state.toRain + node);
    const toAir = load<f64>(state.area + node) * load<f64>(state.toAir + node);
    addTo(state.residual + node, rain * toRain - evaporation * toAir);
    rained += toRain;
    open += toAir;
  }
  count(applied, rain * (rained + runoffArea));
  count(runoff, rain * runoffArea);
  count(evaporated, evaporation * open);

  // `linearise` has let out what leaves the base; the floor of a shallower window is closed to it.
  let leaving: f64 = 0;
  for (let node = (state.rows - 1) * width, end = node + width; node < end; node += ONE) {
    const throughFloor = load<f64>(state.area + node) * floorFlux;
    addTo(state.residual + node, -throughFloor);
    leaving += throughFloor + load<f64>(state.south + node) * load<f64>(state.upperFlux + node);
  }
  count(drained, leaving);

  let dry: f64 = 0;
  for (let edge = state.edges, end = edge + state.edgeCount * EDGE; edge < end; edge += EDGE)
    dry += holdIfPressing(edge);
  return dry;
}

/** A node that presses on a bound stays there, and its surplus or deficit crosses the boundary. Gives its dry ground. */
function holdIfPressing(edge: usize): f64 {
  const node = <usize>load<f64>(edge) * ONE;
  const lower = load<f64>(edge, LOWER);
  const upper = load<f64>(edge, UPPER);
  const wetness = load<f64>(state.wetness + node);
  const surplus = load<f64>(state.residual + node);
  if (!(surplus > 0 ? wetness >= upper : wetness <= lower)) return 0;

  if (node >= state.columns * ONE) count(drained, surplus);
  else if (lower == upper) count(applied, -surplus);
  else count(surplus > 0 ? runoff : evaporated, surplus);
  store<f64>(state.residual + node, 0);
  store<f64>(state.storage + node, heldStorage);
  store<f64>(state.inverseSlope + node, 0);
  return node < state.columns * ONE && surplus <= 0 ? load<f64>(state.area + node) * load<f64>(state.toAir + node) : 0;
}

import { dryOutSurface } from './boundary';
import {
  dryOvershoot,
  justUnsaturated,
  largestExtrapolation,
  largestFall,
  largestLoss,
  SATURATED,
  smallUpdate,
  updatePasses,
} from './constants';
import { add, addProduct, both, mul, ONE, pairAt, sub, sumOfLanes, TWO } from './lanes';
import { entryAt, SLOPES, START, tableOf } from './soil';
import * as state from './state';

/** The first guess of a step: each node goes on as it went in the last. */
export function predict(ratio: f64): void {
  for (let node: usize = 0, end = state.rows * state.columns * ONE; node < end; node += TWO) {
    const u = pairAt(state.settled + node);
    const update = mul(both(ratio), pairAt(state.trend + node));
    const limited = f64x2.pmax(both(-largestExtrapolation), f64x2.pmin(both(largestExtrapolation), update));
    v128.store(
      state.wetness + node,
      inline.always(moved(u, v128.bitselect(limited, update, f64x2.lt(u, both(SATURATED))))),
    );
  }
}

/** Turns a sweep's change in potential into a new wetness. */
export function applyChange(bdfStep: f64, damping: f64): void {
  const end = state.rows * state.columns * ONE;
  for (let node: usize = 0; node < end; node += TWO) {
    const u = pairAt(state.wetness + node);
    const update = mul(mul(both(damping), pairAt(state.change + node)), pairAt(state.inverseSlope + node));
    v128.store(state.wetness + node, inline.always(moved(u, update)));
    const curved = i64x2.bitmask(
      v128.and(f64x2.ge(f64x2.abs(update), both(smallUpdate)), f64x2.lt(u, both(SATURATED))),
    );
    if (curved == 0) continue;
    const u1 = f64x2.extract_lane(u, 1);
    const update1 = f64x2.extract_lane(update, 1);
    if (curved & 1) followCurve(node, f64x2.extract_lane(u, 0), f64x2.extract_lane(update, 0), bdfStep);
    if (curved & 2 && node + ONE < end) followCurve(node + ONE, u1, update1, bdfStep);
  }
  dryOutSurface(damping);
}

/** A NaN goes through, for the convergence test to find. */
function moved(wetness: v128, update: v128): v128 {
  const fall = addProduct(both(dryOvershoot), f64x2.abs(wetness), both(largestLoss));
  const driest = sub(wetness, f64x2.pmin(both(largestFall), fall));
  const lowest = v128.bitselect(both(justUnsaturated), driest, f64x2.ge(wetness, both(SATURATED)));
  return f64x2.pmax(add(wetness, update), lowest);
}

/**
 * A large update along the tangent can land far off the soil's curves. This finds instead the wetness at which
 * the node stores and sheds as much more water as the tangent promised.
 */
function followCurve(node: usize, wetness: f64, update: f64, bdfStep: f64): void {
  const width = state.columns * ONE;
  const table = tableOf(node / width);
  const across = f64x2(load<f64>(state.area + node) / bdfStep, sumOfLanes(pairAt(state.east + node - ONE)));
  const vertical = f64x2(load<f64>(state.south + node), load<f64>(state.south + node - width));
  let u = wetness;
  let low = update > 0 ? u : u - min(largestFall, abs(u) * largestLoss + dryOvershoot);
  let high = update > 0 ? Infinity : u;
  let target: f64 = 0;
  for (let pass = 0; pass < updatePasses; pass++) {
    const at = entryAt(table, u);
    const slope = sumOfLanes(addProduct(mul(across, pairAt(at + SLOPES)), vertical, pairAt(at + SLOPES + TWO)));
    const atStart = sumOfLanes(addProduct(mul(across, pairAt(at)), vertical, pairAt(at + TWO)));
    const value = atStart + slope * (u - load<f64>(at, START));
    if (pass == 0) target = value + slope * update;
    if (value > target) high = u;
    else low = u;
    const before = u;
    u += (target - value) / slope;
    if (!(u >= low && u <= high)) u = (low + min(high, low + SATURATED)) / 2;
    if (abs(u - before) < smallUpdate) break;
  }
  store<f64>(state.wetness + node, u);
}

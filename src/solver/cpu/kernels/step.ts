import { SATURATED, saturationPerWetness } from './constants';
import { add, both, mul, ONE, pairAt, sub, sumOfLanes, TWO } from './lanes';
import * as state from './state';

/**
 * Makes a converged step the new state. The store follows the fluxes, so no water is ever lost or made.
 * It leaves in `sums` the step's error estimate: the largest change in saturation; and the volumes by which it differs
 * from a straight continuation of the last step, by which the soil differs from the start, and that BDF2 might carry
 * over from nodes that no longer hold it.
 */
export function commit(ratio: f64, bdfStep: f64, leastPores: f64): void {
  const width = state.columns * ONE;
  let largestChange = both(0);
  let stepError = both(0);
  let displaced = both(0);
  let negativeWater = both(0);
  for (let row: usize = 0; row < state.rows; row++) {
    const atStart = both(load<f64>(state.startingWater + row * ONE));
    const perPore = both(1 / max(leastPores, load<f64>(state.pores + row * ONE)));
    for (let node = row * width, end = node + width; node < end; node += TWO) {
      // An odd row's last pair spills into the next row, whose node is left as it is.
      const inRow = node + ONE < end ? i64x2(-1, -1) : i64x2(-1, 0);
      const area = pairAt(state.area + node);
      const wetness = pairAt(state.wetness + node);
      const settled = pairAt(state.settled + node);
      const lastStored = pairAt(state.stored + node);
      const lastIncrement = pairAt(state.increment + node);
      const unaccounted = f64x2.div(mul(pairAt(state.residual + node), both(bdfStep)), area);
      const stored = add(pairAt(state.water + node), unaccounted);
      const increment = sub(stored, lastStored);
      const unsaturated = v128.and(inRow, f64x2.lt(f64x2.pmin(wetness, settled), both(SATURATED)));
      // What a saturated node seems to gain is only what the iteration left over, unless a pond stands on it.
      const stores = row == 0 ? inRow : unsaturated;
      const surprise = f64x2.abs(sub(increment, mul(both(ratio), lastIncrement)));
      const most = mul(both(saturationPerWetness), f64x2.abs(sub(wetness, settled)));
      const change = f64x2.pmin(most, mul(f64x2.abs(increment), perPore));
      largestChange = f64x2.pmax(largestChange, v128.and(unsaturated, change));
      stepError = add(stepError, v128.and(stores, mul(area, surprise)));
      displaced = add(displaced, v128.and(inRow, mul(area, f64x2.abs(sub(stored, atStart)))));
      negativeWater = sub(negativeWater, v128.and(inRow, mul(area, f64x2.pmin(both(0), add(stored, increment)))));
      v128.store(state.stored + node, v128.bitselect(stored, lastStored, inRow));
      v128.store(state.increment + node, v128.bitselect(increment, lastIncrement, inRow));
      v128.store(state.trend + node, v128.bitselect(sub(wetness, settled), pairAt(state.trend + node), inRow));
      v128.store(state.settled + node, v128.bitselect(wetness, settled, inRow));
    }
  }
  store<f64>(state.sums, max(f64x2.extract_lane(largestChange, 0), f64x2.extract_lane(largestChange, 1)));
  store<f64>(state.sums + ONE, sumOfLanes(stepError));
  store<f64>(state.sums + 2 * ONE, sumOfLanes(displaced));
  store<f64>(state.sums + 3 * ONE, sumOfLanes(negativeWater));
}

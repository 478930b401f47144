import { conductanceAllowance, nodeTolerance } from './constants';
import { add, addProduct, both, mul, ONE, pairAt, positivePart, sub, sumOfLanes, TWO } from './lanes';
import { lookUpSoil } from './soil';
import * as state from './state';

/** Looks up the soil at the present wetness, and writes the water balance of every node with its derivatives. */
export function linearise(bdfWeight: f64, bdfStep: f64): void {
  lookUpSoil(1 / bdfStep);
  const width = state.columns * ONE;
  const perHour = both(1 / bdfStep);
  // No face is open at an edge, so a neighbour that does not exist counts for nothing.
  for (let node: usize = 0, end = state.rows * width; node < end; node += TWO) {
    const known = addProduct(pairAt(state.stored + node), both(bdfWeight), pairAt(state.increment + node));
    const spare = mul(mul(pairAt(state.area + node), perHour), sub(known, pairAt(state.water + node)));
    const at = state.potential + node;
    const fromWest = mul(pairAt(state.east + node - ONE), sub(pairAt(at - ONE), pairAt(at)));
    const toEast = mul(pairAt(state.east + node), sub(pairAt(at), pairAt(at + ONE)));
    const fromAbove = mul(
      pairAt(state.south + node - width),
      sub(pairAt(state.upperFlux + node - width), pairAt(state.lowerFlux + node)),
    );
    const toBelow = mul(
      pairAt(state.south + node),
      sub(pairAt(state.upperFlux + node), pairAt(state.lowerFlux + node + width)),
    );
    v128.store(state.residual + node, add(spare, add(sub(fromWest, toEast), sub(fromAbove, toBelow))));
  }
}

/** Whether every node balances; a NaN fails that. It leaves the net and the gross residual in `sums`. */
export function nodesBalance(bdfStep: f64, slack: f64): bool {
  const width = state.columns * ONE;
  const firstLane = i64x2(-1, 0);
  const ofWater = both(slack / bdfStep);
  let net = both(0);
  let gross = both(0);
  let unbalanced = both(0);
  for (let row: usize = 0; row < state.rows; row++) {
    const ofPores = both((nodeTolerance * load<f64>(state.pores + row * ONE)) / bdfStep);
    for (let node = row * width, end = node + width; node < end; node += TWO) {
      const inRow = node + ONE < end ? i64x2(-1, -1) : firstLane;
      const residual = v128.and(pairAt(state.residual + node), inRow);
      const inverse = pairAt(state.inverseSlope + node);
      const conductance = add(pairAt(state.down + node), pairAt(state.up + node));
      const room = addProduct(ofPores, ofWater, positivePart(pairAt(state.water + node)));
      const stores = mul(mul(pairAt(state.area + node), room), inverse);
      const allowed = addProduct(stores, both(nodeTolerance * conductanceAllowance), conductance);
      unbalanced = v128.or(unbalanced, v128.andnot(inRow, f64x2.le(mul(f64x2.abs(residual), inverse), allowed)));
      net = add(net, residual);
      gross = add(gross, f64x2.abs(residual));
    }
  }
  store<f64>(state.sums, sumOfLanes(net));
  store<f64>(state.sums + ONE, sumOfLanes(gross));
  return !v128.any_true(unbalanced);
}

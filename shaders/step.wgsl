// The end of a time step, node by node.

// Makes a converged step the new state. The leftover follows the fluxes, so no water is ever lost or made.
fn commit(column: u32, row: u32) {
  let lasting = gridNode(column, row);
  let area = placeAt(column, row).area;
  let layer = rowAt(row);
  let before = Settled(nodes[problem.settled + lasting], nodes[problem.settledWater + lasting], nodes[problem.leftover + lasting]);
  let lastIncrement = nodes[problem.increment + lasting];
  let soil = soilOf(column, row, layer);
  let now = giveBack(column, row, area, soil, system[problem.residual + fineNode(column, row)] * timeStep.bdfStep / area);
  let increment = rounded(now.water - before.water) + (now.leftover - before.leftover);
  nodes[problem.settled + lasting] = now.wetness;
  nodes[problem.trend + lasting] = now.wetness - before.wetness;
  nodes[problem.settledWater + lasting] = now.water;
  nodes[problem.leftover + lasting] = now.leftover;
  nodes[problem.increment + lasting] = increment;

  // What a saturated node seems to gain is only what the iteration left over, or a pond, which has no pores to fill.
  let unsaturated = min(now.wetness, before.wetness) < SATURATED;
  if (unsaturated) {
    let most = SATURATION_PER_WETNESS * abs(now.wetness - before.wetness);
    raiseTo(LARGEST_CHANGE, min(most, abs(increment) / max(layer.pores, problem.leastPores)));
  }
  if (unsaturated || row == 0u) {
    addTo(STEP_ERROR, area * abs(increment - timeStep.ratio * lastIncrement));
  }
  addTo(DISPLACED, area * abs(now.water - soilAt(layer, layer.initial).water));
  addTo(NEGATIVE_WATER, area * max(0.0, -(now.water + now.leftover + increment)));
}

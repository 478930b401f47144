// The water balance of a node, with its derivatives in the potential: "The discrete system" in docs/method.md.

fn linearise(column: u32, row: u32) {
  let lasting = gridNode(column, row);
  let place = placeAt(column, row);
  let layer = rowAt(row);
  let wetness = nodes[problem.wetness + windowNode(column, row)];
  let soil = soilAt(layer, wetness);
  let perHour = place.area / timeStep.bdfStep;

  let gained = rounded(soil.water - nodes[problem.settledWater + lasting]);
  let emitters = emitterInflow(column, row, place.area, soil.potential);
  let uptake = rootUptake(column, row, place.area, soil);
  addTo(TRANSPIRED, uptake.rate);
  var residual = perHour * (nodes[problem.leftover + lasting] + timeStep.bdfWeight * nodes[problem.increment + lasting] - gained);
  residual += emitters.rate - uptake.rate;
  var down = place.south * soil.upperFluxSlope * soil.inverseSlope;
  let up = place.north * soil.lowerFluxSlope * soil.inverseSlope;
  if (column > 0u) {
    residual += place.west * rounded(soilOf(column - 1u, row, layer).potential - soil.potential);
  }
  if (column + 1u < task.columns) {
    residual -= place.east * rounded(soil.potential - soilOf(column + 1u, row, layer).potential);
  }
  if (row > 0u) {
    residual += place.north * rounded(soilOf(column, row - 1u, rowAt(row - 1u)).upperFlux - soil.lowerFlux);
  }
  if (row + 1u < task.rows) {
    residual -= place.south * rounded(soil.upperFlux - soilOf(column, row + 1u, rowAt(row + 1u)).lowerFlux);
  } else {
    let atBase = task.rows == problem.rows;
    let drained = select(place.area * problem.floorFlux, place.south * soil.upperFlux, atBase);
    down = select(0.0, down, atBase);
    residual -= drained;
    addTo(DRAINED, drained);
  }

  let limits = limitsAt(column, row);
  residual += weatherInflow(column, row, place.area);
  var storage = (perHour * soil.waterSlope + uptake.slope) * soil.inverseSlope - emitters.slope;
  if (holdIfPressing(column, row, place.area, limits, wetness, residual)) {
    residual = 0.0;
    storage = HELD_STORAGE;
  }
  let at = fineNode(column, row);
  system[problem.storages + at] = storage;
  system[problem.down + at] = down;
  system[problem.up + at] = up;
  system[problem.residual + at] = residual;

  // No iteration can remove what float32 makes by rounding the wetness and the table's values.
  let waterNoise = perHour * roundingOf(soil.water, soil.waterSlope, wetness);
  let fluxNoise = (place.east + place.west) * roundingOf(soil.potential, soil.potentialSlope, wetness)
    + place.south * roundingOf(soil.upperFlux, soil.upperFluxSlope, wetness)
    + place.north * roundingOf(soil.lowerFlux, soil.lowerFluxSlope, wetness);
  let imbalance = max(0.0, abs(residual) - waterNoise - fluxNoise);
  let room = NODE_TOLERANCE * layer.pores + timeStep.slack * max(0.0, soil.water);
  let allowed = perHour * room * soil.inverseSlope + NODE_TOLERANCE * CONDUCTANCE_ALLOWANCE * (down + up);
  addTo(NET_RESIDUAL, residual);
  addTo(GROSS_RESIDUAL, imbalance);
  addTo(ROUNDED_RESIDUAL, min(abs(residual), waterNoise));
  addTo(UNBALANCED_NODES, f32(imbalance * soil.inverseSlope > allowed || !isFinite(residual)));
}

fn roundingOf(value: f32, slope: f32, wetness: f32) -> f32 {
  return ROUNDING * (abs(value) + abs(wetness) * slope);
}

// New values of the wetness: the first guess of a step, and the result of a sweep.

fn predict(column: u32, row: u32) {
  let settled = nodes[problem.settled + gridNode(column, row)];
  var update = timeStep.ratio * nodes[problem.trend + gridNode(column, row)];
  if (settled < SATURATED) {
    update = clamp(update, -LARGEST_EXTRAPOLATION, LARGEST_EXTRAPOLATION);
  }
  setWetness(column, row, limitsAt(column, row), moved(settled, update));
}

fn applyChange(column: u32, row: u32) {
  let layer = rowAt(row);
  let limits = limitsAt(column, row);
  var wetness = nodes[problem.wetness + windowNode(column, row)];
  let soil = soilAt(layer, wetness);
  let change = timeStep.damping * system[problem.change + fineNode(column, row)];
  let update = change * soil.inverseSlope;
  let onBound = wetness <= limits.lower || wetness >= limits.upper;
  if (!(onBound && system[problem.storages + fineNode(column, row)] == HELD_STORAGE)) {
    if (abs(update) < SMALL_UPDATE || wetness >= SATURATED) {
      wetness = moved(wetness, update);
    } else {
      wetness = alongCurves(placeAt(column, row), layer, wetness, update);
    }
  }
  // The soil cannot supply the air's demand: see `dryOutSurface` in src/solver/cpu/kernels/boundary.ts.
  if (row == 0u && limits.lower >= 0.0 && soil.potential + change < 0.0 && system[problem.residual + fineNode(column, row)] < 0.0) {
    wetness = limits.lower;
  }
  setWetness(column, row, limits, wetness);
}

// A large update along the tangent can land far off the soil's curves. This finds instead the wetness at which
// the node stores and sheds as much more water as the tangent promised.
fn alongCurves(place: Place, layer: Row, wetness: f32, update: f32) -> f32 {
  let perHour = place.area / timeStep.bdfStep;
  let sideways = place.east + place.west;
  var low = select(driestNext(wetness), wetness, update > 0.0);
  var high = select(wetness, UNBOUNDED, update > 0.0);
  var goal = 0.0;
  var u = wetness;
  for (var round = 0u; round < UPDATE_PASSES; round++) {
    let soil = soilAt(layer, u);
    let used = perHour * soil.water + sideways * soil.potential + place.south * soil.upperFlux + place.north * soil.lowerFlux;
    let slope = perHour * soil.waterSlope + sideways * soil.potentialSlope
      + place.south * soil.upperFluxSlope + place.north * soil.lowerFluxSlope;
    if (round == 0u) {
      goal = used + slope * update;
    }
    let shortfall = goal - used;
    if (shortfall < 0.0) {
      high = u;
    } else {
      low = u;
    }
    let before = u;
    u += shortfall / max(slope, 1e-30);
    if (u < low || u > high) {
      u = (low + min(high, low + SATURATED)) / 2.0;
    }
    if (abs(u - before) < SMALL_UPDATE) {
      break;
    }
  }
  return u;
}

fn moved(wetness: f32, update: f32) -> f32 {
  return max(wetness + update, select(driestNext(wetness), JUST_UNSATURATED, wetness >= SATURATED));
}

fn driestNext(wetness: f32) -> f32 {
  return wetness - min(LARGEST_FALL, abs(wetness) * LARGEST_LOSS + DRY_OVERSHOOT);
}

fn setWetness(column: u32, row: u32, limits: Limits, proposed: f32) {
  nodes[problem.wetness + windowNode(column, row)] = clamp(proposed, limits.lower, limits.upper);
}

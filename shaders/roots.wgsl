// Root uptake: see src/solver/cpu/kernels/roots.ts.

// A rate, and its rise with the wetness.
struct Uptake {
  rate: f32,
  slope: f32,
}

// A node's unstressed uptake, per unit of transpiration and of its area; 0 while nothing transpires.
fn rootShare(column: u32, row: u32) -> f32 {
  if (timeStep.transpiration == 0.0) {
    return 0.0;
  }
  let stage = timeStep.rootStage * max(problem.columns, problem.rows);
  return readRootShares(problem.rootStages, stage + row).ofRow * readRootShares(problem.rootStages, stage + column).ofColumn;
}

// The shares of a node's uptake that dryness and waterlogging leave, and the rise of their product with the wetness.
struct Stress {
  moist: f32,
  aerated: f32,
  slope: f32,
}

// Feddes's stress function, and waterlogging by the air in the pores.
fn stressAt(layer: Row, soil: Segment) -> Stress {
  let h3 = timeStep.stressOnset;
  var stress = Stress(1.0, 1.0, 0.0);
  if (soil.head <= problem.h4) {
    stress.moist = 0.0;
  } else if (soil.head > problem.h2) {
    stress.aerated = max(0.0, (problem.h1 - soil.head) / (problem.h1 - problem.h2));
  } else if (soil.head < h3) {
    stress = Stress((soil.head - problem.h4) / (h3 - problem.h4), 1.0, soil.headSlope / (h3 - problem.h4));
  }
  let air = layer.pores - soil.water;
  if (air < layer.leastAir && layer.leastAir > 0.0) {
    stress.aerated *= max(0.0, air) / layer.leastAir;
  }
  let wetness = soil.start;
  if (wetness < DRIEST_UPTAKE) {
    let left = max(0.0, wetness - NO_UPTAKE);
    stress.slope = max(LEAST_FADE_SLOPE, stress.slope * left + stress.moist * stress.aerated) / (DRIEST_UPTAKE - NO_UPTAKE);
    stress.moist = stress.moist * left / (DRIEST_UPTAKE - NO_UPTAKE);
  }
  return stress;
}

fn isCompensated() -> bool {
  return problem.criticalStress < 1.0 && timeStep.transpiration > 0.0;
}

fn addSuppliedArea(column: u32, row: u32) {
  let share = rootShare(column, row);
  if (share > 0.0) {
    let layer = rowAt(row);
    let stress = stressAt(layer, soilOf(column, row, layer));
    addTo(SUPPLIED_AREA, share * placeAt(column, row).area * stress.moist * stress.aerated);
  }
}

// Jarvis's compensation.
fn compensationOf(suppliedArea: f32) -> f32 {
  return 1.0 / max(suppliedArea / problem.rootedArea, problem.criticalStress);
}

// From the stress that the last task summed.
fn compensate() {
  timeStep.compensation = 1.0;
  if (isCompensated()) {
    timeStep.compensation = compensationOf(sumOf(SUPPLIED_AREA));
  }
}

fn rootUptake(column: u32, row: u32, area: f32, soil: Segment) -> Uptake {
  let unstressed = timeStep.transpiration * rootShare(column, row) * area;
  if (unstressed == 0.0) {
    return Uptake();
  }
  let stress = stressAt(rowAt(row), soil);
  let most = unstressed * timeStep.compensation * saltFactorAt(column, row);
  return Uptake(most * stress.moist * stress.aerated, most * stress.slope);
}

fn addStressedAreas(column: u32, row: u32, rooted: f32, stress: Stress) {
  let moist = rooted * stress.moist;
  addTo(MOIST_AREA, moist);
  addTo(AERATED_AREA, moist * stress.aerated);
  addTo(SALTED_AREA, moist * stress.aerated * (1.0 - saltFactorAt(column, row)));
}

// From the sums of COMMIT: what the roots kept, and what waterlogging and salt cost them.
fn settleTranspiration() {
  clock.rates[TRANSPIRED] -= sumOf(GIVEN_BACK) / timeStep.bdfStep;
  if (timeStep.transpiration > 0.0) {
    let rate = timeStep.transpiration * compensationOf(sumOf(AERATED_AREA));
    let rateIfAerated = timeStep.transpiration * compensationOf(sumOf(MOIST_AREA));
    clock.rates[LOST_TO_WATERLOGGING] = rounded(rateIfAerated * sumOf(MOIST_AREA)) - rounded(rate * sumOf(AERATED_AREA));
    clock.rates[LOST_TO_SALT] = rate * sumOf(SALTED_AREA);
  }
}

// A node at the end of a step. `leftover` is the water that the fluxes left in it beyond what its wetness holds.
struct Settled {
  wetness: f32,
  water: f32,
  leftover: f32,
}

// The roots give back what a converged step took below h4.
fn giveBack(column: u32, row: u32, area: f32, soil: Segment, leftover: f32) -> Settled {
  let wetness = soil.start;
  if (rootShare(column, row) == 0.0) {
    return Settled(wetness, soil.water, leftover);
  }
  let layer = rowAt(row);
  addStressedAreas(column, row, rootShare(column, row) * area, stressAt(layer, soil));
  let at = problem.taken + gridNode(column, row);
  let taken = timeStep.bdfWeight * nodes[at] + timeStep.bdfStep * rootUptake(column, row, area, soil).rate / area;
  let deficit = rounded(layer.wiltingWater - soil.water) - leftover;
  let given = clamp(deficit, 0.0, max(0.0, taken));
  nodes[at] = taken - given;
  addTo(GIVEN_BACK, given * area);
  if (wetness < layer.wiltingWetness) {
    var restored = Settled(layer.wiltingWetness, layer.wiltingWater, 0.0);
    if (deficit > given) {
      restored.wetness = mix(wetness, layer.wiltingWetness, given / deficit);
      restored.water = soilAt(layer, restored.wetness).water;
    }
    return Settled(restored.wetness, restored.water, leftover + given - rounded(restored.water - soil.water));
  }
  return Settled(wetness, soil.water, leftover + given);
}

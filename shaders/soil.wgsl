// Table look-ups.

// The table's segment that holds a wetness, moved to start there.
fn soilAt(layer: Row, wetness: f32) -> Segment {
  var index = min(u32(sqrt(clamp(wetness / SATURATED, 0.0, 1.0)) * f32(SEGMENTS)), SEGMENTS - 1u);
  if (wetness >= SATURATED) {
    index = SEGMENTS + u32(wetness >= layer.pondStart);
  }
  var soil = readSegment(0u, layer.table * (SEGMENTS + 2u) + index);
  let along = rounded(wetness - soil.start);
  soil.start = wetness;
  soil.water = valueAt(soil.water, soil.waterSlope, along);
  soil.potential = valueAt(soil.potential, soil.potentialSlope, along);
  soil.upperFlux = valueAt(soil.upperFlux, soil.upperFluxSlope, along);
  soil.lowerFlux = valueAt(soil.lowerFlux, soil.lowerFluxSlope, along);
  soil.head += soil.headSlope * along;
  return soil;
}

// Every look-up of a wetness must give the same numbers to the last bit: the two sides of a face then agree on its
// flux, and a step is committed with the water that it was balanced for.
fn valueAt(start: f32, slope: f32, along: f32) -> f32 {
  return rounded(start + rounded(slope * along));
}

fn soilOf(column: u32, row: u32, layer: Row) -> Segment {
  return soilAt(layer, nodes[problem.wetness + windowNode(column, row)]);
}

// Table look-ups: see src/soil/table.ts for the layout.

struct Soil {
  // Water, potential, outflow and backflow, and their slopes in the wetness.
  values: vec4f,
  slopes: vec4f,
  // 1 / the slope of the potential.
  inverseSlope: f32,
  head: f32,
  headSlope: f32,
}

fn soilAt(table: u32, wetness: f32) -> Soil {
  var segment = min(u32(sqrt(clamp(wetness / SATURATED, 0.0, 1.0)) * f32(SEGMENTS)), SEGMENTS - 1u);
  if (wetness >= SATURATED) {
    let pondStart = data[table + (SEGMENTS + 1u) * ENTRY_VECTORS + 2u].x;
    segment = SEGMENTS + u32(wetness >= pondStart);
  }
  let entry = table + segment * ENTRY_VECTORS;
  let slopes = data[entry + 1u];
  let rest = data[entry + 2u];
  return Soil(data[entry] + slopes * (wetness - rest.x), slopes, rest.y, rest.z + rest.w * (wetness - rest.x), rest.w);
}

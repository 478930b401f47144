// What the roots take from a node, and its rise with the wetness: Feddes's stress function.
fn rootUptake(column: u32, layer: Row, area: f32, wetness: f32, soil: Soil) -> vec2f {
  let now = problem.firstPeriod + task.period;
  if (layer.roots == 0.0 || (soil.head <= problem.h4 && wetness >= 0.0)) {
    return vec2f();
  }
  let onset = periods[now].stressOnset;
  var share = vec2f(1.0, 0.0);
  if (soil.head > problem.h2) {
    share.x = max(0.0, (problem.h1 - soil.head) / max(problem.h1 - problem.h2, 1e-6));
  } else if (soil.head < onset && wetness >= 0.0) {
    share = vec2f(soil.head - problem.h4, soil.headSlope) / (onset - problem.h4);
  }
  // A node drawn below empty, within the iteration's tolerance, gets that water back.
  if (wetness < DRIEST_UPTAKE) {
    share = (share * wetness + vec2f(0.0, share.x)) / DRIEST_UPTAKE;
  }
  let uptake = periods[now].transpiration * layer.roots * data[problem.rootColumns + column].x * area * share;
  tally.uses.x += uptake.x;
  return uptake;
}

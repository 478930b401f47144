// What the emitters give a node. It is tallied in `flows.x` and `uses` (transpired, delivered, nominal).

// The inflow, and its fall for each unit that the node's potential rises.
fn emitterInflow(column: u32, row: u32, area: f32, potential: f32) -> vec2f {
  var total = vec2f();
  var inRow = vec2u();
  if (task.running != 0u && column < problem.sourceColumns) {
    inRow = vec2u(data[problem.rowSources + row].xy);
  }
  for (var i = inRow.x; i < inRow.y; i++) {
    let source = sources[problem.firstSource + i];
    let feeds = column >= source.firstColumn && column < source.endColumn;
    if (feeds && extractBits(task.running, source.emitter, 1u) == 1u) {
      let outlet = outlets[problem.firstOutlet + source.emitter];
      let nominal = outlet.discharge * source.density * area;
      let open = throttle(outlet, (potential - source.potentialAtZero) * source.headPerPotential);
      total += nominal * open * vec2f(1.0, source.headPerPotential);
      tally.uses.z += nominal;
    }
  }
  tally.flows.x += total.x;
  tally.uses.y += total.x;
  return total;
}

// The share of its nominal discharge that an emitter gives against a head in the soil, and its fall for each cm more.
fn throttle(outlet: Outlet, soilHead: f32) -> vec2f {
  if (outlet.inletHead == 0.0 || soilHead + outlet.cavityLoss <= 0.0) {
    return vec2f(1.0, 0.0);
  }
  let drive = 1.0 - soilHead / outlet.inletHead;
  let loss = outlet.cavityLoss / outlet.inletHead;
  if (drive <= 0.0) {
    return vec2f(drive / loss, 1.0 / outlet.cavityLoss);
  }
  var share = min(min(1.0, pow(drive, outlet.exponent)), drive / loss);
  var slope = loss;
  for (var round = 0u; round < THROTTLE_PASSES; round++) {
    let needed = exp2(max(-100.0, log2(share) / outlet.exponent));
    slope = needed / (outlet.exponent * share) + loss;
    share -= (needed + loss * share - drive) / slope;
  }
  return vec2f(share, 1.0 / (slope * outlet.inletHead));
}

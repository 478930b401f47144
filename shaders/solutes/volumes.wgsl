// The water that a step moved, which every solute then follows.

// What crossed a node's east and south faces and came from its emitters, by the fluxes of the converged step and its
// BDF2 share of the last.
fn passWater(column: u32, row: u32) {
  let node = gridNode(column, row);
  let place = placeAt(column, row);
  let layer = rowAt(row);
  let soil = soilOf(column, row, layer);
  var east = 0.0;
  var down = select(0.0, problem.floorFlux, task.rows < problem.rows);
  if (column + 1u < task.columns) {
    east = place.east * rounded(soil.potential - soilOf(column + 1u, row, layer).potential);
  }
  if (row + 1u < task.rows) {
    down = place.south * rounded(soil.upperFlux - soilOf(column, row + 1u, rowAt(row + 1u)).lowerFlux) / place.area;
  }
  let fed = emitterInflow(column, row, place.area, soil.potential).rate / place.area;
  nodes[problem.eastVolume + node] = timeStep.bdfWeight * nodes[problem.eastVolume + node] + timeStep.bdfStep * east;
  nodes[problem.sunk + node] = timeStep.bdfWeight * nodes[problem.sunk + node] + timeStep.bdfStep * down;
  nodes[problem.fed + node] = timeStep.bdfWeight * nodes[problem.fed + node] + timeStep.bdfStep * fed;
}

// The volumes that came in from the four neighbours; negative where they went out.
fn volumesInto(column: u32, row: u32) -> vec4f {
  let node = gridNode(column, row);
  let around = neighboursOf(column, row);
  let area = areaOf(column);
  let fromWest = nodes[problem.eastVolume + around.x];
  let fromNorth = area * nodes[problem.sunk + around.z];
  return existing(around, node) * vec4f(fromWest, -nodes[problem.eastVolume + node], fromNorth, -area * nodes[problem.sunk + node]);
}

fn takenAt(column: u32, row: u32) -> f32 {
  return select(0.0, nodes[problem.taken + gridNode(column, row)], timeStep.transpiration > 0.0);
}

fn isOnEdge(column: u32, row: u32) -> bool {
  return row == 0u || row + 1u == task.rows || column + 1u == task.columns;
}

// What a node on an edge lost across it: whatever its faces, its emitters and its roots do not account for.
fn lossOf(column: u32, row: u32, volumes: vec4f, rain: f32) -> f32 {
  let node = gridNode(column, row);
  let area = areaOf(column);
  let gain = area * (nodes[problem.increment + node] + takenAt(column, row) - nodes[problem.fed + node]);
  let loss = rounded(total(volumes) + rain - gain);
  let rounding = NEGLIGIBLE_LOSS * (total(abs(volumes)) + rain + abs(gain) + area * abs(nodes[problem.leftover + node]));
  return select(0.0, loss, abs(loss) > rounding);
}

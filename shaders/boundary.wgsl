// The edges of the domain. Flows are tallied in `flows` (applied, drained, evaporated, runoff).

fn weatherInflow(column: u32, row: u32, area: f32) -> f32 {
  if (row > 0u || data[problem.limits + column].x == data[problem.limits + column].y) {
    return 0.0;
  }
  let now = problem.firstPeriod + task.period;
  tally.flows += area * vec4f(periods[now].rain, 0.0, periods[now].evaporation, 0.0);
  return area * (periods[now].rain - periods[now].evaporation);
}

// The lower and upper bound on a node's wetness.
fn limitsAt(column: u32, row: u32) -> vec2f {
  if (row == 0u) {
    return data[problem.limits + column].xy;
  }
  if (column == problem.columns - 1u) {
    let side = data[problem.limits + 2u * problem.columns + row].xy;
    if (side.y < 0.5 * UNBOUNDED) {
      return side;
    }
  }
  if (row == problem.rows - 1u) {
    return data[problem.limits + problem.columns + column].xy;
  }
  return vec2f(-UNBOUNDED, UNBOUNDED);
}

// A node that presses on a bound stays there, and its surplus or deficit crosses the boundary.
fn holdIfPressing(column: u32, row: u32, wetness: f32, surplus: f32) -> bool {
  let limits = limitsAt(column, row);
  if (!select(wetness <= limits.x, wetness >= limits.y, surplus > 0.0)) {
    return false;
  }
  if (row > 0u) {
    tally.flows.y += surplus;
  } else if (limits.x == limits.y) {
    tally.flows.x -= surplus;
  } else if (surplus > 0.0) {
    tally.flows.w += surplus;
  } else {
    tally.flows.z += surplus;
  }
  return true;
}

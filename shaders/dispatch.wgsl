// The two entry points. `lead` gives each scenario one workgroup, which goes from task to task until it has done
// its share for one dispatch. On a large grid it stops at any long task, and `crowd` does that with many workgroups.

// Invocations cover the grid in square tiles, so that a transposed copy is written in runs as well.
const TILE = 8u;
const LANES = TILE * TILE;

struct Order {
  task: Task,
  stop: u32,
}

var<workgroup> order: Order;
var<workgroup> tallies: array<Tally, LANES>;

fn taskColumns() -> u32 {
  return select(task.columns, coarseColumns(), task.phase == COARSEN);
}

fn itemCount() -> u32 {
  switch (task.phase) {
    case SOLVE_PIECES, FILL_PIECES: {
      return lineCount() * pieceCount();
    }
    case SOLVE_SEPARATORS: {
      return lineCount();
    }
    case WAIT: {
      return 0u;
    }
    default: {
      return ((taskColumns() + TILE - 1u) / TILE) * ((task.rows + TILE - 1u) / TILE) * LANES;
    }
  }
}

// An upper bound on the turns of loops that one invocation makes, if a single workgroup does the task.
fn taskCost() -> u32 {
  var turns = 2u;
  switch (task.phase) {
    case SOLVE_PIECES, FILL_PIECES, SOLVE_SEPARATORS: {
      turns += 2u * (max(task.piece, pieceCount()) + 1u);
    }
    case LINEARISE: {
      turns += problem.sourceCount + THROTTLE_PASSES;
    }
    case UPDATE: {
      turns += UPDATE_PASSES;
    }
    default: {}
  }
  return turns * ((itemCount() + LANES - 1u) / LANES);
}

fn hasTally() -> bool {
  return (task.phase == LINEARISE && task.sweep != ROWS) || task.phase == FIND_REACH || task.phase == COMMIT;
}

fn work(first: u32, stride: u32) {
  tally = Tally();
  let items = itemCount();
  if (task.phase >= SOLVE_PIECES && task.phase <= FILL_PIECES) {
    let lines = lineCount();
    for (var item = first; item < items; item += stride) {
      if (task.phase == SOLVE_PIECES) {
        solvePiece(item % lines, item / lines);
      } else if (task.phase == SOLVE_SEPARATORS) {
        solveSeparators(item);
      } else {
        fillPiece(item % lines, item / lines);
      }
    }
    return;
  }
  let columns = taskColumns();
  let tilesAcross = (columns + TILE - 1u) / TILE;
  for (var item = first; item < items; item += stride) {
    let tile = item / LANES;
    let column = (tile % tilesAcross) * TILE + item % TILE;
    let row = (tile / tilesAcross) * TILE + (item % LANES) / TILE;
    if (column < columns && row < task.rows) {
      workOnNode(column, row);
    }
  }
}

fn workOnNode(column: u32, row: u32) {
  switch (task.phase) {
    case GROW: {
      fillNewNode(column, row);
    }
    case PREDICT: {
      setWetness(column, row, predict(column, row));
    }
    case LINEARISE: {
      linearise(column, row);
    }
    case COARSEN: {
      coarsen(column, row);
    }
    case UPDATE: {
      setWetness(column, row, applyChange(column, row));
    }
    case FIND_REACH: {
      findReach(column, row);
    }
    case COMMIT: {
      commit(column, row);
    }
    default: {
      keepOutput(column, row);
    }
  }
}

fn workgroupTally() -> Tally {
  var total = Tally();
  for (var lane = 0u; lane < select(0u, LANES, hasTally()); lane++) {
    total = merged(total, tallies[lane]);
  }
  return total;
}

fn gatherCrowdTally(lane: u32) {
  tally = Tally();
  for (var member = lane; member < select(0u, problem.crowd, hasTally()); member += LANES) {
    let at = problem.partials + TALLY_VECTORS * member;
    tally = merged(tally, Tally(vectors[at], vectors[at + 1u], vectors[at + 2u], vectors[at + 3u]));
  }
}

@compute @workgroup_size(LANES)
fn lead(@builtin(workgroup_id) id: vec3u, @builtin(local_invocation_index) lane: u32) {
  problem = runs[id.x].problem;
  var crowdHasWorked = runs[id.x].clock.leftToCrowd == 1u;
  if (lane == 0u) {
    clock = runs[id.x].clock;
    order = Order(runs[id.x].task, u32(clock.status != RUNNING));
  }
  var spent = 0u;
  loop {
    let next = workgroupUniformLoad(&order);
    task = next.task;
    if (next.stop == 1u) {
      break;
    }
    if (crowdHasWorked) {
      gatherCrowdTally(lane);
      crowdHasWorked = false;
    } else {
      work(lane, LANES);
    }
    if (hasTally()) {
      tallies[lane] = tally;
    }
    storageBarrier();
    workgroupBarrier();
    if (lane == 0u) {
      spent += select(TASK_OVERHEAD, TASK_OVERHEAD + LANES, hasTally()) + select(taskCost(), 0u, clock.leftToCrowd == 1u);
      chooseNextTask(workgroupTally());
      let cost = taskCost();
      clock.leftToCrowd = u32(clock.status == RUNNING && problem.crowd > 0u && cost > LONGEST_LONE_TASK);
      order = Order(task, u32(clock.status != RUNNING || clock.leftToCrowd == 1u || spent + cost > DISPATCH_BUDGET));
    }
  }
  if (lane == 0u && spent > 0u) {
    if (wasCutShort()) {
      clock.status = CUT_SHORT;
    }
    runs[id.x].task = task;
    runs[id.x].clock = clock;
  }
}

// Some drivers silently end all loops after so many turns. If this one has, a short loop no longer gets to its end.
fn wasCutShort() -> bool {
  var left = 4u + (task.columns & 3u);
  while (left > 1u) {
    left = select(left / 2u, left + 1u, left % 2u == 1u);
  }
  return left != 1u;
}

@compute @workgroup_size(LANES)
fn crowd(@builtin(workgroup_id) id: vec3u, @builtin(local_invocation_index) lane: u32) {
  let called = runs[id.y].clock.leftToCrowd == 1u && id.x < runs[id.y].problem.crowd;
  if (called) {
    problem = runs[id.y].problem;
    task = runs[id.y].task;
    work(id.x * LANES + lane, problem.crowd * LANES);
    tallies[lane] = tally;
  }
  workgroupBarrier();
  if (called && lane == 0u) {
    let total = workgroupTally();
    let at = problem.partials + TALLY_VECTORS * id.x;
    vectors[at] = total.sums;
    vectors[at + 1u] = total.flows;
    vectors[at + 2u] = total.uses;
    vectors[at + 3u] = total.most;
  }
}

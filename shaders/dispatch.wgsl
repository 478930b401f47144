// The two entry points. `lead` gives each scenario one workgroup, which goes from task to task until it has done
// its share for one dispatch. On a large grid it stops at any long task, and `crowd` does that with many workgroups.

struct Order {
  task: Task,
  stop: u32,
}

var<workgroup> order: Order;
var<workgroup> tallies: array<Tally, LANES>;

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

// Tells the workgroup of the task that has just been chosen, and whether it must wait for another dispatch.
fn giveOrder(spent: u32) {
  let cost = taskCost();
  clock.leftToCrowd = u32(clock.status == RUNNING && problem.crowd > 0u && cost > LONGEST_LONE_TASK);
  order = Order(task, u32(clock.status != RUNNING || clock.leftToCrowd == 1u || spent + cost > DISPATCH_BUDGET));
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
  var next = workgroupUniformLoad(&order);
  while (next.stop == 0u) {
    // Most tasks are sweeps, and short ones: they have a loop of their own, with little else in it.
    while (next.stop == 0u && isSweeping(next.task.phase)) {
      task = next.task;
      if (!crowdHasWorked) {
        sweepWork(lane, LANES);
      }
      storageBarrier();
      if (lane == 0u) {
        spent += TASK_OVERHEAD + select(taskCost(), 0u, crowdHasWorked);
        chooseAfterSweeping();
        giveOrder(spent);
      }
      crowdHasWorked = false;
      next = workgroupUniformLoad(&order);
    }
    if (next.stop == 1u) {
      break;
    }
    task = next.task;
    if (crowdHasWorked) {
      gatherCrowdTally(lane);
    } else {
      nodeWork(lane, LANES);
    }
    if (hasTally()) {
      tallies[lane] = tally;
    }
    storageBarrier();
    workgroupBarrier();
    if (lane == 0u) {
      spent += 2u * TASK_OVERHEAD + select(0u, LANES, hasTally()) + select(taskCost(), problem.crowd / LANES, crowdHasWorked);
      chooseNextTask(workgroupTally());
      giveOrder(spent);
    }
    crowdHasWorked = false;
    next = workgroupUniformLoad(&order);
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
    if (isSweeping(task.phase)) {
      sweepWork(id.x * LANES + lane, problem.crowd * LANES);
    } else {
      nodeWork(id.x * LANES + lane, problem.crowd * LANES);
    }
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

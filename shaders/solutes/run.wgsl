// The tasks that follow a committed step, solute by solute, and their accounts.

// Their sums, after the accounts: see `finishStep` in src/solver/cpu/kernels/solutes/finish.ts.
const CHANGED = SOLUTE_ACCOUNTS;
const EXCHANGED = SOLUTE_ACCOUNTS + 1u;
const HELD = SOLUTE_ACCOUNTS + 2u;
const UNSETTLED = SOLUTE_ACCOUNTS + 3u;

// Each solute's accounts are kept three times. A period is summed apart, so that small steps are not rounded away.
const IN_STEP = 0u;
const IN_PERIOD = 1u;
const BEFORE_PERIOD = 2u;

fn accountOf(index: u32, stretch: u32, account: u32) -> u32 {
  return problem.soluteAccounts + (3u * index + stretch) * SOLUTE_ACCOUNTS + account;
}

fn soluteWork(first: u32, stride: u32) {
  let count = task.columns * task.rows;
  switch (task.phase) {
    case PASS_WATER: {
      for (var node = first; node < count; node += stride) {
        passWater(node % task.columns, node / task.columns);
      }
    }
    case GATHER_SUPPLY: {
      for (var node = first; node < count; node += stride) {
        gatherSupply(node % task.columns, node / task.columns);
      }
    }
    case CHECK_ADVECTION: {
      for (var node = first; node < count; node += stride) {
        checkAdvection(node % task.columns, node / task.columns);
      }
    }
    case FIND_LINKS: {
      for (var node = first; node < count; node += stride) {
        countOutflows(node % task.columns, node / task.columns);
        findLinks(node % task.columns, node / task.columns);
      }
    }
    case FIND_SHARPENING: {
      for (var node = first; node < count; node += stride) {
        findSharpening(node % task.columns, node / task.columns);
      }
    }
    case LIMIT_SHARPENING: {
      for (var node = first; node < count; node += stride) {
        limitSharpening(node % task.columns, node / task.columns);
      }
    }
    case FINISH_SOLUTE: {
      for (var node = first; node < count; node += stride) {
        finishSolute(node % task.columns, node / task.columns);
      }
    }
    default: {}
  }
}

// Says whether the step has another task for its solutes.
fn chooseSoluteTask() -> bool {
  if (problem.soluteCount == 0u) {
    return false;
  }
  if (task.phase == GATHER_SUPPLY || task.phase == FIND_LINKS || task.phase == FINISH_SOLUTE) {
    addToAccounts();
  }
  switch (task.phase) {
    case COMMIT: {
      task.phase = PASS_WATER;
    }
    case PASS_WATER: {
      beginSolute(0u);
    }
    case GATHER_SUPPLY: {
      clock.advectionPasses = 0u;
      task = sweepOf(task, ADVECT_ROWS);
    }
    case CHECK_ADVECTION: {
      clock.advectionPasses++;
      if (sumOf(UNSETTLED) > SWEPT_ADVECTION_TOLERANCE * sumOf(CHANGED) + TRACE && clock.advectionPasses < MOST_ADVECTION_PASSES) {
        task = sweepOf(task, ADVECT_ROWS);
      } else {
        task.phase = FIND_LINKS;
      }
    }
    case FIND_LINKS: {
      task = sweepOf(task, DISPERSE_ACROSS);
    }
    case FIND_SHARPENING: {
      task.phase = LIMIT_SHARPENING;
    }
    case LIMIT_SHARPENING: {
      task.phase = FINISH_SOLUTE;
    }
    case FINISH_SOLUTE: {
      endSolute();
      if (timeStep.solute + 1u == problem.soluteCount) {
        return false;
      }
      beginSolute(timeStep.solute + 1u);
    }
    default: {
      return false;
    }
  }
  return true;
}

fn beginSolute(index: u32) {
  task.phase = GATHER_SUPPLY;
  timeStep.solute = index;
  timeStep.length = clock.length;
  let inflowing = readInflowing(problem.inflows, index * problem.periodCount + clock.period);
  timeStep.drip = inflowing.drip;
  timeStep.inRain = inflowing.rain;
  findDecayedShares();
}

fn addToAccounts() {
  for (var account = problem.zero; account < SOLUTE_ACCOUNTS; account++) {
    let inStep = accountOf(timeStep.solute, IN_STEP, account);
    let inPeriod = accountOf(timeStep.solute, IN_PERIOD, account);
    results[inStep] = select(results[inStep], 0.0, task.phase == GATHER_SUPPLY) + sumOf(account);
    if (task.phase == FINISH_SOLUTE) {
      let sum = rounded(results[inPeriod] + results[inStep]);
      results[inPeriod] = select(sum, 0.0, clock.lands == 1u);
      results[accountOf(timeStep.solute, BEFORE_PERIOD, account)] += select(0.0, sum, clock.lands == 1u);
    }
  }
}

// The window and the next step follow the solute as well as the water.
fn endSolute() {
  let columns = max(clock.reach.columns, u32(largestOf(REACHED_COLUMNS)));
  let rows = max(clock.reach.rows, u32(largestOf(REACHED_ROWS)));
  clock.reach = Reach(columns, rows, u32(columns + 1u == task.columns || rows == task.rows));

  let now = period();
  let crossed = sumOf(EXCHANGED) + solute().extraCourantRate * clock.length * sumOf(CHANGED);
  let cellsCrossed = crossed / solute().courantFactor / (sumOf(CHANGED) + STILL_SHARE * sumOf(HELD) + TRACE);
  let perCell = clock.length * sqrt(problem.stepTolerance) / max(cellsCrossed, 1e-20);
  var wanted = COURANT_STEP * perCell;
  if (now.reported == 1u && clock.lands == 0u && (timeStep.running != 0u || now.rain > 0.0)) {
    wanted = min(wanted, max(CLOSING_SHARE * rounded(now.duration - clock.elapsed), COURANT_BEFORE_REPORT * perCell));
  }
  clock.wanted = min(clock.wanted, max(wanted, max(FASTEST_SHRINK * clock.length, now.duration / MOST_SOLUTE_STEPS)));
}

fn keepSoluteTotals() {
  for (var index = 0u; index < problem.soluteCount; index++) {
    for (var account = problem.zero; account < SOLUTE_ACCOUNTS; account++) {
      let inPeriod = results[accountOf(index, IN_PERIOD, account)] - timeStep.afterOutput * results[accountOf(index, IN_STEP, account)];
      let header = problem.soluteHeaders + (clock.outputsKept * problem.soluteCount + index) * SOLUTE_ACCOUNTS;
      results[header + account] = results[accountOf(index, BEFORE_PERIOD, account)] + inPeriod;
    }
  }
}

// One scenario's way through time. After a task, one invocation reads its sums and chooses the next.

var<private> clock: Clock;

fn chooseNextTask() {
  switch (task.phase) {
    case START: {
      beginGrowing();
    }
    case GROW: {
      if (clock.steps == 0u) {
        advanceTriggers(0.0);
      }
      beginStep();
    }
    case PREDICT, UPDATE: {
      compensate();
      task.phase = LINEARISE;
    }
    case LINEARISE: {
      afterLinearising();
    }
    case FIND_REACH: {
      clock.reach = Reach(u32(largestOf(REACHED_COLUMNS)), u32(largestOf(REACHED_ROWS)), u32(largestOf(HAS_OVERRUN)));
      if (clock.reach.overrun == 1u) {
        growOrBegin();
      } else {
        task.phase = COMMIT;
      }
    }
    default: {
      if (task.phase == COMMIT) {
        endStep();
      }
      if (!chooseSoluteTask() && !keepNextOutput()) {
        goOn();
      }
    }
  }
}

fn period() -> Period {
  return readPeriod(problem.periods, clock.period);
}

fn beginStep() {
  let now = period();
  let inPeriod = rounded(now.duration - clock.elapsed);
  let remaining = min(inPeriod, timerHorizon());
  clock.lands = u32(clock.wanted >= remaining && remaining == inPeriod);
  // Two even steps up to the next switch, rather than a long one and a sliver.
  clock.length = select(min(clock.wanted, remaining / 2.0), remaining, clock.wanted >= remaining);
  timeStep.running = now.running | clock.triggered;
  timeStep.rain = now.rain;
  timeStep.evaporation = potentialEvaporation(now);
  timeStep.transpiration = now.transpiration;
  timeStep.stressOnset = now.stressOnset;
  timeStep.rootStage = now.rootStage;
  timeStep.ratio = 0.0;
  if (clock.lastLength > 0.0) {
    timeStep.ratio = clock.length / clock.lastLength;
  }
  // Backward Euler never takes water that is not there.
  let order = select(timeStep.ratio, 0.0, clock.nearlyDry == 1u);
  timeStep.bdfWeight = order * order / (1.0 + 2.0 * order);
  timeStep.bdfStep = clock.length * (1.0 + order) / (1.0 + 2.0 * order);
  task.phase = PREDICT;
  timeStep.damping = 1.0;
  timeStep.slack = select(SLACK, 0.0, isStrict());
  clock.sweeps = 0u;
  clock.stepsInPeriod++;
  if (clock.stepsInPeriod > MOST_STEPS || clock.retries > MOST_RETRIES) {
    clock.status = FAILED;
  }
}

// Whether later steps cannot make up what this one leaves unbalanced.
fn isStrict() -> bool {
  let nearReport = period().reported == 1u && period().duration - clock.elapsed <= CLOSING_STEPS * clock.length;
  let spills = clock.increments[RUNOFF] > 0.0 && timeStep.running == 0u && timeStep.rain == 0.0;
  return nearReport || spills;
}

// An iteration is a sweep of the columns. The first, unless that has converged, sweeps the rows too.
fn iterationsInStep() -> u32 {
  return clock.sweeps - u32(clock.sweeps > 1u);
}

fn afterLinearising() {
  if (clock.sweeps > 0u && hasConverged()) {
    clock.rates = array(sumOf(APPLIED), sumOf(DRAINED), sumOf(EVAPORATED), sumOf(RUNOFF), sumOf(TRANSPIRED), sumOf(DELIVERED), sumOf(NOMINAL), 0.0, 0.0);
    clock.convergedDryArea = sumOf(DRY_AREA);
    task.phase = FIND_REACH;
  } else if (iterationsInStep() >= MOST_ITERATIONS * (1u + clock.retries) || !isFinite(sumOf(NET_RESIDUAL))) {
    clock.retries++;
    clock.wanted = clock.length * RETRY_FACTOR;
    beginStep();
  } else {
    if (clock.sweeps > FULL_SWEEPS) {
      let change = select(DAMPING_RECOVERY, DAMPING, sumOf(GROSS_RESIDUAL) > clock.lastGross);
      timeStep.damping = clamp(timeStep.damping * change, LEAST_DAMPING, 1.0);
    }
    clock.lastGross = sumOf(GROSS_RESIDUAL);
    clock.sweeps++;
    clock.sweptCells += f32(task.columns * task.rows);
    task.shaped = u32(clock.sweeps > FULL_SWEEPS);
    if (clock.sweeps == 2u) {
      task = sweepOf(finestLevel(task), ROWS);
    } else {
      clock.iterations++;
      task = descendTo(finestLevel(task));
    }
  }
}

// The volume against which errors are measured.
fn referenceVolume() -> f32 {
  // Back-pressure may let through only a little of a watering.
  let nominal = clock.totals[NOMINAL] + clock.inPeriod[NOMINAL];
  let letThrough = select(1.0, (clock.totals[DELIVERED] + clock.inPeriod[DELIVERED]) / max(nominal, 1e-20), nominal > 0.0);
  return max(max(letThrough * period().volume, DISPLACED_SHARE * clock.displaced), LEAST_REFERENCE_DEPTH * readColumn(problem.columnData, 0u).area);
}

// cm³, over the whole grid.
fn allowedImbalance() -> f32 {
  let usual = BALANCE_TOLERANCE * problem.stepTolerance * referenceVolume();
  if (!isStrict()) {
    return usual;
  }
  let applied = clock.totals[APPLIED] + clock.inPeriod[APPLIED] + max(0.0, sumOf(APPLIED)) * clock.length;
  return min(usual, REPORT_TOLERANCE * select(referenceVolume(), applied, applied > 0.0));
}

fn hasConverged() -> bool {
  // The gross residual excuses each node's rounding, which may add up. The net one does so only once iterating has had its chance.
  let rounding = select(0.0, sumOf(ROUNDED_RESIDUAL), iterationsInStep() > FULL_ITERATIONS);
  let gross = sumOf(GROSS_RESIDUAL) / min(f32(clock.sweeps), GROSS_ALLOWANCE);
  let balanced = max(abs(sumOf(NET_RESIDUAL)) - rounding, gross) * timeStep.bdfStep <= allowedImbalance();
  let nodesBalance = sumOf(UNBALANCED_NODES) == 0.0 || clock.retries >= STRICT_RETRIES;
  return balanced && nodesBalance && isFinite(sumOf(NET_RESIDUAL));
}

fn endStep() {
  settleTranspiration();
  for (var account = 0u; account < ACCOUNTS; account++) {
    clock.increments[account] = timeStep.bdfWeight * clock.increments[account] + timeStep.bdfStep * clock.rates[account];
    clock.inPeriod[account] += clock.increments[account];
  }
  for (var emitter = 0u; emitter < problem.outletCount; emitter++) {
    let outlet = readOutlet(problem.outlets, emitter);
    clock.surfacePeak = max(clock.surfacePeak, nodes[problem.settled + gridNode(outlet.column, 0u)]);
    clock.peaks[emitter] = max(clock.peaks[emitter], nodes[problem.settled + gridNode(outlet.column, outlet.row)]);
  }
  clock.steps++;
  clock.retries = 0u;
  clock.dryArea = clock.convergedDryArea;
  clock.dryEvaporation = clock.rates[EVAPORATED] - timeStep.evaporation * (problem.openArea - clock.dryArea);
  timeStep.wetEvaporated = timeStep.bdfWeight * timeStep.wetEvaporated + timeStep.bdfStep * timeStep.evaporation;
  clock.displaced = sumOf(DISPLACED);
  clock.nearlyDry = u32(sumOf(NEGATIVE_WATER) > REPORT_TOLERANCE * referenceVolume());

  let byError = sqrt(STEP_ERROR_TOLERANCE * problem.stepTolerance * referenceVolume() / max(sumOf(STEP_ERROR), 1e-20));
  let byChange = SATURATION_STEP / max(largestOf(LARGEST_CHANGE), 1e-20);
  let byIterations = select(FASTEST_GROWTH, 1.0, iterationsInStep() > EASY_ITERATIONS);
  clock.wanted = clock.length * max(FASTEST_SHRINK, min(min(byError, byChange), byIterations));
  clock.lastLength = clock.length;
  clock.elapsed += clock.length;
  if (clock.lands == 1u || clock.elapsed >= period().duration) {
    clock.lands = 1u;
    clock.elapsed = period().duration;
  }
}

fn goOn() {
  advanceTriggers(clock.length);
  if (clock.lands == 1u) {
    if (clock.period + 1u == problem.periodCount) {
      clock.status = FINISHED;
      return;
    }
    nextPeriod();
  }
  growOrBegin();
}

fn nextPeriod() {
  for (var account = 0u; account < ACCOUNTS; account++) {
    clock.totals[account] += clock.inPeriod[account];
    clock.inPeriod[account] = 0.0;
  }
  clock.period++;
  clock.elapsed = 0.0;
  clock.stepsInPeriod = 0u;
  if (period().firstStep > 0.0) {
    clock.wanted = min(clock.wanted, period().firstStep);
    clock.lastLength = 0.0;
  }
}

fn growOrBegin() {
  if (keepMargin(clock.reach)) {
    beginGrowing();
  } else {
    beginStep();
  }
}

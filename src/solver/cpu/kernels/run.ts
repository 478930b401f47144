// One period's way through time: it chooses the steps, and iterates each until its water balances.
import { applyBoundaries, clampToLimits } from './boundary';
import * as scheme from './constants';
import { addEmitters, notePeaks } from './emitter';
import { linearise, nodesBalance } from './flux';
import { addTo, ONE } from './lanes';
import { sweepAllLevels } from './multigrid';
import * as problem from './problem';
import { giveBack, takeUp } from './roots';
import * as state from './state';
import { commit } from './step';
import { sweepRows } from './sweep';
import { applyChange, predict } from './update';
import { findReach, needsMargin } from './window';

/** Hours into the period, and the length wanted for the next step. */
export let elapsed: f64 = 0;
export let wanted: f64 = 0;
/** The last step, which is 0 long when the next starts afresh. Its increment = `bdfWeight` · the one before + `bdfStep` · the net inflow. */
export let lastLength: f64 = 0;
export let bdfWeight: f64 = 0;
export let bdfStep: f64 = 0;
/** The depth that wet ground evaporated in it. */
export let wetEvaporated: f64 = 0;
export let steps: f64 = 0;
export let iterations: f64 = 0;
export let sweptCells: f64 = 0;

let attempts: i32 = 0;
let retries: i32 = 0;
let displaced: f64 = 0;
let nearlyDry = false;
/** The open ground that is too dry to evaporate at the potential rate: at the present wetness, and after the last step with what it gave. */
let dryNow: f64 = 0;
let dryArea: f64 = 0;
let dryEvaporation: f64 = 0;

export function startRun(): void {
  wetEvaporated = steps = iterations = sweptCells = displaced = dryArea = dryEvaporation = 0;
  retries = 0;
  nearlyDry = false;
  wanted = Infinity;
}

/** The next step is backward Euler, and no longer than this. */
export function restart(longest: f64): void {
  wanted = min(wanted, longest);
  lastLength = 0;
  attempts = 0;
}

export function startPeriod(firstStep: f64): void {
  elapsed = 0;
  attempts = 0;
  if (firstStep > 0) restart(firstStep);
}

/**
 * Tries up to `most` steps, of at most `horizon` hours, with a bit in `running` for each emitter that runs. It stops
 * early at `until` hours into the period, and when the window must grow. Gives an `Outcome` of ../wasm.ts for the last step.
 */
export function takeSteps(running: i32, until: f64, horizon: f64, most: i32): i32 {
  let outcome = scheme.undone;
  for (let count = 0; count < most; count++) {
    if (attempts++ > scheme.mostSteps || retries > scheme.mostRetries) return scheme.failed;
    const inPeriod = problem.duration - elapsed;
    const remaining = min(inPeriod, horizon);
    const lands = wanted >= remaining && remaining == inPeriod;
    // Two even steps up to the next switch, rather than a long one and a sliver.
    const length = wanted >= remaining ? remaining : min(wanted, remaining / 2);
    const ratio = lastLength > 0 ? length / lastLength : 0;
    // Backward Euler never takes water that is not there.
    const order = nearlyDry ? 0 : ratio;
    bdfWeight = (order * order) / (1 + 2 * order);
    bdfStep = (length * (1 + order)) / (1 + 2 * order);
    const evaporation = potentialEvaporation();
    const needed = iterate(running, evaporation, length, ratio);
    if (needed == 0) {
      retries++;
      wanted = length * scheme.retryFactor;
      // Sweeps read old changes across closed faces, where a failed step may have left a NaN.
      memory.fill(state.change, 0, state.changeCount * ONE);
      outcome = scheme.undone;
      continue;
    }
    if (findReach()) return scheme.overran;
    endStep(evaporation, length, ratio, needed);
    elapsed = lands ? problem.duration : elapsed + length;
    outcome = scheme.kept;
    if (elapsed >= until || needsMargin()) break;
  }
  return outcome;
}

/** Wet ground has the energy that dry or mulched ground leaves unused, up to its own limit: FAO-56's equation 71. */
function potentialEvaporation(): f64 {
  const unused = problem.evaporation * problem.fieldArea - dryEvaporation;
  const wetArea = max(problem.openArea - dryArea, 1e-20);
  return max(problem.evaporation, min(problem.wetEvaporation, unused / wetArea));
}

function flow(accounts: usize, account: i32): f64 {
  return load<f64>(accounts + <usize>account * ONE);
}

/** The volume against which errors are measured. */
function referenceVolume(): f64 {
  // Back-pressure may let through only a little of a watering.
  const nominal = flow(state.totals, scheme.nominal);
  const letThrough = nominal > 0 ? flow(state.totals, scheme.delivered) / nominal : 1;
  return max(max(letThrough * problem.volume, scheme.displacedShare * displaced), problem.leastVolume);
}

/** Whether later steps cannot make up what this one leaves unbalanced. */
function isStrict(running: i32, length: f64): bool {
  const nearReport = problem.reported && problem.duration - elapsed <= scheme.closingSteps * length;
  // A full pond spills every surplus for good, and with no supply nothing makes up the deficits.
  const spills = flow(state.increments, scheme.runoff) > 0 && running == 0 && problem.rain == 0;
  return nearReport || spills;
}

/** cm³, over the whole grid. */
function allowedImbalance(strict: bool, length: f64): f64 {
  const usual = scheme.balanceTolerance * problem.stepTolerance * referenceVolume();
  if (!strict) return usual;
  const applied = flow(state.totals, scheme.applied) + max(0, flow(state.rates, scheme.applied)) * length;
  return min(usual, scheme.reportTolerance * (applied > 0 ? applied : referenceVolume()));
}

/**
 * Iterates from an extrapolated guess until the step's water balances. Gives the iterations, or 0 if it never does. Each
 * is a sweep of the columns; the first, unless that has converged, sweeps the rows too.
 */
function iterate(running: i32, evaporation: f64, length: f64, ratio: f64): i32 {
  const strict = isStrict(running, length);
  predict(ratio);
  balanceNodes(running, evaporation);
  let damping: f64 = 1;
  let lastGross = Infinity;
  for (let sweeps = 1; sweeps <= 1 + scheme.mostIterations * (1 + retries); sweeps++) {
    if (sweeps == 2) sweepRows();
    else sweepAllLevels(sweeps > scheme.fullSweeps);
    iterations += sweeps == 2 ? 0 : 1;
    sweptCells += <f64>(state.columns * state.rows);
    applyChange(bdfStep, damping);
    balanceNodes(running, evaporation);
    const nodesDo = nodesBalance(bdfStep, strict ? 0 : scheme.slack) || retries >= scheme.strictRetries;
    const gross = load<f64>(state.sums, ONE) * bdfStep;
    const imbalance = max(abs(load<f64>(state.sums)) * bdfStep, gross / min(<f64>sweeps, scheme.grossAllowance));
    if (nodesDo && imbalance <= allowedImbalance(strict, length)) return max(1, sweeps - 1);
    if (!isFinite(gross)) break;
    if (sweeps > scheme.fullSweeps)
      damping = min(
        1,
        max(scheme.leastDamping, damping * (gross > lastGross ? scheme.damping : scheme.dampingRecovery)),
      );
    lastGross = gross;
  }
  return 0;
}

/** The water balance of every node at a new wetness, with its derivatives. */
function balanceNodes(running: i32, evaporation: f64): void {
  clampToLimits();
  linearise(bdfWeight, bdfStep);
  for (let account = 0; account < scheme.ACCOUNTS; account++) store<f64>(state.rates + <usize>account * ONE, 0);
  addEmitters(running);
  if (problem.transpiration > 0) store<f64>(state.rates + <usize>scheme.transpired * ONE, takeUp());
  dryNow = applyBoundaries(problem.rain, evaporation, problem.floorFlux);
}

/** Keeps a converged step, and chooses the length of the next from its error estimate. */
function endStep(evaporation: f64, length: f64, ratio: f64, needed: i32): void {
  if (problem.transpiration > 0)
    addTo(state.rates + <usize>scheme.transpired * ONE, -giveBack(bdfWeight, bdfStep) / bdfStep);
  commit(ratio, bdfStep, problem.leastPores);
  for (let at: usize = 0; at < <usize>scheme.ACCOUNTS * ONE; at += ONE) {
    const increment = bdfWeight * load<f64>(state.increments + at) + bdfStep * load<f64>(state.rates + at);
    store<f64>(state.increments + at, increment);
    addTo(state.totals + at, increment);
  }
  wetEvaporated = bdfWeight * wetEvaporated + bdfStep * evaporation;
  notePeaks();
  steps++;
  retries = 0;
  dryArea = dryNow;
  dryEvaporation = flow(state.rates, scheme.evaporated) - evaporation * (problem.openArea - dryArea);
  displaced = load<f64>(state.sums, 2 * ONE);
  nearlyDry = load<f64>(state.sums, 3 * ONE) > scheme.reportTolerance * referenceVolume();

  const allowedError = scheme.stepErrorTolerance * problem.stepTolerance * referenceVolume();
  const byError = sqrt(allowedError / load<f64>(state.sums, ONE));
  const byChange = scheme.saturationStep / load<f64>(state.sums);
  const byIterations = needed > scheme.easyIterations ? 1 : scheme.fastestGrowth;
  wanted = length * max(scheme.fastestShrink, min(min(byError, byChange), byIterations));
  lastLength = length;
}

import { SCHEME } from '../constants';
import { Account, ACCOUNTS } from '../solver';
import { applyBoundaries } from './boundary';
import { addEmitters } from './emitter';
import { addRoots, giveBack } from './roots';
import type { State, Step } from './state';

export interface Attempt {
  readonly converged: boolean;
  /** Each is a sweep of the columns. The first, unless that has converged, sweeps the rows too. */
  readonly iterations: number;
  readonly sweeps: number;
}

/** What sets a step's tolerances. */
export interface Tolerances {
  /** The volume against which errors are measured, cm³. */
  readonly referenceVolume: number;
  /** Whether later steps cannot make up what this one leaves unbalanced. */
  readonly strict: boolean;
  /** The attempts at this step that have failed. */
  readonly retries: number;
}

/** Iterates from an extrapolated guess until the step's water balances. */
export function attemptStep(state: State, step: Step, tolerances: Tolerances): Attempt {
  const { kernels, sums } = state;
  const mostIterations = SCHEME.mostIterations * (1 + tolerances.retries);
  kernels.predict(step.ratio);
  linearise(state, step);
  let damping = 1;
  let lastGross = Infinity;
  for (let sweeps = 1; ; sweeps++) {
    const iterations = Math.max(1, sweeps - 1);
    if (sweeps === 2) kernels.sweepRows();
    else kernels.sweepAllLevels(sweeps > SCHEME.fullSweeps);
    kernels.applyChange(step.bdfStep, damping);
    linearise(state, step);
    const nodesBalance = kernels.nodesBalance(step.bdfStep, tolerances.strict ? 0 : SCHEME.slack) === 1;
    const gross = sums[1] * step.bdfStep;
    const imbalance = Math.max(Math.abs(sums[0]) * step.bdfStep, gross / Math.min(sweeps, SCHEME.grossAllowance));
    const converged =
      imbalance <= allowedImbalance(state, step, tolerances) &&
      (nodesBalance || tolerances.retries >= SCHEME.strictRetries);
    if (converged || iterations >= mostIterations || !Number.isFinite(gross)) return { converged, iterations, sweeps };
    if (sweeps > SCHEME.fullSweeps) {
      const next = damping * (gross > lastGross ? SCHEME.damping : SCHEME.dampingRecovery);
      damping = Math.min(1, Math.max(SCHEME.leastDamping, next));
    }
    lastGross = gross;
  }
}

/** cm³, over the whole grid. */
function allowedImbalance({ problem, totals, rates }: State, step: Step, tolerances: Tolerances): number {
  const usual = SCHEME.balanceTolerance * problem.stepTolerance * tolerances.referenceVolume;
  if (!tolerances.strict) return usual;
  const applied = totals[Account.applied] + Math.max(0, rates[Account.applied]) * step.length;
  return Math.min(usual, SCHEME.reportTolerance * (applied > 0 ? applied : tolerances.referenceVolume));
}

/** The water balance of every node at a new wetness, with its derivatives. */
function linearise(state: State, step: Step): void {
  state.kernels.clampToLimits();
  state.kernels.linearise(step.bdfWeight, step.bdfStep);
  state.rates.fill(0);
  addEmitters(state, step);
  addRoots(state, step);
  applyBoundaries(state, step);
}

/** What a step did, for choosing the next. */
export interface ErrorEstimate {
  /** The largest change in saturation. */
  readonly largestChange: number;
  /** The volume by which the step differs from a straight continuation of the one before. */
  readonly stepError: number;
  /** The volume by which the soil differs from the start. */
  readonly displaced: number;
  /** The volume that BDF2 might carry over from nodes that no longer hold it. */
  readonly negativeWater: number;
}

export function commitStep(state: State, step: Step): ErrorEstimate {
  state.rates[Account.transpired] -= giveBack(state, step) / step.bdfStep;
  state.kernels.commit(step.ratio, step.bdfStep, state.problem.leastPores);
  const { sums } = state;
  for (let account = 0; account < ACCOUNTS; account++) {
    state.increments[account] = step.bdfWeight * state.increments[account] + step.bdfStep * state.rates[account];
    state.totals[account] += state.increments[account];
  }
  state.wetEvaporated = step.bdfWeight * state.wetEvaporated + step.bdfStep * step.evaporation;
  return { largestChange: sums[0], stepError: sums[1], displaced: sums[2], negativeWater: sums[3] };
}

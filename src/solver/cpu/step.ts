import { soilOfRow } from '../../problem/profile';
import { lookUp, SATURATED } from '../../soil/table';
import { SCHEME } from '../constants';
import { ACCOUNTS } from '../solver';
import { hasConverged, linearise, type Allowance } from './flux';
import { sweepAllLevels } from './multigrid';
import type { State, Step } from './state';
import { sweepRows } from './sweep';
import { applyChange, predict } from './update';

export interface Attempt {
  readonly converged: boolean;
  readonly iterations: number;
}

export interface Effort extends Allowance {
  readonly mostIterations: number;
}

/** Iterates from an extrapolated guess until the step's water balances. */
export function attemptStep(state: State, step: Step, effort: Effort): Attempt {
  predict(state, step);
  linearise(state, step);
  for (let iterations = 1; iterations <= effort.mostIterations; iterations++) {
    const damping = iterations > SCHEME.fullIterations ? SCHEME.damping : 1;
    sweepRows(state);
    applyChange(state, step, damping);
    linearise(state, step);
    sweepAllLevels(state);
    applyChange(state, step, damping);
    linearise(state, step);
    if (hasConverged(state, step, effort)) return { converged: true, iterations };
  }
  return { converged: false, iterations: effort.mostIterations };
}

/** What a step did, for choosing the next. */
export interface Review {
  /** The largest change in saturation. */
  readonly largestChange: number;
  /** The volume by which the step differs from a straight continuation of the one before. */
  readonly gap: number;
  /** The volume by which the soil differs from the start. */
  readonly displaced: number;
  /** The volume that BDF2 might carry over from nodes that no longer hold it. */
  readonly overdraft: number;
}

/** Makes a converged step the new state. The store follows the fluxes, so no water is ever lost or made. */
export function commitStep(state: State, step: Step): Review {
  const { columns, rows, area, pores, wetness, settled, trend, store, gain, water, residual, problem } = state;
  const saturated = SATURATED;
  let largestChange = 0;
  let gap = 0;
  let displaced = 0;
  let overdraft = 0;
  for (let row = 0, node = 0; row < rows; row++) {
    const atStart = lookUp(soilOfRow(problem.profile, row).table, 'water', problem.initial[row]);
    let largest = 0;
    for (let column = 0; column < columns; column++, node++) {
      const next = water[node] + (residual[node] * step.span) / area[column];
      const gained = next - store[node];
      // What a saturated node seems to gain is only what the iteration left over.
      if (row === 0 || wetness[node] < saturated || settled[node] < saturated) {
        if (Math.abs(gained) > largest) largest = Math.abs(gained);
        gap += area[column] * Math.abs(gained - step.ratio * gain[node]);
      }
      displaced += area[column] * Math.abs(next - atStart);
      if (next + gained < 0) overdraft -= area[column] * (next + gained);
      store[node] = next;
      gain[node] = gained;
      trend[node] = wetness[node] - settled[node];
      settled[node] = wetness[node];
    }
    largestChange = Math.max(largestChange, largest / pores[row]);
  }
  for (let account = 0; account < ACCOUNTS; account++) {
    state.increments[account] = step.memory * state.increments[account] + step.span * state.rates[account];
    state.totals[account] += state.increments[account];
  }
  return { largestChange, gap, displaced, overdraft };
}

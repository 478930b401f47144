import { soilOfRow } from '../../problem/profile';
import { lookUp } from '../../soil/table';
import { SCHEME } from '../constants';
import { ACCOUNTS } from '../solver';
import { clampToLimits } from './boundary';
import { hasConverged, linearise } from './flux';
import { sweepColumnsOnAllLevels } from './multigrid';
import type { State, Step } from './state';
import { applyChange, moved as movedWetness, sweepColumns, sweepRows } from './sweep';

const moved = movedWetness;

export interface Attempt {
  readonly converged: boolean;
  readonly iterations: number;
}

export interface Effort {
  /** Iterations of plain ADI to begin with, and iterations in all. */
  readonly plain: number;
  readonly most: number;
  /** cm³ that the grid as a whole may leave unbalanced. */
  readonly imbalance: number;
}

/** Iterates from an extrapolated guess until the step's water balances. */
export function attemptStep(state: State, step: Step, effort: Effort): Attempt {
  const { wetness, settled, trend } = state;
  const nodes = state.columns * state.rows;
  for (let node = 0; node < nodes; node++) wetness[node] = moved(settled[node], step.ratio * trend[node]);
  clampToLimits(state);

  linearise(state, step);
  let shift = 1;
  for (let iterations = 1; iterations <= effort.most; iterations++) {
    const plain = iterations <= effort.plain;
    sweepRows(state, plain ? shift : 1);
    applyChange(state);
    linearise(state, step);
    if (plain) sweepColumns(state, shift);
    else sweepColumnsOnAllLevels(state);
    applyChange(state);
    linearise(state, step);
    if (hasConverged(state, step, effort.imbalance)) return { converged: true, iterations };
    shift *= SCHEME.shiftRatio;
  }
  return { converged: false, iterations: effort.most };
}

/** What a step did, for choosing the next. */
export interface Review {
  /** The largest change in saturation. */
  readonly largestChange: number;
  /** The volume by which the step differs from a straight continuation of the one before. */
  readonly gap: number;
  /** The volume by which the soil differs from the start. */
  readonly displaced: number;
}

/** Makes a converged step the new state. The store follows the fluxes, so no water is ever lost or made. */
export function commitStep(state: State, step: Step): Review {
  const { columns, rows, area, pores, wetness, settled, trend, store, gain, water, residual, problem } = state;
  let largestChange = 0;
  let gap = 0;
  let displaced = 0;
  for (let row = 0, node = 0; row < rows; row++) {
    const atStart = lookUp(soilOfRow(problem.profile, row).table, 'water', problem.initial[row]);
    let largest = 0;
    for (let column = 0; column < columns; column++, node++) {
      const next = water[node] + (residual[node] * step.span) / area[column];
      const gained = next - store[node];
      if (Math.abs(gained) > largest) largest = Math.abs(gained);
      gap += area[column] * Math.abs(gained - step.ratio * gain[node]);
      displaced += area[column] * Math.abs(next - atStart);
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
  return { largestChange, gap, displaced };
}

import * as table from '../../soil/table';
import { SCHEME } from '../constants';
import { applyBoundaries } from './boundary';
import { addEmitters } from './emitter';
import { addRoots } from './roots';
import type { State, Step } from './state';

const { entryAt } = table;
const { water: WATER, potential: POTENTIAL, outflow: OUTFLOW, backflow: BACKFLOW } = table.Entry;
const { slopes: SLOPES, start: START, inverseSlope: INVERSE_SLOPE } = table.Entry;
const { nodeTolerance, conductanceAllowance } = SCHEME;

/** Looks up the soil at the present wetness, and writes the water balance of every node with its derivatives. */
export function linearise(state: State, step: Step): void {
  const { columns, rows, tables, tableOfRow, area, east, south, wetness, store, gain } = state;
  const { water, residual, storage, down, up, inverseSlope, rowOutflow } = state;
  const { memory } = step;
  const perHour = 1 / step.span;
  for (let row = 0, node = 0; row < rows; row++) {
    const base = tableOfRow[row];
    let westPotential = 0;
    for (let column = 0; column < columns; column++, node++) {
      const u = wetness[node];
      const entry = entryAt(tables, base, u);
      const along = u - tables[entry + START];
      const inverse = tables[entry + INVERSE_SLOPE];
      const waterSlope = tables[entry + SLOPES + WATER];
      const outflowSlope = tables[entry + SLOPES + OUTFLOW];
      const held = tables[entry + WATER] + waterSlope * along;
      const potential = tables[entry + POTENTIAL] + tables[entry + SLOPES + POTENTIAL] * along;
      const scale = area[column] * perHour;

      let surplus = scale * (store[node] + memory * gain[node] - held);
      if (column > 0) {
        const fromWest = east[node - 1] * (westPotential - potential);
        residual[node - 1] -= fromWest;
        surplus += fromWest;
      }
      if (row > 0) {
        const face = south[node - columns];
        const backflowSlope = tables[entry + SLOPES + BACKFLOW];
        const fromAbove = face * (rowOutflow[column] - tables[entry + BACKFLOW] - backflowSlope * along);
        residual[node - columns] -= fromAbove;
        surplus += fromAbove;
        up[node] = face * backflowSlope * inverse;
      } else {
        up[node] = 0;
      }
      westPotential = potential;
      rowOutflow[column] = tables[entry + OUTFLOW] + outflowSlope * along;
      water[node] = held;
      residual[node] = surplus;
      storage[node] = scale * waterSlope * inverse;
      down[node] = south[node] * outflowSlope * inverse;
      inverseSlope[node] = inverse;
    }
  }
  state.rates.fill(0);
  addEmitters(state, step);
  addRoots(state, step);
  applyBoundaries(state, step);
}

/** cm³ of water that a converged step may leave unbalanced: over the grid as a whole, and node by node. */
export interface Allowance {
  readonly net: number;
  readonly gross: number;
}

/** Whether every node, and the grid as a whole, balances. A NaN anywhere fails. */
export function hasConverged(state: State, step: Step, allowance: Allowance): boolean {
  const { columns, rows, area, pores, residual, down, up, inverseSlope } = state;
  let net = 0;
  let gross = 0;
  for (let row = 0, node = 0; row < rows; row++) {
    const room = pores[row] / step.span;
    for (let column = 0; column < columns; column++, node++) {
      const inverse = inverseSlope[node];
      const size = Math.abs(residual[node]);
      const allowed = area[column] * room * inverse + conductanceAllowance * (down[node] + up[node]);
      if (!(size * inverse <= nodeTolerance * allowed)) return false;
      net += residual[node];
      gross += size;
    }
  }
  return Math.abs(net) * step.span <= allowance.net && gross * step.span <= allowance.gross;
}

import { SCHEME } from '../constants';
import { Account } from '../solver';
import type { State, Step } from './state';

/** Adds the weather and the edges to the nodes' balances. It comes last, since a held node absorbs all the rest. */
export function applyBoundaries(state: State, step: Step): void {
  const { columns, rows, area, south, residual, outflow, rates, problem } = state;
  const { rain, evaporation } = problem.periods[step.period];
  for (let column = 0; column < columns; column++) {
    if (problem.limits.lower[column] === problem.limits.upper[column]) continue;
    residual[column] += (rain - evaporation) * area[column];
    rates[Account.applied] += rain * area[column];
    rates[Account.evaporated] += evaporation * area[column];
  }

  // The kernels have let out what leaves the base; the floor of a shallower window is closed to them.
  const floorFlux = rows < problem.grid.rows ? problem.window.floorFlux : 0;
  for (let node = (rows - 1) * columns; node < rows * columns; node++) {
    residual[node] -= area[node] * floorFlux;
    rates[Account.drained] += area[node] * floorFlux + south[node] * outflow[node];
  }

  for (let i = 0; i < state.edgeNodes.length; i++) holdIfPressing(state, state.edgeNodes[i], state.edgeLimits[i]);
}

/** Keeps the nodes on the edges within their bounds. */
export function clampToLimits({ wetness, edgeNodes, edgeLimits, problem }: State): void {
  const { lower, upper } = problem.limits;
  for (let i = 0; i < edgeNodes.length; i++) {
    const node = edgeNodes[i];
    wetness[node] = Math.min(Math.max(wetness[node], lower[edgeLimits[i]]), upper[edgeLimits[i]]);
  }
}

/** A node that presses on a bound stays there, and its surplus or deficit crosses the boundary. */
function holdIfPressing(state: State, node: number, limit: number): void {
  const { wetness, residual, rates } = state;
  const lower = state.problem.limits.lower[limit];
  const upper = state.problem.limits.upper[limit];
  const surplus = residual[node];
  if (!(surplus > 0 ? wetness[node] >= upper : wetness[node] <= lower)) return;

  if (node >= state.columns) rates[Account.drained] += surplus;
  else if (lower === upper) rates[Account.applied] -= surplus;
  else rates[surplus > 0 ? Account.runoff : Account.evaporated] += surplus;
  residual[node] = 0;
  state.storage[node] = SCHEME.heldStorage;
  state.inverseSlope[node] = 0;
}

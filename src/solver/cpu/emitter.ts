import { isRunning, throttle } from '../outlet';
import { Account } from '../solver';
import type { State, Step } from './state';

/** Adds the discharge of the emitters that run to the nodes that they feed. */
export function addEmitters(state: State, step: Step): void {
  const { columns, area, potential, residual, storage, rates, problem } = state;
  for (const source of problem.sources) {
    if (!isRunning(step.running, source.emitter)) continue;
    const outlet = problem.outlets[source.emitter];
    for (let column = source.firstColumn; column < source.endColumn; column++) {
      const node = source.row * columns + column;
      const nominal = outlet.discharge * source.density * area[column];
      let inflow = nominal;
      if (outlet.inletHead > 0) {
        const { share, perHead } = throttle(
          outlet,
          (potential[node] - source.potentialAtZero) * source.headPerPotential,
        );
        inflow *= share;
        storage[node] += nominal * perHead * source.headPerPotential;
      }
      residual[node] += inflow;
      rates[Account.applied] += inflow;
      rates[Account.delivered] += inflow;
      rates[Account.nominal] += nominal;
    }
  }
}

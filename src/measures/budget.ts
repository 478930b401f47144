import { soilOfRow } from '../problem/profile';
import { Account } from '../solver/solver';
import type { Moisture } from './moisture';
import type { WaterBudget } from './snapshot';

/** The flows that the solver counted, against the water found in the reported field. */
export function findBudget(moisture: Moisture): WaterBudget {
  const planar = moisture.problem.grid.geometry === 'planar';
  // From cm³ to L, or from cm³ per cm to L/m.
  const perUnit = planar ? 10 : 1000;
  const total = (account: keyof typeof Account): number => moisture.state.totals[Account[account]] / perUnit;
  const applied = total('applied');
  const stored = storedVolume(moisture) / perUnit;
  const drained = total('drained');
  const evaporated = total('evaporated');
  const transpired = total('transpired');
  const runoff = total('runoff');
  const error = applied - stored - drained - evaporated - transpired - runoff;
  return { unit: planar ? 'L/m' : 'L', applied, stored, drained, evaporated, transpired, runoff, error };
}

function storedVolume(moisture: Moisture): number {
  const { problem, columns, rows, area, gain } = moisture;
  let volume = 0;
  for (let row = 0, node = 0; row < rows; row++) {
    const { thickness } = soilOfRow(problem.profile, row);
    for (let column = 0; column < columns; column++, node++) volume += gain[node] * thickness * area[column];
  }
  const pondOf = (wetness: number): number => Math.max(0, soilOfRow(problem.profile, 0).headAt(wetness));
  for (let column = 0; column < columns; column++) {
    volume += (pondOf(moisture.wetnessAt(column, 0)) - pondOf(problem.initial[0])) * area[column];
  }
  return volume;
}

import { sum } from 'd3-array';
import type { Period, Problem } from '../problem/problem';
import { soilOfRow } from '../problem/profile';
import { lookUp } from '../soil/table';
import { Account } from '../solver/solver';
import type { Moisture } from './moisture';
import type { WaterBudget } from './snapshot';

/** The unit in which water is reported, and its size in cm³, or in cm³ per cm of lateral. */
export function volumeUnit({ grid }: Problem): { name: WaterBudget['unit']; size: number } {
  return grid.geometry === 'planar' ? { name: 'L/m', size: 10 } : { name: 'L', size: 1000 };
}

export function totalOf({ problem, state }: Moisture, account: keyof typeof Account): number {
  return state.totals[Account[account]] / volumeUnit(problem).size;
}

/** Cumulative potential transpiration by this time, in cm³, or cm³ per cm of lateral. */
export function potentialVolume({ periods, roots }: Problem, hours: number): number {
  const elapsed = ({ start, duration }: Period): number => Math.min(duration, Math.max(0, hours - start));
  return sum(periods, (period) => period.transpiration * elapsed(period)) * roots.area;
}

/** The flows that the solver counted, against the water found in the reported field. */
export function findBudget(moisture: Moisture): WaterBudget {
  const unit = volumeUnit(moisture.problem);
  const total = (account: keyof typeof Account): number => totalOf(moisture, account);
  const applied = total('applied');
  const stored = storedVolume(moisture) / unit.size;
  const drained = total('drained');
  const evaporated = total('evaporated');
  const transpired = total('transpired');
  const runoff = total('runoff');
  const error = applied - stored - drained - evaporated - transpired - runoff;
  return { unit: unit.name, applied, stored, drained, evaporated, transpired, runoff, error };
}

/** The largest term of a budget: what its error is measured against. */
export function waterMoved({ applied, stored, drained, evaporated, transpired, runoff }: WaterBudget): number {
  return Math.max(...[applied, stored, drained, evaporated, transpired, runoff].map(Math.abs));
}

function storedVolume(moisture: Moisture): number {
  const { problem, columns, rows, area, gain } = moisture;
  let volume = 0;
  for (let row = 0, node = 0; row < rows; row++) {
    const { thickness } = soilOfRow(problem.profile, row);
    for (let column = 0; column < columns; column++, node++) volume += gain[node] * thickness * area[column];
  }
  return volume + pondGain(moisture);
}

/** The water standing on the surface, less that at the start; cm³, or cm³ per cm of lateral. */
export function pondGain(moisture: Moisture): number {
  const { problem, columns, area } = moisture;
  let volume = 0;
  const top = soilOfRow(problem.profile, 0);
  const pondOf = (wetness: number): number => Math.max(0, lookUp(top.table, 'water', wetness) - top.pores);
  for (let column = 0; column < columns; column++) {
    volume += (pondOf(moisture.wetnessAt(column, 0)) - pondOf(problem.initial[0])) * area[column];
  }
  return volume;
}

import * as table from '../../soil/table';
import { SCHEME } from '../constants';
import { Account } from '../solver';
import type { State, Step } from './state';

const { entryAt } = table;
const { start: START, head: HEAD, headSlope: HEAD_SLOPE } = table.Entry;
const { driestUptake } = SCHEME;

/** Takes the roots' water from each node, as far as Feddes's stress function lets them. */
export function addRoots(state: State, step: Step): void {
  const { columns, rows, area, tables, wetness, residual, storage, inverseSlope, problem } = state;
  const { ofRow, ofColumn, h1, h2, h4 } = problem.roots;
  const { transpiration, stressOnset } = problem.periods[step.period];
  if (transpiration === 0) return;
  let total = 0;
  for (let row = 0; row < rows && ofRow[row] > 0; row++) {
    const base = problem.profile.kindOfRow[row] * table.TABLE_SIZE;
    for (let column = 0, node = row * columns; column < columns && ofColumn[column] > 0; column++, node++) {
      const u = wetness[node];
      const entry = entryAt(tables, base, u);
      const head = tables[entry + HEAD] + tables[entry + HEAD_SLOPE] * (u - tables[entry + START]);
      let share = 1;
      let slope = 0;
      if (head > h2) share = Math.max(0, (h1 - head) / (h1 - h2));
      // A node drawn below empty, within the iteration's tolerance, gets that water back.
      else if (u < 0) share = 1;
      else if (head <= h4) continue;
      else if (head < stressOnset) {
        share = (head - h4) / (stressOnset - h4);
        slope = tables[entry + HEAD_SLOPE] / (stressOnset - h4);
      }
      if (u < driestUptake) {
        slope = (slope * u + share) / driestUptake;
        share *= u / driestUptake;
      }
      const potential = transpiration * ofRow[row] * ofColumn[column] * area[column];
      residual[node] -= potential * share;
      storage[node] += potential * slope * inverseSlope[node];
      total += potential * share;
    }
  }
  state.rates[Account.transpired] = total;
}

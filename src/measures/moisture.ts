import { areaBeyond } from '../problem/grid/grid';
import { TOO_DRY_TO_FLOW } from '../problem/initial';
import type { Problem } from '../problem/problem';
import { soilOfRow } from '../problem/profile';
import type { RowSoil } from '../soil/row-soil';
import { lookUp, SATURATED } from '../soil/table';
import type { SoilState } from '../solver/solver';

/** A solver's state read as water: what every measure starts from. */
export class Moisture {
  /** The window's size. Its last column stands for all beyond it. */
  readonly columns: number;
  readonly rows: number;
  /** The area of each of the window's columns. */
  readonly area: Float64Array;
  /** Water content less that at the start, over the window. */
  readonly gain: Float64Array;

  constructor(
    readonly problem: Problem,
    readonly state: SoilState,
    gain = gainOf(problem, state),
  ) {
    const { columns, rows } = state;
    this.columns = columns;
    this.rows = rows;
    this.area = problem.grid.area.slice(0, columns);
    this.area[columns - 1] = areaBeyond(problem.grid, columns - 1);
    this.gain = gain;
  }

  /** The gain that the emitters alone have made: less what the far soil has gained by rain or by redistribution. */
  withoutBackground(): Moisture {
    const { columns, rows } = this;
    // Once the window is as wide as the grid, its edge shows the background only if water comes in everywhere.
    const { grid, periods, limits } = this.problem;
    const soaked = periods.some(({ rain }) => rain > 0) || limits.lower[grid.columns] === limits.upper[grid.columns];
    if (columns === grid.columns && !soaked) return this;
    const gain = this.gain.slice();
    for (let first = 0; first < columns * rows; first += columns) {
      const far = gain[first + columns - 1];
      for (let node = first; node < first + columns && far !== 0; node++) gain[node] -= far;
    }
    return new Moisture(this.problem, this.state, gain);
  }

  /** At any node of the grid. */
  wetnessAt(column: number, row: number): number {
    if (row >= this.rows) return this.problem.initial[row];
    return this.state.wetness[row * this.columns + Math.min(column, this.columns - 1)];
  }

  gainAt(column: number, row: number): number {
    return row < this.rows ? this.gain[row * this.columns + Math.min(column, this.columns - 1)] : 0;
  }

  waterContentAt(column: number, row: number): number {
    return waterContentOf(soilOfRow(this.problem.profile, row), this.wetnessAt(column, row));
  }

  headAt(column: number, row: number): number {
    const { profile, initial, initialHead, driestHead } = this.problem;
    const wetness = this.wetnessAt(column, row);
    // Near θr the wetness no longer determines the head, so use the initial head if unchanged, or else the driest allowed.
    if (Math.abs(wetness - initial[row]) <= 1e-6 * initial[row] + 1e-30) return initialHead[row];
    const head = soilOfRow(profile, row).headAt(wetness);
    return wetness < TOO_DRY_TO_FLOW ? Math.max(head, driestHead) : head;
  }
}

function gainOf({ profile, initial }: Problem, { columns, rows, wetness }: SoilState): Float64Array {
  const gain = new Float64Array(columns * rows);
  for (let row = 0, node = 0; row < rows; row++) {
    const soil = soilOfRow(profile, row);
    const atStart = waterContentOf(soil, initial[row]);
    for (let column = 0; column < columns; column++, node++) gain[node] = waterContentOf(soil, wetness[node]) - atStart;
  }
  return gain;
}

function waterContentOf({ table, thickness, thetaR, thetaS }: RowSoil, wetness: number): number {
  if (wetness >= SATURATED) return thetaS;
  return Math.min(thetaS, thetaR + Math.max(0, lookUp(table, 'water', wetness)) / thickness);
}

import type { Problem } from '../../problem/problem';
import { TABLE_SIZE } from '../../soil/table';
import { ACCOUNTS, columnsOfAllLevels } from '../solver';

/**
 * The arrays of one run. They hold the window alone, row by row, so they are laid out again when it widens.
 * Water is per unit of a column's area, in cm.
 */
export class State {
  columns = 0;
  rows = 0;
  /** All the tables, end to end, and where each row's begins. */
  readonly tables: Float64Array;
  readonly tableOfRow: Uint32Array;
  /** Each row's pore space, cm. */
  readonly pores: Float64Array;
  /** Each column's area; the window's last column takes that of all beyond it. */
  readonly area: Float64Array;
  /** The open area of the face below each node. */
  readonly south: Float64Array;
  /** The window's nodes that have bounds, and the place of each in the problem's limits. */
  edgeNodes: number[] = [];
  edgeLimits: number[] = [];

  readonly wetness: Float64Array;
  /** The wetness at the end of the last step, and its change during that step. */
  readonly settled: Float64Array;
  readonly trend: Float64Array;
  /** The water that the fluxes have left in each node, and the last step's addition to it. */
  readonly store: Float64Array;
  readonly gain: Float64Array;
  /** The water that the wetness stands for. What it lacks of the store is made up in the next step. */
  readonly water: Float64Array;

  /**
   * Newton's system, for changes in the potential. A node loses `storage` + `down` + `up` + its two `east`
   * conductances for each unit that it rises, and its neighbours gain all but the first. The coarse grids follow
   * the window in the same arrays.
   */
  readonly storage: Float64Array;
  readonly down: Float64Array;
  readonly up: Float64Array;
  readonly east: Float64Array;
  /** Water that reaches each node and is not yet accounted for, cm³/h. */
  readonly residual: Float64Array;
  readonly change: Float64Array;
  /** Wetness per unit of potential. */
  readonly inverseSlope: Float64Array;
  /** Scratch: one value for each node, each line and each column. */
  readonly factor: Float64Array;
  readonly escape: Float64Array;
  readonly rowOutflow: Float64Array;

  /** Flows across the boundaries, by account: now, over the last step, and since the start. */
  readonly rates = new Float64Array(ACCOUNTS);
  readonly increments = new Float64Array(ACCOUNTS);
  readonly totals = new Float64Array(ACCOUNTS);

  constructor(readonly problem: Problem) {
    const { grid, profile } = problem;
    this.tables = new Float64Array(profile.kinds.length * TABLE_SIZE);
    profile.kinds.forEach(({ table }, kind) => {
      this.tables.set(table, kind * TABLE_SIZE);
    });
    this.tableOfRow = profile.kindOfRow.map((kind) => kind * TABLE_SIZE);
    this.pores = Float64Array.from(profile.kindOfRow, (kind) => profile.kinds[kind].pores);
    this.area = new Float64Array(grid.columns);
    this.escape = new Float64Array(Math.max(grid.columns, grid.rows));
    this.rowOutflow = new Float64Array(grid.columns);

    const perCell = (): Float64Array => new Float64Array(grid.columns * grid.rows);
    this.south = perCell();
    this.wetness = perCell();
    this.settled = perCell();
    this.trend = perCell();
    this.store = perCell();
    this.gain = perCell();
    this.water = perCell();
    this.inverseSlope = perCell();
    this.factor = perCell();

    const perLevel = (): Float64Array => new Float64Array(columnsOfAllLevels(grid.columns) * grid.rows);
    this.storage = perLevel();
    this.down = perLevel();
    this.up = perLevel();
    this.east = perLevel();
    this.residual = perLevel();
    this.change = perLevel();
  }
}

/** A time step of variable-step BDF2: gain = `memory` · the last gain + `span` · the net inflow at its end. */
export interface Step {
  readonly period: number;
  /** A bit for each emitter that runs. */
  readonly running: number;
  readonly length: number;
  /** Its length over that of the step before; 0 after a restart, which makes it backward Euler. */
  readonly ratio: number;
  readonly memory: number;
  readonly span: number;
}

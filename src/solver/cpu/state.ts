import type { Problem } from '../../problem/problem';
import { soilOfRow } from '../../problem/profile';
import { lookUp, TABLE_SIZE } from '../../soil/table';
import { ACCOUNTS, columnsOfAllLevels } from '../solver';
import type { Kernels, Workspace } from './wasm';

/** The most values that a kernel reads past the end of the last level. */
export const SPILL = 4;

/**
 * The arrays of one run, which the kernels share. They hold the window alone, row by row, so they are laid out again
 * when it widens. Water is per unit of a column's area, in cm.
 */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its keys are the type.
function arrayLengths({ grid: { columns, rows }, profile, transport }: Problem) {
  const cells = columns * rows;
  const allLevels = columnsOfAllLevels(columns) * rows;
  return {
    /** All the tables, end to end, and the address of each row's. */
    tables: profile.kinds.length * TABLE_SIZE,
    tableOfRow: rows,
    /** Each row's pore space, and its water and wetness at the start. */
    pores: rows,
    startingWater: rows,
    startingWetness: rows,
    /** The window's nodes that have bounds: see kernels/boundary.ts. */
    edges: 3 * (2 * columns + rows),
    /** See `Exposure`. */
    toRain: columns,
    toAir: columns,
    /** The roots as they are now: see `RootZone`. */
    rootsOfRow: rows,
    rootsOfColumn: columns,
    wiltingWetness: rows,
    wiltingWater: rows,
    leastAir: rows,
    /** What the roots take from each node: now, in cm³/h, and over the last step. */
    uptake: cells,
    taken: cells,
    /** The share of its uptake that salt leaves each node. */
    saltFactor: transport ? cells : 0,
    /** Each node's area; in the window's last column, that of all beyond it too. */
    area: cells,
    /** The open area of the face below each node. */
    south: cells,

    wetness: cells,
    /** The wetness at the end of the last step, and its change during that step. */
    settled: cells,
    trend: cells,
    /** The water that the fluxes have left in each node, and the last step's addition to it. */
    stored: cells,
    increment: cells,
    /** The address of each node's entry in its table, in the low 32 bits. */
    entry: cells,
    /** The tables' values. What `water` lacks of `stored` is made up in the next step. */
    water: cells,
    potential: cells,
    upperFlux: cells,
    lowerFlux: cells,
    /** Wetness per unit of potential. */
    inverseSlope: cells,

    /**
     * Newton's system, for changes in the potential. A node loses `storage` + `down` + `up` + its two `east`
     * conductances for each unit that it rises, and its neighbours gain all but the first. The coarse levels follow
     * the window in the same arrays.
     */
    storage: allLevels,
    down: allLevels,
    up: allLevels,
    east: allLevels,
    /** Water that reaches each node and is not yet accounted for, cm³/h. */
    residual: allLevels,
    change: allLevels + SPILL,
    /** The Thomas algorithm's multipliers, and what each line carries from one node to the next. */
    factor: allLevels,
    carried: columns + 16,
    /** Sums over the window, which the kernels return. */
    sums: 4,
    /** Flows across the boundaries now, by account. */
    rates: ACCOUNTS,
  };
}

export interface State extends Readonly<Record<keyof ReturnType<typeof arrayLengths>, Float64Array>> {
  readonly problem: Problem;
  readonly workspace: Workspace;
  readonly kernels: Kernels;
  /** All the workspace's arrays by name, with any that were asked for besides the water's. */
  readonly arrays: Readonly<Record<string, Float64Array>>;
  /** The window. */
  columns: number;
  rows: number;
  /** Flows across the boundaries, by account: over the last step, and since the start. */
  readonly increments: Float64Array;
  readonly totals: Float64Array;
  /** The open ground that is too dry to evaporate at the potential rate, at the present wetness. */
  dryArea: number;
  /** The depth that wet ground evaporated in the last step. */
  wetEvaporated: number;
}

/** A state with an empty window. */
export function newState(problem: Problem, workspace: Workspace, besides: Record<string, number>): State {
  const { grid, profile, initial, roots, transport } = problem;
  const arrays = workspace.allocate(
    { ...arrayLengths(problem), ...besides },
    grid.columns + 2,
    transport !== undefined,
  );
  if (!transport?.solutes.at(-1)?.salt) workspace.set('saltFactor', 0);
  profile.kinds.forEach(({ table }, kind) => arrays.tables.set(table, kind * TABLE_SIZE));
  profile.kindOfRow.forEach((kind, row) => {
    const { table, pores } = soilOfRow(profile, row);
    arrays.tableOfRow[row] = arrays.tables.byteOffset + kind * table.byteLength;
    arrays.pores[row] = pores;
    arrays.startingWater[row] = lookUp(table, 'water', initial[row]);
  });
  arrays.startingWetness.set(initial);
  arrays.toRain.set(problem.exposure.toRain);
  arrays.toAir.set(problem.exposure.toAir);
  arrays.rates.fill(0);
  for (const name of ['wiltingWetness', 'wiltingWater', 'leastAir'] as const) arrays[name].set(roots[name]);
  const [increments, totals] = Array.from({ length: 2 }, () => new Float64Array(ACCOUNTS));
  const { kernels } = workspace;
  return {
    problem,
    workspace,
    kernels,
    arrays,
    columns: 0,
    rows: 0,
    increments,
    totals,
    dryArea: 0,
    wetEvaporated: 0,
    ...arrays,
  };
}

/** A time step of variable-step BDF2: increment = `bdfWeight` · the last increment + `bdfStep` · the net inflow at its end. */
export interface Step {
  readonly period: number;
  /** A bit for each emitter that runs. */
  readonly running: number;
  /** The potential rate on open ground, cm/h. */
  readonly evaporation: number;
  readonly length: number;
  /** Its length over that of the step before; 0 after a restart, which makes it backward Euler. */
  readonly ratio: number;
  readonly bdfWeight: number;
  readonly bdfStep: number;
}

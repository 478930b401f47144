import type { Problem } from '../../problem/problem';
import { soilOfRow } from '../../problem/profile';
import { lookUp, TABLE_SIZE } from '../../soil/table';
import { SCHEME } from '../constants';
import { ACCOUNTS, columnsOfAllLevels } from '../solver';
import type { Kernels, Workspace } from './wasm';

/** The most values that a kernel reads past the end of the last level. */
export const SPILL = 4;

/**
 * The arrays of one run, which the kernels share. They hold the window alone, row by row, so they are laid out again
 * when it widens. Water is per unit of a column's area, in cm.
 */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its keys are the type.
function arrayLengths({ grid: { columns, rows }, profile, transport, sources, outlets }: Problem) {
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
    /** Flows across the boundaries, by account: now, over the last step, and since the start. */
    rates: ACCOUNTS,
    increments: ACCOUNTS,
    totals: ACCOUNTS,
    /** See emitter.ts, and `SoilState`. */
    sources: 8 * sources.length,
    outlets: 2 * outlets.length,
    peaks: 1 + outlets.length,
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
}

/** A state with an empty window. */
export function newState(problem: Problem, workspace: Workspace, besides: Record<string, number>): State {
  const { grid, profile, initial, roots, transport, exposure } = problem;
  const arrays = workspace.allocate(
    { ...arrayLengths(problem), ...besides },
    grid.columns + 2,
    transport !== undefined,
  );
  if (!transport?.solutes.at(-1)?.salt) workspace.write({ saltFactor: 0 });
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
  for (const values of [arrays.increments, arrays.totals, arrays.peaks]) values.fill(0);
  for (const name of ['wiltingWetness', 'wiltingWater', 'leastAir'] as const) arrays[name].set(roots[name]);
  workspace.write({
    gridColumns: grid.columns,
    gridRows: grid.rows,
    stepTolerance: problem.stepTolerance,
    leastPores: problem.leastPores,
    leastVolume: SCHEME.leastReferenceDepth * grid.area[0],
    openArea: exposure.openArea,
    fieldArea: exposure.fieldArea,
    runoffArea: exposure.runoffArea,
    rootedArea: roots.area,
    criticalStress: roots.criticalStress,
    h1: roots.h1,
    h2: roots.h2,
    h4: roots.h4,
  });
  return { problem, workspace, kernels: workspace.kernels, arrays, columns: 0, rows: 0, ...arrays };
}

/** A time step that has been kept: see kernels/run.ts. */
export interface Step {
  readonly period: number;
  /** A bit for each emitter that ran. */
  readonly running: number;
  readonly length: number;
  readonly bdfWeight: number;
  readonly bdfStep: number;
}

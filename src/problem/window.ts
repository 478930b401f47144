import { lookUp } from '../soil/table';
import { UNBOUNDED, type Problem, type StartingWindow } from './problem';
import { soilOfRow } from './profile';

/** Cells kept between anything that can disturb the soil and the window's edge. */
export const WINDOW_MARGIN = 3;
/** A row whose water content would drift by less than this over the whole run is at rest. */
const AT_REST = 1e-5;
/** cm. A steady flow that passes more than this in a run carries solute ahead of the wetting. */
const STILL_WATER = 0.01;

/** The smallest window outside which the soil is the same in every column, and at rest in every row. */
export function startingWindow(problem: Omit<Problem, 'window'>): StartingWindow {
  const { grid, profile, initial, outlets, sources, roots, exposure, limits, periods } = problem;
  const { columns, rows } = grid;
  if (problem.ksFactors) return { columns, rows, floorFlux: 0 };
  const largest = roots.stages[roots.stages.length - 1];
  const sameAsOutermost = (values: Float64Array, offset = 0): number =>
    values.subarray(offset, offset + columns).findLastIndex((value) => value !== values[offset + columns - 1]) + 1;
  const sideIsOpen = limits.upper.subarray(2 * columns).some((limit) => limit < UNBOUNDED / 2);
  const usedColumns = Math.max(
    sideIsOpen ? columns : 0,
    ...sources.map(({ endColumn }) => endColumn),
    ...outlets.map(({ sensorColumn }) => sensorColumn + 1),
    ...[exposure.toRain, exposure.toAir, exposure.passesPond].map((values) => sameAsOutermost(values)),
    ...[grid.open, ...roots.stages.map(({ ofColumn }) => ofColumn), limits.lower, limits.upper].map((values) =>
      sameAsOutermost(values),
    ),
  );

  const flux = initial.map((wetness, row) => {
    const below = row < rows - 1 ? lookUp(soilOfRow(profile, row + 1).table, 'lowerFlux', initial[row + 1]) : 0;
    return lookUp(soilOfRow(profile, row).table, 'upperFlux', wetness) - below;
  });
  const base = initial[rows - 1];
  const [lowest, highest] = [limits.lower[columns], limits.upper[columns]];
  if (lowest === highest) flux[rows - 1] = flux[rows - 2];
  const last = periods[periods.length - 1];
  const moves = (row: number, net: number): boolean =>
    Math.abs(net) * (last.start + last.duration) > AT_REST * soilOfRow(profile, row).thickness;
  const usedRows = Math.max(
    sideIsOpen || base < lowest || base > highest || soluteMoves(problem, flux[rows - 1]) ? rows : 0,
    ...sources.map(({ row }) => row + 1),
    ...outlets.map(({ sensorRow }) => sensorRow + 1),
    largest.ofRow.findLastIndex((share) => share > 0) + 1,
    grid.barrierRow + 2,
    flux.findLastIndex((below, row) => row > 0 && moves(row, flux[row - 1] - below)) + 1,
  );
  return {
    columns: Math.min(columns, usedColumns + 2 * WINDOW_MARGIN),
    rows: Math.min(rows, usedRows + 2 * WINDOW_MARGIN),
    floorFlux: flux[rows - 1],
  };
}

/** Whether a solute may change in rows that the wetting has not reached. */
function soluteMoves({ transport, periods }: Omit<Problem, 'window'>, floorFlux: number): boolean {
  const { start, duration } = periods[periods.length - 1];
  return (transport?.solutes ?? []).some(
    ({ initial, groundwater, decay }) =>
      Math.abs(floorFlux) * (start + duration) > STILL_WATER ||
      (floorFlux < 0 && groundwater[0] !== initial[0]) ||
      initial.some((value) => value !== initial[0] || value * decay > 0),
  );
}

import { areaNear } from '../../problem/ground/ground';
import { soilOfRow } from '../../problem/profile';
import { plantRowsOf } from '../../scenario/bed';
import type { Scenario } from '../../scenario/scenario';
import { SALT_PER_CONDUCTIVITY } from '../../solute/salt';
import { Account } from '../../solver/solver';
import type { Moisture } from '../moisture';
import { findMoments } from '../moments';
import { blendAt, placeOf } from '../probes';
import { shareAbove } from '../root-zone';
import { findShortfall } from '../shortfall';
import type { Snapshot } from '../snapshot';
import { findFate } from './budget';
import { MG_PER_LITRE, Plume } from './plume';
import type { SalinityReading, SoluteReading } from './readings';

/** cm, down from the surface and out from the lateral: where a seed lies and its first roots grow. */
const SEED_ROW = 10;
/** A gain under this share of what a node held at the start is the solver's rounding. */
const ROUNDING = 1e-6;

export function measureSolutes(
  moisture: Moisture,
  scenario: Scenario,
  water: Pick<Snapshot, 'water' | 'rootZone'>,
): Pick<Snapshot, 'solutes' | 'salinity'> {
  const plumes = Plume.allOf(moisture);
  if (plumes.length === 0) return {};
  const { solutes, salinity } = scenario;
  return {
    ...(solutes && { solutes: solutes.map(({ name }, index) => readSolute(plumes[index], name, scenario)) }),
    ...(salinity && { salinity: readSalinity(plumes[plumes.length - 1], scenario, water) }),
  };
}

function readSolute(plume: Plume, name: string, scenario: Scenario): SoluteReading {
  const { problem, columns, rows, area } = plume.moisture;
  const gain = new Float64Array(columns * rows);
  for (let row = 0, node = 0; row < rows; row++) {
    const { thickness } = soilOfRow(problem.profile, row);
    const least = ROUNDING * plume.heldAtStart(row);
    for (let column = 0; column < columns; column++, node++) {
      const gained = plume.gainAt(column, row);
      gain[node] = gained > least ? gained / thickness : 0;
    }
  }
  return {
    name,
    ...findFate(plume, scenario),
    moments: findMoments({ problem, columns, rows, area, gain }),
    probes: scenario.report.probes.map((point) => ({
      ...placeOf(problem.grid, point),
      mgPerLitre: MG_PER_LITRE * blendAt(problem.grid, point, (column, row) => plume.concentrationAt(column, row)),
    })),
  };
}

function readSalinity(
  plume: Plume,
  scenario: Scenario,
  { water, rootZone }: Pick<Snapshot, 'water' | 'rootZone'>,
): SalinityReading {
  const { problem, state } = plume.moisture;
  const { grid } = problem;
  const transpired = state.totals[Account.transpired];
  const uptakeEceDsPerM = transpired > 0 ? plume.totalOf('uptakeEce') / transpired : null;
  const entered = water.applied - water.runoff;
  const shortfall = scenario.salinity?.tolerance && findShortfall(problem, state);
  const nearPlants = (column: number): number =>
    areaNear(grid.ground, grid.edges[column], grid.edges[column + 1], plantRowsOf(scenario), SEED_ROW);
  return {
    rootZoneEceDsPerM: rootZoneEce(plume, scenario),
    uptakeEceDsPerM,
    seedRowEceDsPerM: meanEce(plume, depthBetween(plume, 0, SEED_ROW), nearPlants),
    leachingFraction:
      rootZone && entered > 0 ? Math.min(1, Math.max(0, (water.drained + rootZone.below) / entered)) : null,
    relativeYield: shortfall ? 1 - shortfall.salt : null,
    ...findFate(plume, scenario),
    probes: scenario.report.probes.map((point) => ({
      ...placeOf(grid, point),
      soilWaterDsPerM:
        blendAt(grid, point, (column, row) => plume.concentrationAt(column, row)) / SALT_PER_CONDUCTIVITY,
      eceDsPerM: blendAt(grid, point, (column, row) => plume.eceAt(column, row)),
    })),
  };
}

function rootZoneEce(plume: Plume, { roots, report: { rootZone } }: Scenario): number | null {
  const { grid, periods, roots: zone } = plume.moisture.problem;
  if (!roots) {
    return rootZone
      ? meanEce(plume, depthBetween(plume, rootZone.top, rootZone.bottom), (column) => grid.area[column])
      : null;
  }
  const period = periods.findLast(({ start }) => start < plume.moisture.state.hours) ?? periods[0];
  const { ofRow, ofColumn } = zone.stages[period.rootStage];
  return meanEce(
    plume,
    (row) => ofRow[row],
    (column) => ofColumn[column] * grid.area[column],
  );
}

/** How much of each row lies between two depths. */
function depthBetween({ moisture: { problem } }: Plume, top: number, bottom: number): (row: number) => number {
  const { depth } = problem.grid;
  return (row) =>
    soilOfRow(problem.profile, row).thickness * (shareAbove(depth, row, bottom) - shareAbove(depth, row, top));
}

function meanEce(plume: Plume, ofRow: (row: number) => number, ofColumn: (column: number) => number): number {
  const { x, rows } = plume.moisture.problem.grid;
  const weights = x.map((_, column) => ofColumn(column));
  let [sum, whole] = [0, 0];
  for (let row = 0; row < rows; row++) {
    const inRow = ofRow(row);
    for (let column = 0; column < weights.length && inRow > 0; column++) {
      if (weights[column] > 0) sum += inRow * weights[column] * plume.eceAt(column, row);
      whole += inRow * weights[column];
    }
  }
  return sum / whole;
}

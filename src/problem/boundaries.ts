import type { Scenario } from '../scenario/scenario';
import { POND_TRANSMISSIVITY } from '../soil/row-soil';
import type { Grid } from './grid';
import { UNBOUNDED, type Limits, type Profile } from './problem';
import { soilOfRow } from './profile';

const MAX_POND = 1;

export function buildLimits(scenario: Scenario, grid: Grid, profile: Profile): Limits {
  const { columns, rows } = grid;
  const lower = new Float64Array(2 * columns + rows).fill(-UNBOUNDED);
  const upper = new Float64Array(2 * columns + rows).fill(UNBOUNDED);
  upper.fill(soilOfRow(profile, 0).wetnessAt(Math.max(MAX_POND, spreadingHead(scenario, grid))), 0, columns);
  return { lower: lower.map(Math.fround), upper: upper.map(Math.fround) };
}

/** The head that the pond's film needs to carry the discharge to the edge: with less, water would run off at the axis. */
function spreadingHead({ emitters }: Scenario, { east }: Grid): number {
  const discharge = emitters.reduce((total, emitter) => total + emitter.discharge, 0);
  const resistance = east.reduce((total, conductance) => total + (conductance > 0 ? 1 / conductance : 0), 0);
  return (discharge * resistance) / POND_TRANSMISSIVITY;
}

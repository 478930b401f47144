import { bisect } from '../numerics/bisect';
import { ringsOf } from '../problem/cavity';
import { isSideBySide } from '../problem/grid/grid';
import { outermostLateral } from '../problem/ground/ground';
import { soilOfRow } from '../problem/profile';
import { saturatedConductivity } from '../problem/sources';
import { countLines } from '../scenario/bed';
import { lookUp } from '../soil/table';
import { isRunning } from '../solver/outlet';
import type { Moisture } from './moisture';

/** b in s² = Δθ ΔS / b, which lies between 1/2 for a sharp front and π/4 for a diffuse one. */
const SHAPE_OF_FRONT = 0.55;

/** How far from the axis water stands on the surface; in a bed, from the outermost lateral. */
export function pondRadius(moisture: Moisture): number {
  const { grid, profile } = moisture.problem;
  const { ground, edges, fed } = grid;
  const flooded = Math.fround(soilOfRow(profile, 0).wetnessAt(0));
  let column = moisture.columns - 1;
  while (column >= 0 && moisture.wetnessAt(column, 0) <= flooded) column--;
  if (column < fed[fed.length - 1]) return grid.geometry === 'row' && isSideBySide(grid) ? pondWithinDisc(moisture) : 0;
  return (
    ground.acrossAt(column === moisture.columns - 1 ? ground.extent : edges[column + 1]) - outermostLateral(ground).x
  );
}

/**
 * A pond that is smaller than the dripper's column. One of radius a takes in Q = π a² (Ks + s / 2√t) + 4 a ΔS: Wooding's
 * (1968) steady flow, with ΔS the fall in flux potential to the soil around, and Philip's term for the sorptivity s.
 */
function pondWithinDisc({ problem, state }: Moisture): number {
  const { grid, outlets, sources, profile, initial, periods } = problem;
  // An emitter that spreads its water over more than its own column makes no such pond.
  const drippers = [...outlets.keys()].filter(
    (emitter) =>
      outlets[emitter].row === 0 &&
      isRunning(state.running, emitter) &&
      sources.filter((source) => source.emitter === emitter).length === grid.fed.length,
  );
  if (drippers.length === 0) return 0;
  const laterals = countLines(
    grid.ground.laterals.map(({ x }) => x),
    2 * grid.domain.width,
  );
  const discharge = drippers.reduce((total, emitter) => total + outlets[emitter].discharge, 0) / laterals;
  const shut = periods.findLast(({ start, running }) => start < state.hours && !isRunning(running, drippers[0]));
  const sinceShut = state.hours - (shut ? shut.start + shut.duration : 0);
  // When a sensor started the watering is not kept, so its pond is taken at full size.
  const hours = sinceShut > 0 ? sinceShut : outlets[drippers[0]].duration;

  const { table, pores, thickness, wetnessAt } = soilOfRow(profile, 0);
  const conductivity = saturatedConductivity(problem, 0);
  const fluxPotential = (lookUp(table, 'potential', wetnessAt(0)) - lookUp(table, 'potential', initial[0])) / thickness;
  const deficit = (pores - lookUp(table, 'water', initial[0])) / thickness;
  const intake = conductivity + Math.sqrt(Math.max(0, deficit * fluxPotential) / SHAPE_OF_FRONT / hours) / 2;
  return bisect(
    0,
    ringsOf(grid).edges[1],
    (radius) => radius * (Math.PI * radius * intake + 4 * fluxPotential) - discharge,
  );
}

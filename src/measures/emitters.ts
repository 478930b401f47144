import type { Outlet } from '../problem/problem';
import { soilOfRow } from '../problem/profile';
import type { Emitter } from '../scenario/scenario';
import { lookUp } from '../soil/table';
import { isRunning, throttle } from '../solver/outlet';
import { volumeUnit } from './budget';
import type { Moisture } from './moisture';
import type { EmitterReading } from './snapshot';

/** What an emitter gives at this moment, and against what pressure. */
export function readEmitter(moisture: Moisture, { cavity }: Emitter, emitter: number): EmitterReading {
  const { problem, state } = moisture;
  const outlet = problem.outlets[emitter];
  const running = isRunning(state.running, emitter);
  let share = 0;
  let head = 0;
  for (const source of problem.sources.filter((candidate) => candidate.emitter === emitter)) {
    for (let column = source.firstColumn; column < source.endColumn; column++) {
      const weight = source.density * problem.grid.area[column];
      const potential = lookUp(
        soilOfRow(problem.profile, source.row).table,
        'potential',
        moisture.wetnessAt(column, source.row),
      );
      const soilHead = (potential - source.potentialAtZero) * source.headPerPotential;
      share += weight * throttle(outlet, soilHead).share;
      head += weight * (running ? cavityHead(outlet, soilHead) : soilHead);
    }
  }
  const nominalDischarge = running ? outlet.discharge / volumeUnit(problem).size : 0;
  const discharge = nominalDischarge * (outlet.inletHead > 0 ? share : 1);
  return { nominalDischarge, discharge, cavityHeadCm: cavity && head >= 0 ? head : null };
}

/** The head in a running emitter's cavity, from that in the soil at its wall. */
export function cavityHead(outlet: Outlet, soilHead: number): number {
  return soilHead + outlet.cavityLoss * throttle(outlet, soilHead).share;
}

import { count } from './boundary';
import { applied, delivered, nominal, throttle } from './constants';
import { addTo, ONE } from './lanes';
import * as problem from './problem';
import * as state from './state';

/** Offsets in an entry of `sources`, which starts with the emitter's index, and its size: see ../emitter.ts. */
const ROW: usize = ONE;
const FIRST_COLUMN: usize = 2 * ONE;
const END_COLUMN: usize = 3 * ONE;
const DISCHARGE_PER_AREA: usize = 4 * ONE;
const INLET_HEAD: usize = 5 * ONE;
const POTENTIAL_AT_ZERO: usize = 6 * ONE;
const HEAD_PER_POTENTIAL: usize = 7 * ONE;
const SOURCE: usize = 8 * ONE;
/** An entry of `outlets` is a column and a row. */
const OUTLET: usize = 2 * ONE;

/** Adds the discharge of the emitters that run, a bit for each, to the nodes that they feed. */
export function addEmitters(running: i32): void {
  for (let source = state.sources, end = source + problem.sourceCount * SOURCE; source < end; source += SOURCE) {
    const emitter = <i32>load<f64>(source);
    if (((running >> emitter) & 1) == 0) continue;
    const first = <usize>load<f64>(source, ROW) * state.columns * ONE;
    const endNode = first + <usize>load<f64>(source, END_COLUMN) * ONE;
    for (let node = first + <usize>load<f64>(source, FIRST_COLUMN) * ONE; node < endNode; node += ONE) {
      const unhindered = load<f64>(source, DISCHARGE_PER_AREA) * load<f64>(state.area + node);
      let inflow = unhindered;
      if (load<f64>(source, INLET_HEAD) > 0) {
        const headPerPotential = load<f64>(source, HEAD_PER_POTENTIAL);
        inflow *= throttle(
          emitter,
          (load<f64>(state.potential + node) - load<f64>(source, POTENTIAL_AT_ZERO)) * headPerPotential,
        );
        addTo(state.storage + node, unhindered * load<f64>(state.sums) * headPerPotential);
      }
      addTo(state.residual + node, inflow);
      count(applied, inflow);
      count(delivered, inflow);
      count(nominal, unhindered);
    }
  }
}

/** Keeps the greatest wetness so far: at the surface over the emitters, and then at each. */
export function notePeaks(): void {
  for (let emitter: usize = 0; emitter < problem.outletCount; emitter++) {
    const top = state.settled + <usize>load<f64>(state.outlets + emitter * OUTLET) * ONE;
    const row = <usize>load<f64>(state.outlets + emitter * OUTLET, ONE);
    const peak = state.peaks + (1 + emitter) * ONE;
    store<f64>(state.peaks, max(load<f64>(state.peaks), load<f64>(top)));
    store<f64>(peak, max(load<f64>(peak), load<f64>(top + row * state.columns * ONE)));
  }
}

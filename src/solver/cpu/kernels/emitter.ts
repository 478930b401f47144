import { applied, delivered, nominal, throttle } from './constants';
import { addTo, ONE } from './lanes';
import * as problem from './problem';
import * as state from './state';

/** Bytes in an entry of `sources` and of `outlets`: see ../emitter.ts. */
const SOURCE: usize = 8 * ONE;
const OUTLET: usize = 2 * ONE;

/** Adds the discharge of the emitters that run, a bit for each, to the nodes that they feed. */
export function addEmitters(running: i32): void {
  for (let source = state.sources, end = source + problem.sourceCount * SOURCE; source < end; source += SOURCE) {
    const emitter = <i32>load<f64>(source);
    if (((running >> emitter) & 1) == 0) continue;
    const first = <usize>load<f64>(source, ONE) * state.columns * ONE;
    const endNode = first + <usize>load<f64>(source, 3 * ONE) * ONE;
    for (let node = first + <usize>load<f64>(source, 2 * ONE) * ONE; node < endNode; node += ONE) {
      const unhindered = load<f64>(source, 4 * ONE) * load<f64>(state.area + node);
      let inflow = unhindered;
      if (load<f64>(source, 5 * ONE) > 0) {
        const headPerPotential = load<f64>(source, 7 * ONE);
        inflow *= throttle(
          emitter,
          (load<f64>(state.potential + node) - load<f64>(source, 6 * ONE)) * headPerPotential,
        );
        addTo(state.storage + node, unhindered * load<f64>(state.sums) * headPerPotential);
      }
      addTo(state.residual + node, inflow);
      addTo(state.rates + <usize>applied * ONE, inflow);
      addTo(state.rates + <usize>delivered * ONE, inflow);
      addTo(state.rates + <usize>nominal * ONE, unhindered);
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

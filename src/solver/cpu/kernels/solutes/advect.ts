// Advection, implicit and upwind: a node ends as the mixture of what it held and what flowed into it.
import {
  APPLIED,
  DRAINED,
  RUNOFF,
  TAKEN_UP,
  advectionTolerance,
  leastWaterContent,
  mostAdvectionPasses,
} from '../constants';
import {
  add,
  addProduct,
  addTo,
  both,
  mul,
  negativePart,
  ONE,
  pairAt,
  positivePart,
  sub,
  sumOfLanes,
  TWO,
} from '../lanes';
import * as water from '../state';
import * as state from './state';
import { count } from './state';
import { isHeld, nextOnEdge } from './volumes';

/** The solute in the window when the step began, and with the drip. */
let present: f64 = 0;

export function addPresent(mass: f64): void {
  present += mass;
}

/**
 * Writes each node's `supply` of solute but for its neighbours', and the water that it is `mixed` into. `excluded` is
 * the share that the roots leave behind, and `thinnest` a depth in cm.
 */
export function gatherSupply(drip: f64, excluded: f64, concentrates: f64, thinnest: f64): void {
  const width = water.columns * ONE;
  let held = both(0);
  let fed = both(0);
  for (let row: usize = 0; row < water.rows; row++) {
    const thickness = load<f64>(state.thickness + row * ONE);
    const immobile = both(load<f64>(state.residualWater + row * ONE) + load<f64>(state.sorbing + row * ONE));
    const least = both(leastWaterContent * thickness);
    // A pond's film and the thinnest rows are flushed many times in any step, and must not shorten it.
    const sideways = both(row == 0 ? 0 : 1);
    const vertical = both(min(1, thickness / thinnest));
    for (let node = row * width, end = node + width; node < end; node += TWO) {
      const inRow = node + ONE < end ? i64x2(-1, -1) : i64x2(-1, 0);
      const area = pairAt(water.area + node);
      const increment = pairAt(water.increment + node);
      const depth = add(pairAt(water.stored + node), immobile);
      const now = f64x2.pmax(depth, least);
      const before = f64x2.pmax(sub(depth, increment), least);
      const fromSides = add(
        positivePart(pairAt(state.eastVolume + node - ONE)),
        negativePart(pairAt(state.eastVolume + node)),
      );
      const fromEnds = add(
        positivePart(pairAt(state.southVolume + node - width)),
        negativePart(pairAt(state.southVolume + node)),
      );
      const dripped = positivePart(pairAt(state.fed + node));
      // Water that leaves without its solute. A node kept at the least water has that much less to lose.
      const pure = mul(both(excluded), pairAt(water.taken + node));
      const spared = mul(both(concentrates), sub(sub(now, before), increment));
      const own = mul(area, add(add(before, dripped), sub(spared, pure)));
      const mass = mul(mul(area, before), pairAt(state.previous + node));
      const brought = mul(mul(area, dripped), both(drip));
      v128.store(state.capacity + node, mul(area, now));
      v128.store(state.mixed + node, add(own, add(fromSides, fromEnds)));
      v128.store(state.supply + node, add(brought, mass));
      v128.store(state.exchanged + node, addProduct(mul(sideways, fromSides), vertical, fromEnds));
      held = add(held, v128.and(inRow, mass));
      fed = add(fed, v128.and(inRow, brought));
    }
  }
  state.clearSpill(state.capacity);
  present = sumOfLanes(held) + sumOfLanes(fed);
  count(APPLIED, sumOfLanes(fed));
}

function admit(node: usize, volume: f64, concentration: f64): f64 {
  addTo(state.mixed + node, volume);
  addTo(state.supply + node, volume * concentration);
  present += volume * concentration;
  return volume * concentration;
}

/** Adds the weather, a held surface, groundwater, and as much of the crust as the water can dissolve. */
export function supplyEdges(rain: f64, inRain: f64, drip: f64, solubility: f64): void {
  const width = water.columns * ONE;
  const end = water.rows * width;
  for (let node: usize = 0; node < width; node += ONE) {
    const area = load<f64>(water.area + node);
    count(
      APPLIED,
      isHeld(node)
        ? admit(node, max(0, -load<f64>(state.lost + node)), drip)
        : admit(node, rain * area * load<f64>(water.toRain + node), inRain),
    );
    const mixed = max(
      load<f64>(state.mixed + node) - load<f64>(state.evaporatedWater + node),
      load<f64>(state.capacity + node),
    );
    const crust = area * load<f64>(state.crust + node);
    const dissolved = min(crust, max(0, solubility * mixed - load<f64>(state.supply + node)));
    store<f64>(state.mixed + node, mixed);
    addTo(state.supply + node, dissolved);
    store<f64>(state.crust + node, (crust - dissolved) / area);
  }
  for (let node = nextOnEdge(width - ONE); node < end; node = nextOnEdge(node)) {
    const inflow = -load<f64>(state.lost + node);
    if (inflow > 0) count(DRAINED, -admit(node, inflow, load<f64>(state.groundwater + (node / width) * ONE)));
  }
}

/** Solves the rows in turn, down and then up, and again any row that a neighbour has since sent more or less. */
export function advect(): void {
  const rows = water.rows;
  const negligible = (advectionTolerance * present) / <f64>rows;
  for (let node: usize = 0, end = rows * water.columns * ONE; node < end; node += TWO) {
    v128.store(state.mixed + node, f64x2.div(both(1), f64x2.pmax(pairAt(state.mixed + node), both(1e-100))));
  }
  state.clearSpill(state.mixed);
  for (let row: usize = 0; row < rows; row++) store<f64>(state.unsettled + row * ONE, Infinity);
  for (let pass = 0, solved = true; solved && pass < mostAdvectionPasses; pass++) {
    solved = false;
    for (let turn: usize = 0; turn < rows; turn++) {
      const row = pass & 1 ? rows - 1 - turn : turn;
      if (!(load<f64>(state.unsettled + row * ONE) > negligible)) continue;
      advectRow(row);
      solved = true;
    }
  }
}

/** A face carries water one way only, so a pass east and a pass west solve a row exactly. */
function advectRow(row: usize): void {
  const width = water.columns * ONE;
  const first = row * width;
  const line = state.lineValues;
  let westward = both(0);
  for (let column: usize = 0, node = first; column < width; column += TWO, node += TWO) {
    const at = state.concentration + node;
    const fromAbove = mul(positivePart(pairAt(state.southVolume + node - width)), pairAt(at - width));
    const fromBelow = mul(negativePart(pairAt(state.southVolume + node)), pairAt(at + width));
    v128.store(
      line + column,
      mul(add(pairAt(state.supply + node), add(fromAbove, fromBelow)), pairAt(state.mixed + node)),
    );
    westward = v128.or(westward, f64x2.lt(pairAt(state.eastVolume + node), both(0)));
  }
  let value: f64 = 0;
  for (let column: usize = 0, node = first; column < width; column += ONE, node += ONE) {
    const volume = load<f64>(state.eastVolume + node - ONE);
    value = load<f64>(line + column) + 0.5 * (abs(volume) + volume) * load<f64>(state.mixed + node) * value;
    store<f64>(line + column, value);
  }
  for (let column = v128.any_true(westward) ? width : 0, node = first + width; column > 0;) {
    column -= ONE;
    node -= ONE;
    const volume = load<f64>(state.eastVolume + node);
    value = load<f64>(line + column) + 0.5 * (abs(volume) - volume) * load<f64>(state.mixed + node) * value;
    store<f64>(line + column, value);
  }
  // An odd row's last pair leaves the next row's first node as it is.
  store<f64>(line + width, load<f64>(state.concentration + first + width));
  let sentUp = both(0);
  let sentDown = both(0);
  for (let column: usize = 0, node = first; column < width; column += TWO, node += TWO) {
    const change = f64x2.abs(sub(pairAt(line + column), pairAt(state.concentration + node)));
    sentUp = addProduct(sentUp, change, negativePart(pairAt(state.southVolume + node - width)));
    sentDown = addProduct(sentDown, change, positivePart(pairAt(state.southVolume + node)));
    v128.store(state.concentration + node, pairAt(line + column));
  }
  store<f64>(state.unsettled + row * ONE, 0);
  addTo(state.unsettled + row * ONE - ONE, sumOfLanes(sentUp));
  addTo(state.unsettled + row * ONE + ONE, sumOfLanes(sentDown));
}

/** Counts what left with the water: by the edges, into the roots, and back into an emitter. */
export function countOutflows(uptake: f64, emittersDrain: bool): void {
  const width = water.columns * ONE;
  const end = water.rows * width;
  for (let node: usize = 0; node < end; node = nextOnEdge(node)) {
    count(
      node < width ? RUNOFF : DRAINED,
      max(0, load<f64>(state.lost + node)) * load<f64>(state.concentration + node),
    );
  }
  if (uptake == 0 && !emittersDrain) return;
  let taken = both(0);
  let returned = both(0);
  for (let node: usize = 0; node < end; node += TWO) {
    const perDepth = mul(pairAt(water.area + node), pairAt(state.concentration + node));
    taken = addProduct(taken, perDepth, pairAt(water.taken + node));
    returned = addProduct(returned, perDepth, negativePart(pairAt(state.fed + node)));
  }
  count(TAKEN_UP, uptake * sumOfLanes(taken));
  count(APPLIED, -sumOfLanes(returned));
}

// The dispersion tensor as links between nodes: see docs/method.md. A link is the volume that two nodes trade in a
// step. A quad of four nodes, like a face, is named by the node at its upper left.
import { ponded, strongestSharpening } from '../constants';
import { add, addProduct, both, mul, ONE, pairAt, TWO } from '../lanes';
import * as water from '../state';
import * as state from './state';
import { findTensors, widened } from './tensor';
import { isHeld } from './volumes';

/** `diffused` is the diffusion in free water times the step's length, cm². */
export function findLinks(dispersivity: f64, transverse: f64, diffused: f64, barrierRow: i32): void {
  findTensors(dispersivity, transverse, diffused);
  const width = water.columns * ONE;
  const lastRow = (water.rows - 1) * width;
  for (let row: usize = 0; row < water.rows - 1; row++) {
    for (let column: usize = 0, node = row * width; column < width; column += TWO, node += TWO) {
      let link = mul(widened(state.xz, node), pairAt(state.faceLength + column));
      if (<i32>row == barrierRow)
        link = mul(link, f64x2.pmin(pairAt(state.openShare + column), pairAt(state.openShare + column + ONE)));
      v128.store(state.cross + node, link);
    }
  }
  memory.fill(state.cross + lastRow, 0, width + ONE);
  for (let node: usize = 0; node < width - ONE; node += ONE) {
    if (isUnderPond(node) || isUnderPond(node + ONE)) store<f64>(state.cross + node, 0);
  }
  for (let row: usize = 0; row < water.rows; row++) {
    const thickness = both(load<f64>(state.thickness + row * ONE));
    const perGap = both(1 / load<f64>(state.gapBelow + row * ONE));
    for (let column: usize = 0, node = row * width; column < width; column += TWO, node += TWO) {
      const east = mul(
        mul(widened(state.xx, node), thickness),
        mul(pairAt(state.faceLength + column), pairAt(state.perGapEast + column)),
      );
      let south = mul(mul(widened(state.zz, node), perGap), pairAt(water.area + node));
      if (<i32>row == barrierRow) south = mul(south, pairAt(state.openShare + column));
      v128.store(
        state.eastLink + node,
        inline.always(lessSpread(east, state.eastVolume, node, node - width, node + ONE)),
      );
      v128.store(
        state.southLink + node,
        inline.always(lessSpread(south, state.southVolume, node, node - ONE, node + width)),
      );
    }
  }
  for (let node: usize = 0; node < width; node += ONE) {
    if (isUnderPond(node)) store<f64>(state.southLink + node, 0);
  }
  memory.fill(state.southLink + lastRow, 0, width + ONE);
  state.clearSpill(state.eastLink);
}

/**
 * A pond is a flux-type inlet: solute enters the soil with its water, and none disperses up into it. A flowing pond
 * would carry that off, the more of it the shorter the steps.
 */
function isUnderPond(node: usize): bool {
  return load<f64>(water.stored + node) >= ponded * load<f64>(water.pores) && !isHeld(node);
}

/** Upwind advection and the two diagonals beside a face have spread the solute already: its link makes up the rest. */
function lessSpread(link: v128, volumes: usize, node: usize, otherQuad: usize, neighbour: usize): v128 {
  const diagonals = add(f64x2.abs(pairAt(state.cross + node)), f64x2.abs(pairAt(state.cross + otherQuad)));
  const capacity = f64x2.pmin(pairAt(state.capacity + node), pairAt(state.capacity + neighbour));
  const rest = addProduct(link, both(-0.5), add(diagonals, f64x2.abs(pairAt(volumes + node))));
  return f64x2.pmax(mul(both(-strongestSharpening), capacity), rest);
}

import { heldStorage, leastShape } from './constants';
import { add, addProduct, both, firsts, mul, ONE, seconds, TWO } from './lanes';
import * as state from './state';
import { Drive, sweepColumns, sweepOddColumnsAgain } from './sweep';

/**
 * The vertical half of an ADI iteration, with coarse corrections. Wet soil stores little, so a change anywhere is
 * carried far, and line sweeps alone carry it too slowly. Every other column is solved and folded into its
 * neighbours until one is left; on the way back, each level's columns are solved in two colours. Rows are never
 * merged, so layers, barriers and gravity stay exact on every level. See `coarsen` for `shaped`.
 */
export function sweepAllLevels(shaped: bool): void {
  sweepLevel(0, state.columns, shaped);
}

function sweepLevel(start: usize, columns: usize, shaped: bool): void {
  const width = columns * ONE;
  if (columns == 1) {
    sweepColumns(start, width, 0, Drive.Residual);
    return;
  }
  const end = start + state.rows * width;
  cutLinksToHeld(start, end, width);
  sweepColumns(start, width, ONE, Drive.Residual);
  coarsen(start, end, width, false);
  if (shaped) {
    sweepColumns(start, width, 0, Drive.Unit);
    sweepColumns(start, width, ONE, Drive.Neighbours);
    coarsen(start, end, width, true);
  }
  sweepLevel(end, (columns + 1) >> 1, shaped);
  sweepOddColumnsAgain(start, width);
  sweepColumns(start, width, 0, Drive.Both);
}

/**
 * What flows into a held node is gone. A coarse level would not know that if the link were lumped with others.
 * Only the last column can be held in some rows and free in others.
 */
function cutLinksToHeld(start: usize, end: usize, width: usize): void {
  for (let node = start + width - ONE; node < end; node += width) {
    if (load<f64>(state.storage + node) < heldStorage) continue;
    if (node >= start + width) cut(state.down, node - width);
    if (node + width < end) cut(state.up, node + width);
  }
}

function cut(links: usize, node: usize): void {
  store<f64>(state.storage + node, load<f64>(state.storage + node) + load<f64>(links + node));
  store<f64>(links + node, 0);
}

/**
 * Eliminates the odd columns as if the flow were only sideways, and shares their vertical flow out in the same way.
 * That misjudges a node whose vertical flow rules it, at a water table or the rim of a pond. So when `change` holds a
 * smooth change's shape, and not the odd columns' solution, the shares are `shaped` to be exact for it. Among
 * nodes that store nothing they stay plain, which is exact for a level head.
 */
function coarsen(start: usize, end: usize, width: usize, shaped: bool): void {
  const coarseWidth = ((width + ONE) / TWO) * ONE;
  for (let row = start, coarseRow = end; row < end; row += width, coarseRow += coarseWidth) {
    // What each odd node hands on to the east. A row's last pair may spill into the next, across a closed face.
    let storage = both(0);
    let down = both(0);
    let up = both(0);
    let residual = both(0);
    for (let node = row, coarse = coarseRow; node < row + width; node += 2 * TWO, coarse += TWO) {
      const link = evens(state.east + node);
      const onward = odds(state.east + node);
      const oddStorage = odds(state.storage + node);
      const pivot = f64x2.div(both(1), add(add(add(link, onward), oddStorage), both(1e-20)));
      let own = mul(link, pivot);
      let next = mul(onward, pivot);
      const oddChange = odds(state.change + node);
      if (shaped) {
        const sideways = addProduct(mul(own, evens(state.change + node)), next, evens(state.change + node + TWO));
        const ratio = f64x2.div(add(oddChange, both(leastShape)), add(sideways, both(leastShape)));
        const stores = add(oddStorage, add(evens(state.storage + node), evens(state.storage + node + TWO)));
        const shape = v128.bitselect(ratio, both(1), f64x2.gt(stores, both(0)));
        own = mul(own, shape);
        next = mul(next, shape);
      } else {
        residual = inline.always(fold(state.residual, node, coarse, oddChange, link, onward, residual));
        v128.store(state.east + coarse, mul(link, next));
      }
      storage = inline.always(fold(state.storage, node, coarse, oddStorage, own, next, storage));
      down = inline.always(fold(state.down, node, coarse, odds(state.down + node), own, next, down));
      up = inline.always(fold(state.up, node, coarse, odds(state.up + node), own, next, up));
    }
  }
}

/** Adds to two even nodes their shares of the odd nodes on either side, and gives the shares that go east. */
function fold(values: usize, node: usize, coarse: usize, odd: v128, own: v128, next: v128, handedOn: v128): v128 {
  const eastward = mul(next, odd);
  const fromWest = v128.shuffle<f64>(handedOn, eastward, 1, 2);
  v128.store(values + coarse, addProduct(add(fromWest, evens(values + node)), own, odd));
  return eastward;
}

/** Of four neighbouring values. */
function evens(address: usize): v128 {
  return firsts(address, address + TWO);
}

function odds(address: usize): v128 {
  return seconds(address, address + TWO);
}

import { driestUptake, leastFadeSlope, lostToSalt, lostToWaterlogging, noUptake } from './constants';
import { ONE } from './lanes';
import { criticalStress, h1, h2, h4, rootedArea, stressOnset, transpiration } from './problem';
import { HEAD, START } from './soil';
import * as state from './state';

/**
 * Takes the roots' water from each node, and gives the total. A node gives its share of the transpiration times its stress
 * factor (Feddes et al. 1978), over the whole root zone's factor or `criticalStress`, whichever is greater (Jarvis 1989).
 * Salt then cuts each node's uptake, and no other node makes up for that. What waterlogging and salt cost goes to `rates`.
 */
export function takeUp(): f64 {
  const h3 = stressOnset;
  const width = state.columns * ONE;
  const perDryHead = 1 / (h3 - h4);
  // The area whose transpiration the roots would meet without compensation: by dryness alone, and with waterlogging.
  let moistArea: f64 = 0;
  let suppliedArea: f64 = 0;
  for (let row: usize = 0; row < state.rootRows; row++) {
    const ofRow = load<f64>(state.rootsOfRow + row * ONE);
    const pores = load<f64>(state.pores + row * ONE);
    const leastAir = load<f64>(state.leastAir + row * ONE);
    for (let column: usize = 0, node = row * width; column < state.rootColumns * ONE; column += ONE, node += ONE) {
      const wetness = load<f64>(state.wetness + node);
      const entry = <usize>load<u32>(state.entry + node);
      const headSlope = load<f64>(entry, HEAD + ONE);
      const head = load<f64>(entry, HEAD) + headSlope * (wetness - load<f64>(entry, START));
      let moist: f64 = 1;
      let aerated: f64 = 1;
      let slope: f64 = 0;
      if (head <= h4) moist = 0;
      else if (head > h2) aerated = head < h1 ? (h1 - head) / (h1 - h2) : 0;
      else if (head < h3) {
        moist = (head - h4) * perDryHead;
        slope = headSlope * perDryHead;
      }
      const air = pores - load<f64>(state.water + node);
      if (air < leastAir && leastAir > 0) aerated *= air > 0 ? air / leastAir : 0;
      if (wetness < driestUptake) {
        const left = max(0, wetness - noUptake);
        slope = max(leastFadeSlope, slope * left + moist * aerated) / (driestUptake - noUptake);
        moist *= left / (driestUptake - noUptake);
      }
      const factor = moist * aerated;
      const share = ofRow * load<f64>(state.rootsOfColumn + column) * load<f64>(state.area + node);
      store<f64>(state.uptake + node, share * factor);
      store<f64>(state.factor + node, share * slope);
      moistArea += share * moist;
      suppliedArea += share * factor;
    }
  }

  const rate = transpiration / max(suppliedArea / rootedArea, criticalStress);
  const rateIfAerated = transpiration / max(moistArea / rootedArea, criticalStress);
  const leftBySalt = state.saltFactor == 0 ? suppliedArea : cutBySalt();
  store<f64>(state.rates + <usize>lostToWaterlogging * ONE, rateIfAerated * moistArea - rate * suppliedArea);
  store<f64>(state.rates + <usize>lostToSalt * ONE, rate * (suppliedArea - leftBySalt));
  for (let row: usize = 0; row < state.rootRows; row++) {
    for (let node = row * width, end = node + state.rootColumns * ONE; node < end; node += ONE) {
      const uptake = rate * load<f64>(state.uptake + node);
      const slope = rate * load<f64>(state.factor + node) * load<f64>(state.inverseSlope + node);
      store<f64>(state.uptake + node, uptake);
      store<f64>(state.residual + node, load<f64>(state.residual + node) - uptake);
      store<f64>(state.storage + node, load<f64>(state.storage + node) + slope);
    }
  }
  return rate * leftBySalt;
}

function cutBySalt(): f64 {
  let total: f64 = 0;
  for (let row: usize = 0; row < state.rootRows; row++) {
    for (let node = row * state.columns * ONE, end = node + state.rootColumns * ONE; node < end; node += ONE) {
      const left = load<f64>(state.saltFactor + node);
      store<f64>(state.uptake + node, left * load<f64>(state.uptake + node));
      store<f64>(state.factor + node, left * load<f64>(state.factor + node));
      total += load<f64>(state.uptake + node);
    }
  }
  return total;
}

/**
 * BDF2 goes on taking from a node after its roots have stopped, and the iteration's tolerance exceeds all the water
 * that a sand holds near wilting. So before a step is kept, the roots give back what it took below h4. Gives that volume.
 */
export function giveBack(bdfWeight: f64, bdfStep: f64): f64 {
  const width = state.columns * ONE;
  let total: f64 = 0;
  for (let row: usize = 0; row < state.rootRows; row++) {
    const wiltingWater = load<f64>(state.wiltingWater + row * ONE);
    const wiltingWetness = load<f64>(state.wiltingWetness + row * ONE);
    for (let node = row * width, end = node + state.rootColumns * ONE; node < end; node += ONE) {
      const toWater = bdfStep / load<f64>(state.area + node);
      const residual = load<f64>(state.residual + node);
      const taken = bdfWeight * load<f64>(state.taken + node) + toWater * load<f64>(state.uptake + node);
      const deficit = wiltingWater - (load<f64>(state.water + node) + toWater * residual);
      const given = deficit > 0 ? min(deficit, taken) : 0;
      const wetness = load<f64>(state.wetness + node);
      if (wetness < wiltingWetness) {
        const restored = deficit > given ? given / deficit : 1;
        store<f64>(state.wetness + node, (1 - restored) * wetness + restored * wiltingWetness);
      }
      store<f64>(state.residual + node, residual + given / toWater);
      store<f64>(state.taken + node, taken - given);
      total += given * load<f64>(state.area + node);
    }
  }
  return total;
}

import { FIRST_SHARE } from '../problem/periods';
import { LEAST_WATER_CONTENT } from '../problem/solutes';

/** The numerical constants of the scheme. Both backends read them from here. */
export const SCHEME = {
  /** A node has converged when its unbalanced water is under this share of its pore space. */
  nodeTolerance: 3e-3,
  /** Unless the step is strict it may miss by this share of its water besides, since the next step makes that up. */
  slack: 0.05,
  /** A step is strict when a report time is within this many of its lengths. */
  closingSteps: 2.5,
  /** Share of a node's vertical conductance that counts as pore space: saturated nodes have none to spare. */
  conductanceAllowance: 0.1,
  /** The net imbalance of all the nodes together, as a share of the water moved. */
  balanceTolerance: 4e-4,
  /** The same in a strict step, as a share of the water applied: it bounds the reported balance error. */
  reportTolerance: 5e-5,
  /**
   * Surpluses and deficits, added without their signs, may be as many times the tolerance as there have been sweeps, up
   * to this. A first sweep must do best: it spreads too little sideways, step after step, and faint gains would lag.
   */
  grossAllowance: 4,

  /** An update of the wetness under this follows the tangent; a larger one follows the curve, in a few passes. */
  smallUpdate: 0.005,
  updatePasses: 4,
  /** Largest change in an unsaturated node's wetness in the first guess of a step. */
  largestExtrapolation: 0.3,
  /** An update takes at most this share of the wetness, and `dryOvershoot` more, so that a node can be emptied. */
  largestLoss: 0.8,
  dryOvershoot: 1e-5,
  /** Nor does it take more than this: just below saturation, a soil with n near 1 has no storage to brake it. */
  largestFall: 0.25,
  /** A node that leaves saturation stops here, where the soil has storage for Newton to see. */
  justUnsaturated: 1.98,
  /** The storage of a node that is held at a bound: so large that no sweep moves it. */
  heldStorage: 1e30,
  /** Added to each diagonal, as a share of it: a sealed, saturated region has no storage to make it solvable. */
  diagonalLift: 1e-9,
  /** The shape of a change is found for 1 on either side. Where it is well under this, it is taken to be level. */
  leastShape: 1e-4,

  /**
   * After these sweeps a step is a hard one, and its coarse levels are shaped. Newton can cycle between saturated and
   * unsaturated, so each sweep that leaves more water unbalanced then damps the updates, and each other lets them recover.
   */
  fullSweeps: 4,
  damping: 0.5,
  dampingRecovery: 1.15,
  leastDamping: 0.1,
  /** In float32, rounding excuses an imbalance only after this many iterations. */
  fullIterations: 4,
  /** Iterations before a step is retried shorter. Each retry in a row is given this many more. */
  mostIterations: 80,
  /** A step that took more iterations than this is not followed by a longer one. */
  easyIterations: 18,
  retryFactor: 1 / 3,
  /** After these, the whole balance alone decides: no step is short enough for a saturated node to shed its leftover. */
  strictRetries: 3,
  mostRetries: 24,
  /** A period that takes more steps than this is getting nowhere. */
  mostSteps: 200_000,

  /** Aim for the largest change in saturation in a step. */
  saturationStep: 0.4,
  /** The saturation changes by at most this many times the wetness. More is only what the iteration left over. */
  saturationPerWetness: 1.2,
  /** Aim for the gap between a step and its extrapolated guess, as a share of the water moved. */
  stepErrorTolerance: 0.01,
  /** With no watering to go by, errors are measured against this share of the water displaced so far. */
  displacedShare: 0.3,
  /** The reference volume for errors is never less than this depth of water, cm, over the first column. */
  leastReferenceDepth: 1e-3,
  /** Bounds on the ratio of a step to the one before. Variable-step BDF2 is stable below 1 + √2. */
  fastestGrowth: 2,
  fastestShrink: 0.3,

  /** Newton passes for an emitter's discharge against back-pressure. */
  throttlePasses: 8,
  /** Below this wetness uptake fades out, or coarse sand would go from no stress to wilting with no water between. */
  driestUptake: 2e-4,
  /** The fade ends just above the tables' first segment. Within that the head leaps, and Newton would cycle on the leap in uptake. */
  noUptake: 8e-6,
  /** Newton takes this much of that fade's slope even where stress has stopped uptake, or it would leap from none to all. */
  leastFadeSlope: 0.3,
  /** A step goes at most this share of the way to a drying sensor's threshold, but is not cut below this many hours. */
  sensorApproach: 0.8,
  sensorDelay: 0.02,
  firstShare: FIRST_SHARE,

  /** A node is disturbed when its wetness is this far from that of the soil outside the window. */
  disturbance: 1e-4,
  /** A disturbance this large on the window's edge means that the step must be taken again in a wider one. */
  overrun: 3e-3,
  /** The margin around the disturbed soil grows by this share of its size. */
  marginShare: 0.06,

  /** Aim for the cells that a sharp front of solute crosses in a step, across and down together, in the mean. */
  courantStep: 0.45,
  /**
   * By an inlet, the soil remembers only the errors of the last few steps. So before a report in a watering, a step
   * takes at most this share of the time left, until the solute crosses only this many cells in it.
   */
  closingShare: 0.25,
  courantBeforeReport: 0.03,
  /** Solutes cut a period into no more steps than this. */
  mostSoluteSteps: 2000,
  /** A solute of which less than this share moves in a step is still, and does not limit the next. */
  stillShare: 1e-4,
  /** In cells. What flows down through a thinner row counts for less when the steps are chosen. */
  thinRow: 0.5,
  leastWaterContent: LEAST_WATER_CONTENT,
  /** On an edge, water unaccounted for that is less than this share of the node's flows is rounding. */
  negligibleLoss: 1e-6,
  /** Advection is solved when the solute that is still on its way is under this share of all of it. */
  advectionTolerance: 1e-10,
  /** The same in float32, as a share of the solute that the step moves. */
  sweptAdvectionTolerance: 3e-6,
  mostAdvectionPasses: 2000,
  /** A node of the surface with this share of its pores full may have had a pond on it during the step. */
  ponded: 0.99,
  /** A diagonal link may be this many times the weaker axis's: enough for any flow on square cells at αL = 10 αT. */
  diagonalExcess: 1.5,
  /** A negative link trades at most this share of a node's water: a stronger one would cut smooth slopes into steps. */
  strongestSharpening: 0.5,
  /** The same for the correction of skew, which is stable up to this. */
  strongestUnskewing: 0.25,
  /** A solute has reached a node that differs from the far soil by this share of its scale, and this of that soil's. */
  soluteDisturbance: 1e-4,
  soluteNoise: 1e-3,
  /** A smaller share of a solute's scale is none: arithmetic on denormal numbers is very slow. */
  trace: 1e-25,
} as const;

/** On WebGPU, a grid with more cells than this is shared among many workgroups. */
export const LARGE_GRID = 30_000;

/** What a key means when it is left out, in cm and hours. The resolvers apply these, and the schema states them. */
export const DEFAULTS = {
  geometry: 'axisymmetric',
  bottom: 'free drainage',
  side: 'no flow',
  /** Of the available water: when growers commonly irrigate. */
  depletion: 0.5,
  frontThreshold: 0.02,
  /** Of a dripper's discharge: turbulent flow through a labyrinth. */
  exponent: 0.5,
  cavityRadius: 1,
  triggerRest: 1,
  maxPond: 1,
  /** pF 5: soil in equilibrium with air at about 93 % humidity. */
  minHead: -100_000,
  /** A warm, dry summer's day. */
  etMmPerDay: 5,
  cropCoefficient: 0.8,
  roots: { crop: 'grass', shape: 'tapered', compensation: 1 },
  /** The pressure is 1 bar. */
  lateral: { diameter: 1.6, pressure: 1019.716, variation: 0.05, emitterLoss: 0.3 },
  /** Along the flow, and the share of that across it: as Hanson, Šimůnek and Hopmans (2006) took for drip. */
  dispersivity: { along: 5, acrossShare: 0.1 },
  /** That of most small ions. */
  diffusion: 0.07,
  uptake: 'passive',
  /** The days that are scheduled: from a given day, and for a crop that has no season. */
  scheduledDays: { ahead: 7, steady: 28 },
} as const;

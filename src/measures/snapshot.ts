import type { SalinityReading, SoluteReading } from './solutes/readings';

/** The figures at one report time. Volumes are in the unit of `water`. */
export interface Snapshot {
  /** The report time, from the start of the run. */
  readonly hours: number;
  /** The extent of the wetted soil. Null while no soil has gained `report.frontThreshold` in water content. */
  readonly front: Front | null;
  /** The centre and spread of the water gained. */
  readonly moments: Moments;
  /** The water budget since the start. */
  readonly water: WaterBudget;
  /** The readings at each of `report.probes`. */
  readonly probes: readonly ProbeReading[];
  /** What the emitters would have given since the start at their `nominal` discharge, and what they `delivered`. */
  readonly drip: { readonly nominal: number; readonly delivered: number };
  /** Each emitter's state, in the scenario's order. */
  readonly emitters: readonly EmitterReading[];
  /** The crop's demand (`potential`) and its uptake (`actual`) since the start. Only with roots. */
  readonly transpiration?: { readonly potential: number; readonly actual: number };
  /** The water gained above, within and below the root zone. Only with `report.rootZone` or roots. */
  readonly rootZone?: RootZoneWater;
  /** Only with roots: the water that has passed below the root zone, less any that rose, over the ground. */
  readonly belowRootsMm?: number;
  /** Each solute's figures, in the scenario's order. Only with `solutes`. */
  readonly solutes?: readonly SoluteReading[];
  /** The salt in the soil. Only with `salinity`. */
  readonly salinity?: SalinityReading;
}

/** The water gained since the start, in the budget's unit. The three parts add up to `stored`. */
export interface RootZoneWater {
  /** With any pond. */
  readonly above: number;
  readonly within: number;
  readonly below: number;
  /** The front's greatest radius within the zone; 0 if the zone is dry. */
  readonly radiusCm: number;
}

/** An emitter at the moment of a snapshot. Discharges are in the budget's unit per hour, and 0 while it is off. */
export interface EmitterReading {
  readonly nominalDischarge: number;
  readonly discharge: number;
  /** The pressure head in its cavity; null if it has none, or the soil around it is not saturated. */
  readonly cavityHeadCm: number | null;
}

/** The extent of the soil whose water content has risen by `report.frontThreshold` or more. */
export interface Front {
  /**
   * The bulb's greatest radius. In a row, its half-width across the lateral at a dripper. In a bed, from the bed's
   * middle.
   */
  readonly radiusCm: number;
  /** The depth of its highest point. */
  readonly topCm: number;
  /** The depth of its lowest point. */
  readonly bottomCm: number;
  /** The radius of the pond on the surface. It is measured from the dripper, in a bed too. */
  readonly pondRadiusCm: number;
  /** How far from the axis the surface is wet; 0 if it is dry. */
  readonly surfaceRadiusCm: number;
  /** Only in a row: the half-width midway between two drippers; 0 until their bulbs meet. */
  readonly midwayRadiusCm?: number;
  /** Only in a bed: the share of the ground under which the root zone is wetted or, without one, any soil. */
  readonly wettedShare?: number;
  /** Only in a bed: the share of the surface that is wet. */
  readonly wetSurfaceShare?: number;
}

/** Weighted by the gain in water content; all zero while there is none. */
export interface Moments {
  /** The depth of the centre of the water gained. */
  readonly centroidDepthCm: number;
  /** Its standard deviation sideways. Around a dripper, σx² is half the mean of r². */
  readonly sigmaXCm: number;
  /** Its standard deviation in depth. */
  readonly sigmaZCm: number;
}

/** Volumes of water since the start. */
export interface WaterBudget {
  /** Litres for a dripper, or litres per metre of lateral. */
  readonly unit: 'L' | 'L/m';
  /** All the water supplied, rain included. */
  readonly applied: number;
  /** The gain in the water held. */
  readonly stored: number;
  /** What has left the domain. For the loss below a crop, see `belowRootsMm`. */
  readonly drained: number;
  readonly evaporated: number;
  readonly transpired: number;
  readonly runoff: number;
  /** `applied` less all the other terms. */
  readonly error: number;
}

/** The soil at one point. */
export interface ProbeReading {
  /** The distance from the axis, or across the lateral. */
  readonly xCm: number;
  /** Only in a row: the distance along the lateral from a dripper. */
  readonly alongCm?: number;
  readonly depthCm: number;
  /** By volume, in cm³/cm³. */
  readonly waterContent: number;
  /** The pressure head, negative in unsaturated soil. */
  readonly headCm: number;
}

/**
 * The state of the soil at one time, on one side of the axis. In a row it is the section across the lateral through a
 * dripper. The value at `xCm[column]` and `depthCm[row]` has the index `row * xCm.length + column`.
 */
export interface Field {
  /** The report time, from the start of the run. */
  readonly hours: number;
  /** Column centres, ascending. The first is half a cell from the axis. They are not always evenly spaced. */
  readonly xCm: Float64Array;
  /** Rows, ascending from the surface (0) to the base. They are not always evenly spaced. */
  readonly depthCm: Float64Array;
  /** By volume, in cm³/cm³. */
  readonly waterContent: Float64Array;
  /** Water content less that at the start. */
  readonly gain: Float64Array;
  /** The pressure head, negative in unsaturated soil. */
  readonly headCm: Float64Array;
  /** Only with solutes, in the scenario's order: each one's concentration in the soil water. */
  readonly solutes?: readonly { readonly name: string; readonly mgPerLitre: Float64Array }[];
  /** Only with salinity: the conductivity of a saturation extract. */
  readonly eceDsPerM?: Float64Array;
  /** Only in a row: the soil all round the dripper. */
  readonly bands?: Bands;
}

/** A row's soil in bands around a dripper, which docs/method.md defines. Values run from band to band first. */
export interface Bands extends Pick<Field, 'waterContent' | 'gain' | 'headCm' | 'solutes' | 'eceDsPerM'> {
  readonly spacingCm: number;
  /** Half the distance between laterals, or between beds. */
  readonly widthCm: number;
  /** Only for laterals side by side: how far from the bed's middle each lies. The bands then run past each in turn. */
  readonly lateralsCm?: readonly number[];
  /** Where the middle of each band crosses the diagonal from the dripper to the corner of its ground. */
  readonly distanceCm: Float64Array;
}

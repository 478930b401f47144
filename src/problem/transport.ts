/** What the water carries. */
export interface Transport {
  /** In the order in which a step moves them: each before the one that it becomes, and the salinity last. */
  readonly solutes: readonly Carried[];
  /** Each row's water at field capacity with its residual water, cm. */
  readonly fieldCapacity: Float64Array;
}

/** One solute. Its concentrations are shares of `scale`, so that float32 and one threshold serve for all. */
export interface Carried {
  readonly name: string;
  /** Its place among the scenario's solutes, after which comes the salinity. */
  readonly place: number;
  /** g/cm³: the greatest that the scenario gives, of it or of one that becomes it. */
  readonly scale: number;
  /** For each row: in the soil water at the start, and in water that enters by the base or the side. */
  readonly initial: Float64Array;
  readonly groundwater: Float64Array;
  /** For each period: in the drip, and in the rain. */
  readonly drip: Float64Array;
  readonly rain: Float64Array;
  readonly solubility: number;
  /** For each row: the depth of water that would hold as much as its solids do, cm. */
  readonly sorbing: Float64Array;
  readonly dispersivity: number;
  readonly transverseDispersivity: number;
  readonly diffusion: number;
  readonly decay: number;
  /** Where what decays goes: an index in `solutes`, and this solute's scale over that one's. */
  readonly becomes?: { readonly product: number; readonly toProduct: number };
  /** Whether another becomes it. */
  readonly gains: boolean;
  /** The share of it that goes into the roots with their water. */
  readonly uptake: 0 | 1;
  /**
   * Whether any water leaves without it. Where a node is kept at the least water content, either its mass or its
   * concentration must give way: the first only if this is false.
   */
  readonly concentrates: boolean;
  /** 1/h. Diffusion and decay shorten the steps as much as a flow would that crossed this many cells an hour. */
  readonly extraCourantRate: number;
  /** Dispersion keeps a front broad, so it may cross this many times as many cells in a step as a sharp one. */
  readonly courantFactor: number;
  /** Only for salinity: moist soil's ECe for a unit of concentration, and the crop's tolerance as a share per dS/m. */
  readonly salt?: { readonly extract: number; readonly threshold: number; readonly slope: number };
}

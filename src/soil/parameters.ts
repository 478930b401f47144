/** Soils as plain data, in cm and hours. Heads are negative in unsaturated soil. */

export type ConductivityModel = 'Mualem' | 'Burdine';

interface CommonParameters {
  readonly thetaR: number;
  readonly thetaS: number;
  /** Saturated conductivity, cm/h. */
  readonly ks: number;
}

export interface VanGenuchtenParameters extends CommonParameters {
  readonly model: 'van Genuchten';
  /** 1/cm. */
  readonly alpha: number;
  /** Above 1 with Mualem's conductivity, above 2 with Burdine's. */
  readonly n: number;
  /** Pore connectivity: by default 0.5 with Mualem's conductivity, 2 with Burdine's. */
  readonly l: number;
  readonly conductivity: ConductivityModel;
  /** Head at which the soil starts to drain, cm: 0 for the plain model. */
  readonly airEntry: number;
}

export interface BrooksCoreyParameters extends CommonParameters {
  readonly model: 'Brooks-Corey';
  /** cm, negative. */
  readonly airEntry: number;
  readonly lambda: number;
  /** Pore connectivity: by default 0.5 with Mualem's conductivity, 2 with Burdine's. */
  readonly l: number;
  readonly conductivity: ConductivityModel;
}

export interface GardnerParameters extends CommonParameters {
  readonly model: 'Gardner';
  /** 1/cm. */
  readonly alpha: number;
}

export type SoilParameters = VanGenuchtenParameters | BrooksCoreyParameters | GardnerParameters;

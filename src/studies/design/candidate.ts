// What a design says of one layout. The keys are those of `design --json`.
import type { Hydraulics } from '../../hydraulics/hydraulics';
import type { CycleFigures } from '../../measures/cycle-figures';
import type { WaterDepths } from '../../measures/season';
import type { LayoutKind } from '../../scenario/scenario';

/** What rules a layout out. `more water` is found only in the results of earlier versions. */
export type Fault =
  | 'too shallow'
  | 'too long'
  | 'uneven'
  | 'runoff'
  | 'pressure'
  | 'wet surface'
  | 'seed row'
  | 'gaps'
  | 'thirsty'
  | 'waterlogged'
  | 'more water'
  | 'failed';

/** What tells against a layout, but leaves it feasible. */
export type Caution =
  | 'short'
  | 'wasteful'
  | 'young plant'
  | 'worst plant'
  | 'gaps'
  | 'small wetted share'
  | 'long interval'
  | 'puddles'
  | 'pressure'
  | 'salt'
  | 'long run'
  | 'unusual flow';

/** A layout at peak demand. A figure is null where it was not simulated. */
export interface Candidate {
  readonly layout: LayoutKind;
  /** From one bed to the next. */
  readonly lateralSpacingCm: number;
  /** Only for several side by side in a bed. */
  readonly laterals?: { readonly count: number; readonly apartCm: number };
  /** Of the upper lateral, if there are two. */
  readonly depthCm: number;
  readonly lowerDepthCm?: number;
  readonly barrier?: { readonly depthCm: number; readonly widthCm: number };
  /** Between drippers along the lateral. */
  readonly spacingCm: number;
  /** Of one dripper. */
  readonly litresPerHour: number;
  /** From one watering to the next. */
  readonly intervalHours: number;
  /** The run time that the crop needs from a dripper that gives its nominal discharge. */
  readonly hours: number;
  /** The water that `hours` gives. */
  readonly appliedMmPerDay: number;
  /** The run time to set, which allows for the weaker drippers and for leaching. */
  readonly timerHours: number;
  /** The water that `timerHours` gives. */
  readonly timerMmPerDay: number;
  /** Only with a `lateral`. */
  readonly hydraulics?: Hydraulics;
  /** Actual over potential transpiration, once the cycle has settled. */
  readonly demandMet: number | null;
  /** The demand met for the worst-placed plant in full growth. */
  readonly worstPlantMet: number | null;
  /** The demand met for the worst-placed young plant, if the drip starts the crop. */
  readonly youngPlantMet: number | null;
  /** The watering that fills the young roots' soil, on which `youngPlantMet` is judged. */
  readonly plantingHours: number | null;
  /** Only if the laterals lie too deep for an annual's young roots: the day from which they water it. */
  readonly wateredFromDay?: number;
  /** Where the water goes. */
  readonly mmPerDay: Pick<WaterDepths, 'demand' | 'transpired' | 'evaporated' | 'drained' | 'runoff'> | null;
  /** The wetted strip's width midway between two drippers. */
  readonly midwayWidthCm: number | null;
  /** The wetted strip's width at a dripper. */
  readonly wettedDiameterCm: number | null;
  readonly wettedDepthCm: number | null;
  /** The share of the ground that is wetted. */
  readonly wettedShare: number | null;
  /** How long the readily available water in the wetted soil lasts at the peak. */
  readonly reserveHours: number | null;
  readonly rootZoneShare: number | null;
  readonly deepLossShare: number | null;
  readonly evaporatedShare: number | null;
  readonly surfaceWet: boolean | null;
  /** The greatest head beside a buried emitter, over the weight of the soil above it. */
  readonly pressureShare: number | null;
  /** With `germinate`: the run that wets the seed row, or null if none does. */
  readonly germinationHours?: number | null;
  readonly feasible: boolean;
  readonly reason?: string;
  /** What rules the layout out. */
  readonly faults: readonly Fault[];
  /** The rules of good practice that it breaks, though it is feasible. */
  readonly cautions: readonly Caution[];
  /** Only for the leaders, and only with a crop. */
  readonly season?: SeasonPlan;
  /** Only with salinity, for the best on the surface and the best buried. */
  readonly leaching?: Leaching;
  /** Only without a crop: a lone dripper and a line source. The bulb and its shares above are then the worse of the two. */
  readonly dripper?: CycleFigures;
  readonly lateral?: CycleFigures;
}

/** A season with salt, and with the extra water that its leaching requirement takes. */
export interface Leaching {
  /** Of each watering; and over the season. */
  readonly extraShare: number;
  readonly extraMm: number;
  /** The candidate's `hours`, with the extra. */
  readonly hours: number;
  /** False if the requirement is over twice the water; the figures are then for that. */
  readonly enough: boolean;
  /** Null for a crop with no known tolerance. */
  readonly relativeYield: number | null;
  readonly relativeYieldWithout: number | null;
  readonly leachingFraction: number | null;
  /** At harvest. */
  readonly seedRowEceDsPerM: number;
}

/** A layout from planting to harvest. */
export interface SeasonPlan {
  readonly days: number;
  readonly demandMet: number | null;
  readonly stressDays: number;
  readonly mm: WaterDepths;
  readonly stages: readonly {
    readonly name: 'initial' | 'development' | 'mid-season' | 'late';
    /** From planting, counting from 1; within each cutting for a crop that is mown. */
    readonly firstDay: number;
    readonly lastDay: number;
    /** The mean of its run times, and the longest; 0 if rain does it all. */
    readonly hours: number;
    readonly longestHours: number;
    readonly appliedMmPerDay: number;
    readonly demandMet: number | null;
  }[];
}

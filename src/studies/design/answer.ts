// What a design gives, and the parts of it that need no more runs.
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { DesignBrief, Range, Scenario } from '../../scenario/scenario';
import type { Simulation } from '../../simulation/result';
import type { Candidate, Caution } from './candidate';
import type { CatalogueCheck } from './catalogues';
import { keyOf, placingOf } from './layout';
import { followsWeather } from './measure/season';
import type { DesignOdds } from './odds';
import { type Comparator, waterFor } from './rank';
import type { Remedy } from './remedies';
import type { Trial } from './search';
import type { Site } from './site';

/** What `design --json` prints, before its stamp. */
export interface DesignAnswer {
  /** The version of this document's format. */
  readonly version: 1;
  /** The recommended layout and schedule. Null if none is feasible; `relax` then says what to change. */
  readonly best: Candidate | null;
  /**
   * The least and greatest depths that work at the best layout's spacing, and spacings that work at its depth, with no
   * further caution for the crop.
   */
  readonly workable: { readonly depthCm: Range; readonly spacingCm: Range } | null;
  /** How the best layout does in each catalogue's soil of this name. Empty for a soil of the user's own. */
  readonly catalogues: readonly CatalogueCheck[];
  /** The best layout on the surface, if one is feasible. */
  readonly bestSurface: Candidate | null;
  /** The best buried layout, if one is feasible. */
  readonly bestBuried: Candidate | null;
  /** What burying the lateral saves. Null unless there is a layout of each kind. */
  readonly burial: Burial | null;
  /** Up to two other good layouts. */
  readonly runnersUp: readonly Candidate[];
  /** How many other depths and spacings are as good as the best in risk and in water. */
  readonly ties: number;
  /** The share of the crop's demand that the best layout meets, on cells half the size. */
  readonly demandMetOnFinerGrid: number | null;
  /** What to change when nothing is feasible, in words. */
  readonly relax: readonly string[];
  /** The same changes as overrides for `set`, each with a layout that then works. */
  readonly remedies: readonly Remedy[];
  /** How many layouts the scenario's `design` block allows. */
  readonly layouts: number;
  /** The layouts that were tried, by depth, then spacing, then discharge. */
  readonly candidates: readonly Candidate[];
  /**
   * The bulb's size by Schwartzman and Zur's (1986) rule, for the best surface layout. Null where the rule does not
   * apply.
   */
  readonly schwartzmanZur: { readonly widthCm: number; readonly depthCm: number; readonly candidate: Candidate } | null;
  /** How the best layouts do in the random soils. Only with `samples`. */
  readonly uncertainty?: DesignOdds;
  /** What a user should know before trusting the figures, in sentences. */
  readonly warnings: readonly string[];
}

/** The best buried layout against the best on the surface. A saving below zero is a cost. */
interface Burial {
  /** `bestSurface` or, if the brief allows none, the best buried layout laid on the surface, with the limits that it breaks. */
  readonly surface: Candidate;
  readonly savesMmPerDay: number;
  /** Null unless the season follows the weather. */
  readonly savesMmPerSeason: number | null;
  readonly tie: boolean;
}

export interface Design {
  readonly scenario: Scenario;
  readonly brief: DesignBrief;
  readonly site: Site;
  readonly result: DesignAnswer;
  /** One for each candidate; and those that work, best first. */
  readonly trials: readonly Trial[];
  readonly ranking: readonly Trial[];
  /** The surface layout that burial is measured against. */
  readonly surface?: Trial;
  /** What ranked them. */
  readonly compare: Comparator;
  /** The best layout's settled cycle, on the finer grid. */
  readonly settled?: Simulation;
}

/** The trials that differ from a layout in this size at most, and in their flow and interval. */
export function inLineWith({ layout }: Trial, axis: 'depth' | 'spacing', trials: readonly Trial[]): Trial[] {
  const own = keyOf(placingOf(layout));
  return trials.filter((trial) => keyOf({ ...placingOf(trial.layout), [axis]: layout[axis] }) === own);
}

/** The cautions of a layout that the best has not, but for those that bear only on the work. */
export function furtherCautions({ cautions }: Candidate, best: Candidate): Caution[] {
  return cautions.filter((caution) => JUDGEMENT.cautions[caution] > 1 && !best.cautions.includes(caution));
}

export function workableAround(best: Trial, trials: readonly Trial[]): DesignAnswer['workable'] {
  const isSound = ({ candidate }: Trial): boolean =>
    candidate.feasible && furtherCautions(candidate, best.candidate).length === 0;
  const rangeOf = (axis: 'depth' | 'spacing'): Range => {
    const line = inLineWith(best, axis, trials);
    const sizesOf = (some: readonly Trial[]): number[] => some.map(({ layout }) => layout[axis]);
    const [own, sound] = [best.layout[axis], sizesOf(line.filter(isSound))];
    const unsound = sizesOf(line).filter((size) => !sound.includes(size));
    const joined = sound.filter((size) => !unsound.some((other) => (other - size) * (other - own) < 0));
    return [Math.min(...joined), Math.max(...joined)];
  };
  return { depthCm: rangeOf('depth'), spacingCm: rangeOf('spacing') };
}

export function countTies([best, ...others]: readonly Trial[], compare: Comparator): number {
  const tied = others.filter(
    ({ candidate }) => !['risk', 'water'].includes(compare(best.candidate, candidate).rule ?? ''),
  );
  return new Set([best, ...tied].map(({ layout }) => keyOf(placingOf(layout)))).size - 1;
}

export function burialOf(site: Site, surface: Candidate, buried: Candidate): Burial {
  // Where the water is given, what is saved is what the crop gets besides.
  const savesMmPerDay = site.brief.given.water
    ? (buried.mmPerDay?.transpired ?? 0) - (surface.mmPerDay?.transpired ?? 0)
    : surface.appliedMmPerDay - buried.appliedMmPerDay;
  const [above, below] = [surface, buried].map(({ season }) => season?.mm.irrigation);
  const waters = [surface, buried].map((each) => waterFor(each, site.brief.demandMet));
  return {
    surface,
    savesMmPerDay,
    savesMmPerSeason: followsWeather(site) && above !== undefined && below !== undefined ? above - below : null,
    tie: Math.max(...waters) <= (1 + JUDGEMENT.waterTie) * Math.min(...waters),
  };
}

/** Schwartzman and Zur (1986), in metres. It holds for a surface dripper on uniform soil, after one watering. */
export function schwartzmanZur({ layers }: Scenario, candidate?: Candidate): DesignAnswer['schwartzmanZur'] {
  if (!candidate || layers.length > 1 || candidate.barrier || candidate.layout !== 'single') return null;
  const discharge = candidate.litresPerHour / 1000;
  const volume = discharge * candidate.hours;
  const area = discharge / (layers[0].soil.ks / 100);
  return { widthCm: 182 * volume ** 0.22 * area ** 0.17, depthCm: 254 * volume ** 0.63 * area ** -0.45, candidate };
}

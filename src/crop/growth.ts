// FAO-56's dual crop coefficient (Allen et al. 1998, chapter 7). The equations' numbers are the book's.
import { interpolate } from '../numerics/interpolate';
import { coverFactor } from './cover';
import { COEFFICIENTS, KC_DRY, type Coefficient, type Crop } from './crop';

/** A crop's coefficients and root size at one time. */
export interface Growth {
  /** Potential rates, as multiples of reference ET. How far the surface has dried is the solver's to find. */
  readonly transpiration: number;
  /** The most that the field may evaporate as a whole, and that a wet part of it may. */
  readonly evaporation: number;
  readonly wetEvaporation: number;
  /** The roots' depth and reach, as a share of those in full growth. */
  readonly roots: number;
}

/** What is known of a day's weather. The rest is as in FAO-56's standard climate, with grass as the reference. */
export interface Climate {
  readonly reference?: 'grass' | 'alfalfa';
  /** m/s at 2 m. */
  readonly wind?: number;
  /** Per cent. */
  readonly minHumidity?: number;
}

const YEAR = 365 * 24;
/** Kc of wet bare soil (equation 72). */
const KC_WET = { grass: 1.2, alfalfa: 1 };
/** cm. */
const ALFALFA_HEIGHT = 50;
/** A lesser Kcb is not adjusted for the climate (equation 70). */
const LEAST_ADJUSTED = 0.45;
/** Drip wets the ground under the plants, so this share of the cover shades it (the note to equation 75). */
const SHADE_UNDER_DRIP = 2 / 3;
/** cm: the roots of a seedling or a transplant. */
const FIRST_ROOT_DEPTH = 15;
/** A perennial with a shorter cycle than this is mown, and grows again at once. */
const LONGEST_CUTTING = YEAR / 4;

/** When each stage ends, in hours from planting. */
export function stageEnds({ stages }: Crop): number[] {
  return stages.map((_, stage) => stages.slice(0, stage + 1).reduce((total, length) => total + length));
}

/** One for each of a crop's four stages. */
export type StageShares = readonly number[];

/** Hours into this year's growth, or this cutting's. */
function ageInCycle(crop: Crop, age: number): number {
  const season = stageEnds(crop)[3];
  const cycle = season < LONGEST_CUTTING ? season : Math.max(season, YEAR);
  return crop.habit === 'annual' ? age : age - cycle * Math.floor(age / cycle);
}

/** The share of the stage that a crop is in, so many hours into a run. Without a date of planting, that is mid-season. */
export function shareAt(
  crop: (Crop & { readonly planted?: number }) | undefined,
  shares: StageShares,
  hours: number,
): number {
  if (crop?.planted === undefined) return shares[2];
  const age = ageInCycle(crop, hours - crop.planted);
  return shares[stageEnds(crop).findIndex((end, stage) => age < end || stage === 3)];
}

/** From one planting, or one spring, to the end of its season. */
export function seasonLength(crop: Crop): number {
  const cycle = stageEnds(crop)[3];
  return crop.habit !== 'annual' && cycle < LONGEST_CUTTING ? cycle * Math.floor(YEAR / 2 / cycle) : cycle;
}

export function fullGrowth(crop: Crop, climate: Climate = {}): Growth {
  const kcbMid = coefficientIn(crop, 'kcbMid', climate);
  return withCoefficient(crop, kcbMid, kcbMid, climate, 1);
}

/** `age` is in hours from planting or, for a perennial, from the start of a year's growth. */
export function growthAt(crop: Crop, age: number, climate: Climate = {}): Growth {
  const { habit, rootDepth } = crop;
  const [initial, mid, end] = COEFFICIENTS.map((name) => coefficientIn(crop, name, climate));
  const ends = stageEnds(crop);
  const basal = (hours: number): number => interpolate(ends, [initial, mid, mid, end], hours);
  if (habit !== 'annual') {
    const hours = ageInCycle(crop, age);
    return withCoefficient(crop, hours < ends[3] ? basal(hours) : Math.min(initial, end), mid, climate, 1);
  }
  const roots = interpolate([0, ends[1]], [Math.min(1, FIRST_ROOT_DEPTH / rootDepth), 1], age);
  return withCoefficient(crop, age >= 0 && age < ends[3] ? basal(age) : 0, mid, climate, roots);
}

/** Without a crop, one coefficient gives the roots their share of reference ET, and the surface has the rest. */
export function plainGrowth(kc: number, { reference = 'grass' }: Climate = {}): Growth {
  const most = Math.max(KC_WET[reference], kc + 0.05);
  const wetEvaporation = (1 - SHADE_UNDER_DRIP * coverOf(kc, most, 0)) * most;
  return { transpiration: kc, evaporation: Math.max(0, 1 - kc), wetEvaporation, roots: 1 };
}

/** The climate adjustment to Kc of a crop so many cm tall (equations 70 and 72), within their limits. */
function climateAdjustment({ wind = 2, minHumidity = 45 }: Climate, height: number): number {
  const [u2, humidity] = [Math.min(6, Math.max(1, wind)), Math.min(80, Math.max(20, minHumidity))];
  return (0.04 * (u2 - 2) - 0.004 * (humidity - 45)) * (height / 300) ** 0.3;
}

/** The catalogue's Kcb is for grass, a standard climate and a usual cover. The user's own is for the field in hand. */
function coefficientIn(crop: Crop, name: Coefficient, climate: Climate): number {
  if (crop.ownCoefficients?.includes(name)) return crop[name];
  const isAdjusted = name !== 'kcbInitial' && crop[name] >= LEAST_ADJUSTED;
  const onGrass = crop[name] + (isAdjusted ? climateAdjustment(climate, crop.height) : 0);
  const covered = crop.cover === undefined ? onGrass : KC_DRY + (onGrass - KC_DRY) * coverFactor(crop, crop.cover);
  // Alfalfa's ET over grass's (equation 68).
  return climate.reference === 'alfalfa'
    ? covered / (KC_WET.grass + climateAdjustment(climate, ALFALFA_HEIGHT))
    : covered;
}

/** Equation 76. */
function coverOf(kcb: number, most: number, height: number): number {
  return Math.min(0.99, (Math.max(0, kcb - KC_DRY) / (most - KC_DRY)) ** (1 + height / 200));
}

/** The surface has the energy that the leaves do not use, as far as it lies open to the sky (equations 71 and 75). */
function withCoefficient(crop: Crop, kcb: number, kcbMid: number, climate: Climate, roots: number): Growth {
  const height = crop.height * Math.min(1, kcb / kcbMid);
  const wet = climate.reference === 'alfalfa' ? KC_WET.alfalfa : KC_WET.grass + climateAdjustment(climate, height);
  const most = Math.max(wet, kcb + 0.05);
  const inLeaf = kcb >= kcbMid ? 1 : kcb > KC_DRY ? (kcb - KC_DRY) / (kcbMid - KC_DRY) : 0;
  const cover = crop.cover === undefined ? coverOf(kcb, most, height) : Math.min(0.99, crop.cover * inLeaf);
  return {
    transpiration: kcb,
    evaporation: Math.min(most - kcb, (1 - cover) * most),
    wetEvaporation: (1 - SHADE_UNDER_DRIP * cover) * most,
    roots,
  };
}

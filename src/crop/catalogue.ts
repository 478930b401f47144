import { median } from 'd3-array';
import { fold } from '../input/spelling';
import { WILTING_HEAD } from '../soil/properties';
import { DAY } from '../units/constants';
import type { Crop, Stages } from './crop';
import { PUBLISHED, type PublishedCrop } from './published';

export interface CatalogueCrop extends Crop {
  readonly aliases: readonly string[];
  /** The values that come from `CROP_RULES`, for want of a published one. */
  readonly assumed: readonly ('stages' | 'h3')[];
}

/** The roots' reach from the lateral, over their depth: under drip they keep near the wetted strip. */
export const ROOT_SPREAD = 0.75;
/** Jarvis's critical stress index: uptake is unreduced while half of the roots are unstressed. */
export const COMPENSATION = 0.5;
/** Crops whose depletion fractions differ by no more than this are taken to share their h3. */
const LIKE_DEPLETION = 0.1;
/** Days: those of a usual vegetable, and FAO-56's for a deciduous orchard in California and for citrus. */
const USUAL_STAGES = {
  annual: [30, 40, 45, 20],
  deciduous: [30, 50, 130, 30],
  evergreen: [60, 90, 120, 95],
} as const;

export const CROP_RULES = [
  `A missing h3 is the median of the crops whose depletion fraction is within ${LIKE_DEPLETION} of this one's.`,
  "An annual's missing stages are those of a usual vegetable. A perennial has the orange's year or, if its Kcb starts at under half of its peak, a deciduous orchard's.",
  `Every crop has h4 = ${WILTING_HEAD} cm, a compensation of ${COMPENSATION}, and roots that reach ${ROOT_SPREAD} of their depth from the lateral; a sward's fill the field.`,
  'A missing salt tolerance is not guessed.',
] as const;

const ALIASES: Readonly<Record<string, readonly string[]>> = {
  pepper: ['bell pepper', 'sweet pepper', 'capsicum'],
  eggplant: ['aubergine', 'brinjal'],
  'sweet potato': ['kumara'],
  zucchini: ['courgette', 'summer squash', 'squash'],
  cantaloupe: ['melon', 'muskmelon', 'rockmelon'],
  'green bean': ['bean', 'snap bean', 'french bean'],
  maize: ['corn', 'field corn'],
  alfalfa: ['lucerne'],
  'turf (cool season)': ['turf', 'turfgrass', 'lawn', 'grass', 'cool-season turf'],
  'wine grape': ['grape', 'grapevine', 'vine', 'vineyard'],
  orange: ['citrus'],
  soybean: ['soya', 'soy', 'soya bean'],
  kiwifruit: ['kiwi'],
  'berries (bushes)': ['berry', 'blueberry', 'raspberry', 'blackberry', 'boysenberry', 'currant'],
  'turf (warm season)': ['warm-season turf', 'bermuda grass', 'bermuda', 'St Augustine grass', 'zoysia', 'kikuyu'],
};

const middle = (values: readonly (number | undefined)[]): number => median(values, (value) => value) ?? NaN;

function stageDaysOf([, habit, [kcbInitial, kcbMid], , days]: PublishedCrop): Stages {
  return days ?? USUAL_STAGES[habit === 'annual' ? 'annual' : kcbInitial < kcbMid / 2 ? 'deciduous' : 'evergreen'];
}

function h3Of([, , , , , , depletion, h3]: PublishedCrop): readonly number[] {
  const like = PUBLISHED.filter(([, , , , , , other]) => Math.abs(other - depletion) <= LIKE_DEPLETION + 1e-9);
  return h3 ?? [0, 1].map((index) => middle(like.map(([, , , , , , , known]) => known?.[index])));
}

function completed(published: PublishedCrop): CatalogueCrop {
  const [name, habit, [kcbInitial, kcbMid, kcbEnd], height, days, rootDepth, depletion, h3, salt] = published;
  const [initial, development, mid, late] = stageDaysOf(published).map((count) => count * DAY);
  const [h3High, h3Low] = h3Of(published);
  return {
    name,
    aliases: ALIASES[name] ?? [],
    habit,
    kcbInitial,
    kcbMid,
    kcbEnd,
    height,
    stages: [initial, development, mid, late],
    rootDepth,
    depletion,
    h3High,
    h3Low,
    h4: WILTING_HEAD,
    compensation: COMPENSATION,
    ...(salt && { saltThreshold: salt[0], saltSlope: salt[1] }),
    assumed: [...(days ? [] : (['stages'] as const)), ...(h3 ? [] : (['h3'] as const))],
  };
}

export const CROP_CATALOGUE: readonly CatalogueCrop[] = PUBLISHED.map(completed);

/** By its name or an alias, in any letter case, singular or plural. */
export function findCrop(name: string): CatalogueCrop | undefined {
  const typed = fold(name);
  const forms = [typed, typed.replace(/s$/, ''), typed.replace(/es$/, ''), typed.replace(/ies$/, 'y')];
  return CROP_CATALOGUE.find((crop) => [crop.name, ...crop.aliases].some((known) => forms.includes(fold(known))));
}

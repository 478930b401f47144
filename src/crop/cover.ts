// How much of the ground a crop covers, and what follows from it.
import { isWoody, type Crop } from './crop';

/** Allen and Pereira's (2009) ML: leaves transpire at most this many times what falls on the ground that they cover. */
const SHADE_MULTIPLIER = 1.5;
/** The cover that the catalogue's Kcb stands for. FAO-56 states it for citrus and olives; the others are assumed. */
const USUAL_COVER: Readonly<Record<string, number>> = { orange: 0.7, olive: 0.5, 'wine grape': 0.5 };
const [ORCHARD_COVER, FIELD_COVER] = [0.6, 0.8];
/** A tree's roots reach this many times as far from its row as its canopy does. An assumption. */
const ROOTS_PAST_CANOPY = 1.5;
/** Drip wets little of so wide a root zone, and trees thrive on that: this is their critical stress index. An assumption. */
export const TREE_COMPENSATION = 0.25;

export function usualCover(crop: Crop): number {
  return USUAL_COVER[crop.name] ?? (isWoody(crop) ? ORCHARD_COVER : crop.habit === 'sward' ? 1 : FIELD_COVER);
}

/** Allen and Pereira's (2009) Kd, their equation 10. */
function densityCoefficient(cover: number, height: number): number {
  return Math.min(1, SHADE_MULTIPLIER * cover, cover ** (1 / (1 + height / 100)));
}

/** The factor by which a cover scales the catalogue's Kcb − Kc min. */
export function coverFactor(crop: Crop, cover: number): number {
  return densityCoefficient(cover, crop.height) / densityCoefficient(usualCover(crop), crop.height);
}

/** How far the roots of trees or vines reach from their row, when rows are `apart`: never further than they are tall. */
export function treeRootReach(crop: Crop, apart: number): number {
  return Math.min(crop.height, (ROOTS_PAST_CANOPY * (crop.cover ?? usualCover(crop)) * apart) / 2);
}

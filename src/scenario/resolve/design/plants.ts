// What a design assumes of the plants and the soil, where its file says nothing.
import { ROOT_SPREAD } from '../../../crop/catalogue';
import { DEMANDS } from '../../../crop/feddes';
import { findSoil } from '../../../soil/catalogue';
import { WILTING_HEAD } from '../../../soil/properties';
import { ALTERED, TESTED } from '../../../soil/texture-class';
import { tidy } from '../../../units/quantity';
import type { DesignBrief, Layer, Roots, RootZone, ScenarioBody } from '../../scenario';
import type { WrittenDesign } from '../../schema/design';
import type { WrittenScenario } from '../../schema/file';
import { rootsOfCrop } from '../crop';
import type { Findings } from '../findings';
import { JUDGEMENT } from './judgement';
import { farmingOf } from './sizes';

type Field = Pick<ScenarioBody, 'crop' | 'roots' | 'bed'>;

/** A vegetable's Feddes parameters. With these h1 and h2, only saturated soil counts as waterlogged. */
const UNNAMED = {
  stress: { h1: 0, h2: -1, h3High: -450, h3Low: -600, h4: WILTING_HEAD, ...DEMANDS },
  compensation: 0.5,
};

/** In full growth: the crop's, or else those of unnamed plants that use `need`. */
export function grownRoots(written: WrittenScenario, { crop, roots, bed }: Field, need: number, zone: RootZone): Roots {
  if (crop && roots) {
    // Every field is a bed here, and in a bed a tree's roots reach further.
    const { radius, compensation = roots.compensation } = rootsOfCrop(crop, written, bed);
    return { ...roots, radius, compensation };
  }
  const { h1, h2 } = UNNAMED.stress;
  return {
    ...(roots ?? {
      depth: zone.bottom,
      radius: tidy(ROOT_SPREAD * zone.bottom),
      shape: 'tapered',
      peakDepth: zone.top,
    }),
    transpiration: need,
    overOwnArea: false,
    aeration: 'heads',
    stress: { ...(roots ?? UNNAMED).stress, h1, h2 },
    compensation: written.roots?.compensation ?? UNNAMED.compensation,
  };
}

export function establishmentOf(
  { establishment: given, germinate, youngPlantAge }: WrittenDesign,
  { crop }: Field,
  findings: Findings,
): Pick<DesignBrief, 'establishment' | 'youngPlantAge'> {
  const isUsual = crop !== undefined && (germinate || youngPlantAge !== undefined || farmingOf(crop) === 'vegetable');
  const establishment = given ?? (isUsual ? 'drip' : 'other');
  if (given === 'other' && germinate) {
    findings.refuse(['design', 'germinate'], 'has the drip start the crop, but establishment is "other". Keep one');
  } else if (given === 'drip' && !crop) {
    findings.refuse(['design', 'establishment'], 'needs a crop, for its young roots. Add one, as in "crop: tomato"');
  } else if (establishment === 'other' && youngPlantAge !== undefined) {
    findings.warn(['design', 'youngPlantAge'], 'has no effect unless the drip starts a crop');
  }
  if (!crop || establishment === 'other') return { establishment };
  return { establishment, youngPlantAge: youngPlantAge ?? JUDGEMENT.youngPlant.age * crop.stages[0] };
}

/** Whether a layer's Ks is the user's own, and not a catalogue's or an estimate from a soil test. */
export function isMeasured({ label, soil }: Layer): boolean {
  return !label.includes(TESTED) && findSoil(label.replace(ALTERED, ''))?.soil.ks !== soil.ks;
}

import { ROOT_SPREAD } from '../../crop/catalogue';
import { TREE_COMPENSATION, treeRootReach } from '../../crop/cover';
import { COEFFICIENTS, isWoody } from '../../crop/crop';
import { DAY } from '../../units/constants';
import { countLines } from '../bed';
import type { Bed, Planting } from '../scenario';
import type { WrittenCrop } from '../schema/crop';
import type { WrittenScenario } from '../schema/file';
import type { WrittenRoots } from '../schema/roots';
import type { Findings } from './findings';

/** A run starts on the day of planting, unless the weather says when it starts. */
function plantingHour({ planted }: WrittenCrop, { weather }: WrittenScenario): number | undefined {
  if (!planted) return undefined;
  const start = (weather?.records && weather.recordsFrom?.start) ?? weather?.start;
  return 'hours' in planted ? planted.hours : DAY * (planted.day - (start ?? planted.day));
}

/** The catalogue's crop, with the values that the file gives in place of its own. */
export function resolveCrop(crop: WrittenCrop, written: WrittenScenario, findings: Findings): Planting {
  const { name: known, stages = known.stages } = crop;
  if (stages.length !== 4) {
    const message = `has ${stages.length} lengths. Give four: initial, development, mid-season and late, as in [30 d, 40 d, 45 d, 30 d]`;
    findings.refuse(['crop', 'stages'], message);
  }
  const [initial, development, mid, late] = stages.length === 4 ? stages : known.stages;
  const planted = plantingHour(crop, written);
  const { saltThreshold = known.saltThreshold, saltSlope = known.saltSlope } = crop;
  if ((saltThreshold === undefined) !== (saltSlope === undefined)) {
    const message = `is missing, and the catalogue has none for ${known.name}. Give both, as in saltThreshold: 2.5 dS/m, saltSlope: 9.9 %`;
    findings.refuse(['crop', saltSlope === undefined ? 'saltSlope' : 'saltThreshold'], message);
  }
  const ownCoefficients = COEFFICIENTS.filter((name) => crop[name] !== undefined);
  const resolved: Planting = {
    name: known.name,
    habit: crop.habit ?? known.habit,
    kcbInitial: crop.kcbInitial ?? known.kcbInitial,
    kcbMid: crop.kcbMid ?? known.kcbMid,
    kcbEnd: crop.kcbEnd ?? known.kcbEnd,
    ...(ownCoefficients.length > 0 && { ownCoefficients }),
    height: crop.height ?? known.height,
    ...(crop.cover !== undefined && { cover: crop.cover }),
    stages: [initial, development, mid, late],
    rootDepth: written.roots?.depth ?? crop.rootDepth ?? known.rootDepth,
    depletion: crop.depletion ?? known.depletion,
    h3High: crop.h3High ?? known.h3High,
    h3Low: crop.h3Low ?? known.h3Low,
    h4: crop.h4 ?? known.h4,
    compensation: crop.compensation ?? known.compensation,
    ...(saltThreshold !== undefined && { saltThreshold, saltSlope }),
    ...(planted !== undefined && { planted }),
  };
  for (const key of ['h3High', 'h3Low'] as const) {
    if (resolved[key] >= resolved.h4) continue;
    findings.refuse(
      ['crop', crop[key] === undefined ? 'h4' : key],
      `h4 (${resolved.h4} cm) must be drier than ${key} (${resolved[key]} cm)`,
    );
  }
  return resolved;
}

/** The crop's roots in full growth, as `roots` would give them. What `roots` does give takes their place. */
export function rootsOfCrop(planting: Planting, { crop, roots }: WrittenScenario, bed?: Bed): WrittenRoots {
  const { habit, rootDepth } = planting;
  const isOrchard = bed !== undefined && isWoody(planting);
  const ofTrees = isOrchard ? treeRootReach(planting, bed.spacing / countLines(bed.rows, bed.spacing)) : 0;
  const usualRadius = habit === 'sward' ? undefined : Math.max(ROOT_SPREAD * rootDepth, ofTrees);
  const radius = roots?.radius ?? crop?.rootRadius ?? usualRadius;
  const hasTreeRoots = radius === ofTrees && crop?.compensation === undefined;
  const compensation = hasTreeRoots ? TREE_COMPENSATION : planting.compensation;
  return { ...roots, depth: rootDepth, radius, compensation: roots?.compensation ?? compensation };
}

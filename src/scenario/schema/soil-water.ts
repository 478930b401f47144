// The keys that give a soil by its field capacity and wilting point.
import type * as z from 'zod';
import { fourFigures } from '../../input/quote';
import { soilModel, waterContentAt } from '../../soil/model';
import type { WaterHeld } from '../../soil/parameters';
import { FIELD_CAPACITY_HEAD, WILTING_HEAD } from '../../soil/properties';
import { type CurvedSoil, holdingWater, holdingWaterAndPorosity } from '../../soil/water-held';
import { reject } from './structure';
import { positive, waterContent } from './values';

/** The porosities of mineral soils, from a compacted sand to a swelling clay. */
const POROSITY = { least: 0.25, most: 0.7 };
/** A smaller change in θs is within what a laboratory measures. */
const NOTABLE = 0.01;
/** cm/d. Soil that drains as fast as a crop transpires is not at field capacity in a grower's sense. */
const FAST_DRAINAGE = 0.5;

export const waterHeldKeys = {
  fieldCapacity: waterContent(positive)
    .optional()
    .describe(`Water content at ${FIELD_CAPACITY_HEAD} cm of head. It needs a texture or a soil test beside it.`),
  wiltingPoint: waterContent(positive).optional().describe(`Water content at ${WILTING_HEAD} cm of head.`),
};

export function givesWaterHeld({ fieldCapacity, wiltingPoint }: Partial<WaterHeld>): boolean {
  return fieldCapacity !== undefined || wiltingPoint !== undefined;
}

const rounded = (value: number): number => Number(value.toPrecision(3));

/** `written` names the parameters that the file gives beside the two water contents. They are all kept. */
export function soilHolding(
  soil: CurvedSoil,
  given: Partial<WaterHeld>,
  written: readonly string[],
  context: z.core.ParsePayload,
): { soil: CurvedSoil; notes: string[] } {
  const refuse = (key: string, message: string): never => reject(context, message, [key]);
  const own = (head: number): number => waterContentAt(soilModel(soil), head);
  const { fieldCapacity = own(FIELD_CAPACITY_HEAD), wiltingPoint = own(WILTING_HEAD) } = given;
  const holds = { fieldCapacity, wiltingPoint };
  const missing = (['fieldCapacity', 'wiltingPoint'] as const).find((key) => given[key] === undefined);
  const notes = missing ? [`${missing} is not given, so the texture's ${rounded(holds[missing])} is assumed`] : [];
  if (wiltingPoint >= fieldCapacity) {
    return missing
      ? refuse(
          missing,
          `is missing, and the texture's ${rounded(holds[missing])} would leave no available water. Give both`,
        )
      : refuse(
          'wiltingPoint',
          `${wiltingPoint} must be below fieldCapacity, which is ${fieldCapacity}. Are the two swapped?`,
        );
  }
  const [index, scale] = soil.model === 'Brooks-Corey' ? ['lambda', 'airEntry'] : ['n', 'alpha'];
  const [hasThetaR, hasThetaS, hasIndex, hasScale] = ['thetaR', 'thetaS', index, scale].map((key) =>
    written.includes(key),
  );
  if (hasThetaS && soil.thetaS <= fieldCapacity)
    return refuse('thetaS', `${soil.thetaS} must be above fieldCapacity, which is ${rounded(fieldCapacity)}`);
  if (hasThetaR && soil.thetaR >= wiltingPoint)
    return refuse('thetaR', `${soil.thetaR} must be below wiltingPoint, which is ${rounded(wiltingPoint)}`);
  if (hasThetaR && hasIndex)
    return refuse(
      index,
      `cannot go with thetaR here: fieldCapacity and wiltingPoint set each from the other. Leave one out`,
    );

  const kept = hasIndex ? 'index' : hasThetaR ? 'thetaR' : undefined;
  const held = (hasThetaS && !hasScale ? holdingWaterAndPorosity : holdingWater)({ ...soil, holds }, kept);
  const pair = `${rounded(fieldCapacity)} at field capacity and ${rounded(wiltingPoint)} at the wilting point`;
  const moved = Math.abs(held.thetaS - soil.thetaS);
  const unmet =
    !(held.thetaR >= 0) || (hasThetaR && Math.abs(held.thetaR - soil.thetaR) > 1e-4)
      ? hasIndex
        ? index
        : hasThetaR
          ? 'thetaR'
          : 'wiltingPoint'
      : hasThetaS && moved > 1e-4 && 'thetaS';
  if (unmet === 'wiltingPoint') return refuse(unmet, `no soil holds ${pair}. Check the two`);
  if (unmet)
    return refuse(unmet, `no curve with this ${unmet}${hasScale ? ` and ${scale}` : ''} holds ${pair}. Leave it out`);
  if (!hasThetaS && !(held.thetaS >= POROSITY.least && held.thetaS <= POROSITY.most)) {
    const other = held.thetaS > POROSITY.most ? 'finer' : 'coarser';
    return refuse(
      'fieldCapacity',
      `to hold ${pair}, this texture would need a porosity of ${rounded(held.thetaS)}. Check that both are by volume, not by mass; name a ${other} texture; or give thetaS`,
    );
  }
  if (moved > NOTABLE)
    notes.push(
      `to hold ${pair}, thetaS is ${rounded(held.thetaS)}, and not the texture's ${rounded(soil.thetaS)}. Give thetaS if you know it`,
    );
  const [before, after] = [soil, held].map(describeScale);
  if (before !== after)
    notes.push(`to hold ${pair} with this thetaS, ${scale} is ${after}, and not the texture's ${before}`);
  const drainage = 24 * soilModel(held).conductivity(FIELD_CAPACITY_HEAD);
  if (drainage > FAST_DRAINAGE)
    notes.push(
      `at its field capacity this soil still drains ${rounded(10 * drainage)} mm/d, so it will settle drier. Give a smaller ks, or name the texture from another catalogue`,
    );
  return { soil: held, notes };
}

function describeScale(soil: CurvedSoil): string {
  return soil.model === 'Brooks-Corey'
    ? `${fourFigures(rounded(soil.airEntry))} cm`
    : `${fourFigures(rounded(soil.alpha))} 1/cm`;
}

import { soilModel, waterContentAt } from '../../soil/model';
import type { SoilParameters } from '../../soil/parameters';
import { availableWater, FIELD_CAPACITY_HEAD, WILTING_HEAD } from '../../soil/properties';
import type { Findings } from './findings';
import { fourFigures } from '../../input/quote';
import type { Layer, ScenarioBody } from '../scenario';
import type { WrittenLayer } from '../schema/soil';

/** Coarser than gravel: most often an α per metre that was typed per centimetre. */
const SUSPECT_ALPHA = 1;
/** cm. A table that starts drier than this has probably missed the largest pores. */
const NEARLY_SATURATED = -1;
/** cm. Bands that repeat over more than this are not thin beside a bulb. */
const THICKEST_REPEAT = 10;
/** cm. A soil test from a layer that ends within the ploughed depth counts as topsoil. */
const PLOUGH_DEPTH = 30;
/** cm³/cm³. Under 2 mm in 10 cm of soil: half of a crop's day. */
const SCANT_WATER = 0.02;

export function resolveLayers(written: readonly WrittenLayer[], findings: Findings): Layer[] {
  if (written.length === 0) findings.refuse(['soil'], 'has no layers. Give a texture such as "sandy loam"');
  let above = 0;
  return written.map(({ to, soil: given }, index) => {
    const isLast = index === written.length - 1;
    const isTopsoil = index === 0 || (to ?? Infinity) <= PLOUGH_DEPTH;
    const { label, soil, notes = [] } = isTopsoil ? given : (given.asSubsoil ?? given);
    for (const note of notes) findings.warn(written.length > 1 ? ['soil', index] : ['soil'], note);
    if (to === undefined && !isLast) {
      findings.refuse(['soil', index, 'to'], 'is missing. Every layer but the last needs the depth of its base');
    } else if (to !== undefined && to <= above) {
      findings.refuse(
        ['soil', index, 'to'],
        `${to} cm is not below the layer before, which ends at ${above} cm. List layers from the top down, each with the depth of its base, not its thickness`,
      );
    }
    above = to ?? above;
    for (const doubt of doubtsAbout(soil)) findings.warn(['soil'], doubt);
    return { to: isLast ? Infinity : (to ?? above), label, soil };
  });
}

/** Roots in such a soil live from one watering to the next, and a start at field capacity is as good as dry. */
export function checkAvailableWater({ layers, roots }: ScenarioBody, findings: Findings): void {
  const rooted = layers.filter((_, index) => roots && (layers[index - 1]?.to ?? 0) < roots.depth);
  const index = rooted.findIndex(({ soil }) => availableWater(soilModel(soil)) < SCANT_WATER);
  if (index < 0) return;
  const { label, soil } = layers[index];
  const [wet, dry] = [FIELD_CAPACITY_HEAD, WILTING_HEAD].map((head) =>
    waterContentAt(soilModel(soil), head).toFixed(3),
  );
  findings.warn(
    layers.length > 1 ? ['soil', index] : ['soil'],
    `${label} holds almost no available water: ${wet} at field capacity, against ${dry} at the wilting point. ` +
      'Most field soils hold more. Give your own fieldCapacity and wiltingPoint beside the texture',
  );
}

function doubtsAbout(soil: SoilParameters): string[] {
  if ('alpha' in soil && soil.alpha > SUSPECT_ALPHA) {
    return [`alpha is ${fourFigures(soil.alpha)} 1/cm, far above any sand's; check that it was not meant in 1/m`];
  }
  if (soil.model === 'table' && soil.points[0].head < NEARLY_SATURATED) {
    return [
      `the table's wettest point, at ${fourFigures(soil.points[0].head)} cm, is taken as saturated. If the soil holds or conducts more than that, give thetaS and ks`,
    ];
  }
  if (soil.model !== 'bands') return [];
  const doubts = soil.bands.flatMap((band) => doubtsAbout(band.soil));
  const repeat = soil.bands.reduce((total, { thickness }) => total + thickness, 0);
  if (repeat > THICKEST_REPEAT) {
    doubts.push(`the bands repeat every ${fourFigures(repeat)} cm, too thick to act as one soil. Enter them as layers`);
  }
  return doubts;
}

import * as z from 'zod';
import { InputError } from '../../input/input-error';
import { valueAt } from '../../input/spelling';
import { DEFAULTS } from '../defaults';
import { about } from './notes';
import { bedSchema } from './bed';
import { cropSchema } from './crop';
import { designSchema } from './design';
import { bottomSchema, sideSchema } from './edges';
import { emittersSchema } from './emitters';
import { fitSchema } from './fit';
import { initialSchema } from './initial';
import { lateralSchema } from './lateral';
import { reportSchema } from './report';
import { rootsSchema } from './roots';
import { sensorsSchema } from './sensors';
import { schedulingSchema } from './scheduling';
import { soilSchema } from './soil';
import { salinitySchema, solutesSchema } from './solutes';
import { choice, reject, section, unexpected } from './structure';
import { surfaceSchema } from './surface';
import { uncertaintySchema } from './uncertainty';
import { depth, notNegative, plainNumber, positive, quantity, scalar, withinReach } from './values';
import { ksVariationSchema } from './variation';
import { weatherSchema } from './weather';

const VERSION = 1;
const LONGEST_NAME = 200;

function readName(input: unknown): string {
  if (typeof input === 'object') throw new InputError(`${unexpected(input, 'text')}. Put the name in quotes`);
  const name = String(input)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (name.length > LONGEST_NAME) throw new InputError(`has ${name.length} characters; the limit is ${LONGEST_NAME}`);
  return name;
}

const extent = quantity('length', positive, withinReach).optional();

const domain = section(
  {
    width: extent.describe(
      'The radius or, for a line or a row, half the distance between laterals or beds. A row needs it, or `bed.spacing`.',
    ),
    depth: extent.describe('Depth of the bottom.'),
    cell: extent.meta(about('Side of a cell, for an even grid.', 'a graded grid')),
  },
  '{ width: 60 cm, depth: 100 cm, cell: 1 cm }',
);

const barrier = section(
  {
    depth: depth().describe('Depth of the sheet.'),
    width: quantity('length', notNegative, withinReach).describe('Full width, or diameter.'),
  },
  '{ depth: 40 cm, width: 50 cm }',
);

const file = section(
  {
    version: plainNumber((version) => (version === VERSION ? undefined : `must be ${VERSION}`))
      .optional()
      .meta(about('Version of the file format.', VERSION)),
    name: scalar('text', readName).optional().meta(about('Title of tables and pictures.', "the file's name")),
    geometry: choice(['axisymmetric', 'planar', 'row'])
      .optional()
      .meta(
        about('One dripper, a lateral as a line source, or a row of drippers whose bulbs merge.', DEFAULTS.geometry),
      ),
    domain: domain
      .optional()
      .describe(
        'The block of soil that is simulated. Sizes that are left out are chosen to fit the bulb. Rain and ET are rates per unit of ground, so their volumes grow with the width.',
      ),
    bed: bedSchema
      .optional()
      .describe('Where laterals and plants stand. The geometry becomes `row`, unless it is given as `planar`.'),
    soil: soilSchema.describe("A texture's name, the keys of one soil, or a list of layers from the top down."),
    ksVariation: ksVariationSchema.optional().describe('Makes Ks vary within the soil, as a log-normal random field.'),
    initial: initialSchema
      .optional()
      .meta(
        about(
          'Moisture at the start: `field capacity`, or one of the first four keys. For a profile, list depths from the top down, each with a `head` or a `waterContent`.',
          `the head at which the top layer is ${100 * DEFAULTS.depletion} % depleted`,
        ),
      ),
    emitters: emittersSchema
      .optional()
      .describe(
        'Where and when water enters. Each entry is laid along every lateral, so two make one lateral above another. An entry needs a `schedule`, a `refill`, a `trigger` or a `log`.',
      ),
    lateral: lateralSchema
      .optional()
      .describe(
        "The pipe, for working out how evenly it waters. The soil is still simulated with the emitter's `discharge`.",
      ),
    barrier: barrier.optional().describe('A flat, impermeable sheet, centred under each lateral or dripper.'),
    surface: surfaceSchema.optional().describe('Evaporation, rain and ponding at the surface.'),
    crop: cropSchema
      .optional()
      .describe(
        'A crop supplies the roots, and splits reference ET into transpiration and evaporation. Its name alone is enough; the other keys replace the values that `dripfront crops` prints.',
      ),
    roots: rootsSchema
      .optional()
      .describe("A root zone that takes up water. Beside a `crop`, each key replaces the crop's value."),
    weather: weatherSchema
      .optional()
      .meta(
        about(
          'Reference evapotranspiration (ET) and rain. Give `et`, `months`, `file` or `records`.',
          `${DEFAULTS.etMmPerDay} mm/d, with a crop`,
        ),
      ),
    solutes: solutesSchema.optional().describe('Fertilisers or tracers that the water carries.'),
    salinity: salinitySchema.optional().describe('Salt, as electrical conductivity (EC). Roots leave it behind.'),
    bottom: bottomSchema
      .optional()
      .meta(
        about(
          'The lower edge: `free drainage`, `no flow`, `seepage face` (water leaves only saturated soil), or a held head. Give `domain.depth` with any but the first.',
          DEFAULTS.bottom,
        ),
      ),
    side: sideSchema
      .optional()
      .meta(
        about(
          'The outer edge: `no flow`, or one of these keys together with `domain.width`. A row or a bed is always closed.',
          DEFAULTS.side,
        ),
      ),
    uncertainty: uncertaintySchema
      .optional()
      .describe(
        'The soils that `--samples` draws: one entry for all layers, or one for each. A soil given by parameters needs ranges, as in `ks: [40 cm/d, 150 cm/d]`.',
      ),
    design: designSchema
      .optional()
      .describe(
        "The question for `dripfront design`. The file's emitters, geometry, `domain.width` and `side` are not used.",
      ),
    sensors: sensorsSchema.optional().describe("A logger's readings, to compare with a run or to fit the soil to."),
    scheduling: schedulingSchema
      .optional()
      .describe(
        "The question for `dripfront schedule`. The file's weather and emitters say what happened before `from`.",
      ),
    fit: fitSchema
      .optional()
      .describe('The settings of `dripfront fit`, for use in the app or in place of the flags of the same names.'),
    report: reportSchema.optional().describe('What to report, and when.'),
  },
  '"soil: sandy loam" and "emitters:", each on its own line',
  {
    et: 'Put it under design, as in design: { et: 6 mm/d, lateralSpacing: 1.5 m }, or under weather',
    lateralSpacing: 'Give it as bed.spacing, as in bed: { spacing: 1.5 m }',
    bedWidth: 'Give the distance from the middle of one bed to the middle of the next as bed.spacing',
    mulch: 'Put it under bed, as in bed: { spacing: 1.2 m, mulch: 70 cm }',
    laterals: 'Put them under bed, as in bed: { spacing: 1 m, laterals: { count: 2, apart: 35 cm } }',
  },
);

/** The one schema: each key on its own, in cm and hours. A newer file is refused before its new keys can confuse. */
export const scenarioSchema = z.preprocess((input, context) => {
  const version = valueAt(input, 'version');
  if (typeof version === 'object' || !(Number(version) > VERSION)) return input;
  const message = `this file is version ${Number(version)}, but this Dripfront reads version ${VERSION}. Update Dripfront`;
  return reject(context, message, ['version']);
}, file);

export type WrittenScenario = z.output<typeof file>;

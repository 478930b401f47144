import type * as z from 'zod';
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { DEMANDS, FEDDES_CROP_NAMES, type FeddesCrop } from '../../crop/feddes';
import { didYouMean, fold } from '../../input/spelling';
import { DEFAULTS } from '../defaults';
import { about } from './notes';
import { choice, section, suggesting } from './structure';
import { boundaryHead, demand, depth, positive, quantity, scalar, share, suction, withinReach } from './values';

const OTHER_NAMES = new Map<string, FeddesCrop>([
  ['corn', 'maize'],
  ['potatoes', 'potato'],
]);

function readCrop(input: unknown): FeddesCrop {
  const name = typeof input === 'string' ? input : '';
  const crop = FEDDES_CROP_NAMES.find((candidate) => candidate === fold(name)) ?? OTHER_NAMES.get(fold(name));
  if (crop) return crop;
  throw new InputError(
    `unknown crop ${quote(input)}.${didYouMean(name, FEDDES_CROP_NAMES)} The crops are ${FEDDES_CROP_NAMES.join(', ')}; for another, give its heads under stress`,
  );
}

const stress = section(
  {
    h1: boundaryHead().optional().describe('Roots lack air and take nothing in soil wetter than this.'),
    h2: boundaryHead().optional().describe('Uptake is full from this head down to h3.'),
    h3: suction().optional().describe('Sets both `h3High` and `h3Low`.'),
    h3High: suction().optional().describe('Uptake falls in soil drier than this, at high demand.'),
    h3Low: suction().optional().describe('Uptake falls in soil drier than this, at low demand.'),
    h4: suction().optional().describe('Uptake stops in soil this dry.'),
    highDemand: demand().optional().meta(about('The transpiration that counts as high demand.', DEMANDS.highDemand)),
    lowDemand: demand().optional().meta(about('The transpiration that counts as low demand.', DEMANDS.lowDemand)),
  },
  '{ h3: -400 cm, h4: -8000 cm }',
);

export const rootsSchema = section(
  {
    crop: scalar('a crop', readCrop)
      .meta(suggesting(FEDDES_CROP_NAMES))
      .optional()
      .meta(about("Takes the stress heads of one of the SWAP model's example crops.", DEFAULTS.roots.crop)),
    depth: quantity('length', positive, withinReach)
      .optional()
      .describe('Depth of the roots. Required without a crop.'),
    radius: quantity('length', positive, withinReach)
      .optional()
      .meta(about('How far the roots reach sideways.', "the domain's width")),
    transpiration: demand().optional().describe('Potential transpiration. Required without a crop or weather.'),
    shape: choice(['tapered', 'uniform'])
      .optional()
      .meta(about('Tapered roots thin out linearly to their edges.', DEFAULTS.roots.shape)),
    peakDepth: depth().optional().meta(about('Depth at which tapered roots are densest.', 0)),
    compensation: share()
      .optional()
      .meta(about('The critical stress index, as for a crop; 100 % is no compensation.', DEFAULTS.roots.compensation)),
    stress: stress
      .optional()
      .describe(
        "Feddes's water stress function. A catalogue crop's waterlogging is judged by the soil's air instead, unless `h1`, `h2` or `roots.crop` is given.",
      ),
  },
  '{ crop: maize, depth: 50 cm, radius: 40 cm, transpiration: 4 mm/d }',
);

export type WrittenRoots = z.output<typeof rootsSchema>;

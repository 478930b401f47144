import { DEMANDS, type FeddesStress, FEDDES_CROPS } from '../../crop/feddes';
import { TO_MM_PER_DAY } from '../../units/constants';
import { DEFAULTS } from '../defaults';
import { rootsOfCrop } from './crop';
import type { Findings } from './findings';
import { fourFigures } from '../../input/quote';
import type { Domain, Planting, Roots, ScenarioBody } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import type { WrittenRoots } from '../schema/roots';

/** Each pair is wetter, drier. */
const HEAD_ORDER = [
  ['h1', 'h2'],
  ['h2', 'h3High'],
  ['h2', 'h3Low'],
  ['h3High', 'h4'],
  ['h3Low', 'h4'],
] as const;

function headsOf({ h3High, h3Low, h4 }: Planting): FeddesStress {
  return { h1: 0, h2: 0, h3High, h3Low, h4, ...DEMANDS };
}

function resolveStress(
  { crop, stress: written }: WrittenRoots,
  planting: Planting | undefined,
  findings: Findings,
): FeddesStress {
  if (!crop && !written && !planting)
    findings.warn(['roots', 'crop'], `not given, so the roots respond to stress as ${DEFAULTS.roots.crop}`);
  const { h3, ...singly } = written ?? {};
  const given: Partial<FeddesStress> = Object.fromEntries(
    Object.entries(singly).filter(([, value]) => value !== undefined),
  );
  const usual = planting && !crop ? headsOf(planting) : FEDDES_CROPS[crop ?? DEFAULTS.roots.crop];
  const stress = { ...usual, ...(h3 !== undefined && { h3High: h3, h3Low: h3 }), ...given };

  const keyOf = (key: keyof FeddesStress): string =>
    h3 !== undefined && key.startsWith('h3') && !(key in given) ? 'h3' : key;
  const isWritten = (key: keyof FeddesStress): boolean => key in given || keyOf(key) === 'h3';
  const named = (key: keyof FeddesStress, value: string): string =>
    `${isWritten(key) ? '' : `${crop ?? planting?.name ?? DEFAULTS.roots.crop}'s `}${keyOf(key)} (${value})`;

  const misfit = HEAD_ORDER.find(([wet, dry]) => stress[wet] < stress[dry]);
  if (misfit) {
    const [wet, dry] = misfit.map((key) => named(key, `${fourFigures(stress[key])} cm`));
    const path = ['roots', 'stress', keyOf(misfit[isWritten(misfit[1]) ? 1 : 0])];
    findings.refuse(path, `${dry} must be drier than ${wet}. The heads fall in the order h1, h2, h3, h4`);
  }
  if (stress.highDemand <= stress.lowDemand) {
    const [high, low] = (['highDemand', 'lowDemand'] as const).map((key) =>
      named(key, `${fourFigures(stress[key] * TO_MM_PER_DAY)} mm/d`),
    );
    findings.refuse(
      ['roots', 'stress', isWritten('highDemand') ? 'highDemand' : 'lowDemand'],
      `${high} must exceed ${low}`,
    );
  }
  return stress;
}

function checkReach({ depth = 0, radius }: WrittenRoots, domain: Partial<Domain>, findings: Findings): void {
  for (const [key, reach, side] of [
    ['depth', depth, 'depth'],
    ['radius', radius ?? 0, 'width'],
  ] as const) {
    if (reach <= (domain[side] ?? Infinity)) continue;
    const message = `${reach} cm reaches outside the domain, whose ${side} is ${domain[side]} cm; the roots inside take the whole demand`;
    findings.warn(['roots', key], message);
  }
}

export function resolveRoots(
  scenario: WrittenScenario,
  crop: Planting | undefined,
  { domain, bed }: Pick<ScenarioBody, 'domain' | 'bed'>,
  findings: Findings,
): Roots | undefined {
  const written = crop ? rootsOfCrop(crop, scenario, bed) : scenario.roots;
  if (!written) return undefined;
  const { depth = NaN, radius, transpiration = 0, peakDepth = 0 } = written;
  const { shape = DEFAULTS.roots.shape, compensation = DEFAULTS.roots.compensation } = written;
  if (written.depth === undefined)
    findings.refuse(['roots', 'depth'], 'is missing. Give a length, such as 50 cm, or add a crop');
  if (shape === 'uniform' && peakDepth > 0) {
    findings.warn(['roots', 'peakDepth'], 'has no effect on uniform roots');
  } else if (peakDepth >= depth) {
    findings.refuse(['roots', 'peakDepth'], `${peakDepth} cm is not inside the root zone. Give less than ${depth} cm`);
  }
  const overOwnArea = !crop && radius !== undefined && domain.width === undefined;
  if (overOwnArea) {
    const message = `without domain.width, transpiration is taken over the root zone's own area, out to ${radius} cm. Give domain.width for the area that each plant has`;
    findings.warn(['roots', 'radius'], message);
  }
  // A crop's roots meet the next row's, which is no cause for a warning.
  checkReach({ depth, radius: scenario.roots?.radius }, domain, findings);
  const stress = resolveStress(written, crop, findings);
  const hasWetHeads = !crop || written.crop || written.stress?.h1 !== undefined || written.stress?.h2 !== undefined;
  return {
    depth,
    ...(radius !== undefined && { radius }),
    shape,
    peakDepth,
    transpiration,
    overOwnArea,
    stress,
    aeration: hasWetHeads ? 'heads' : 'pores',
    compensation,
  };
}

import type { Leaching } from '../../studies/design/candidate';
import type { Design } from '../../studies/design/answer';
import { fixed } from '../text/numbers';
import type { Units } from '../text/units';
import { depthOfWater, percent } from './amounts';

function adviceOf(
  { extraShare, extraMm, enough, relativeYield, relativeYieldWithout }: Leaching,
  units: Units,
): string {
  if (relativeYield === null || relativeYieldWithout === null) return '';
  const cautious = 'That is a cautious figure, since the simulated roots do not grow away from salt.';
  if (extraShare === 0) return `With no extra water for leaching, the relative yield is ${percent(relativeYield)}.`;
  const leached = `The run time includes ${percent(extraShare)} for leaching, or ${depthOfWater(extraMm, units)} in the season.`;
  return enough
    ? `${leached} The relative yield is then ${percent(relativeYield)}, against ${percent(relativeYieldWithout)} without it. ${cautious}`
    : `${leached} Even that is not enough: the relative yield is ${percent(relativeYield)}. Try fresher water or a hardier crop.`;
}

/** What salt asks of the best layout, and of the best of the other kind. Empty without salinity. */
export function describeLeaching(
  { brief, result: { best, bestSurface, bestBuried } }: Design,
  units: Units = brief.units,
): string {
  if (!best?.leaching) return '';
  const other = best.depthCm > 0 ? bestSurface : bestBuried;
  const seedRow = ({ seedRowEceDsPerM }: Leaching): string => `${fixed(seedRowEceDsPerM, 1)} dS/m`;
  const yieldOf = ({ relativeYield }: Leaching): string =>
    relativeYield === null ? '' : `a relative yield of ${percent(relativeYield)}, and `;
  return [
    adviceOf(best.leaching, units),
    `At harvest the seed row's ECe is ${seedRow(best.leaching)}.`,
    other?.leaching &&
      `The best ${other.depthCm > 0 ? 'buried' : 'surface'} layout has ${yieldOf(other.leaching)}a seed-row ECe of ${seedRow(other.leaching)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

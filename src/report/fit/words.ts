import type { Fit, GroupedFit } from '../../studies/fit/fit-table';
import type { Extent } from '../../studies/fit/table/front-points';
import type { FrontFit } from '../../studies/fit/fronts';
import type { Estimate } from '../../studies/fit/least-squares';
import type { RetentionFit } from '../../studies/fit/retention';
import { counted } from '../text/words';
import { failuresOf, sensorsHeadline, sensorsVerdict } from './sensors';
import { written } from './soil';
import { fixed, significant } from '../text/numbers';
import { show, showDigits, UNITS, type Units } from '../text/units';

export const EXTENT_NAMES: Record<Extent, string> = {
  width: 'full width',
  radius: 'radius',
  surfaceWidth: 'width at the surface',
  surfaceRadius: 'radius at the surface',
  depth: 'depth of the bottom',
  top: 'depth of the top',
};

/** An interval that reaches further either way says no more than the soil's texture does. */
const LOOSE_FACTOR = 3;
const TIGHT_FACTOR = 1.5;
const LOOSE_WATER_CONTENT = 0.1;
const STRONG_CORRELATION = 0.9;
/** A laboratory measures water content to about 0.01. */
const POOR_RETENTION_RMSE = 0.025;
/** Below this, the curve says little more than the mean does. */
const POOR_R_SQUARED = 0.75;
/** In measurement errors. */
const POOR_FRONT_RMSE = 2.5;

/** Whether the data fix a parameter well enough to use it on its own. */
export function isPinned(estimate: Estimate & { readonly factor?: number; readonly looseFactor?: number }): boolean {
  const { name, interval, factor, looseFactor = LOOSE_FACTOR } = estimate;
  if (!interval) return false;
  if (factor !== undefined) return factor <= looseFactor;
  const [low, high] = name === 'n' ? interval.map((n) => n - 1) : interval;
  if (name === 'thetaR' || name === 'thetaS') return high - low <= 2 * LOOSE_WATER_CONTENT;
  return Math.abs(Math.log(high / low)) <= 2 * Math.log(LOOSE_FACTOR);
}

/** Whether the soil matches the measurements well enough to be offered. */
export function isUsable(fit: Fit): boolean {
  if (fit.kind === 'sensors') return failuresOf(fit).length === 0;
  if (fit.kind === 'fronts') return fit.rmse <= POOR_FRONT_RMSE * fit.error && fit.hasBulb;
  return fit.rmse <= POOR_RETENTION_RMSE && fit.rSquared >= POOR_R_SQUARED;
}

export const NOT_OFFERED = 'The fit failed, so no soil is offered.';

export function headline(fit: Fit | GroupedFit, units: Units = 'metric'): string {
  if (fit.kind === 'groups') {
    const failed = fit.unfitted.length + fit.groups.filter((group) => !isUsable(group.fit)).length;
    return `${fit.groups.length + fit.unfitted.length} groups of rows, each fitted apart${failed > 0 ? `; ${failed} failed` : ''}`;
  }
  if (fit.kind === 'sensors') return sensorsHeadline(fit, units);
  const count = fit.points.length;
  if (fit.kind === 'retention') {
    return `${fit.soil.model} curve through ${count} points: RMSE ${significant(fit.rmse, 2)}, R² ${fixed(fit.rSquared, 4)}`;
  }
  const where = fit.layers > 1 ? `Layer ${fit.layer + 1} of ${fit.layers}` : 'Soil';
  return `${where} fitted to ${counted(count, 'measurement')} of the bulb: RMSE ${show(fit.rmse, UNITS[units].length)}`;
}

/** How far the fit can be trusted, in sentences. */
export function verdict(fit: Fit, units: Units = 'metric'): string[] {
  const bounded = fit.estimates
    .filter(({ interval }) => !interval)
    .map(({ name, value }) => `${name} is on its bound of ${written(name, value, units)}, so it has no interval.`);
  if (fit.kind === 'sensors') return [...bounded, ...sensorsVerdict(fit)];
  return [...bounded, ...(fit.kind === 'retention' ? retentionVerdict(fit) : frontVerdict(fit, units))];
}

function retentionVerdict(fit: RetentionFit): string[] {
  const { estimates, soil } = fit;
  const loose = estimates.filter((estimate) => estimate.interval && !isPinned(estimate)).map(({ name }) => name);
  return [
    estimates.some(({ interval }) => !interval) && 'The other intervals hold for that value only.',
    loose.length > 0 &&
      `The points do not pin down ${loose.join(', ')}. Add some near saturation, where the curve bends, and at the dry end.`,
    !isUsable(fit) &&
      'The curve misses the points by more than a laboratory would. Look at the plot for rows of another soil, and try the other model.',
    isUsable(fit) &&
      Number.isNaN(soil.ks) &&
      'Retention says nothing of Ks, and the soil will not run without it. Add one, as in "ks: 25 cm/d".',
  ].filter((sentence) => sentence !== false);
}

function frontVerdict(fit: FrontFit, units: Units): string[] {
  const { estimates, points, correlation, error, settled } = fit;
  const both = estimates.map(({ name }) => name).join(' and ');
  const advice = 'Measure both width and depth, early in the watering, at its end and a day later.';
  if (!fit.hasBulb) {
    return [
      'The soil that fits best makes no bulb at all, so these are not the sizes of one. Check that the columns hold wetting fronts.',
    ];
  }
  if (!isUsable(fit)) {
    return [
      `No ${both} match these measurements well. Check the discharge, the starting moisture, the texture, and whether widths are full widths.`,
      `An error of ${showDigits(error, UNITS[units].length)} in each measurement was allowed for. If yours are rougher, give a larger one.`,
    ];
  }
  if (new Set(points.map(({ hours, extent, test }) => `${hours} ${extent} ${test}`)).size === 1) {
    return [
      `One measurement cannot fix two parameters: many pairs of ${both} fit it equally well, and this is only one near the scenario's own.`,
      advice,
    ];
  }
  const each = estimates.flatMap(({ name, interval, factor }) => {
    if (!interval) return [];
    if (factor > LOOSE_FACTOR) return `The data do not pin down ${name}: very different values fit about as well.`;
    const within = factor < TIGHT_FACTOR ? 'well' : 'only roughly';
    return `The data pin down ${name} ${within}, to within a factor of ${fixed(factor, 2)}.`;
  });
  return [
    ...each,
    Math.abs(correlation) > STRONG_CORRELATION &&
      `A change in one of ${both} can largely make up for a change in the other, so use them only as a pair.`,
    estimates.some(({ factor }) => factor > LOOSE_FACTOR) && advice,
    !settled && 'The search had not settled when it stopped. Paste this soil into the scenario and fit again.',
    `The intervals allow for an error of at least ${showDigits(error, UNITS[units].length)} in each measurement, and take the rest of the scenario as exact.`,
  ].filter((sentence) => sentence !== false);
}

// A design's figures in the reader's units.
import { runTime } from '../../scenario/writing';
import type { Candidate } from '../../studies/design/candidate';
import { fixed, significant } from '../text/numbers';
import { show, showDigits, type Unit, UNITS, type Units } from '../text/units';

export { runTime };

export const percent = (share: number): string => `${fixed(100 * share, 0)} %`;

const grouped = (count: number): string => Number(count.toPrecision(3)).toLocaleString('en-US');
const inBulk = (amount: number, { name, size }: Unit): string => `${grouped(amount / size)} ${name}`;

/** A size that is bought or measured out, from cm. */
export const size = (cm: number, units: Units): string => showDigits(cm, UNITS[units].length);

/** A length that was simulated, from cm. */
export const about = (cm: number, units: Units): string => show(cm, UNITS[units].length, 0);

export const flow = (litresPerHour: number, units: Units): string =>
  showDigits(1000 * litresPerHour, UNITS[units].discharge);

export const daily = (mm: number, units: Units): string => show(mm / 240, UNITS[units].rate);

/** A season's, so a digit coarser than in a table. */
export const depthOfWater = (mm: number, units: Units): string => show(mm, UNITS[units].depth, units === 'us' ? 1 : 0);

/** A figure for the run that the crop needs, as it is once the timer's allowances are added. */
export const atTimer = ({ timerMmPerDay, appliedMmPerDay }: Candidate, mm: number): number =>
  (mm * timerMmPerDay) / appliedMmPerDay;

/** What follows "every". */
export function interval(hours: number): string {
  if (hours % 24 !== 0) return runTime(hours);
  return hours === 24 ? 'day' : `${hours / 24} days`;
}

/** What a hectare or an acre takes, as names and amounts. */
export function materials(candidate: Candidate, units: Units): { area: string; items: [string, string][] } {
  const { lateralSpacingCm, spacingCm, litresPerHour, layout, barrier, timerHours: hours, laterals } = candidate;
  const { land, distance, blockFlow, blockWater } = UNITS[units];
  const rows = ((laterals?.count ?? 1) * 100 * land.size) / lateralSpacingCm;
  const lateral = rows * (layout === 'double' ? 2 : 1);
  const drippers = (100 * lateral) / spacingCm;
  const litres = drippers * litresPerHour;
  const long = (metres: number): string => inBulk(100 * metres, distance);
  const items: [string, string][] = [
    ['Lateral', long(lateral)],
    ['Drippers', grouped(drippers)],
    ['Flow', inBulk(1000 * litres, blockFlow)],
    ['One watering at the peak', inBulk(litres * hours, blockWater)],
  ];
  if (barrier) items.splice(1, 0, [`Barrier, ${size(barrier.widthCm, units)} wide`, long(rows)]);
  return { area: land.name, items };
}

/** The lateral's own rating, as a label gives it. */
export function rating({ litresPerHour, spacingCm }: Candidate, units: Units): string {
  const perMetre = (100 * litresPerHour) / spacingCm;
  return units === 'us'
    ? `${significant((10 * perMetre) / UNITS.us.lineDischarge.size / 60, 2)} gpm per 100 ft`
    : `${significant(perMetre, 3)} L/h per metre`;
}

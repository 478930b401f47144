// When the bulbs of a row meet.
import type { Scenario } from '../scenario/scenario';
import { totalOf } from './budget';
import { midwayGain } from './front';
import type { Moisture } from './moisture';

/** Each sample comes this much longer after the first watering's start than the one before. */
const SAMPLE_RATIO = 1.15;
/** Bulbs that meet only while the water runs are caught at the ends of this many waterings. */
const WATERINGS_WATCHED = 30;

/** Times at which to sample the soil, no more than `most` of each kind. */
export function meetingSampleTimes({ emitters, report }: Scenario, most: number): number[] {
  const end = report.times[report.times.length - 1];
  const start = Math.min(...emitters.map(({ pulses, trigger }) => (trigger ? 0 : (pulses[0]?.start ?? end))));
  const spread = Array.from({ length: most }, (_, sample) => start + (end - start) / SAMPLE_RATIO ** sample);
  const stops = emitters.flatMap(({ pulses }) => pulses.slice(0, WATERINGS_WATCHED).map((pulse) => pulse.end));
  return [start, ...spread, ...stops.sort((a, b) => a - b).slice(0, most)].filter((hours) => hours > 0 && hours < end);
}

export interface Meeting {
  /** When the section midway between two drippers first has a front; null if it never does. */
  readonly bulbsMeetHours: number | null;
  /** Only if rain or other water wetted that section, so that it cannot be told whether the bulbs would have. */
  readonly otherWaterFirst?: true;
}

export function findMeeting(moistures: Iterable<Moisture>, threshold: number): Meeting {
  let before = { hours: 0, gain: 0 };
  for (const moisture of moistures) {
    const { ground, spacing = 0 } = moisture.problem.grid;
    const onLaterals = Math.max(...ground.laterals.map(({ x }) => midwayGain(moisture, x)));
    const outermost = Math.max(...ground.laterals.map(({ x }) => x));
    const gain = Math.max(onLaterals, gainBeyond(moisture, ground.distanceAt(outermost, spacing / 2)));
    const { hours } = moisture.state;
    if (gain >= threshold) {
      return {
        bulbsMeetHours: before.hours + ((hours - before.hours) * (threshold - before.gain)) / (gain - before.gain),
        ...(isOtherWater(moisture, onLaterals, threshold) && { otherWaterFirst: true }),
      };
    }
    before = { hours, gain };
  }
  return { bulbsMeetHours: null };
}

/** The greatest gain at any depth, at this distance or further. The window's last column stands for all beyond it. */
function gainBeyond(moisture: Moisture, distance: number): number {
  const { problem, columns, rows } = moisture;
  let gain = 0;
  for (let column = columns - 1; column === columns - 1 || problem.grid.x[column] >= distance; column--) {
    for (let row = 0; row < rows; row++) gain = Math.max(gain, moisture.gainAt(column, row));
  }
  return gain;
}

/** Bulbs meet on the lateral, while the furthest soil is still dry. Rain and rising water wet it all at once. */
function isOtherWater(moisture: Moisture, onLaterals: number, threshold: number): boolean {
  const furthest = gainBeyond(moisture, Infinity);
  const drip = totalOf(moisture, 'delivered');
  const hasRained = totalOf(moisture, 'applied') > 1.001 * drip;
  return drip === 0 || furthest > onLaterals || (hasRained && furthest >= threshold);
}

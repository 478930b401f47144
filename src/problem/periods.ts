import type { Pulse, Scenario } from '../scenario/scenario';
import { intervalOf } from '../soil/interpolate';
import type { Output, Period } from './problem';

/** The first step after a switch delivers at most this share of the watering. */
const FIRST_SHARE = 1e-3;
/** Hours. Where no switch sets a scale, the steps double from here. */
const QUIET_FIRST_STEP = 1e-4;
/** Times closer than this share of their size are one time: they differ only by rounding. */
const SAME_TIME = 1e-13;

/**
 * Cuts the run at every switch and report time. `fillVolumes` holds, for each emitter, the pore volume of the cells
 * that it feeds.
 */
export function buildPeriods(scenario: Scenario, fillVolumes: readonly number[]): Period[] {
  const { emitters, report } = scenario;
  const cuts = cutTimes(
    emitters.flatMap(({ pulses }) => pulses.flatMap(({ start, end }) => [start, end])),
    report.times,
  );
  const finders = emitters.map(({ pulses }) => pulseFinder(pulses));
  const reportTimes = new Set(report.times.map((time) => nearestCut(cuts, time)));
  const periods: Period[] = [];
  let before = emitters.map(() => 0);
  let volume = 0;
  for (let i = 1; i < cuts.length; i++) {
    const start = cuts[i - 1];
    const pulses = finders.map((find) => find((start + cuts[i]) / 2));
    const discharges = emitters.map(({ discharge }, emitter) => (pulses[emitter] ? discharge : 0));
    const watering = pulses.reduce(
      (total, pulse, emitter) =>
        total + (pulse ? discharges[emitter] * (Math.min(pulse.end, cuts[cuts.length - 1]) - pulse.start) : 0),
      0,
    );
    if (watering > 0) volume = watering;

    let firstStep = Infinity;
    discharges.forEach((discharge, emitter) => {
      const change = discharge - before[emitter];
      const first = change > 0 ? Math.min(FIRST_SHARE * volume, fillVolumes[emitter]) : FIRST_SHARE * volume;
      if (change !== 0) firstStep = Math.min(firstStep, first / Math.abs(change));
    });
    if (firstStep === Infinity) firstStep = i === 1 ? QUIET_FIRST_STEP : 0;
    periods.push({ start, duration: cuts[i] - start, discharges, firstStep, volume, reported: reportTimes.has(i) });
    before = discharges;
  }
  // Until the first watering, errors are measured against it.
  const first = periods.find((period) => period.volume > 0)?.volume ?? 0;
  return periods.map((period) => (period.volume > 0 ? period : { ...period, volume: first }));
}

/** Places times among the periods. One that falls within a period is interpolated, and changes no step. */
export function buildOutputs(periods: readonly Period[], times: readonly number[]): Output[] {
  let period = 0;
  return times.map((hours) => {
    const endsAfter = ({ start, duration }: Period, slack: number): boolean => start + duration > hours * (1 + slack);
    while (period < periods.length - 1 && !endsAfter(periods[period], -4 * SAME_TIME)) period++;
    const { start, duration } = periods[period];
    return { hours, period, offset: endsAfter(periods[period], 4 * SAME_TIME) ? hours - start : duration };
  });
}

function cutTimes(switches: readonly number[], reportTimes: readonly number[]): number[] {
  const end = Math.max(reportTimes[reportTimes.length - 1], QUIET_FIRST_STEP * 1e-3);
  const times = [0, ...switches.filter((time) => time < end), ...reportTimes, end].sort((a, b) => a - b);
  return times.filter((time, i) => i === 0 || time - times[i - 1] > SAME_TIME * time);
}

function nearestCut(cuts: readonly number[], time: number): number {
  const i = intervalOf(cuts, time);
  return time - cuts[i] < cuts[i + 1] - time ? i : i + 1;
}

/** Finds the pulse that runs at each of a series of ascending times. */
function pulseFinder<P extends Pulse>(pulses: readonly P[]): (time: number) => P | undefined {
  let next = 0;
  return (time) => {
    while (next < pulses.length && pulses[next].end <= time) next++;
    return next < pulses.length && pulses[next].start <= time ? pulses[next] : undefined;
  };
}

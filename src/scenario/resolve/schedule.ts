import { tidy } from '../../units/quantity';
import type { Findings } from './findings';
import { fourFigures } from '../../input/quote';
import { MAX_HOURS, MAX_PULSES } from '../limits';
import type { Pulse } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { WrittenWatering } from '../schema/emitters';

/** Each entry of a list of `noun`, with every repeat of it. */
export function writeOutAll<Entry extends WrittenWatering>(
  entries: readonly Entry[],
  path: KeyPath,
  findings: Findings,
  noun: string,
): [Pulse, Entry][] {
  const count = entries.reduce((sum, { times = 1 }) => sum + times, 0);
  if (count > MAX_PULSES) {
    findings.refuse(path, `has ${count} ${noun}; the limit is ${MAX_PULSES}`);
    return [];
  }
  return entries.flatMap((entry, index) =>
    writeOut(entry, [...path, index], findings, noun).map((pulse): [Pulse, Entry] => [pulse, entry]),
  );
}

function writeOut(
  { start = 0, duration, every, times }: WrittenWatering,
  path: KeyPath,
  findings: Findings,
  noun: string,
): Pulse[] {
  const [period, count] = [every ?? 0, times ?? 1];
  const end = tidy(start + (count - 1) * period + duration);
  if (every !== undefined && times === undefined) {
    findings.refuse([...path, 'times'], `is missing. With "every", say how many ${noun} there are, as in times: 7`);
  } else if (count > 1 && every === undefined) {
    findings.refuse([...path, 'every'], 'is missing. With "times", say how often, as in every: 1 d');
  } else if (count > 1 && period < duration) {
    const message = `${fourFigures(period)} h is shorter than the duration, ${fourFigures(duration)} h. It runs from one start to the next`;
    findings.refuse([...path, 'every'], message);
  } else if (end > MAX_HOURS) {
    findings.refuse(path, `ends after ${fourFigures(end / 24)} days, beyond the limit of 5 years`);
  } else if (tidy(end - duration) >= end) {
    findings.refuse([...path, 'duration'], `${duration} h is too short to tell its start from its end`);
  } else {
    return Array.from({ length: count }, (_, index) => ({
      start: tidy(start + index * period),
      end: tidy(start + index * period + duration),
    }));
  }
  return [];
}

/** Writes out the repeats in order of time. */
export function resolveSchedule(schedule: readonly WrittenWatering[], path: KeyPath, findings: Findings): Pulse[] {
  if (schedule.length === 0) findings.refuse(path, 'is empty. Add a watering, such as { start: 0 h, duration: 6 h }');
  const pulses = writeOutAll(schedule, path, findings, 'waterings').map(([pulse]) => pulse);
  return joinPulses(pulses, path, findings);
}

/** Sorts pulses, and joins those that touch or overlap. */
export function joinPulses(pulses: Pulse[], path: KeyPath, findings: Findings): Pulse[] {
  const joined: { start: number; end: number }[] = [];
  let firstOverlap: number | undefined;
  for (const { start, end } of pulses.sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && start < last.end) firstOverlap ??= start;
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  if (firstOverlap !== undefined) {
    findings.warn(
      path,
      `waterings overlap at ${fourFigures(firstOverlap)} h and were merged; the discharge is not doubled`,
    );
  }
  return joined;
}

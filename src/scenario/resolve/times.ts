import { seasonLength, stageEnds } from '../../crop/growth';
import { fourFigures } from '../../input/quote';
import { DAY } from '../../units/constants';
import { tidy } from '../../units/quantity';
import { MAX_HOURS } from '../limits';
import type { Planting, Pulse, ScenarioBody } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import type { Findings } from './findings';
import { lastReading } from './sensors';

/** A crop in full growth is followed for two weeks, or for this many refills if that is longer. */
const USUAL_REFILLS = 4;

function seasonTimes(crop: Planting, planted: number): number[] {
  const season = seasonLength(crop);
  const ends = season === stageEnds(crop)[3] ? stageEnds(crop) : [season / 2, season];
  return ends.map((age) => Math.min(tidy(planted + age), MAX_HOURS)).filter((time) => time > 0);
}

function usualTimes(
  written: WrittenScenario,
  { emitters, surface, crop, sensors, scheduling }: ScenarioBody,
  findings: Findings,
): number[] {
  if (scheduling) return [scheduling.from, scheduling.end].filter((time) => time > 0);
  const last = lastReading(sensors);
  if (last) return [last];
  const isBareDesign = written.design && emitters.length === 0;
  const season = crop?.planted === undefined || isBareDesign ? [] : seasonTimes(crop, crop.planted);
  if (season.length > 0) return season;
  const intervals = (written.emitters ?? []).flatMap(({ refill }) => refill?.every ?? []);
  if (intervals.length > 0) {
    const end = Math.min(Math.max(14 * DAY, USUAL_REFILLS * Math.max(...intervals)), MAX_HOURS);
    return [end / 2, end];
  }
  const scheduled = emitters.map(({ pulses }) => pulses).filter((pulses) => pulses.length > 0);
  const watering = scheduled.length > 0 || surface.rain.length === 0 ? scheduled : [surface.rain];
  if (watering.length > 0) {
    const start = Math.min(...watering.map((pulses) => pulses[0].start));
    const end = Math.max(...watering.map((pulses) => pulses[pulses.length - 1].end));
    return [end, Math.min(tidy(start + DAY), MAX_HOURS)];
  }
  if (isBareDesign || (findings.mistakes.length > 0 && emitters.some(({ log }) => log))) return [DAY];
  if (emitters.some(({ log }) => log)) {
    findings.refuse(
      ['report', 'times'],
      'is missing. The log has no watering to end the run, so give a time, as in times: [7 d]',
    );
    return [];
  }
  if (surface.held || emitters.some(({ trigger }) => trigger)) {
    const cause = surface.held ? 'A surface held at a head' : 'A trigger';
    findings.refuse(
      ['report', 'times'],
      `is missing. ${cause} sets no end to the run, so give one, as in times: [1 d, 7 d]`,
    );
  } else if (emitters.length === 0 && !written.surface?.rain?.some(({ rate }) => rate > 0)) {
    findings.refuse(['emitters'], 'is missing. Add an emitter, or give report.times to follow the soil without one');
  }
  return [];
}

export function resolveTimes(written: WrittenScenario, field: ScenarioBody, findings: Findings): number[] {
  const times = written.report?.times?.length ? written.report.times : usualTimes(written, field, findings);
  return [...new Set(times)].sort((a, b) => a - b);
}

/** Warns of what the file asks for after the run has ended. */
export function checkTimes({ geometry, emitters, surface, crop, report }: ScenarioBody, findings: Findings): void {
  const end = report.times.at(-1);
  if (end === undefined) return;
  const remedy = 'Add a later time to report.times';
  const late = (count: number, all: number, noun: string, amount: string): string => {
    const which =
      all === 1 ? `the only ${noun}` : count === all ? `all ${all} ${noun}s` : `${count} of the ${all} ${noun}s`;
    const result = count === all ? 'so nothing is applied' : 'and that water is not applied';
    return `${which} (${amount}) ${count === 1 ? 'starts' : 'start'} at or after the last report time, ${fourFigures(end)} h, ${result}. ${remedy}`;
  };
  const isLate = ({ start }: Pulse): boolean => start >= end;

  emitters.forEach(({ pulses, discharge, log }, index) => {
    const missed = pulses.filter(isLate);
    if (missed.length === 0) return;
    const volume = missed.reduce((total, pulse) => total + discharge * (pulse.end - pulse.start), 0);
    const amount = geometry === 'planar' ? `${fourFigures(volume / 10)} L/m` : `${fourFigures(volume / 1000)} L`;
    findings.warn(
      ['emitters', index, log ? 'log' : 'schedule'],
      late(missed.length, pulses.length, 'watering', amount),
    );
  });
  const showers = surface.rain.filter(isLate);
  const rainfall = showers.reduce((total, shower) => total + shower.rate * (shower.end - shower.start), 0);
  if (showers.length > 0) {
    findings.warn(
      ['surface', 'rain'],
      late(showers.length, surface.rain.length, 'shower', `${fourFigures(10 * rainfall)} mm`),
    );
  }
  if (crop?.planted === undefined || crop.habit !== 'annual') return;
  if (crop.planted >= end) {
    findings.warn(['crop', 'planted'], `is not before the last report time, so the ground stays bare. ${remedy}`);
  } else if (crop.planted + seasonLength(crop) <= 0) {
    findings.warn(['crop', 'planted'], 'is more than a season before the run starts, so the crop has been harvested');
  }
}

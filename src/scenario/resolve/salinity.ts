import { fourFigures } from '../../input/quote';
import { SALT_PER_CONDUCTIVITY } from '../../solute/salt';
import { isoDate } from '../../table/calendar';
import { DAY } from '../../units/constants';
import { MAX_HOURS } from '../limits';
import type { Injection, Salinity, ScenarioBody } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import { resolveInjections, dispersionOf } from './transport';
import type { Findings } from './findings';

export function resolveSalinity(
  file: WrittenScenario,
  scenario: ScenarioBody,
  findings: Findings,
): Pick<ScenarioBody, 'salinity'> {
  const { salinity: written } = file;
  if (!written) return {};
  const { crop } = scenario;
  const injections = resolveOtherWaters(file, scenario, findings);
  const { water, initial, rain = 0, groundwater } = written;
  const needsWater =
    injections.length > 0 ? injections[0].start > 0 : initial === undefined && groundwater === undefined;
  if (water === undefined && needsWater) {
    findings.refuse(['salinity', 'water'], "is missing. Give the irrigation water's EC, such as 2 dS/m");
  }
  const { saltThreshold, saltSlope } = crop ?? {};
  const known = saltThreshold !== undefined && saltSlope !== undefined;
  if (crop && !known) {
    findings.warn(
      ['salinity'],
      `the catalogue has no salt tolerance for ${crop.name}, so salt does not reduce its uptake, and no yield is ` +
        'given. Give crop.saltThreshold and crop.saltSlope',
    );
  }
  const salinity: Salinity = {
    name: 'salinity',
    initial: SALT_PER_CONDUCTIVITY * (initial ?? 0),
    water: SALT_PER_CONDUCTIVITY * (water ?? 0),
    rain: SALT_PER_CONDUCTIVITY * rain,
    ...(groundwater !== undefined && { groundwater: SALT_PER_CONDUCTIVITY * groundwater }),
    injections,
    showers: [],
    ...dispersionOf(written),
    kd: 0,
    decay: 0,
    uptake: 'none',
    ...(known && { tolerance: { saltThreshold, saltSlope } }),
  };
  return { salinity };
}

/** One without a duration lasts until the next one starts. */
function resolveOtherWaters(file: WrittenScenario, scenario: ScenarioBody, findings: Findings): Injection[] {
  const path = ['salinity', 'injections'];
  const written = file.salinity?.injections ?? [];
  const first = scenario.firstDay;
  const end = scenario.report.times.at(-1) ?? 0;
  const starts = written.map(({ start = { hours: 0 }, duration, every }, index) => {
    const at = [...path, index, 'start'];
    const hours = 'hours' in start ? start.hours : DAY * (start.day - (first ?? NaN));
    if (every !== undefined && duration === undefined) {
      findings.refuse([...path, index, 'duration'], 'is missing. With "every", say how long each lasts');
    } else if (Number.isNaN(hours)) {
      findings.refuse(at, 'is a date, but the run has none. Give crop.planted as a date, or a time here, such as 60 d');
    } else if (hours < 0 || hours >= MAX_HOURS) {
      const when = first === undefined ? '' : `, on ${isoDate(first)}`;
      findings.refuse(at, `must lie within 5 years after the run starts${when}. The first water is salinity.water`);
    } else {
      if (hours >= end && !file.design)
        findings.warn(
          at,
          `is ${fourFigures(hours / DAY)} d into a run of ${fourFigures(end / DAY)} d, so this water is never used`,
        );
      return hours;
    }
    return NaN;
  });
  if (starts.some(Number.isNaN)) return [];
  const inOrder = [...new Set(starts)].sort((a, b) => a - b);
  const nextStart = new Map(inOrder.map((start, index) => [start, inOrder[index + 1] ?? MAX_HOURS]));
  const timed = written.map(({ duration, concentration, ...repeats }, index) => ({
    ...repeats,
    start: starts[index],
    duration: duration ?? (nextStart.get(starts[index]) ?? MAX_HOURS) - starts[index],
    concentration: SALT_PER_CONDUCTIVITY * concentration,
  }));
  return resolveInjections(timed, path, findings);
}

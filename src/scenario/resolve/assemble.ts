import { DEFAULTS } from '../defaults';
import { resolveBed, withBed } from './bed';
import { calendarStart, startFromTable } from './calendar';
import { checkDomain } from './check-domain';
import { checkEdges } from './check-edges';
import { checkRow } from './check-row';
import { resolveCrop } from './crop';
import { resolveDemand } from './demand';
import { resolveDesign } from './design/brief';
import { daysWanted, designWeather } from './design/weather';
import { resolveEmitters } from './emitters';
import type { Findings } from './findings';
import { resolveInitial } from './initial';
import { resolveLateral } from './lateral';
import { resolveLayers } from './layers';
import { datesIn, readLogs, withLogs } from './log';
import { withRefills } from './refill';
import { checkSeries, resolveRootZone, resolveSeries, resolveSharesSince } from './report';
import { resolveRoots } from './roots';
import type { ReadFile, Domain, ScenarioBody } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import { resolveScheduling } from './scheduling';
import { checkSensors, firstDatesIn, readSensors, resolveSensors } from './sensors';
import { resolveSolutes } from './solutes';
import { resolveSurface } from './surface';
import { checkTimes, resolveTimes } from './times';
import { resolveUncertainty } from './uncertainty';
import { weatherRecords } from './weather';
import { weatherAhead } from './weather-ahead';

/** Fills in the defaults and checks the keys against each other. The result holds only if nothing was refused. */
export function assemble(file: WrittenScenario, findings: Findings, readFile?: ReadFile): ScenarioBody {
  const bed = resolveBed(file, findings);
  const written = withBed(file, bed);
  const geometry = written.geometry ?? DEFAULTS.geometry;
  const given = Object.entries(written.domain ?? {}).filter(([, value]) => value !== undefined);
  const domain: Partial<Domain> = Object.fromEntries(given);
  const layers = resolveLayers(written.soil, findings);
  const emitters = resolveEmitters(written, geometry, layers, findings);
  const surface = resolveSurface(written.surface, emitters, findings);
  const crop = written.crop && resolveCrop(written.crop, written, findings);
  const roots = resolveRoots(written, crop, { domain, bed }, findings);
  const logs = readLogs(written, findings, readFile);
  const logger = readSensors(written, findings, readFile);
  const firstDay =
    calendarStart(written, readFile) ??
    startFromTable(datesIn(logs), 'emitters', findings) ??
    startFromTable(firstDatesIn(logger), 'sensors', findings);
  const scheduling = resolveScheduling(written, { firstDay, crop }, findings);
  const untimed: ScenarioBody = {
    ...(firstDay !== undefined && { firstDay }),
    geometry,
    domain,
    ...(bed && { bed }),
    layers,
    ...(written.uncertainty && { uncertainty: resolveUncertainty(written.uncertainty, layers, findings) }),
    initial: resolveInitial(written.initial, layers, findings),
    emitters,
    ...resolveLateral(written, emitters, findings),
    ...(written.ksVariation && { ksVariation: written.ksVariation }),
    ...(written.barrier && { barrier: written.barrier }),
    surface,
    ...(crop && { crop }),
    ...(roots && { roots }),
    ...(scheduling && { scheduling }),
    bottom: written.bottom ?? { kind: DEFAULTS.bottom },
    side: written.side ?? { kind: DEFAULTS.side },
    report: {
      times: [],
      frontThreshold: written.report?.frontThreshold ?? DEFAULTS.frontThreshold,
      probes: written.report?.probes ?? [],
      ...resolveRootZone(written, roots, findings),
      ...resolveSharesSince(written, findings),
      ...resolveSeries(written, findings),
    },
    ...(logger && { sensors: resolveSensors(written.sensors ?? {}, logger, firstDay, findings) }),
  };
  const logged = { ...untimed, emitters: withLogs(untimed, logs, findings) };
  const scenario = { ...logged, report: { ...logged.report, times: resolveTimes(written, logged, findings) } };
  checkDomain(scenario, findings);
  checkEdges(scenario, written, findings);
  // A design lays out its own row, and a bed without a spacing has been refused already.
  if ((!written.design || emitters.length > 0) && (bed || !written.bed)) checkRow(scenario, findings);
  checkTimes(scenario, findings);
  checkSensors(scenario, findings);
  const end = scenario.report.times.at(-1) ?? 0;
  const { records, fileWeather } =
    scheduling && !written.design
      ? weatherAhead(written, firstDay, end, findings, readFile)
      : weatherRecords(written, end, findings, readFile, daysWanted(written));
  const design = written.design && resolveDesign(written.design, written, { ...scenario, records }, findings);
  const weather = resolveDemand(written, records ?? designWeather(design, crop, end), crop, end, findings);
  const withWeather = {
    ...scenario,
    ...(design && { design }),
    ...(weather && { weather }),
    ...(fileWeather && { fileWeather }),
  };
  const watered = { ...withWeather, emitters: withRefills(withWeather, written.emitters ?? [], findings) };
  const whole = { ...watered, ...resolveSolutes(written, watered, findings) };
  checkSeries(whole, findings);
  return whole;
}

// A layout as a scenario file that a person could have written. The soil and the crop keep the user's own words.
import { isWoody } from '../../crop/crop';
import { valueAt } from '../../input/spelling';
import { bisect } from '../../numerics/bisect';
import { lateralsAsWritten } from '../../scenario/resolve/design/beds';
import type { Bed, Roots, Scenario, ScenarioSource } from '../../scenario/scenario';
import { without, writing } from '../../scenario/writing';
import { scenarioDocument } from '../../scenario/yaml-document';
import { soilModel, waterContentAt } from '../../soil/model';
import { WILTING_HEAD } from '../../soil/properties';
import { SALT_PER_CONDUCTIVITY } from '../../solute/salt';
import type { Design } from '../../studies/design/answer';
import type { Candidate } from '../../studies/design/candidate';
import { evenPulses } from '../../studies/design/measure/cycle';
import { loneScenario } from '../../studies/design/measure/lone';
import { layoutJob } from '../../studies/design/measure/scenario';
import { salinityOf } from '../../studies/design/measure/season';
import type { Trial } from '../../studies/design/search';
import { heldWithin, rootedShare, type Site } from '../../studies/design/site';
import { tidy } from '../../units/quantity';

type Write = ReturnType<typeof writing>;

/** Hours. Long enough for the first days, in which the bulb forms, to count for little in a run's totals. */
const SHORTEST_RUN = 42 * 24;
const WATERINGS = { fewest: 3, most: 1000 };
/** cm. Any wetter, and a start would drain. */
const WETTEST_START = -30;

const unless = (isLeftOut: boolean, keys: ScenarioSource): ScenarioSource => (isLeftOut ? {} : keys);

/** These keys of the design's own file, as they stand. */
function copied({ scenario: { source } }: Site, ...keys: string[]): ScenarioSource {
  return Object.fromEntries(keys.map((key) => [key, valueAt(source, key)]).filter(([, value]) => value !== undefined));
}

function rootsSource(
  { depth, radius, shape, peakDepth, transpiration, compensation, stress }: Roots,
  { length }: Write,
): unknown {
  const rate = (cmPerHour: number): string => `${Number((240 * cmPerHour).toPrecision(6))} mm/d`;
  const { highDemand, lowDemand, ...heads } = stress;
  return {
    depth: length(depth),
    ...(radius !== undefined && { radius: length(radius) }),
    ...(shape === 'uniform' ? { shape } : peakDepth > 0 && { peakDepth: length(peakDepth) }),
    transpiration: rate(transpiration),
    compensation,
    stress: {
      ...Object.fromEntries(Object.entries(heads).map(([key, head]) => [key, `${head} cm`])),
      highDemand: rate(highDemand),
      lowDemand: rate(lowDemand),
    },
  };
}

function bedSource(bed: Bed, { length }: Write): unknown {
  const { spacing, rows, plantSpacing, mulch } = bed;
  const { count, apartCm } = lateralsAsWritten(bed);
  return {
    spacing: length(spacing),
    ...(count > 1 && { laterals: { count, apart: length(apartCm) } }),
    rows: rows.map((x) => length(x)),
    ...(plantSpacing && { plantSpacing: length(plantSpacing) }),
    ...(mulch && { mulch: length(mulch) }),
  };
}

/** What is laid in the ground, and when it runs. */
function hardwareSource({ geometry, emitters, barrier }: Scenario, { length, discharge, time }: Write): ScenarioSource {
  return {
    emitters: emitters.map(({ depth, spacing, pulses: [first, second, ...more], ...emitter }) => ({
      depth: length(depth),
      ...(spacing && { spacing: length(spacing) }),
      discharge: discharge(emitter.discharge * (geometry === 'planar' ? (spacing ?? 1) : 1)),
      schedule: [{ duration: time(first.end), ...(second && { every: time(second.start), times: 2 + more.length }) }],
    })),
    ...(barrier && { barrier: { depth: length(barrier.depth), width: length(barrier.width) } }),
  };
}

/** The uniform head, to two figures, at which the root zone holds as much water as in the settled cycle. Ta/Tp is then the same over the whole run as in its last cycle. */
function startingHead(site: Site, { layout, figures }: Trial): number {
  const { roots } = site.brief;
  const heldAt = (head: number): number =>
    rootedShare(layout.bed, roots) *
    heldWithin(
      site,
      roots.depth,
      site.scenario.layers.map(({ soil }) => waterContentAt(soilModel(soil), head)),
    );
  const wanted = heldAt(Math.max(WILTING_HEAD, roots.stress.h4)) + (figures.peak?.store ?? 0);
  const logSuction = bisect(
    Math.log(-WETTEST_START),
    Math.log(-WILTING_HEAD),
    (log) => wanted - heldAt(-Math.exp(log)),
  );
  return -Number(Math.exp(logSuction).toPrecision(2));
}

function trialOf({ trials, surface }: Design, candidate: Candidate): Trial {
  const trial = [...trials, surface].find((each) => each?.candidate === candidate);
  if (!trial) throw new Error("The candidate is not this design's.");
  return trial;
}

/** The field at peak demand under a dripper that gives its nominal discharge. It ends as a watering does. */
export function candidateSource(design: Design, candidate: Candidate): ScenarioSource {
  const { site, brief } = design;
  const { name, source, domain, bottom, crop, bed } = site.scenario;
  const write = writing(brief.units);
  const trial = trialOf(design, candidate);
  const { layout } = trial;
  const count = Math.min(WATERINGS.most, Math.max(WATERINGS.fewest, Math.ceil(SHORTEST_RUN / layout.interval)));
  const hours = Math.min(layout.interval, candidate.leaching?.hours ?? candidate.hours);
  const head = startingHead(site, trial);
  const pulses = evenPulses(0, count, layout.interval, hours);
  const row = layoutJob(site, layout, { initial: { kind: 'head', head }, pulses, weather: [], times: [] }).scenario;
  const floor = unless(domain.depth === undefined && bottom.kind === 'free drainage', {
    depth: write.length(row.domain.depth ?? 0),
  });
  const roots = without(valueAt(source, 'roots'), ['transpiration']);
  const grown = without(valueAt(source, 'crop'), ['planted']);
  const surface = without(valueAt(source, 'surface'), ['rain', 'head', 'radius', ...(crop ? ['evaporation'] : [])]);
  const soilSalt = `${tidy((salinityOf(site)?.initial ?? 0) / SALT_PER_CONDUCTIVITY)} dS/m`;
  return {
    name,
    geometry: 'row',
    ...(bed || candidate.laterals || isWoody(crop)
      ? { bed: bedSource(layout.bed, write), ...unless(!floor.depth, { domain: floor }) }
      : { domain: { width: write.length(layout.bed.spacing / 2), ...floor } }),
    ...copied(site, 'soil', 'ksVariation', 'uncertainty', 'bottom'),
    initial:
      row.initial.kind === 'waterTable'
        ? { waterTable: write.length(row.initial.depth) }
        : { head: write.length(head) },
    ...(crop
      ? {
          crop: Object.keys(grown).length > 1 ? grown : crop.name,
          ...unless(Object.keys(roots).length === 0, { roots }),
          weather: { et: write.rate(brief.et ?? 0) },
        }
      : { roots: rootsSource(brief.roots, write) }),
    ...(candidate.leaching && {
      salinity: { ...without(valueAt(source, 'salinity'), ['initial', 'injections']), initial: soilSalt },
    }),
    ...unless(Object.keys(surface).length === 0, { surface }),
    ...hardwareSource(row, write),
    ...copied(site, 'lateral'),
    report: { times: pulses.slice(-2).map(({ end }) => `${end} h`) },
  };
}

/** The layout as a lone dripper or a line source. Its run ends with the candidate's `dripper` or `lateral`. */
export function loneSource(design: Design, candidate: Candidate, geometry: 'axisymmetric' | 'planar'): ScenarioSource {
  const { site } = design;
  const write = writing('metric');
  const lone = loneScenario(site, trialOf(design, candidate).layout, geometry);
  const { times, frontThreshold, rootZone, sharesSince } = lone.report;
  const surface = without(valueAt(site.scenario.source, 'surface'), lone.surface.rain.length > 0 ? [] : ['rain']);
  const lengths = (sizes: object = {}): unknown =>
    Object.fromEntries(Object.entries(sizes).map(([key, cm]) => [key, write.length(Number(cm))]));
  return {
    name: lone.name,
    geometry,
    domain: lengths(lone.domain),
    ...(lone.bed && { bed: bedSource(lone.bed, write) }),
    ...copied(site, 'soil', 'ksVariation', 'uncertainty', 'bottom', 'initial'),
    ...unless(Object.keys(surface).length === 0, { surface }),
    ...(lone.roots && { roots: rootsSource(lone.roots, write) }),
    ...hardwareSource(lone, write),
    report: {
      times: times.map((time) => `${time} h`),
      frontThreshold,
      rootZone: lengths(rootZone),
      sharesSince: `${sharesSince} h`,
    },
  };
}

export function scenarioText({ source }: Pick<Scenario, 'source'>): string {
  return scenarioDocument(source).toString({ lineWidth: 120 });
}

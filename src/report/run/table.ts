import { waterMoved } from '../../measures/budget';
import type { EmitterReading, Snapshot } from '../../measures/snapshot';
import { waterFate } from '../../measures/water-shares';
import { lateralCount } from '../../scenario/bed';
import type { Emitter, Scenario } from '../../scenario/scenario';
import type { RunResult, Simulation } from '../../simulation/result';
import { describeLosses, lossColumns } from '../text/below-roots';
import { describeScenario, originName } from '../text/describe';
import { decimalsFor, fixed, plainText } from '../text/numbers';
import { balanceColumn, shareColumns, VISIBLE_SHARE } from '../text/share-columns';
import { type Column, textTable, TIME } from '../text/table';
import { describeHydraulics } from '../text/hydraulics';
import { figureColumn, PERCENT, show, showDigits, showRange, unitFor, UNITS, type Units } from '../text/units';
import { waterTerms } from '../text/water-terms';
import { sensorsText } from '../sensors/table';
import { wateringsText } from '../text/waterings';
import { bedText, volumesFor } from './bed';
import { bulbTable, describeMeeting } from './bulb';
import { probeTable } from './probes';
import { seasonText } from './season';
import { seriesText } from './series';
import { soluteSections } from './solutes';

/** What `dripfront run` prints: the bulb, the water and the probes at each report time. It comes in pieces. */
export function* runTable({ scenario, domain, result }: Simulation, units: Units = 'metric'): Generator<string> {
  const { snapshots } = result;
  const last = snapshots[snapshots.length - 1];
  const { length, content } = UNITS[units];
  const threshold = `${scenario.report.frontThreshold} ${content.name}`;
  const losses = lossColumns(snapshots, units);
  const sections = [
    `${plainText(scenario.name)}\n${describeScenario(scenario, units)}`.trimStart(),
    ...(result.sensors ? [sensorsText(result.sensors, units)] : []),
    ...(losses.length > 0 ? [describeLosses(scenario, last, units)] : []),
    ...(result.season ? [seasonText(scenario, result.season, units)] : []),
    ...(losses.length > 0 && snapshots.length > 1 ? [textTable<Snapshot>([TIME, ...losses], snapshots)] : []),
    ...(result.waterings ? [wateringsText(scenario, result.waterings, units)] : []),
    ...(result.bed ? [bedText(result.bed, last.hours, units)] : []),
    ...(result.row ? [describeMeeting(result.row, snapshots, units, lateralCount(scenario))] : []),
    `Wetted bulb (soil that has gained ${threshold} or more)\n${bulbTable(snapshots, result.row !== undefined, units)}`,
    `Where the water went${result.row || result.bed ? `, for ${volumesFor(scenario)}` : ''}\n${waterTable(snapshots, losses.length > 0, units)}${describeGround(result, scenario, units)}`,
  ];
  const { rootZone } = scenario.report;
  if (rootZone) {
    const depths = showRange(rootZone.top, rootZone.bottom, length);
    sections.push(`Root zone (${depths}), and shares of the water\n${rootZoneTable(snapshots, units)}`);
  }
  if (scenario.roots) sections.push(`Transpiration\n${transpirationTable(snapshots, units)}`);
  if (scenario.emitters.some(({ cavity }) => cavity))
    sections.push(
      `Back-pressure${lateralCount(scenario) > 1 ? ', for all the laterals together' : ''}\n${backPressureTables(snapshots, scenario.emitters, units)}`,
    );
  if (scenario.lateral && result.hydraulics)
    sections.push(describeHydraulics(scenario.lateral, result.hydraulics, units));
  sections.push(...soluteSections(scenario, snapshots, units));
  if (result.series) sections.push(seriesText(result.series, scenario.report.every ?? 0, units));
  yield `${sections.join('\n\n')}\n\n`;
  if (scenario.report.probes.length > 0) yield* probeTable(snapshots, units);
  yield `${describeRun(result, scenario, domain.grading !== undefined, units)}\n`;
}

/** A cumulative volume beside the one that it falls short of. */
function shortfallTable(
  snapshots: readonly Snapshot[],
  units: Units,
  headings: readonly [full: string, got: string],
  volumes: (snapshot: Snapshot) => readonly [full: number, got: number],
): string {
  const last = snapshots[snapshots.length - 1];
  const unit = unitFor(last.water.unit, units);
  const decimals = decimalsFor(volumes(last)[0] / unit.size);
  const columns = headings.map((heading, index) =>
    figureColumn(heading, unit, (snapshot: Snapshot) => volumes(snapshot)[index], decimals),
  );
  const share = figureColumn('Share', PERCENT, (snapshot: Snapshot) => {
    const [full, got] = volumes(snapshot);
    return full > 0 ? got / full : null;
  });
  return textTable([TIME, ...columns, share], snapshots);
}

function rootZoneTable(snapshots: readonly Snapshot[], units: Units): string {
  const width = figureColumn('Wetted width', UNITS[units].length, (at: Snapshot) => 2 * (at.rootZone?.radiusCm ?? 0));
  const drawsOnSoil = snapshots.some((snapshot) => (waterFate(snapshot)?.fromSoil ?? 0) >= VISIBLE_SHARE);
  const note = drawsOnSoil
    ? '\nThe soil gave up water of its own. Shares are of that and the water applied together; the last column is its part.'
    : '';
  return textTable([TIME, width, ...shareColumns(snapshots, (snapshot) => waterFate(snapshot))], snapshots) + note;
}

function transpirationTable(snapshots: readonly Snapshot[], units: Units): string {
  return shortfallTable(snapshots, units, ['Potential', 'Actual'], ({ transpiration }) => [
    transpiration?.potential ?? 0,
    transpiration?.actual ?? 0,
  ]);
}

function backPressureTables(snapshots: readonly Snapshot[], emitters: readonly Emitter[], units: Units): string {
  const { length } = UNITS[units];
  const flow = unitFor(snapshots[0].water.unit === 'L' ? 'L/h' : 'L/h/m', units);
  const columns: Column<EmitterReading & { readonly hours: number; readonly depth: number }>[] = [
    TIME,
    figureColumn('Emitter at', length, ({ depth }) => depth),
    figureColumn('Nominal', flow, ({ nominalDischarge }) => nominalDischarge),
    figureColumn('Delivered', flow, ({ discharge }) => discharge),
    figureColumn('Cavity head', length, ({ cavityHeadCm }) => cavityHeadCm),
  ];
  const rows = snapshots.flatMap(({ hours, emitters: readings }) =>
    emitters.flatMap(({ cavity, depth }, index) => (cavity ? { hours, depth, ...readings[index] } : [])),
  );
  const totals = shortfallTable(snapshots, units, ['Nominal', 'Delivered'], ({ drip }) => [
    drip.nominal,
    drip.delivered,
  ]);
  return `${textTable(columns, rows)}\n\nDrip so far\n${totals}`;
}

function waterTable(snapshots: readonly Snapshot[], hasRoots: boolean, units: Units): string {
  const { water: atEnd } = snapshots[snapshots.length - 1];
  const unit = unitFor(atEnd.unit, units);
  const decimals = decimalsFor((atEnd.applied || waterMoved(atEnd)) / unit.size);
  const volumes = waterTerms(hasRoots)
    .filter(({ always, of }) => always ?? snapshots.some((snapshot) => of(snapshot) !== 0))
    .map(({ name, of }) => figureColumn(name, unit, of, decimals));
  const drained =
    hasRoots && atEnd.drained / unit.size >= 0.5 * 10 ** -decimals
      ? `\nBy the end, ${show(atEnd.drained, unit, decimals)} had drained out of the domain itself.`
      : '';
  const error = balanceColumn('water', ({ water }: Snapshot) => [water.error, waterMoved(water)]);
  return textTable([TIME, ...volumes, error], snapshots) + drained;
}

/** The air takes water from all of the ground, wetted or not, so the budget's volumes depend on how much there is. */
function describeGround({ snapshots, domain, season }: RunResult, scenario: Scenario, units: Units): string {
  // A season's own table gives its ground.
  if (season || snapshots.every(({ water }) => water.evaporated === 0)) return '';
  const width = domain.widthCm / 100;
  const { area, lineArea } = UNITS[units];
  const ground = {
    axisymmetric: showDigits(Math.PI * width ** 2, area),
    planar: showDigits(2 * width, lineArea),
    row: showDigits((2 * width * (scenario.emitters.at(0)?.spacing ?? 0)) / 100, area),
  }[scenario.geometry];
  return `\nThese are for the whole domain, ${ground} of ground. Evaporation takes the soil's own water too, with or without drip.`;
}

function describeRun(
  { backend, domain, solver }: RunResult,
  scenario: Scenario,
  isGraded: boolean,
  units: Units,
): string {
  const [width, depth, cell] = [domain.widthCm, domain.depthCm, domain.cellCm].map((cm) =>
    showDigits(cm, UNITS[units].length, 4),
  );
  const where = backend.name === 'cpu' ? 'the CPU' : `WebGPU (${plainText(backend.adapter)})`;
  return [
    `Domain: ${width} from the ${originName(scenario)}, ${depth} deep, in ${isGraded ? `cells from ${cell} up` : `${cell} cells`}.`,
    `Solved in ${fixed(solver.seconds, 2)} s and ${solver.steps} steps on ${where}.`,
  ].join('\n');
}

// The one builder of a layout's scenario: a bed of drippers, on a grid of a few hundred cells.
import { groundOf } from '../../../problem/grid/grid';
import { holdsWaterTable } from '../../../scenario/conditions';
import type { Domain, InitialState, Pulse, Roots, Scenario, WeatherSpell } from '../../../scenario/scenario';
import type { Job } from '../../../simulation/batch/batch';
import { at } from '../../../simulation/sizing/cell-limit';
import { gradeGrid, GROWTH } from '../../../simulation/sizing/grading';
import { tidy } from '../../../units/quantity';
import { fittingsOf, type Layout } from '../layout';
import type { Site } from '../site';

/** The finest cell is this share of the roots' depth, within these bounds in cm. */
const CELL = { share: 1 / 24, least: 1, most: 2.5 };
/** Above the lateral, and at a barrier or a layer's boundary, cells may be this many times the finest. */
const COARSER = 1.4;
/** cm of soil below the roots, and below whatever else is placed. */
const SUBSOIL = 30;
/** Times the usual error of a time step. It moves the least water by under 0.6 %. */
const STEP_TOLERANCE = 6;

/** What is done with a layout, and when it is looked at. */
export interface Treatment {
  /** Those of full growth by default. */
  readonly roots?: Roots;
  /** A water table that `bottom` holds takes its place. */
  readonly initial: InitialState;
  readonly pulses: readonly Pulse[];
  readonly weather: readonly WeatherSpell[];
  readonly times: readonly number[];
  readonly probes?: Scenario['report']['probes'];
  /** Above 1, the cells are so many times smaller. */
  readonly refinement?: number;
}

/** A layer or a water table not far below the roots may hold water up. */
function depthOfSoil(site: Site, layout: Layout, rootDepth: number): number {
  const { domain, layers, initial } = site.scenario;
  const { depths, barrier } = fittingsOf(site, layout);
  const placed = Math.max(rootDepth, ...depths, barrier?.depth ?? 0);
  const boundaries = layers.map(({ to }) => to).filter((to) => to < placed + 2 * SUBSOIL);
  if (initial.kind === 'waterTable') boundaries.push(Math.min(initial.depth, 4 * placed + SUBSOIL));
  return domain.depth ?? 10 * Math.ceil((Math.max(placed, ...boundaries) + SUBSOIL) / 10);
}

function layoutGrid(site: Site, layout: Layout, laid: Parameters<typeof groundOf>[0], rootDepth: number): Domain {
  const { domain, layers } = site.scenario;
  const [width, depth] = [layout.bed.spacing / 2, depthOfSoil(site, layout, rootDepth)];
  if (domain.cell !== undefined) return { width, depth, cell: Math.min(domain.cell, width / 2) };
  const cell = Math.min(CELL.most, Math.max(CELL.least, CELL.share * rootDepth));
  const { depths, barrier } = fittingsOf(site, layout);
  const isCentral = layout.bed.laterals.every((x) => x === 0);
  const laterals = isCentral ? [0] : groundOf(laid, width).laterals.map(({ distance }) => distance);
  const boundaries = [barrier?.depth ?? Infinity, ...layers.map(({ to }) => to)].filter((z) => z < depth);
  const down = [
    ...depths.map((z) => at(z, cell)),
    { from: 0, to: layout.depth, size: COARSER * cell },
    ...boundaries.map((z) => at(z, COARSER * cell)),
  ];
  return gradeGrid({ width, depth }, { across: laterals.map((x) => at(x, cell)), down }, cell, GROWTH.coarse);
}

export function layoutJob(site: Site, layout: Layout, treatment: Treatment): Job {
  const { name, layers, ksVariation, surface, bottom, report } = site.scenario;
  const { roots = site.brief.roots, pulses, weather, times, probes = [], refinement = 1 } = treatment;
  const { bed, discharge, spacing } = layout;
  const { depths, barrier } = fittingsOf(site, layout);
  const emitters = depths.map((depth) => ({ depth, discharge, spacing, pulses }));
  const laid = { geometry: 'row', bed, emitters, barrier } as const;
  const domain = layoutGrid(site, layout, laid, (bottom.kind === 'free drainage' ? roots : site.brief.roots).depth);
  const waterTable =
    bottom.kind === 'head' && holdsWaterTable(site.scenario) ? tidy(domain.depth - bottom.head) : undefined;
  const scenario: Scenario = {
    ...laid,
    name,
    domain: { ...domain, cell: domain.cell / refinement },
    layers,
    ksVariation,
    initial: waterTable === undefined ? treatment.initial : { kind: 'waterTable', depth: waterTable },
    surface: { evaporation: 0, rain: [], maxPond: surface.maxPond, minHead: surface.minHead },
    roots,
    weather,
    bottom,
    side: { kind: 'no flow' },
    report: {
      times: [...new Set(times.map(tidy))].filter((time) => time > 0).sort((a, b) => a - b),
      frontThreshold: report.frontThreshold,
      probes,
      figuresOnly: true,
      rootZone: { top: 0, bottom: roots.depth },
    },
    warnings: [],
    source: {},
  };
  return { scenario, stepTolerance: STEP_TOLERANCE };
}

import { greatest } from 'd3-array';
import type { Front } from '../../measures/snapshot';
import { intervalOf } from '../../numerics/interpolate';
import type { CheckedSimulation } from '../../simulation/check/check';
import type { SnapshotError } from '../../simulation/check/estimates';
import { originName } from '../text/describe';
import { fixed, formatHours, significant } from '../text/numbers';
import { type Column, textTable } from '../text/table';
import { figure, PERCENT, showDigits, type Unit, unitFor, UNITS, type Units } from '../text/units';
import { capital } from '../text/words';

/** A place within this many cells of a feature is said to be at it. */
const NEAR_CELLS = 2;
/** An error in water content below this is not worth locating. */
const NEGLIGIBLE = 5e-4;

type Row = readonly [label: string, unit: Unit, value: number, error: number | undefined, decimals: number];

/** What `run --check` adds: each measure beside its estimated error, and where the field is least certain. */
export function checkTable(simulation: CheckedSimulation, units: Units = 'metric'): string {
  const { check } = simulation;
  const lines = check.snapshots.flatMap(({ hours }, time) =>
    measures(simulation, time, units).map((row, index) => ({ time: index === 0 ? formatHours(hours) : '', row })),
  );
  const columns: Column<(typeof lines)[number]>[] = [
    { heading: 'Time', cell: ({ time }) => time },
    { heading: 'Measure', align: 'left', cell: ({ row: [label, { name }] }) => (name ? `${label} (${name})` : label) },
    { heading: 'Value', cell: ({ row: [, unit, value, , decimals] }) => figure(value, unit, decimals) },
    {
      heading: 'Error',
      cell: ({ row: [, unit, , error, decimals] }) =>
        error === undefined ? 'unknown' : `±${figure(error, unit, decimals)}`,
    },
  ];
  return [
    '',
    `Estimated numerical error, from a second run ${simulation.domain.grading ? 'with cells half as wide and' : `in ${showDigits(check.cellCm, UNITS[units].length, 4)} cells with`} steps half as long`,
    textTable(columns, lines),
    '',
    'Each error is twice the difference between the runs, as if the method were of first order; for the front, at',
    "least a quarter of a cell. It leaves out the uncertainty of the soil's parameters, which is usually larger.",
    `${describeLeastCertain(simulation, units)}\n`,
  ].join('\n');
}

function measures({ result, check }: CheckedSimulation, time: number, units: Units): Row[] {
  const { front, moments, water, probes, belowRootsMm } = result.snapshots[time];
  const error = check.snapshots[time];
  const { length, depth } = UNITS[units];
  const rows: Row[] = [];
  if (belowRootsMm !== undefined) rows.push(['Water below roots', depth, belowRootsMm, error.belowRootsMm, 2]);
  if (front) {
    const size = (label: string, key: keyof Front, times = 1): void => {
      const found = error.front?.[key];
      rows.push([label, length, times * (front[key] ?? 0), found === undefined ? found : times * found, 2]);
    };
    size('Width', 'radiusCm', 2);
    if (front.midwayRadiusCm !== undefined) size('Width midway', 'midwayRadiusCm', 2);
    size('Top', 'topCm');
    size('Bottom', 'bottomCm');
    if (error.front?.pondRadiusCm) size('Pond width', 'pondRadiusCm', 2);
  }
  rows.push(
    ['Centroid depth', length, moments.centroidDepthCm, error.moments.centroidDepthCm, 2],
    ['Spread sideways, σx', length, moments.sigmaXCm, error.moments.sigmaXCm, 2],
    ['Spread downward, σz', length, moments.sigmaZCm, error.moments.sigmaZCm, 2],
  );
  const edges = belowRootsMm === undefined ? (['stored', 'drained'] as const) : [];
  for (const key of ['applied', ...edges, 'evaporated', 'transpired', 'runoff'] as const) {
    if (water[key] === 0 && error.water[key] === 0) continue;
    rows.push([capital(key), unitFor(water.unit, units), water[key], error.water[key], 4]);
  }
  const { potential = 0, actual = 0 } = result.snapshots[time].transpiration ?? {};
  if (potential > 0) rows.push(['Demand met', PERCENT, actual / potential, error.water.transpired / potential, 1]);
  const at = (cm: number): string => significant(cm / length.size, 4);
  probes.forEach(({ xCm, alongCm, depthCm, waterContent, headCm }, index) => {
    const place = `at x ${at(xCm)}${alongCm ? `, along ${at(alongCm)}` : ''}, depth ${at(depthCm)}`;
    rows.push(
      [`Water content ${place}`, { name: '', size: 1 }, waterContent, error.probes[index].waterContent, 4],
      [`Head ${place}`, length, headCm, error.probes[index].headCm, 1],
    );
  });
  return rows;
}

/** Two lines on the largest error in water content at any report time. */
export function describeLeastCertain(simulation: CheckedSimulation, units: Units): string {
  const { length, content } = UNITS[units];
  const { snapshots } = simulation.check;
  const worst = greatest(snapshots, ({ leastCertain }: SnapshotError) => leastCertain.waterContent) ?? snapshots[0];
  const { xCm, depthCm, waterContent } = worst.leastCertain;
  if (waterContent < NEGLIGIBLE) return `The water content is good to ±${NEGLIGIBLE} ${content.name} everywhere.`;
  return (
    `The water content is least certain at ${formatHours(worst.hours)}, ${featureAt(simulation, snapshots.indexOf(worst))}:\n` +
    `±${fixed(waterContent, 3)} ${content.name} at ${showDigits(xCm, length)} from the ${originName(simulation.scenario)} and ${showDigits(depthCm, length)} deep.`
  );
}

function cellAt(nodes: Float64Array, place: number): number {
  const index = intervalOf(nodes, place);
  return nodes[index + 1] - nodes[index];
}

function featureAt({ scenario, fields, check }: CheckedSimulation, time: number): string {
  const { xCm: x, depthCm: depth } = check.snapshots[time].leastCertain;
  const { emitters, barrier, layers, report } = scenario;
  const { xCm, depthCm, gain } = fields[time];
  const [reach, downward] = [NEAR_CELLS * cellAt(xCm, x), NEAR_CELLS * cellAt(depthCm, depth)];
  const near = (other: number): boolean => Math.abs(other - depth) <= downward;
  if (x <= reach && emitters.some((emitter) => near(emitter.depth))) return 'beside an emitter';
  if (barrier && near(barrier.depth) && x <= barrier.width / 2 + reach) return 'along the barrier';
  if (layers.some(({ to }) => near(to))) return 'where two layers meet';

  const around = gain.filter(
    (_, node) => Math.abs(xCm[node % xCm.length] - x) <= reach && near(depthCm[Math.floor(node / xCm.length)]),
  );
  const wetted = around.filter((value) => value >= report.frontThreshold).length;
  if (wetted > 0 && wetted < around.length) return 'at the wetting front';
  if (near(0)) return 'at the surface';
  return wetted > 0 ? 'inside the bulb' : 'outside the bulb';
}

import type { Front, ProbeReading, Snapshot } from '../measures/snapshot';
import type { RunResult, Simulation } from '../simulation/result';
import { describeScenario } from './describe';
import { fixed, formatHours, plainText, significant } from './format';
import { type Column, textTable } from './text-table';

const TIME: Column<{ readonly hours: number }> = { heading: 'Time', cell: ({ hours }) => formatHours(hours) };

/** What `dripfront run` prints: the bulb, the water and the probes at each report time. */
export function runTable({ scenario, result }: Simulation): string {
  const { snapshots } = result;
  const threshold = scenario.report.frontThreshold;
  const sections = [
    `${plainText(scenario.name)}\n${describeScenario(scenario)}`.trimStart(),
    `Wetted bulb (soil that has gained ${threshold} cm³/cm³ or more)\n${bulbTable(snapshots)}`,
    `Where the water went\n${waterTable(snapshots)}`,
  ];
  if (scenario.report.probes.length > 0) sections.push(`Probes\n${probeTable(snapshots)}`);
  return `${[...sections, describeRun(result)].join('\n\n')}\n`;
}

function bulbTable(snapshots: readonly Snapshot[]): string {
  const length = (heading: string, measure: (front: Front) => number): Column<Snapshot> => ({
    heading,
    unit: 'cm',
    cell: ({ front }) => (front === null ? '-' : fixed(measure(front), 1)),
  });
  const columns = [
    TIME,
    length('Width', (front) => 2 * front.radiusCm),
    length('Top', (front) => front.topCm),
    length('Bottom', (front) => front.bottomCm),
    length('Pond width', (front) => 2 * front.pondRadiusCm),
  ];
  const note = snapshots.some(({ front }) => front === null) ? '\nA dash means that no soil has gained that much.' : '';
  return textTable(columns, snapshots) + note;
}

function waterTable(snapshots: readonly Snapshot[]): string {
  const { unit, applied } = snapshots[snapshots.length - 1].water;
  const decimals = applied > 0 ? Math.min(6, Math.max(1, 3 - Math.floor(Math.log10(applied)))) : 3;
  const losses = (['evaporated', 'transpired', 'runoff'] as const).filter((key) =>
    snapshots.some(({ water }) => water[key] !== 0),
  );
  const volumes = (['applied', 'stored', 'drained', ...losses] as const).map((key): Column<Snapshot> => ({
    heading: key[0].toUpperCase() + key.slice(1),
    unit,
    cell: ({ water }) => fixed(water[key], decimals),
  }));
  const error: Column<Snapshot> = {
    heading: 'Balance error',
    unit: '% of applied',
    cell: ({ water }) => (water.applied > 0 ? fixed((100 * water.error) / water.applied, 4) : '-'),
  };
  return textTable([TIME, ...volumes, error], snapshots);
}

function probeTable(snapshots: readonly Snapshot[]): string {
  const columns: Column<ProbeReading & { readonly hours: number }>[] = [
    TIME,
    { heading: 'x', unit: 'cm', cell: ({ xCm }) => fixed(xCm, 1) },
    { heading: 'Depth', unit: 'cm', cell: ({ depthCm }) => fixed(depthCm, 1) },
    { heading: 'Water content', unit: 'cm³/cm³', cell: ({ waterContent }) => fixed(waterContent, 3) },
    { heading: 'Head', unit: 'cm', cell: ({ headCm }) => fixed(headCm, 1) },
  ];
  return textTable(
    columns,
    snapshots.flatMap(({ hours, probes }) => probes.map((probe) => ({ hours, ...probe }))),
  );
}

function describeRun({ backend, domain, solver }: RunResult): string {
  const [width, depth, cell] = [domain.widthCm, domain.depthCm, domain.cellCm].map((cm) => significant(cm, 4));
  const where = backend.name === 'cpu' ? 'the CPU' : `WebGPU (${plainText(backend.adapter)})`;
  return [
    `Domain: ${width} cm from the axis, ${depth} cm deep, in ${cell} cm cells.`,
    `Solved in ${fixed(solver.seconds, 2)} s and ${solver.steps} steps on ${where}.`,
  ].join('\n');
}

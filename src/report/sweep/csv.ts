import type { SweepRun } from '../../studies/sweep/sweep';
import { scaleOf } from '../../studies/sweep/scale';
import type { SweepAxis } from '../../studies/sweep/values';
import { demandMet, midwayWidth } from '../../measures/derived';
import type { Snapshot } from '../../measures/snapshot';
import type { Scenario } from '../../scenario/scenario';
import { type Cell, csvLine } from '../formats/csv';
import { lossCells, soluteCells } from '../formats/solute-cells';

type Column = readonly [heading: string, cell: (snapshot: Snapshot) => string | number | undefined];

const FRONT = ['radiusCm', 'topCm', 'bottomCm', 'pondRadiusCm', 'surfaceRadiusCm'] as const;
const MOMENTS = ['centroidDepthCm', 'sigmaXCm', 'sigmaZCm'] as const;
const WATER = ['applied', 'stored', 'drained', 'evaporated', 'transpired', 'runoff'] as const;
const PROBE = { WaterContent: 'waterContent', HeadCm: 'headCm' } as const;

const COLUMNS: readonly Column[] = [
  ['hours', ({ hours }) => hours],
  ...FRONT.map((name): Column => [name, ({ front }) => front?.[name]]),
  ...MOMENTS.map((name): Column => [name, ({ moments }) => moments[name]]),
  ['waterUnit', ({ water }) => water.unit],
  ...WATER.map((name): Column => [name, ({ water }) => water[name]]),
  ['balanceError', ({ water }) => water.error],
];

/** Last, and only with rows or with roots. */
const OCCASIONAL = { midwayWidthCm: midwayWidth, demandMet };
const OCCASIONAL_NAMES = ['midwayWidthCm', 'demandMet'] as const;

/** The columns that follow the stamp's. */
function laterCells(snapshot?: Snapshot): Map<string, Cell> {
  const cells = new Map<string, Cell>(lossCells(snapshot ?? {}));
  if (snapshot?.front?.wettedShare !== undefined) cells.set('wettedShare', snapshot.front.wettedShare);
  return cells;
}

/** A row for each run and report time. The runs are read twice: first to find the columns. */
export function* sweepCsv(
  axes: readonly SweepAxis[],
  runs: () => Iterable<SweepRun>,
  base?: Scenario,
): Generator<string> {
  let probes = 0;
  const measured = new Set<keyof typeof OCCASIONAL>(base?.geometry === 'row' ? ['midwayWidthCm'] : []);
  const soluteHeadings = new Set<string>();
  const later = new Set<string>();
  for (const { snapshots } of runs()) {
    for (const heading of laterCells(snapshots.find(({ front }) => front) ?? snapshots[0]).keys()) later.add(heading);
    for (const heading of soluteCells(snapshots[0] ?? {}).keys()) soluteHeadings.add(heading);
    probes = Math.max(probes, snapshots[0]?.probes.length ?? 0);
    for (const name of OCCASIONAL_NAMES) if (snapshots.some((at) => OCCASIONAL[name](at) !== null)) measured.add(name);
  }
  const last = OCCASIONAL_NAMES.filter((name) => measured.has(name));
  const columns = [...COLUMNS];
  for (let i = 0; i < probes; i++) {
    for (const [heading, name] of Object.entries(PROBE))
      columns.push([`probe${i + 1}${heading}`, (snapshot) => snapshot.probes[i]?.[name]]);
  }
  const keys = axes.map((axis) => {
    const scale = scaleOf(axis);
    const numbers = new Map(scale?.numbers.map((number, i) => [axis.values[i], number]));
    return { key: axis.key, heading: scale?.unit ? `${axis.key} (${scale.unit})` : axis.key, numbers };
  });

  yield csvLine(
    [
      'run',
      ...keys.map(({ heading }) => heading),
      ...columns.map(([name]) => name),
      'warnings',
      'error',
      ...last,
      ...soluteHeadings,
    ],
    [...later],
  );
  for (const { index, values, snapshots, warnings, error } of runs()) {
    const varied = keys.map(({ key, numbers }) => numbers.get(values[key]) ?? values[key]);
    const row = (snapshot?: Snapshot, cells = soluteCells(snapshot ?? {})): string =>
      csvLine(
        [
          index + 1,
          ...varied,
          ...columns.map(([, cell]) => (snapshot && cell(snapshot)) ?? null),
          warnings.join(' '),
          error ?? null,
          ...last.map((name) => (snapshot ? OCCASIONAL[name](snapshot) : null)),
          ...Array.from(soluteHeadings, (heading) => cells.get(heading) ?? null),
        ],
        Array.from(later, (heading) => laterCells(snapshot).get(heading) ?? null),
      );
    yield snapshots.length === 0 ? row() : snapshots.map((snapshot) => row(snapshot)).join('');
  }
}

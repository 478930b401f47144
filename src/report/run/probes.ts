import type { ProbeReading, Snapshot } from '../../measures/snapshot';
import { fixed, formatHours, plainText } from '../text/numbers';
import { type Column, tableLayout } from '../text/table';
import { figureColumn, type Unit, UNITS, type Units } from '../text/units';

type Row = readonly [time: string, probe: ProbeReading, concentrations: readonly string[]];

/** Enough for a saturated brine. */
const CONCENTRATION_WIDTH = 6;

function concentrationsAt({ solutes = [], salinity }: Snapshot, probe: number): string[] {
  const values = [
    ...solutes.map(({ probes }) => probes[probe].mgPerLitre),
    ...(salinity ? [salinity.probes[probe].eceDsPerM] : []),
  ];
  return values.map((value) => fixed(value, value < 10 ? 3 : value < 1000 ? 1 : 0));
}

/** The probes' table, a report time to a piece: two million lines would not fit in memory at once. */
export function* probeTable(snapshots: readonly Snapshot[], units: Units): Generator<string> {
  const { probes: places, solutes = [], salinity } = snapshots[0];
  const { length, content } = UNITS[units];
  const column = (heading: string, unit: Unit, key: keyof ProbeReading): Column<Row> =>
    figureColumn(heading, unit, (row) => row[1][key] ?? 0);
  const columns: Column<Row>[] = [
    { heading: 'Time', cell: (row) => row[0] },
    column('x', length, 'xCm'),
    ...(places[0].alongCm === undefined ? [] : [column('Along', length, 'alongCm')]),
    column('Depth', length, 'depthCm'),
    column('Water content', content, 'waterContent'),
    column('Head', length, 'headCm'),
    ...[...solutes.map(({ name }) => [plainText(name), 'mg/L']), ...(salinity ? [['ECe', 'dS/m']] : [])].map(
      ([heading, unit], index): Column<Row> => ({
        heading,
        unit,
        cell: (row) => (row[2][index] ?? '').padStart(CONCENTRATION_WIDTH),
      }),
    ),
  ];
  const extremes = snapshots.flatMap(({ hours, probes }) =>
    [-1, 1].map((sign): Row => [
      formatHours(hours),
      probes.reduce((most, probe) => (sign * probe.headCm > sign * most.headCm ? probe : most)),
      [],
    ]),
  );
  const { head, line } = tableLayout(columns, [...extremes, ...places.map((probe): Row => ['', probe, []])]);
  yield `Probes\n${head}\n`;
  for (const snapshot of snapshots) {
    const time = formatHours(snapshot.hours);
    yield `${snapshot.probes.map((probe, index) => line([time, probe, concentrationsAt(snapshot, index)])).join('\n')}\n`;
  }
  yield '\n';
}

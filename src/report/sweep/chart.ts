import { range } from 'd3-array';
import { countRuns, type Sweep, type SweepRun } from '../../studies/sweep/sweep';
import { scaleOf } from '../../studies/sweep/scale';
import type { Snapshot } from '../../measures/snapshot';
import { formatHours } from '../text/numbers';
import { heatMap } from './heat-map';
import { type ChartPoint, lineChart } from '../draw/line-chart';
import { spread } from '../draw/page';
import type { Unit, Units } from '../text/units';
import { lossMeasures, type MeasureName, SWEEP_MEASURES, unitOf } from './measures';

/** Longer lists are thinned evenly: the eye could take in no more, and it bounds what is read for a chart. */
const MOST_POINTS = 200;
const MOST_CELLS_ACROSS = 40;
const MOST_MARKERS = 30;
/** Values that span this ratio go on a logarithmic axis. */
const LOG_RATIO = 100;

export interface SweepChartOptions {
  /** By default the water below the roots or, without roots, the radius and, for one key, the depth too. */
  readonly measure?: MeasureName;
  /** Plain words for the keys. */
  readonly labels?: readonly string[];
  readonly units?: Units;
}

/** Each run's last report: lines for one key, a heat map for two. Any further keys stay at their first values. */
export function sweepChart(
  sweep: Sweep,
  runAt: (index: number) => SweepRun | undefined,
  options: SweepChartOptions = {},
): string {
  const { base, axes } = sweep;
  const {
    measure = lossMeasures(sweep).length > 0 ? 'belowRoots' : undefined,
    labels = axes.map(({ key }) => key),
    units = 'metric',
  } = options;
  const [first, second] = axes;
  const names: MeasureName[] = measure ? [measure] : second ? ['radius'] : ['radius', 'bottom'];
  const measures = names.map((name) => SWEEP_MEASURES[name]);
  const scale = second ? undefined : scaleOf(first);
  const rows = spread(range(first.values.length), scale ? MOST_POINTS : MOST_CELLS_ACROSS);
  const columns = second ? spread(range(second.values.length), MOST_CELLS_ACROSS) : [0];
  const [rowStride, columnStride] = [countRuns(axes.slice(1)), countRuns(axes.slice(2))];
  const grid = rows.map((row) =>
    columns.map((column) => runAt(row * rowStride + column * columnStride)?.snapshots.at(-1)),
  );

  const shown = grid.flat().filter((snapshot) => snapshot !== undefined);
  const times = [...new Set(shown.map(({ hours }) => hours))];
  const when = times.length === 1 ? `at ${formatHours(times[0])}` : "at each run's last report";
  const unitAt = (snapshot?: Snapshot): Unit => unitOf(measures[0], snapshot?.water.unit ?? 'L', units);
  const unitNames = [...new Set(shown.map((snapshot) => unitAt(snapshot).name))].join(' or ') || unitAt().name;
  const valueOf = (snapshot: Snapshot | undefined, which = 0): number =>
    ((snapshot && measures[which].of(snapshot)) ?? NaN) / unitAt(snapshot).size;
  const what = measures.length === 1 ? measures[0].label : 'Wetted radius and depth';
  const valueLabel = `${measures.length === 1 ? what : 'Distance'} (${unitNames})`;

  if (scale) {
    const xs = rows.map((row) => scale.numbers[row]);
    const log = Math.min(...xs) > 0 && Math.max(...xs) >= LOG_RATIO * Math.min(...xs);
    const series = measures.map(({ label }, which) => ({
      label,
      points: xs.map((x, i): ChartPoint => [x, valueOf(grid[i][0], which)]).sort(([a], [b]) => a - b),
      style: xs.length <= MOST_MARKERS ? ('line and points' as const) : ('line' as const),
    }));
    const x = { title: scale.unit ? `${labels[0]} (${scale.unit})` : labels[0], log };
    return lineChart({ title: `${base.name}, ${when}`, x, y: { title: valueLabel, include: [0] }, series }, 560, 360);
  }

  const fixed = axes.slice(2).map(({ key, values }) => `${key} = ${values[0]}`);
  const cells = second ? grid : grid.map(([snapshot]) => measures.map(() => snapshot));
  return heatMap({
    title: base.name,
    subtitle: `${what} ${when}${fixed.length > 0 ? `, with ${fixed.join(', ')}` : ''}`,
    xLabel: second ? labels[1] : '',
    yLabel: labels[0],
    xs: second ? columns.map((column) => second.values[column]) : measures.map(({ label }) => label),
    ys: rows.map((row) => first.values[row]),
    values: cells.map((row) =>
      row.map((snapshot, column) => (snapshot ? valueOf(snapshot, second ? 0 : column) : null)),
    ),
    valueLabel,
  });
}

import { mean, range, sum } from 'd3-array';
import type { ChartPoint, LineChart } from '../src/report/draw/line-chart';
import type { Simulation } from '../src/simulation/result';
import type { Check, Outcome } from './case';
import { wholeWindow, type Adjustment } from './solve';

/** So that the error in time is far below that in space. */
const TIGHT = 1e-3;
/** So that the step control never asks for less than a whole period. */
const SLACK = 1e3;
const STEP_COUNTS = [16, 32, 64];
const REFERENCE_STEPS = 512;

interface OrderStudy {
  /** Ever finer; the order in time is measured on the second. */
  readonly cells: readonly number[];
  /** With a single period, and one report time. */
  readonly run: (cell: number, ...adjustments: Adjustment[]) => Promise<Simulation>;
  /** Root mean square, against the exact water content. */
  readonly error: (simulation: Simulation) => number;
}

export function rootMeanSquare(values: readonly number[]): number {
  return Math.sqrt(sum(values, (value) => value * value) / values.length);
}

/** The slope of the least-squares line through ln error against ln size. */
export function orderOf(errors: readonly ChartPoint[]): number {
  const logs = errors.map((point) => point.map(Math.log));
  const centre = mean(logs, ([size]) => size) ?? NaN;
  return sum(logs, ([size, error]) => (size - centre) * error) / sum(logs, ([size]) => (size - centre) ** 2);
}

export function orderChart(title: string, size: string, errors: readonly ChartPoint[], order: number): LineChart {
  const [coarsest, largest] = errors[0];
  return {
    title,
    x: { title: size, log: true },
    y: { title: 'RMS error in θ', log: true },
    series: [
      { label: 'Dripfront', points: errors, style: 'line and points' },
      {
        label: `Order ${order}`,
        points: errors.map(([at]) => [at, 1.5 * largest * (at / coarsest) ** order]),
        style: 'dashed',
        colour: 'grey',
      },
    ],
  };
}

export async function measureOrders({ cells, run, error }: OrderStudy): Promise<Outcome> {
  const inSpace: ChartPoint[] = [];
  for (const cell of cells) {
    inSpace.push([cell, error(await run(cell, wholeWindow, (problem) => ({ ...problem, stepTolerance: TIGHT })))]);
  }
  const [reference] = (await run(cells[1], wholeWindow, equalSteps(REFERENCE_STEPS))).fields;
  const inTime: ChartPoint[] = [];
  for (const count of STEP_COUNTS) {
    const [{ hours, waterContent }] = (await run(cells[1], wholeWindow, equalSteps(count))).fields;
    const errors = Array.from(waterContent, (theta, node) => theta - reference.waterContent[node]);
    inTime.push([hours / count, rootMeanSquare(errors)]);
  }
  const nearTwo = (where: string, errors: ChartPoint[]): Check => ({
    what: 'Order',
    where,
    found: orderOf(errors),
    least: 1.7,
    most: 2.3,
  });
  return {
    checks: [nearTwo('space', inSpace), nearTwo('time', inTime)],
    charts: [orderChart('Order in space', 'Cell (cm)', inSpace, 2), orderChart('Order in time', 'Step (h)', inTime, 2)],
  };
}

function equalSteps(count: number): Adjustment {
  return (problem) => {
    const [whole] = problem.periods;
    const duration = whole.duration / count;
    const periods = range(count).map((i) => ({
      ...whole,
      start: i * duration,
      duration,
      firstStep: i === 0 ? duration : 0,
      reported: true,
    }));
    const outputs = [{ hours: whole.duration, period: count - 1, totalsOnly: false, offset: duration }];
    return { ...problem, periods, outputs, stepTolerance: SLACK };
  };
}

import { sum } from 'd3-array';
import type { Field } from '../src/measures/snapshot';
import { formatHours } from '../src/report/text/numbers';
import type { ChartPoint, LineChart, Series } from '../src/report/draw/line-chart';
import type { Simulation } from '../src/simulation/result';
import { worst, type Check } from './case';
import { axisOf } from './solve';

/** cm. */
export const COLUMN_CELL = 0.5;

export function vanGenuchten(thetaR: number, thetaS: number, alpha: number, n: number, ks: string): object {
  return { thetaR, thetaS, alpha: `${alpha} 1/cm`, n, ks };
}

/** Five layers of 20 cm. */
export function alternating(first: object | string, second: object | string): object[] {
  return [first, second, first, second, first].map((soil, i) => ({ to: `${20 * (i + 1)} cm`, soil }));
}

/** The depth of water in a column, cm. A row holds the mean water content between the midpoints to its neighbours. */
export function waterIn(field: Field, key: 'waterContent' | 'gain'): number {
  const nodes = axisOf(field);
  return sum(nodes.slice(1), (node, i) => ((node[key] + nodes[i][key]) / 2) * (node.depth - nodes[i].depth));
}

export function probesAt(reference: readonly ChartPoint[]): object[] {
  return reference.map(([, depth]) => ({ x: '0 cm', depth: `${depth} cm` }));
}

/** `reference` holds θ and depth, as given to `probesAt`. */
export function probeCheck(what: string, { result }: Simulation, reference: readonly ChartPoint[]): Check {
  const { probes } = result.snapshots[result.snapshots.length - 1];
  return { what, found: worst(reference.map(([theta], i) => probes[i].waterContent - theta)), most: 0.005 };
}

export function profileChart(fields: readonly Field[], reference: readonly ChartPoint[] = []): LineChart {
  const series = fields.map((field): Series => ({
    label: `Dripfront, ${formatHours(Number(field.hours.toPrecision(3)))}`,
    points: axisOf(field).map(({ waterContent, depth }) => [waterContent, depth]),
  }));
  if (reference.length > 0) series.push({ label: 'Reference', points: reference, style: 'points', colour: 'grey' });
  return { title: 'Water content', x: { title: 'θ' }, y: { title: 'Depth (cm)', reversed: true }, series };
}

export function storageChart(fields: readonly Field[], reference: readonly ChartPoint[]): LineChart {
  return {
    title: 'Water left in the column',
    x: { title: 'Time (d)', log: true },
    y: { title: 'Water (cm)' },
    series: [
      { label: 'Dripfront', points: fields.map((field) => [field.hours / 24, waterIn(field, 'waterContent')]) },
      { label: 'Reference', points: reference, style: 'points', colour: 'grey' },
    ],
  };
}

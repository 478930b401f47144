import type { Front, Moments, Snapshot } from '../src/measures/snapshot';
import type { ChartPoint, LineChart, Series } from '../src/report/draw/line-chart';
import { percentOff, worst, type Check } from './case';

const MOMENTS = ['centroidDepthCm', 'sigmaXCm', 'sigmaZCm'] as const;
const FRONT = ['radiusCm', 'topCm', 'bottomCm'] as const;

interface KnownBulb {
  readonly moments: Moments;
  readonly front: Pick<Front, (typeof FRONT)[number]>;
  readonly waterContents: readonly number[];
}

/** Sets a run's snapshots against another solver's. Points are (theirs, ours). */
export function compareBulbs(
  label: string,
  found: readonly Snapshot[],
  known: readonly KnownBulb[],
): { checks: Check[]; lengths: Series; contents: Series } {
  const [moments, fronts, probes]: ChartPoint[][] = [[], [], []];
  known.forEach((expected, i) => {
    for (const key of MOMENTS) moments.push([expected.moments[key], found[i].moments[key]]);
    for (const key of FRONT) fronts.push([expected.front[key], found[i].front?.[key] ?? NaN]);
    expected.waterContents.forEach((theta, probe) => probes.push([theta, found[i].probes[probe].waterContent]));
  });
  return {
    checks: [
      { what: 'Moments', where: label, found: worst(moments.map(([a, b]) => percentOff(b, a))), most: 1.5, unit: '%' },
      { what: 'Front', where: label, found: worst(fronts.map(([a, b]) => b - a)), most: 1.2, unit: 'cm' },
      { what: 'θ at the probes', where: label, found: worst(probes.map(([a, b]) => b - a)), most: 0.005 },
    ],
    lengths: { label, points: [...moments, ...fronts], style: 'points' },
    contents: { label, points: probes, style: 'points' },
  };
}

export function parityChart(title: string, reference: string, series: readonly Series[]): LineChart {
  const values = series.flatMap(({ points }) => points.flat());
  const ends = [Math.min(...values), Math.max(...values)];
  const equal: Series = { label: 'Equal', points: ends.map((end) => [end, end]), style: 'dashed', colour: 'grey' };
  return { title, x: { title: reference }, y: { title: 'Dripfront' }, series: [...series, equal] };
}

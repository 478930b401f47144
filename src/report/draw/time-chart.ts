// Charts of long records against time.
import { greatest, least, range } from 'd3-array';
import { type Day, isoDate } from '../../table/calendar';
import { chartBlock, type ChartPoint, type LineChart, type Series } from './line-chart';
import type { Block } from './page';
import { translate } from './svg';

/** Hours. A longer record is drawn in days. */
const LONGEST_IN_HOURS = 72;

export interface TimeChart extends Omit<LineChart, 'x'> {
  /** Hours. The points' times are in hours too. */
  readonly end: number;
  readonly firstDay?: Day;
}

/** The least and the greatest of each pixel's points, and its gaps: all that a line can show. */
function thinned(points: readonly ChartPoint[], pixels: number): readonly ChartPoint[] {
  const size = Math.ceil(points.length / pixels);
  if (size <= 2) return points;
  return range(0, points.length, size).flatMap((first) => {
    const some = points.slice(first, first + size);
    const kept = [least(some, ([, y]) => y), greatest(some, ([, y]) => y), some.find(([, y]) => Number.isNaN(y))];
    return some.filter((point) => kept.includes(point));
  });
}

export function timeChart({ end, firstDay, series, ...chart }: TimeChart, width: number, height: number): Block {
  const [name, size] = end > LONGEST_IN_HOURS ? ['Days', 24] : ['Hours', 1];
  const x = {
    title: `${name} from ${firstDay === undefined ? 'the start' : isoDate(firstDay)}`,
    include: [0, end / size],
  };
  const scaled = series.map((one): Series => ({
    ...one,
    points: thinned(one.points, width).map(([hours, y]) => [hours / size, y]),
  }));
  return chartBlock({ ...chart, x, series: scaled }, width, height);
}

/** Rows of `across` blocks, each `width` wide. */
export function inRows(blocks: readonly Block[], across: number, width: number): Block[] {
  return range(0, blocks.length, across).map((first) => {
    const row = blocks.slice(first, first + across);
    return {
      markup: row.map(({ markup }, place) => translate(place * width, 0, markup)).join(''),
      height: Math.max(...row.map(({ height }) => height)),
    };
  });
}

import { extent, median, pairs } from 'd3-array';
import { scoreSensor, type SensorRecord } from '../../measures/sensors';
import type { Day } from '../../table/calendar';
import type { ChartPoint, Series } from '../draw/line-chart';
import { page, paragraph } from '../draw/page';
import { FONT_SIZE } from '../draw/svg';
import { inRows, timeChart } from '../draw/time-chart';
import { plainText } from '../text/numbers';
import type { Units } from '../text/units';
import { axisOf, describePlace, showError } from './words';

const PANEL = { width: 460, height: 220 };
const MOST_PANELS = 24;
/** More readings than this are drawn as a line, which is broken where this many in a row are missing. */
const MOST_MARKED = 60;
const GAP = 6;

export interface SensorPage {
  readonly title: string;
  readonly lead: string;
  readonly firstDay?: Day;
  /** Hours: a fit did not use the readings after this time. */
  readonly heldOutAfter?: number;
}

function readingsOf({ hours, measured }: SensorRecord, drawn: (value: number) => number): ChartPoint[] {
  const usual = median(pairs(hours, (a, b) => b - a)) ?? 0;
  return hours.flatMap((time, index): ChartPoint[] => {
    const point: ChartPoint = [time, drawn(measured[index])];
    return hours.length > MOST_MARKED && time - hours[index - 1] > GAP * usual ? [[time, NaN], point] : [point];
  });
}

/** A panel for each sensor, with its readings over the simulation, as an SVG document. Like sensors share a scale. */
export function sensorsPicture(
  records: readonly SensorRecord[],
  { title, lead, firstDay, heldOutAfter = Infinity }: SensorPage,
  units: Units,
): string {
  const shown = records.slice(0, MOST_PANELS);
  const across = shown.length === 1 ? 1 : shown.length <= 8 ? 2 : 3;
  const width = Math.max(2, across) * PANEL.width;
  const panels = shown.map((record, place) => {
    const { name, measures, curve } = record;
    const { y, drawn } = axisOf(measures, units);
    const alike = shown.filter((other) => other.measures === measures);
    const [low = 0, high = 0] = extent(
      alike.flatMap((other) => [...other.measured, ...other.curve.values]),
      drawn,
    );
    const readings = readingsOf(record, drawn);
    const style = record.hours.length > MOST_MARKED ? 'line' : 'points';
    const all: Series[] = [
      { label: 'Simulated', colour: 0, points: curve.hours.map((time, index) => [time, drawn(curve.values[index])]) },
      { label: 'Measured', colour: 1, style, points: readings.filter(([time]) => time <= heldOutAfter) },
      {
        label: 'Measured, not used in the fit',
        colour: 2,
        style,
        points: readings.filter(([time]) => time > heldOutAfter),
      },
    ];
    const isKeyed = place === across * Math.floor((shown.length - 1) / across);
    const series = all
      .slice(0, heldOutAfter < Infinity ? 3 : 2)
      .map((one) => (isKeyed ? one : { ...one, label: undefined }));
    const where = /^(?:x|depth) \d/.test(name) ? '' : `${plainText(name).slice(0, 24)}: `;
    return timeChart(
      {
        title: `${where}${describePlace(record, units)}; RMSE ${showError(measures, scoreSensor(record).rmse, units)}`,
        y: { ...y, include: [low, high] },
        ...{ end: curve.hours[curve.hours.length - 1], firstDay, series },
      },
      width / across,
      PANEL.height,
    );
  });
  const more =
    records.length > shown.length ? ` The first ${shown.length} of the ${records.length} sensors are drawn.` : '';
  return page(width, title, [
    paragraph(title, width, 18, { 'font-weight': 'bold' }),
    paragraph(lead + more, width, FONT_SIZE + 1, {}),
    ...inRows(panels, across, width / across),
  ]);
}

// The wetted bulb, in the tables of a run.
import type { Front, Snapshot } from '../../measures/snapshot';
import type { RunResult } from '../../simulation/result';
import { FRONT_CAN_VANISH } from '../text/describe';
import { formatHours, significant } from '../text/numbers';
import { type Column, textTable, TIME } from '../text/table';
import { figureColumn, PERCENT, show, UNITS, type Units } from '../text/units';

export function describeMeeting(
  { bulbsMeetHours, otherWaterFirst }: NonNullable<RunResult['row']>,
  snapshots: readonly Snapshot[],
  units: Units,
  laterals: number,
): string {
  const last = snapshots[snapshots.length - 1];
  const end = formatHours(last.hours);
  if (bulbsMeetHours === null)
    return `The bulbs have not met by ${end}. Closer drippers or more water would join them.`;
  if (otherWaterFirst)
    return 'Whether the bulbs meet cannot be told: rain or other water wetted the soil midway between drippers first.';
  const [value, unit] =
    bulbsMeetHours < 1
      ? [60 * bulbsMeetHours, 'min']
      : bulbsMeetHours > 72
        ? [bulbsMeetHours / 24, 'd']
        : [bulbsMeetHours, 'h'];
  const midway = ({ front }: Snapshot): number => 2 * (front?.midwayRadiusCm ?? 0);
  const meeting = `The bulbs meet at about ${significant(value, 2)} ${unit}`;
  if (midway(last) === 0) return `${meeting}. By ${end} the soil midway between drippers has dried again.`;
  const parted = snapshots.find((snapshot) => snapshot.hours > bulbsMeetHours && midway(snapshot) === 0);
  const width = show(midway(last), UNITS[units].length, 0);
  return (
    `${meeting}${parted ? `, but have parted again at ${formatHours(parted.hours)}` : ''}. ` +
    `At ${end}, midway between drippers, the wet soil ${laterals > 1 ? `spans ${width} from edge to edge` : `is ${width} wide`}.`
  );
}

export function bulbTable(snapshots: readonly Snapshot[], isRow: boolean, units: Units): string {
  const length = (heading: string, measure: (front: Front) => number): Column<Snapshot> =>
    figureColumn(heading, UNITS[units].length, ({ front }) => front && measure(front));
  const inBed = snapshots.some(({ front }) => front?.wettedShare !== undefined);
  const columns = [
    TIME,
    length('Width', (front) => 2 * front.radiusCm),
    ...(isRow ? [length('Width midway', (front) => 2 * (front.midwayRadiusCm ?? 0))] : []),
    length('Top', (front) => front.topCm),
    length('Bottom', (front) => front.bottomCm),
    length('Pond width', (front) => 2 * front.pondRadiusCm),
    ...(inBed ? [figureColumn('Ground wetted', PERCENT, ({ front }: Snapshot) => front?.wettedShare, 0)] : []),
  ];
  const note = snapshots.some(({ front }) => front === null)
    ? `\nA dash means that no soil has gained that much since the start. ${FRONT_CAN_VANISH}`
    : '';
  const widths = inBed
    ? "\nWidths are across the whole bed, with any dry soil between its laterals. A pond's is its own."
    : '';
  return textTable(columns, snapshots) + note + widths;
}

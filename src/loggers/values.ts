// A channel's numbers as water contents or as heads.
import { extent, median } from 'd3-array';
import { InputError } from '../input/input-error';
import { fourFigures, quote } from '../input/quote';
import { numberAt, type Table } from '../table';
import { tidy } from '../units/quantity';
import type { Channel, Measure } from './channels';
import { RAW_COUNTS } from './formats';
import { sizeAs, headingOf, unitOf, wordsOf } from './headings';

const RAW = /\b(?:raw|counts?|adc|mv|volts?|[uμ]sec|period|k?ohms?|k?hz|permittivity)\b/;
const RAW_UNIT = /^(?:v|[uμ]s|k?ω)$/;
const NO_UNIT = /^(?:[-–1]|v\/v|vol\/vol|fraction|unitless)$/i;
/** Campbell's loggers write ±7999 and ±6999 for a value out of range. */
const OUT_OF_RANGE = [7999, 6999];
/** cm: oven-dry soil. */
const DRIEST_HEAD = -1e7;

export interface Values {
  readonly measures: Measure;
  /** One for each of the channel's rows: a fraction, or a head in cm. NaN where there is no reading. */
  readonly values: readonly number[];
  /** Readings that no soil can give, as from a sensor that is still in the air. */
  readonly impossible: number;
  readonly note?: string;
}

interface Scale {
  readonly measures: Measure;
  readonly convert: (value: number) => number;
  readonly note?: string;
}

function scaleOf({ file }: Table, channel: Channel, given: string | undefined, known: readonly number[]): Scale {
  const { name } = channel.heading;
  const written = given ?? channel.heading.unit;
  const unit =
    written === undefined || NO_UNIT.test(written)
      ? undefined
      : written.replace(/^(?:vol\.? ?%|% ?(?:vol\.?|vwc|v\/v))$/i, '%');
  function refuse(problem: string): never {
    throw new InputError(
      `${file}: ${quote(channel.name === name ? headingOf(channel.heading) : channel.name)} ${problem}`,
    );
  }
  const isRaw = RAW.test(wordsOf(unit ?? name)) || RAW_UNIT.test(wordsOf(unit ?? ''));
  if (isRaw) refuse(RAW_COUNTS);
  const [middle, [least = 0, most = 0]] = [median(known) ?? 0, extent(known)];
  // In a name, "20 cm" is the sensor's depth.
  const isDepth = unit === undefined && (channel.measures !== 'head' || /\d[ _]?\p{L}+$/u.test(name));
  const found = unitOf({ name, unit });
  if (/^pf$/i.test(unit ?? name)) return { measures: 'head', convert: (pF) => -(10 ** pF) };
  const mayBeLength = !isDepth && channel.measures !== 'waterContent';
  const head = sizeAs(found, { pressure: 1 }) ?? (mayBeLength ? sizeAs(found, { length: 1 }) : undefined);
  const share = sizeAs(found, {});
  if (head) {
    // Tensiometers and Watermarks give a suction, which is positive.
    const isSuction = /suction|tension/i.test(name) ? middle > 0 : least >= 0 || (middle > 0 && most > -10 * least);
    return { measures: 'head', convert: (value) => (isSuction ? -value : value) * head };
  }
  const cure = 'Give its unit under sensors, as in unit: kPa or unit: "%"';
  if (unit !== undefined && !share) refuse(`is in ${quote(unit)}, which is no water content and no head`);
  if (channel.measures === 'head' || (channel.measures === undefined && !found && middle < 0))
    refuse(`has no unit of pressure. ${cure}`);
  if (middle > 100) refuse(`has values near ${fourFigures(middle)}, so it ${RAW_COUNTS}`);
  if (share) {
    if (middle * share > 1)
      refuse(
        `has values near ${fourFigures(middle)}, more than any soil holds. If they are per cent, give unit: "%" under sensors`,
      );
    if (share < 1 && most <= 1 && most > 0)
      refuse(`is never above 1 %. If its values are fractions, give unit: m3/m3 under sensors`);
    return { measures: 'waterContent', convert: (value) => value * share };
  }
  if (middle <= 1) return { measures: 'waterContent', convert: (value) => value };
  if (channel.measures === undefined) refuse(`has no unit, and values near ${fourFigures(middle)}. ${cure}`);
  return {
    measures: 'waterContent',
    convert: (value) => value / 100,
    note: 'water contents without a unit are read as per cent',
  };
}

/** `unit` takes the place of the heading's. */
export function valuesOf(table: Table, channel: Channel, unit?: string): Values {
  const numbers = channel.rows.map((row) => {
    const value = numberAt(table, table.rows[row], channel.column) ?? NaN;
    return OUT_OF_RANGE.includes(Math.abs(value)) ? NaN : value;
  });
  // A sensor reads zero until it is buried, which may be for most of the record.
  const known = numbers.filter((value) => Number.isFinite(value) && value !== 0);
  const { measures, convert, note } = scaleOf(table, channel, unit, known);
  const isPossible = (value: number): boolean => (measures === 'head' ? value >= DRIEST_HEAD : value > 0 && value < 1);
  const values = numbers.map((number) => tidy(convert(number)) + 0).map((value) => (isPossible(value) ? value : NaN));
  const impossible = numbers.filter(Number.isFinite).length - values.filter(Number.isFinite).length;
  return { measures, values, impossible, note };
}

import { normalised } from '../../units/number';
import { parseUnit } from '../../units/unit-expression';
import type { Kind } from '../settings';

/** Turns a file's numbers into mm, °C, kPa, per cent, m/s, MJ/m² or hours. */
export interface Scale {
  /** As written. */
  readonly unit?: string;
  readonly size: number;
  /** Added after scaling. */
  readonly offset?: number;
  /** Whether it gives a rate per day, not the amount in one row. They differ only where a day has several rows. */
  readonly isRate?: boolean;
  /** It is a tenth or a hundredth of a plain unit. */
  readonly isFraction?: boolean;
  /** It gives a thirtieth of a month's total. */
  readonly isMonthly?: boolean;
}

const LONGEST_UNIT = 40;
const MOST_WORDS = 5;
const DEGREES = '^(?:°|o|deg|degrees?|grad(?:en|os)?)?';
const PER_DAY = '(?:per)?(?:d|day)?1?$';
const SECONDS_PER_DAY = 86_400;
const METRES_PER_MILE = 1609.344;

/** Each matches a unit in lower case, without its spaces and signs. */
const SCALES: Record<Exclude<Kind, 'depth'>, readonly (readonly [RegExp, Scale])[]> = {
  temperature: [
    [RegExp(`${DEGREES}(?:c|celsius|centigrade)(?:deg)?$`), { size: 1 }],
    [RegExp(`${DEGREES}(?:f|fahrenheit)$`), { size: 5 / 9, offset: (-32 * 5) / 9 }],
    [RegExp(`${DEGREES}(?:k|kelvin)$`), { size: 1, offset: -273.15 }],
  ],
  pressure: [
    [/^kpa$/, { size: 1 }],
    [/^(?:hpa|mb|mbars?|millibars?)$/, { size: 0.1 }],
    [/^pa$/, { size: 0.001 }],
    [/^mmhg$/, { size: 0.1333 }],
  ],
  humidity: [
    [/^(?:%|percents?|pct)$/, { size: 1 }],
    [/^fraction$/, { size: 100 }],
  ],
  wind: [
    [/^(?:m|meters?|metres?)(?:per|p)?(?:s|sec|second)1?$/, { size: 1 }],
    [/^(?:kph|km(?:per|p)?(?:h|hr|hour)1?)$/, { size: 1 / 3.6 }],
    [/^(?:mph|mi(?:les)?(?:per)?(?:h|hr|hour)1?)$/, { size: METRES_PER_MILE / 3600 }],
    [/^(?:kn|kts?|knots?)$/, { size: 1852 / 3600 }],
    [RegExp(`^km${PER_DAY}`), { size: 1000 / SECONDS_PER_DAY }],
    [RegExp(`^mi(?:les)?${PER_DAY}`), { size: METRES_PER_MILE / SECONDS_PER_DAY }],
  ],
  radiation: [
    [/^(?:mj|megajoule)/, { size: 1 }],
    [/^kj/, { size: 1e-3 }],
    [/^jcm/, { size: 1e-2 }],
    [/^jm2/, { size: 1e-6 }],
    [/^kwh/, { size: 3.6 }],
    [/^whr?m2/, { size: 3.6e-3 }],
    [/^w(?:atts?)?(?:per)?(?:m2|sq)/, { size: SECONDS_PER_DAY / 1e6, isRate: true }],
    [/^kwm2/, { size: SECONDS_PER_DAY / 1e3, isRate: true }],
    [/^(?:ly|lang|calcm)/, { size: 0.041868 }],
  ],
  duration: [
    [/^(?:h|hrs?|hours?)(?:d|day)?1?$/, { size: 1 }],
    [/^(?:min|minutes?)$/, { size: 1 / 60 }],
    [/^(?:s|sec|seconds?)$/, { size: 1 / 3600 }],
  ],
};

const FRACTIONS: readonly (readonly [RegExp, number])[] = [
  [/^(?:0?[.,]01|1\/100(?:th)?|hundredths?)(?!\d)(?: of)?(?: an?\b)? ?| ?(?:[/x*] ?100|[x*] ?0\.01)$/, 0.01],
  [
    /^(?:0?[.,]1|1\/10(?:th)?|tenths?|tiende|zehntel|d[eé]cimas|dixi[eè]mes|10\^?-1)(?!\d)(?: of| de)?(?: an?\b)? ?| ?(?:[/x*] ?10|[x*] ?0\.1)$/,
    0.1,
  ],
];
/** Amounts that qualify a value and are not its unit, as in "-1 for <0.05 mm". */
const QUALIFIER =
  /(?:[<>≤≥]=?|\b(?:than|below|under|over|nearest|resolution|precision|accuracy|to|at)\b(?: of|:)?) ?[\d.,]+ ?[a-z]+/gi;

/** Tenths, said apart from the unit. */
const IN_TENTHS =
  /(?:[x*×]|times|(?:multiplied|scaled|divide) by) ?10(?![\d^])|(?:factor|scale|\bin)\W{0,3}0[.,]1\b|(?<!to )\btenths\b/i;

/** A kilogram of water on a square metre is a millimetre. */
function depthScale(text: string): Scale | undefined {
  const unit = parseUnit(text.replace(/(?: of)? water equivalent$/, ''));
  if (!unit || unit.pressure !== 0 || unit.length + 3 * unit.mass !== 1) return undefined;
  if (unit.time === -1) return { size: 240 * unit.size, isRate: true };
  return unit.time === 0 ? { size: 10 * unit.size } : undefined;
}

function wholeScale(text: string, kind: Kind): Scale | undefined {
  if (kind === 'depth') return depthScale(text);
  const symbols = text.replace(/[^a-z\d%°]/g, '');
  const scale = SCALES[kind].find(([pattern]) => pattern.test(symbols))?.[1];
  return scale && kind === 'radiation' && /(?:d|day)1?$/.test(symbols) ? { ...scale, isRate: true } : scale;
}

/** A unit of this kind, perhaps in tenths or hundredths, as in `in 0.1 mm`. */
export function scaleOf(unit: string, kind: Kind): Scale | undefined {
  if (unit.length > LONGEST_UNIT) return undefined;
  const text = normalised(unit).toLowerCase();
  for (const reading of [text, text.replace(/^in /, '')]) {
    const [fraction, share] = FRACTIONS.find(([pattern]) => pattern.test(reading)) ?? [/^/, 1];
    const scale = wholeScale(reading.replace(fraction, ''), kind);
    if (scale)
      return { ...scale, unit: unit.replace(/^(?:-|in) (?=\S)/i, ''), size: scale.size * share, isFraction: share < 1 };
  }
  return undefined;
}

/** The unit that a name ends in, as in `tmax_F` or `rain_0.1mm`. */
export function scaleInName(name: string, kind: Kind): Scale | undefined {
  const parts = name.split(/[_ ]+/);
  for (let first = 1; first < parts.length; first++) {
    const scale = /^[\d.]+$/.test(parts[first - 1]) ? undefined : scaleOf(parts.slice(first).join(' '), kind);
    if (scale) return scale;
  }
  return undefined;
}

/** The first unit of this kind in a sentence. "m", "in" and "C" are also words, so they count only when set apart. */
export function scaleInText(text: string, kind: Kind): Scale | undefined {
  const plain = text.replace(QUALIFIER, ';');
  for (const clause of plain.split(/[()[\];:=]|, |\.(?: |$)/)) {
    const parts = clause.trim().split(/\s+/);
    for (let first = 0; first < parts.length; first++) {
      if (/^[\d.,]+$/.test(parts[first - 1] ?? '')) continue;
      for (let end = Math.min(parts.length, first + MOST_WORDS); end > first; end--) {
        const unit = parts.slice(first, end).join(' ');
        const isApart = end === parts.length && (first === 0 || parts[first - 1] === 'in');
        const scale = isApart || !/^(?:.|in)$/i.test(unit) ? scaleOf(unit, kind) : undefined;
        if (scale)
          return IN_TENTHS.test(plain) && !scale.isFraction
            ? { ...scale, unit: `0.1 ${scale.unit}`, size: scale.size / 10, isFraction: true }
            : scale;
      }
    }
  }
  return undefined;
}

import type * as z from 'zod';
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { TO_MM_PER_DAY } from '../../units/constants';
import { parseAnyQuantity, tidy } from '../../units/quantity';
import type { Amount } from '../../weather/months';
import type { Reference } from '../../weather/settings';
import { DEFAULTS } from '../defaults';
import { about } from './notes';
import { cropLike } from './crop';
import { stationKeys } from './station';
import { listOf, section } from './structure';
import { rainRate } from './surface';
import { demand, measuring, notNegative, plainNumber, positive, quantity, scalar, share } from './values';

const MOST_RECORDS = 20_000;

/** One m/s. */
const CM_PER_HOUR = 360_000;
/** m/s, as a day's mean. */
const STRONGEST_WIND = 50;
/** mm a day, as a month's mean. No month has had more. */
const MOST_IN_A_MONTH = { et: 20, rain: 320 };

function monthly(measure: 'et' | 'rain', example: string): z.ZodType<Amount> {
  return scalar(`a month's total or its daily mean, such as ${example}`, (input) => {
    const text = String(input).replace(/ ?(?:\/|per|a) ?mo(?:nth)?$/i, '');
    if (/^[\d.,]+$/.test(text))
      throw new InputError(
        `${text} has no unit. Write "${text} mm" for the month's total, or "${text} mm/d" (or in, in/d)`,
      );
    const { kind, value } = parseAnyQuantity(typeof input === 'string' ? text : input, ['length', 'rate']);
    const isDaily = kind === 'rate';
    const [mm, most] = [tidy(value * (isDaily ? TO_MM_PER_DAY : 10)), MOST_IN_A_MONTH[measure]];
    if (mm >= 0 && mm <= (isDaily ? most : 31 * most)) return { mm, isDaily };
    throw new InputError(`${quote(input)} must lie between 0 and ${most} mm/d, or ${31 * most} mm in the month`);
  }).meta(measuring('monthly'));
}

const air = {
  wind: quantity('rate', notNegative, (rate) =>
    rate <= STRONGEST_WIND * CM_PER_HOUR ? undefined : `is beyond the limit of ${STRONGEST_WIND} m/s`,
  )
    .transform((rate) => tidy(rate / CM_PER_HOUR))
    .optional()
    .describe('Mean wind speed at 2 m.'),
  minHumidity: share()
    .transform((part) => tidy(100 * part))
    .optional()
    .describe("The day's lowest relative humidity."),
};

const month = section(
  {
    et: monthly('et', '1.1 mm/d').describe("Reference ET, as the month's total or its daily mean."),
    rain: monthly('rain', '60 mm').optional().describe("The month's rain."),
    ...air,
  },
  '{ et: 1.1 mm/d, rain: 60 mm }',
);

const record = section(
  {
    until: quantity('time', positive).describe('When the record ends and the next starts.'),
    rain: rainRate().optional().describe('Rain.'),
    et: demand().optional().describe('Reference ET.'),
    evaporation: demand().optional().describe('Potential evaporation, added to that from `et`.'),
    transpiration: demand().optional().describe('Potential transpiration, added likewise.'),
    ...air,
  },
  '{ until: 1 d, rain: 0.6 mm/d, evaporation: 3.1 mm/d }',
);

export const weatherSchema = section(
  {
    et: demand().optional().describe('A steady reference ET.'),
    months: listOf(month, 12, 'months')
      .meta({ minItems: 12 })
      .optional()
      .describe('A climate, from January to December.'),
    ...stationKeys,
    cropCoefficient: plainNumber(notNegative, cropLike)
      .optional()
      .meta(
        about(
          'With `roots` and no crop: the multiple of ET that the roots ask for. The surface gets the rest.',
          DEFAULTS.cropCoefficient,
        ),
      ),
    records: listOf(record, MOST_RECORDS, 'records')
      .optional()
      .describe('The weather written out. The last record must reach the end of the run.'),
    recordsFrom: section(stationKeys, '{ file: station.csv, start: 2015-06-01 }')
      .optional()
      .describe('Written by a result: how its `records` were read from a file.'),
  },
  '{ file: station.csv, start: 2015-06-01 }',
);

export type WrittenWeather = z.output<typeof weatherSchema>;
/** Rates are in cm/h, `wind` in m/s at 2 m, and `minHumidity` in per cent. `reference` is absent for grass. */
export type WeatherRecord = z.output<typeof record> & { readonly reference?: Reference };

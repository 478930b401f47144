import type * as z from 'zod';
import { InputError } from '../../input/input-error';
import { FIT_COLUMNS } from '../fit-columns';
import { section, unexpected } from './structure';
import { scalar } from './values';

type ColumnSetting = keyof typeof FIT_COLUMNS;

/** The fit checks these, as it does its own options. */
function setting(description: string): z.ZodOptional<z.ZodType<string>> {
  return scalar('text', (input) => {
    if (typeof input === 'object') throw new InputError(unexpected(input, 'text'));
    return String(input);
  })
    .optional()
    .describe(description);
}

const columns = Object.fromEntries(
  Object.keys(FIT_COLUMNS).map((key) => [
    key,
    setting('Names that column by its heading, by its place from 1, or as `none`.'),
  ]),
) as Record<ColumnSetting, ReturnType<typeof setting>>;

export const fitSchema = section(
  {
    ...columns,
    group: setting('The one horizon or soil to fit.'),
    sheet: setting("The workbook's sheet to read."),
    unit: setting('Unit of heads or lengths whose heading has none.'),
    timeUnit: setting('Unit of times whose heading has none.'),
    model: setting('For retention points: van Genuchten or Brooks-Corey.'),
    layer: setting('The layer to fit, from 1 at the top.'),
    error: setting("The standard error of a dug bulb's measurements."),
  },
  '{ suctionColumn: Saugspannung, unit: hPa }',
);

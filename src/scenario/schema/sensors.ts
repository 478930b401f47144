import * as z from 'zod';
import { isMapping } from '../../input/spelling';
import { MOST_SENSORS } from '../../loggers/readings';
import { about } from './notes';
import { stationKeys, text } from './station';
import { reject, section, unexpected } from './structure';
import { depth, notNegative, quantity, withinReach } from './values';

const EXAMPLE = '{ VWC_1_Avg: { x: 10 cm, depth: 20 cm } }';

const distance = quantity('length', notNegative, withinReach).optional();
const unit = text('a unit, such as kPa or "%"').optional();

const column = section(
  {
    x: distance.meta(about("Distance from the dripper, the lateral or the bed's middle.", "the table's, or 0 cm")),
    along: distance.meta(about('Distance along the lateral from a dripper.', "the table's, or 0 cm")),
    depth: depth().optional().meta(about('Depth below the surface.', "the table's")),
    unit: unit.meta(about("Unit of this sensor's readings.", "the table's")),
  },
  '{ x: 10 cm, depth: 20 cm }',
);

const columns = z.preprocess(
  (input, context) => {
    const count = isMapping(input) ? Object.keys(input).length : 0;
    if (count === 0) return reject(context, unexpected(input, `each sensor's name and place, as in ${EXAMPLE}`));
    return count > MOST_SENSORS ? reject(context, `has ${count} sensors; the limit is ${MOST_SENSORS}`) : input;
  },
  z.record(z.string(), column),
);

export const sensorsSchema = section(
  {
    file: text("a file's name").optional().describe("A logger's export, or a plain table of readings."),
    columns: columns.optional().meta(about('The sensors to read, each under its name in the table.', 'all')),
    unit: unit.meta(about('Unit of all the readings.', "the table's")),
    dateOrder: stationKeys.dateOrder,
    readFrom: text("a file's name").optional().describe('Written by a result in place of `file`.'),
  },
  `{ file: logger.csv, columns: ${EXAMPLE} }`,
);

export type WrittenSensors = z.output<typeof sensorsSchema>;

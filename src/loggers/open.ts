import { InputError } from '../input/input-error';
import { readTable, type Table } from '../table';
import type { TableOptions } from '../table/read-table';
import { isWorkbook, sheetsOf } from '../table/workbook';

/** METER's workbooks have a second sheet with the same headings over raw counts. */
const RAW_SHEET = /^raw data/i;
const METER_SHEET = /^processed data/i;
const SUMMARY = /^(?:totals?|sum|mean|average):?$/i;

/** The table in a text file, or on the first sheet of a workbook. */
function firstTable(input: string | Uint8Array, options: TableOptions): Table {
  if (typeof input === 'string' || !isWorkbook(input)) return readTable(input, options);
  const sheets = sheetsOf(input, options.file).filter(({ name }) => !RAW_SHEET.test(name));
  if (sheets.length === 0)
    throw new InputError(`${options.file}: this workbook holds raw counts only. Export the processed data`);
  const processed = sheets.filter(({ name }) => METER_SHEET.test(name));
  const sheet = processed.at(0) ?? sheets[0];
  const table = readTable(sheet.text(), options);
  const hasOthers = (processed.length || sheets.length) > 1;
  const notes = hasOthers ? [`${options.file}: only the sheet "${sheet.name}" is read.`] : [];
  return { ...table, notes: [...notes, ...table.notes] };
}

/** Without its rows of totals and means. */
export function openTable(input: string | Uint8Array, options: TableOptions): Table {
  const table = firstTable(input, options);
  const rows = table.rows.filter(({ cells }) => !SUMMARY.test(cells.find((cell) => cell !== '') ?? ''));
  return rows.length > 0 ? { ...table, rows } : table;
}

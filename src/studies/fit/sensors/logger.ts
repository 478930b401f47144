// Tells a logger's table from the other measurements, and gives it to the scenario as its sensors' file.
import { InputError } from '../../../input/input-error';
import { isMapping, valueAt } from '../../../input/spelling';
import { measureOf, placeColumns } from '../../../loggers/channels';
import { RAW_COUNTS } from '../../../loggers/formats';
import { columnsMatching, isNamed } from '../../../loggers/headings';
import { openLogger } from '../../../loggers/readings';
import { holdsDates, TIME_NAME } from '../../../loggers/times';
import { originOf, ScenarioError, scenarioFromSource } from '../../../scenario/parse';
import type { Scenario } from '../../../scenario/scenario';
import { without } from '../../../scenario/writing';
import type { Table } from '../../../table';
import { readHeading } from '../table/heading';
import type { TableSettings } from '../table/settings';

function isOfSensors(table: Table, named: readonly string[]): boolean {
  const { columns, rows, format } = table;
  if (format !== undefined || named.some((name) => columns.some((column) => isNamed(column, name)))) return true;
  const roles = columns.map((column) => readHeading(column).role ?? '');
  const measures = new Set(columns.map(measureOf));
  const times = columnsMatching(table, TIME_NAME);
  // A table of bulbs may list the soil's moisture beside their widths.
  if (times.length === 0 || roles.some((role) => /width|radius|top/i.test(role))) return false;
  const places = new Map(placeColumns(table));
  const [hasContent, hasHead] = [measures.has('waterContent'), measures.has('head')];
  // Retention points have both, and may have a time and a depth too.
  if (hasContent && hasHead) return places.has('x') || named.length > 0;
  if (!hasContent && !hasHead)
    return places.has('x')
      ? !roles.includes('depth') || columnsMatching(table, /^(?:value|reading)s?$/).length > 0
      : named.length > 0 && !roles.includes('depth');
  const depth = roles.indexOf('depth');
  if (depth < 0 || places.has('x') || times.some((column) => holdsDates(table, column))) return true;
  // A sensor stays at its depth while its reading changes. A front moves through soil whose moisture is noted once.
  const distinct = (column: number): number => new Set(rows.map(({ cells }) => cells[column])).size;
  return distinct(depth) < distinct(columns.findIndex(measureOf));
}

/** Naming a column of retention points or of fronts says that the table holds those. */
export function holdsReadings(
  input: string | Uint8Array,
  file: string,
  settings: TableSettings,
  scenario?: Scenario,
): boolean {
  if (Object.keys(settings).some((key) => key.endsWith('Column') || key === 'group' || key === 'sheet')) return false;
  const columns = valueAt(valueAt(scenario?.source, 'sensors'), 'columns');
  const named = isMapping(columns) ? Object.keys(columns) : [];
  try {
    return isOfSensors(openLogger(input, file, { sensors: named.map((name) => ({ name })) }), named);
  } catch (error) {
    if (
      !(error instanceof InputError) ||
      error.message.includes(RAW_COUNTS) ||
      (named.length > 0 && /\blimit\b/.test(error.message))
    )
      throw error;
    return false;
  }
}

/** The scenario with this table for its sensors, run to the last reading if its weather lasts that long. */
export function withLogger(scenario: Scenario, input: string | Uint8Array, file: string, unit?: string): Scenario {
  const rest = without(scenario.source, ['sensors']);
  // The scenario may name another file of this name, in its own folder.
  let name = file;
  while (JSON.stringify(rest).includes(JSON.stringify(name))) name = `./${name}`;
  const given = without(valueAt(scenario.source, 'sensors'), ['file', 'readFrom', ...(unit ? ['unit'] : [])]);
  const source = { ...rest, sensors: { ...given, file: name, ...(unit && { unit }) } };
  const origin = originOf(scenario);
  const readFile = (path: string): string | Uint8Array => {
    if (path === name) return input;
    if (origin.readFile) return origin.readFile(path);
    throw new InputError(`${path} cannot be opened from here`);
  };
  const report = valueAt(rest, 'report');
  try {
    const untimed = {
      ...without(source, ['report']),
      report: without(report, ['times', 'every', 'layers', 'sharesSince']),
    };
    return scenarioFromSource(untimed, { ...origin, readFile });
  } catch (error) {
    if (!(error instanceof ScenarioError) || valueAt(report, 'times') === undefined) throw error;
    return scenarioFromSource(source, { ...origin, readFile });
  }
}

import { extent, groups } from 'd3-array';
import { OptionError } from '../../../input/option-error';
import { quote, quoteAll } from '../../../input/quote';
import { fold } from '../../../input/spelling';
import { columnsFor } from './columns';
import { isNone, type MeasuredTable, namedColumn, TEST_ROLES } from './measurements';
import { LEAST_POINTS } from './retention-points';

const MOST_GROUPS = { retention: 50, fronts: 12 };
const LONGEST_NAME = 120;
const SOIL =
  /\b(horizon|hzn|hzname|layer|soil ?(type|name|id|class|series)|texture|site|location|field|profile|pedon)\b|^soil$/;
const SAMPLE_DEPTH = /\b(depth|top|bottom)\b/;
const TREATMENT = /\b(treatment|trt|branch)\b/;
/** These tell repeats of one soil apart, or two instruments that share its curve. */
const REPEAT = /\b(rep|reps|replicate|replication|repeat|method|instrument|weight)\b/;
const SAMPLE = /\b(sample|core|ring|cylinder|id)\b/;

/** The rows of one horizon or soil. */
export interface Group {
  /** Such as "horizon Bt". */
  readonly name: string;
  readonly labels: readonly string[];
  readonly measured: MeasuredTable;
}

type Parts = readonly (readonly number[])[];

/** An empty label repeats the one above, as under a spreadsheet's merged cells. */
function labelsIn({ table }: MeasuredTable, column: number): string[] {
  let last = '';
  return table.rows.map(({ cells }) => (last = cells[column] || last));
}

function split(parts: Parts, labels: readonly string[]): Parts {
  return parts.flatMap((rows) =>
    groups(rows, (row) => fold(labels[row].replace(/\.$/, '').replace(/(?<=\d)[\s_-]+(?=\d)/g, ':'))).map(
      ([, part]) => part,
    ),
  );
}

/** Whether each part could be a retention curve of its own: enough points, and over most of the table's suctions. */
function curveTest(measured: MeasuredTable): (rows: readonly number[]) => boolean {
  const { values } = columnsFor(measured, 'suction')[0];
  const known = values.filter((value) => value !== null);
  return (rows) => {
    const own = rows.flatMap((row) => values[row] ?? []);
    const [least = 0, most = 0] = extent(own);
    const spanned = known.filter((value) => value >= least && value <= most);
    return new Set(own).size >= LEAST_POINTS && spanned.length > 0.6 * known.length;
  };
}

/** The columns that tell soils apart, by their headings or by the way that they divide the points. */
function groupColumns(measured: MeasuredTable, unread: readonly number[]): number[] {
  const { kind, headings, settings, table } = measured;
  if (isNone(settings.groupColumn)) return [];
  if (settings.groupColumn !== undefined) return [namedColumn(measured, 'groupColumn', settings.groupColumn)];
  const says = (column: number, pattern: RegExp): boolean => pattern.test(headings[column].words.join(' '));
  // A treatment is often only a name for a discharge.
  const hasTests = headings.some(({ role }) => TEST_ROLES.some((test) => test === role));
  const telling = [SOIL, ...(kind === 'retention' ? [SAMPLE_DEPTH] : []), ...(hasTests ? [] : [TREATMENT])];
  const chosen: number[] = [];
  let parts: Parts = [table.rows.map((_, row) => row)];
  function take(column: number, isSound: (rows: readonly number[]) => boolean = () => true): void {
    const finer = split(parts, labelsIn(measured, column));
    if (finer.length === parts.length || !finer.every(isSound)) return;
    parts = finer;
    chosen.push(column);
  }
  for (const column of unread) if (telling.some((pattern) => says(column, pattern))) take(column);
  if (kind === 'fronts') return chosen;
  const isCurve = curveTest(measured);
  for (const column of unread.filter((candidate) => !says(candidate, REPEAT))) {
    // Within a horizon, samples and their densities are repeats.
    const isRepeat = says(column, SAMPLE) || labelsIn(measured, column).every((label) => /^[-+\d.,]*$/.test(label));
    if (chosen.length === 0 || !isRepeat) take(column, isCurve);
  }
  return chosen;
}

function pick(all: readonly Group[], asked: string, file: string): Group {
  const found = all.filter(({ name, labels }) => [name, labels.join(', ')].some((text) => fold(text) === fold(asked)));
  if (found.length === 1) return found[0];
  const choices =
    all.length > 1 ? `Its groups are ${quoteAll(all.map(({ labels }) => labels.join(', ')))}` : 'It has one soil';
  throw new OptionError((name) => `${name('group')}: ${file} has no group ${quote(asked)}. ${choices}.`);
}

/** A table's horizons or soils, in their order: one, if no column tells any apart. */
export function groupsOf(measured: MeasuredTable): { groups: Group[]; notes: string[] } {
  const { file, kind, table, headings, settings } = measured;
  const everyRow: Parts = [table.rows.map((_, row) => row)];
  const unread = headings.flatMap(({ role, isSpread }, column) => (role || isSpread ? [] : column));
  const chosen = groupColumns(measured, unread);
  const labels = chosen.map((column) => labelsIn(measured, column));
  const parts = labels.reduce(split, everyRow);
  const all = parts.map((rows): Group => ({
    name: chosen
      .map((column, at) => `${headings[column].text} ${labels[at][rows[0]]}`.trim())
      .join(', ')
      .replace(/\p{Cc}/gu, ' ')
      .slice(0, LONGEST_NAME),
    labels: labels.map((own) => own[rows[0]]),
    measured: { ...measured, table: { ...table, rows: rows.map((row) => table.rows[row]) } },
  }));
  if (settings.group === undefined && all.length > MOST_GROUPS[kind]) {
    throw new OptionError(
      (name) =>
        `${file}: by ${quoteAll(chosen.map((column) => headings[column].text))} the rows fall into ${all.length} groups; the limit is ${MOST_GROUPS[kind]}. Choose one with ${name('group')}, or set ${name('groupColumn')} to another column or to none.`,
    );
  }
  const varying = unread.filter((column) => split(parts, labelsIn(measured, column)).length > parts.length);
  const names = quoteAll(varying.map((column) => headings[column].text));
  return {
    groups: settings.group === undefined ? all : [pick(all, settings.group, file)],
    notes: varying.length > 0 ? [`Not read: ${names}. The values vary, but their rows are fitted together.`] : [],
  };
}

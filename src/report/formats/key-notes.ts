// Puts into words what a key of a scenario accepts, and its default.
import * as z from 'zod';
import { scenarioSchema } from '../../scenario/schema/file';
import type { Default, Measure } from '../../scenario/schema/notes';

/** A node of the JSON Schema, with the notes that are not part of that standard. */
export interface NotedSchema {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly anyOf?: readonly NotedSchema[];
  readonly properties?: Readonly<Record<string, NotedSchema>>;
  readonly additionalProperties?: NotedSchema | boolean;
  readonly required?: readonly string[];
  readonly items?: NotedSchema | readonly NotedSchema[] | boolean;
  readonly minItems?: number;
  readonly maxItems?: number;
  /** What a list holds, in the plural. */
  readonly noun?: string;
  readonly measure?: Measure;
  readonly byDefault?: Default;
}

export function notedSchema(): NotedSchema {
  return z.toJSONSchema(scenarioSchema, { io: 'input', target: 'draft-7' }) as NotedSchema;
}

type Unit = readonly [symbol: string, size: number];

/** Each kind's name, and its units from the largest down. */
const KINDS: Record<Measure['kind'], readonly [name: string, ...units: Unit[]]> = {
  length: ['length', ['m', 100], ['cm', 1]],
  head: ['head', ['m', 100], ['cm', 1]],
  suction: ['negative head', ['cm', 1]],
  time: ['time', ['d', 24], ['h', 1], ['min', 1 / 60]],
  moment: ['date or time', ['h', 1]],
  date: ['date'],
  rate: ['rate', ['cm/h', 1]],
  demand: ['rate', ['mm/d', 1 / 240]],
  monthly: ['length or rate'],
  inverseLength: ['1/length', ['1/cm', 1]],
  inverseTime: ['1/time', ['1/h', 1]],
  discharge: ['discharge', ['L/h', 1000]],
  lineDischarge: ['discharge/length', ['L/h/m', 10]],
  number: ['number'],
  waterContent: ['fraction'],
  fraction: ['share', ['%', 0.01]],
  percent: ['share', ['%', 1]],
  density: ['density', ['g/cm3', 1]],
  concentration: ['concentration', ['g/L', 1e-3], ['mg/L', 1e-6]],
  conductivity: ['EC', ['dS/m', 1]],
  diffusivity: ['area/time', ['cm2/h', 1]],
  sorption: ['volume/mass', ['cm3/g', 1]],
};

function figure(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e6 || (size > 0 && size < 1e-3)) return value.toExponential().replace('+', '');
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** In the largest unit of which it is at least one. Zero is in hours, or in the smallest unit. */
function amount(value: number, kind: Measure['kind']): [figure: string, unit?: string] {
  const [, ...units] = KINDS[kind];
  const usual = kind === 'time' ? units[1] : units.at(-1);
  const unit = value === 0 ? usual : (units.find(([, size]) => Math.abs(value) >= size) ?? units.at(-1));
  return unit ? [figure(value / unit[1]), unit[0]] : [figure(value)];
}

function inWords({ kind, least, most }: Measure): string {
  const [name] = KINDS[kind];
  const [low, high] = [least, most].map((bound) => (bound === undefined ? undefined : amount(bound, kind)));
  if (low && high) {
    if (kind === 'fraction' && least === 0 && most === 1) return name;
    return `${low[1] === high[1] || least === 0 ? low[0] : low.join(' ')} to ${high.join(' ')}`;
  }
  return low ? `at least ${low.join(' ')}` : high ? `up to ${high.join(' ')}` : name;
}

/** The forms that a value may take, with those of nested choices side by side. */
export function formsOf(node: NotedSchema): NotedSchema[] {
  return node.anyOf && !node.type ? node.anyOf.flatMap(formsOf) : [node];
}

export function entryOf({ items }: NotedSchema): NotedSchema | undefined {
  return typeof items === 'object' && !Array.isArray(items) ? (items as NotedSchema) : undefined;
}

/** The limit of a longer list is seldom met, and is not stated beside its key. */
export const SHORT_LIST = 40;

function formInWords(form: NotedSchema): string[] {
  if (form.measure) return [inWords(form.measure)];
  if (form.enum) return form.enum.map((choice) => `\`${choice}\``);
  if (Array.isArray(form.items)) return ['[least, most]'];
  const entry = entryOf(form);
  if (entry) {
    const isNarrow = entry.enum ?? entry.measure?.least ?? entry.measure?.most;
    const each = isNarrow === undefined ? '' : `: ${accepted(entry)}`;
    const { minItems, maxItems = Infinity, noun } = form;
    if (maxItems > SHORT_LIST) return [`list${each}`];
    return [`${minItems === maxItems ? '' : 'up to '}${maxItems} ${noun}${each}`];
  }
  return form.type === 'boolean' ? ['true/false'] : [];
}

/** For example "length", "0 to 30 %" or "`passive`, `none`". Empty for free text, and for further keys. */
export function accepted(node: NotedSchema): string {
  const forms = formsOf(node);
  const separator = forms.some((form) => form.enum) ? ', ' : ', or ';
  return [...new Set(forms.flatMap(formInWords))].join(separator);
}

export function defaultOf(node: NotedSchema): string | undefined {
  const { byDefault } = node;
  if (byDefault === undefined) return undefined;
  const forms = formsOf(node).map((form) => entryOf(form) ?? form);
  if (typeof byDefault === 'number') {
    return amount(byDefault, forms.find(({ measure }) => measure)?.measure?.kind ?? 'number').join(' ');
  }
  const isLiteral = typeof byDefault === 'boolean' || forms.some((form) => form.enum?.includes(byDefault));
  return isLiteral ? `\`${byDefault}\`` : byDefault;
}

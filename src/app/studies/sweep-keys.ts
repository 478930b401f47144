import { range } from 'd3-array';
import { InputError } from '../../input/input-error';
import { significant } from '../../report/text/numbers';
import { UNITS, type Units } from '../../report/text/units';
import { parseScenario } from '../../scenario/parse';
import { make } from '../dom';
import type { StudyBench } from './study';

type Suggestion = Readonly<Record<Units, string>>;

interface Choice {
  readonly label: string;
  readonly key: string;
  readonly values: Suggestion;
  /** For a discharge per length of lateral. */
  readonly lineValues?: Suggestion;
  /** An override that clears the way, where the scenario may say the same thing by another key. */
  readonly first?: string;
  readonly needs?: 'barrier' | 'roots';
}

const either = (metric: string, us = metric): Suggestion => ({ metric, us });

const CHOICES: readonly Choice[] = [
  { label: 'Depth', key: 'emitters.0.depth', values: either('0, 10, 20, 30 cm', '0, 4, 8, 12 in') },
  {
    label: 'Flow',
    key: 'emitters.0.discharge',
    values: either('0.5, 1, 2 L/h', '0.1, 0.25, 0.5 gph'),
    lineValues: either('2, 4, 6 L/h/m', '15, 30, 45 gph/100ft'),
  },
  { label: 'Spacing', key: 'emitters.0.spacing', values: either('20, 30, 40, 60 cm', '8, 12, 18, 24 in') },
  { label: 'Run time', key: 'emitters.0.schedule.0.duration', values: either('1, 2, 4, 6 h') },
  { label: 'Soil', key: 'soil', values: either('sand, sandy loam, loam, silt loam') },
  { label: 'Ks of the top soil', key: 'soil.0.ks', values: either('1, 2, 4, 8 cm/h', '0.5, 1, 2, 4 in/h') },
  {
    label: 'Dryness',
    key: 'initial.depletion',
    values: either('0, 25, 50, 75 %'),
    first: 'initial={ depletion: 0 % }',
  },
  {
    label: 'Starting head',
    key: 'initial.head',
    values: either('-10, -30, -100 kPa', '-10, -30, -100 cbar'),
    first: 'initial={ head: -1 m }',
  },
  { label: 'Evaporation', key: 'surface.evaporation', values: either('0, 3, 6 mm/d', '0, 0.1, 0.2 in/d') },
  { label: 'Barrier depth', key: 'barrier.depth', values: either('35, 45, 55 cm', '14, 18, 22 in'), needs: 'barrier' },
  { label: 'Barrier width', key: 'barrier.width', values: either('20, 40, 60 cm', '8, 16, 24 in'), needs: 'barrier' },
  { label: 'Root depth', key: 'roots.depth', values: either('30, 45, 60 cm', '12, 18, 24 in'), needs: 'roots' },
];
const [NOTHING, OTHER] = ['nothing', 'other'];

export interface Varied {
  /** `KEY=V1,V2,...` */
  readonly text: string;
  readonly label: string;
  readonly first?: string;
}

interface KeyField {
  readonly elements: readonly HTMLElement[];
  refresh(): void;
  /** Undefined if nothing is chosen. */
  read(): Varied | undefined;
}

/** A range without a step is tried at so many values. */
const IN_A_RANGE = 5;
const NUMBER = String.raw`-?\d*\.?\d+`;
const RANGE = new RegExp(String.raw`^(${NUMBER})(?:\s*(?:to|–)\s*|-| - )(${NUMBER})\s*([^\d\s]\S*)?$`);

/** As a sweep takes them, from "4 8 12" or "4 to 12" too. Values that name no unit at all take this one. */
export function listOf(typed: string, unit = ''): string {
  const [, from, to, own = ''] = RANGE.exec(typed.trim()) ?? [];
  const spread = range(IN_A_RANGE).map((i) =>
    significant(Number(from) + (i * (Number(to) - Number(from))) / (IN_A_RANGE - 1), 4),
  );
  const values =
    from === undefined
      ? typed.trim().replace(/(?<=\d)\s+(?=[-.\d]+(?![\d/]))/g, ', ')
      : `${spread.join(', ')} ${own}`.trim();
  if (unit === '' || /\d\s*(?!step)[^-\d\s.,]/.test(values)) return values;
  return values.replace(/\d(?=,\s|$)/g, `$& ${unit}`);
}

/** The first of the page's units in which the scenario takes the first of these values for this key; none if it needs none. */
export function unitFor(
  key: string,
  values: string,
  { text, units }: Pick<StudyBench, 'text' | 'units'>,
): string | undefined {
  const { length, discharge, lineDischarge, rate, conductivity, inverseLength } = UNITS[units];
  const sizes = [length, discharge, lineDischarge, /ks$/i.test(key) ? conductivity : rate, inverseLength];
  const number = /-?\d*\.?\d*[1-9]\d*/.exec(values)?.[0];
  return ['', ...sizes.map(({ name }) => name), 'h', '%', 'dS/m', 'mg/L'].find((unit) => {
    try {
      return parseScenario(text, { set: [`${key}=${number} ${unit}`] });
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** A choice of what to vary, and its values. These are suggested until the user types their own, in the same unit if they name none. */
export function keyField(caption: string, bench: StudyBench, optional: boolean): KeyField {
  const options = CHOICES.map(({ label, key }) => make('option', { value: key }, label));
  const none = optional ? [make('option', { value: NOTHING }, 'Nothing else')] : [];
  const select = make('select', {}, ...none, ...options, make('option', { value: OTHER }, 'Any key of As text…'));
  const key = make('input', { type: 'text', placeholder: 'domain.cell', spellcheck: false });
  const values = make('input', { type: 'text', placeholder: '1, 2, 4', size: 28, spellcheck: false });
  const [keyLabel, valuesLabel] = [make('label', {}, 'Key ', key), make('label', {}, 'Values ', values)];
  const chosen = (): Choice | undefined => CHOICES.find((choice) => choice.key === select.value);
  let typed = false;

  function suggested(): string {
    const { scenario, units } = bench;
    const choice = chosen();
    const perLength = scenario.geometry === 'planar' && scenario.emitters[0]?.spacing === undefined;
    return ((perLength ? choice?.lineValues : undefined) ?? choice?.values)?.[units] ?? '';
  }

  function refresh(): void {
    const { scenario } = bench;
    CHOICES.forEach(({ needs }, i) => (options[i].disabled = needs !== undefined && !scenario[needs]));
    keyLabel.hidden = select.value !== OTHER;
    valuesLabel.hidden = select.value === NOTHING;
    if (!typed) values.value = suggested();
  }
  values.addEventListener('input', () => (typed = true));
  select.addEventListener('change', () => {
    typed = false;
    refresh();
  });

  return {
    elements: [make('label', {}, `${caption} `, select), keyLabel, valuesLabel],
    refresh,
    read() {
      if (select.value === NOTHING) return undefined;
      const choice: Omit<Choice, 'values'> = chosen() ?? { key: key.value, label: key.value };
      const unit = chosen() ? /\d (\S+)$/.exec(suggested())?.[1] : unitFor(key.value, values.value, bench);
      const listed = listOf(values.value, unit);
      return { text: `${choice.key}=${listed}`, label: choice.label, first: choice.first };
    },
  };
}

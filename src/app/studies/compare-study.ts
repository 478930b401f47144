import { compare } from '../../library/compare';
import { percentMet } from '../../measures/derived';
import type { Comparison } from '../../studies/compare/compare';
import { compareCsv } from '../../report/compare/data';
import { comparePicture } from '../../report/compare/picture';
import { type CompareRow, compareRows, LOSSES_MEANING, SHARES_MEANING } from '../../report/compare/table';
import { lossColumns, lossPhrase } from '../../report/text/below-roots';
import { fixed, formatHours } from '../../report/text/numbers';
import { shareColumns } from '../../report/text/share-columns';
import { show, type Unit, unitFor, UNITS, type Units } from '../../report/text/units';
import { scenarioFromSource } from '../../scenario/parse';
import type { ScenarioSource } from '../../scenario/scenario';
import { make } from '../dom';
import { fileName } from '../exports';
import { isWorthShowing, plainWords } from '../plain-words';
import { answerOf, buttons, picture, saveButton, table, wide } from './parts';
import type { Study } from './study';

const MOST_TIMES = 4;

/** What became of A's water and of B's. */
export const study: Study<{ sources: ScenarioSource[]; rootZone?: string }> = (form, bench) => {
  const zone = make('input', { type: 'text', name: 'rootZone', size: 24 });
  const hint = make('p', {}, 'How much of each run’s water serves the roots, and where the rest goes.');
  form.append(hint, make('label', {}, 'Root zone ', zone));
  return {
    question: () => ({
      sources: bench.pair?.map(({ source }) => source) ?? [],
      rootZone: withUnit(zone.value, UNITS[bench.units].length) || undefined,
    }),
    refresh() {
      zone.placeholder = bench.units === 'us' ? 'e.g. 18 in, or 4 in..18 in' : 'e.g. 45 cm, or 10 cm..45 cm';
    },
    async run({ sources, rootZone }, tools) {
      const pair = sources.map((source) => scenarioFromSource(source));
      const options = { ...tools, rootZone, labels: ['A', 'B'], detail: true } as const;
      const { comparison, stamp } = await compare([...pair], options);
      const warnings = comparison.entries.flatMap(({ letter, simulation }) =>
        simulation.result.warnings.filter(isWorthShowing).map((warning) => `${letter}: ${warning}`),
      );
      const named = (ending: string): string =>
        fileName(
          pair.map((scenario) => ({ scenario })),
          ending,
        );
      return ({ units, dark }) =>
        answerOf(
          verdict(comparison, units),
          figuresTable(comparison, units),
          ...[
            ...(pair.some(({ roots }) => roots) ? [LOSSES_MEANING] : []),
            SHARES_MEANING,
            ...comparison.notes,
            ...warnings,
          ].map((note) => make('p', {}, plainWords(note, units))),
          wide(
            picture(
              comparePicture(comparison, { units, theme: dark ? 'dark' : 'light' }),
              'The two bulbs on one scale, and where the water of each went',
            ),
          ),
          buttons(
            saveButton('Save CSV', named('-compare.csv'), () => [compareCsv(comparison)], stamp),
            saveButton('Save picture', named('-compare.svg'), () => [comparePicture(comparison, { units })], stamp),
          ),
        );
    },
  };
};

/** As in the controls, a bare number is in the page's unit; in "10..45 cm" it is in that of the other end. */
function withUnit(range: string, unit: Unit): string {
  const ends = range.split('..').map((end) => end.trim());
  const name = /[a-z]+$/i.exec(ends[ends.length - 1])?.[0] ?? unit.name;
  return ends.map((end) => (/\d$/.test(end) ? `${end} ${name}` : end)).join('..');
}

function verdict({ entries, times }: Comparison, units: Units): string {
  const last = times.length - 1;
  const clauses = entries.map(({ letter, figures }) => {
    const { fate } = figures[last];
    return fate
      ? `${fixed(100 * (fate.rootZone + fate.transpired), 0)} % of ${letter}’s water is in the root zone or transpired`
      : `${letter} has applied no water`;
  });
  const losses = entries.flatMap(({ letter, figures }) => {
    const phrase = lossPhrase(figures[last], units);
    return phrase ? `In ${letter}, ${phrase}. ` : [];
  });
  return `${losses.join('')}After ${formatHours(times[last])}, ${clauses.join('; ')}.`;
}

/** A column for each scenario at each time. */
function figuresTable(comparison: Comparison, units: Units): Node {
  const runs = compareRows(comparison, MOST_TIMES);
  const { length } = UNITS[units];
  const size = (cm: number | null): string => (cm === null ? '-' : show(cm, length));
  const measures: [name: string, cell: (run: CompareRow) => string][] = [
    ['Applied', ({ applied, entry }) => show(applied, unitFor(entry.units.applied, units))],
    ['Wetted width', ({ widthCm }) => size(widthCm)],
    ['Top', ({ topCm }) => size(topCm)],
    ['Bottom', ({ bottomCm }) => size(bottomCm)],
    ['Wet surface', ({ wetSurface, entry }) => show(wetSurface, unitFor(entry.units.wetSurface, units))],
  ];
  if (runs.some(({ demandMet }) => demandMet !== null)) {
    measures.push(['Demand met', ({ demandMet }) => (demandMet === null ? '-' : `${percentMet(demandMet)} %`)]);
  }
  const shares = shareColumns(runs, (run) => run.fate).map(({ heading, cell }) => [`${heading} (%)`, cell] as const);
  const losses = lossColumns(runs, units).map(({ heading, unit, cell }) => [`${heading} (${unit})`, cell] as const);
  return table(
    ['', ...runs.map(({ entry, hours }) => `${entry.letter}, ${formatHours(hours)}`)],
    [...losses, ...measures, ...shares].map(([name, cell]) => [name, ...runs.map(cell)]),
  );
}

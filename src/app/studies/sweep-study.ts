import { greatest, group, least } from 'd3-array';
import { parseScenario } from '../../scenario/parse';
import { sweep as runEvery } from '../../library/sweep';
import { countRuns, type Sweep, type SweepRun } from '../../studies/sweep/sweep';
import { parseAxes, varyOf } from '../../studies/sweep/values';
import { formatHours } from '../../report/text/numbers';
import { sweepStamp } from '../../report/formats/stamp';
import { sweepChart } from '../../report/sweep/chart';
import { sweepCsv } from '../../report/sweep/csv';
import { lossMeasures, type MeasureName, SWEEP_MEASURES, type SweepMeasure, unitOf } from '../../report/sweep/measures';
import { InputError } from '../../input/input-error';
import { inUnits, show, type Units } from '../../report/text/units';
import { make } from '../dom';
import { fileName } from '../exports';
import { isWorthShowing, plainWords } from '../plain-words';
import { answerOf, buttons, chart, saveButton, table } from './parts';
import type { Study } from './study';
import { keyField, type Varied } from './sweep-keys';

/** The page holds every result for the CSV; longer sweeps belong on the command line, which streams them. */
const MOST_RUNS = 2000;
const MOST_ROWS = 100;

interface Question {
  readonly text: string;
  readonly chosen: readonly Varied[];
  readonly charted?: MeasureName;
}

export const study: Study<Question> = (form, bench) => {
  const fields = [keyField('Vary', bench, false), keyField('and', bench, true)];
  const measure = make(
    'select',
    {},
    make('option', { value: '' }, 'Automatic'),
    ...Object.entries(SWEEP_MEASURES).map(([value, { label }]) => make('option', { value }, label)),
  );
  form.append(...fields.flatMap(({ elements }) => elements), make('label', {}, 'Chart ', measure));

  return {
    refresh: () => fields.forEach((field) => field.refresh()),
    question: () => ({
      text: bench.text,
      chosen: fields.flatMap((field) => field.read() ?? []),
      charted: (measure.value || undefined) as MeasureName | undefined,
    }),
    async run({ text, chosen, charted }, tools) {
      const base = parseScenario(text, { set: chosen.flatMap(({ first }) => first ?? []) });
      const axes = parseAxes(chosen.map(({ text }) => text));
      const total = countRuns(axes);
      if (total > MOST_RUNS)
        throw new InputError(
          `${total} runs are more than the ${MOST_RUNS} that the page takes. Use "dripfront sweep".`,
        );
      const result = await runEvery(base, { ...tools, vary: varyOf(axes) });
      const runs = result.runs.map((run, index) => ({ ...run, index }));
      const labels = chosen.map(({ label }) => label);
      return ({ units }) => answer({ base, axes }, runs, labels, units, charted);
    },
  };
};

function lastValue({ of }: SweepMeasure, { snapshots }: SweepRun): number | undefined {
  const last = snapshots.at(-1);
  return (last && of(last)) ?? undefined;
}

function figure(measure: SweepMeasure, run: SweepRun, units: Units): string {
  const value = lastValue(measure, run);
  return value === undefined ? '–' : show(value, unitOf(measure, run.snapshots[0].water.unit, units));
}

/** The least and the most of a measure, and the values that give them. */
function describeSpan(measure: SweepMeasure, runs: readonly SweepRun[], units: Units): string {
  const measured = runs.filter((run) => lastValue(measure, run) !== undefined);
  const [low, high] = [least, greatest].map((end) => end(measured, (run: SweepRun) => lastValue(measure, run)));
  if (!low || !high) return `${measure.label}: no run ends with one.`;
  const [from, to] = [low, high].map((run) => figure(measure, run, units));
  if (from === to)
    return `${measure.label} is ${from} ${measured.length === runs.length ? 'in every run' : 'where there is one'}.`;
  const given = ({ values }: SweepRun): string => inUnits(Object.values(values).join(' and '), units);
  return `${measure.label} goes from ${from}, with ${given(low)}, to ${to}, with ${given(high)}.`;
}

/** Whether runs that differ in this key alone all come out the same. */
function hasNoEffect(key: string, runs: readonly SweepRun[]): boolean {
  const ran = runs.filter(({ error }) => error === undefined);
  const alike = [...group(ran, ({ values }) => JSON.stringify({ ...values, [key]: null })).values()].filter(
    ({ length }) => length > 1,
  );
  return (
    alike.length > 0 &&
    alike.every((some) => new Set(some.map(({ snapshots }) => JSON.stringify(snapshots))).size === 1)
  );
}

function answer(sweep: Sweep, runs: SweepRun[], labels: string[], units: Units, measure?: MeasureName): Node {
  // A loss that is the same in every run would chart only rounding error, so the bulb's size is then given, as without roots.
  const isFlat = lossMeasures(sweep).every((loss) => new Set(runs.map((run) => figure(loss, run, units))).size === 1);
  const shown = isFlat ? { ...sweep, base: { ...sweep.base, roots: undefined } } : sweep;
  const losses = lossMeasures(shown);
  const names = new Set<MeasureName>(['radius', 'bottom', measure ?? (losses.length > 0 ? 'demand' : 'drained')]);
  const columns = [
    ...losses,
    ...[...names].map((name) => SWEEP_MEASURES[name]).filter(({ of }) => !losses.some((loss) => loss.of === of)),
  ];
  const rows = runs.slice(0, MOST_ROWS).map((run) => {
    const { values, snapshots, warnings, error } = run;
    const last = snapshots.at(-1);
    const alarms = plainWords(warnings.filter(isWorthShowing).join(' '), units);
    const note =
      error === undefined
        ? alarms && make('details', {}, make('summary', {}, 'Note'), alarms)
        : plainWords(error, units);
    const figures = columns.map((column) => figure(column, run, units));
    return [
      ...Object.values(values).map((value) => inUnits(value, units)),
      last ? formatHours(last.hours) : '–',
      ...figures,
      note,
    ];
  });
  const failed = runs.filter(({ error }) => error !== undefined).length;
  const summary = [
    ...sweep.axes.flatMap(({ key }, i) => (hasNoEffect(key, runs) ? `${labels[i]} has no effect in this set-up.` : [])),
    ...(measure ? [SWEEP_MEASURES[measure]] : columns.slice(0, losses.length || 2)).map((each) =>
      describeSpan(each, runs, units),
    ),
    ...(failed > 0 ? [`Of ${runs.length} runs, ${failed} failed.`] : []),
    ...(runs.length > MOST_ROWS
      ? [`The table shows the first ${MOST_ROWS} runs, and the CSV all ${runs.length}.`]
      : []),
  ];
  const svg = sweepChart(shown, (index) => runs[index], { measure, labels, units });
  const named = (ending: string): string => fileName([{ scenario: sweep.base }], ending);
  return answerOf(
    summary.join(' '),
    chart(svg, `The results against ${labels.join(' and ')}`),
    table([...labels, 'Time', ...columns.map(({ label }) => label), ''], rows),
    buttons(
      saveButton(
        'Save CSV',
        named('-sweep.csv'),
        () => sweepCsv(sweep.axes, () => runs, sweep.base),
        sweepStamp(sweep),
      ),
      saveButton('Save chart', named('-sweep.svg'), () => [svg], sweepStamp(sweep)),
    ),
  );
}

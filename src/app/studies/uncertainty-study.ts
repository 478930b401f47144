import { parseScenario } from '../../scenario/parse';
import { MAX_SAMPLES, MAX_SEED } from '../../studies/uncertainty/draw-soils';
import type { Percentiles } from '../../studies/uncertainty/statistics';
import { runUncertainty, type Uncertainty, type UncertaintySummary } from '../../studies/uncertainty/uncertainty';
import { formatHours } from '../../report/text/numbers';
import { stampOf } from '../../report/formats/stamp';
import { chanceCsv, samplesCsv } from '../../report/uncertainty/csv';
import { uncertaintyPicture } from '../../report/uncertainty/picture';
import {
  describeLossSpread,
  influenceTable,
  lossSpreadColumns,
  sizeColumns,
  whatToMeasure,
} from '../../report/uncertainty/table';
import { showSize, UNITS, type Units } from '../../report/text/units';
import type { Scenario } from '../../scenario/scenario';
import type { Simulation } from '../../simulation/result';
import { make } from '../dom';
import { fileName } from '../exports';
import { plainWords } from '../plain-words';
import { answerOf, buttons, picture, saveButton, tableOf, wide } from './parts';
import type { Study, StudyTools } from './study';

/** Shares of a texture class's deviations. */
const SPREADS = [
  ['', 'As in the whole texture class'],
  ['0.5', 'Half as much'],
  ['0.25', 'A quarter as much'],
];

const SYMBOLS =
  'Ks is the saturated conductivity, and θs and θr are the saturated and residual water contents. A larger α means coarser pores, and a larger n more even ones.';

export const study: Study<{ text: string; set: string[]; samples: number; seed: number }> = (form, bench) => {
  const samples = make('input', { type: 'number', min: '1', max: String(MAX_SAMPLES), step: '1', value: '40' });
  const seed = make('input', { type: 'number', min: '0', max: String(MAX_SEED), step: '1', value: '1' });
  const source = make('p');
  const spread = make('select', {}, ...SPREADS.map(([value, words]) => make('option', { value }, words)));
  const varying = make('label', {}, 'The soil varies ', spread);
  form.append(
    source,
    varying,
    make('label', {}, 'Soils to draw ', samples),
    make('label', {}, 'Which random draw ', seed),
  );
  return {
    refresh() {
      varying.hidden = Boolean(bench.scenario.uncertainty);
      source.textContent = bench.scenario.uncertainty
        ? 'Soils are drawn with the spread that is written under As text.'
        : 'Soils of one name differ. This runs the set-up in many soils of its texture.';
    },
    question: () => ({
      text: bench.text,
      set: !varying.hidden && spread.value !== '' ? [`uncertainty.spread=${spread.value}`] : [],
      samples: samples.valueAsNumber,
      seed: seed.valueAsNumber,
    }),
    async run({ text, set, ...sampling }, tools) {
      const scenario = parseScenario(text, { set });
      const uncertainty = await runUncertainty(scenario, sampling, tools.runner, {
        signal: tools.signal,
        onProgress: (done, total) => {
          tools.onProgress(done / (total + 1));
        },
      });
      const plain = await plainRun(scenario, tools);
      return ({ units, dark }) => answer(uncertainty, plain, units, dark);
    },
  };
};

async function plainRun(scenario: Scenario, { runner, signal }: StudyTools): Promise<Simulation> {
  for await (const outcome of runner.run([{ scenario, fields: true }], signal)) {
    if (!outcome.ok) throw new Error(outcome.message);
    return { scenario, ...outcome };
  }
  throw new Error('The run was stopped.');
}

function verdict({ snapshots, samples, failed }: UncertaintySummary, units: Units): string {
  // Late on, many bulbs have faded below the threshold, and the few that are left say little.
  const most = Math.max(...snapshots.map(({ withFront }) => withFront));
  const { hours, widthCm, depthCm } = snapshots.findLast(({ withFront }) => withFront === most) ?? snapshots[0];
  if (most === 0) return 'No drawn soil has a wetting front at any report time.';
  const between = ({ p10, p90 }: Percentiles): string => `${showSize(p10, units)} to ${showSize(p90, units)}`;
  const without = samples - failed - most;
  return (
    `At ${formatHours(hours)}, the bulb is ${between(widthCm)} wide in 8 soils of 10, and ${between(depthCm)} deep in as many.` +
    (without > 0 ? ` That leaves out ${without} of ${samples - failed} soils, which have no front.` : '')
  );
}

function answer(found: Uncertainty, plain: Simulation, units: Units, dark: boolean): Node {
  const summary = { ...found.summary, notes: found.summary.notes.map((note) => plainWords(note, units)) };
  const uncertainty = { ...found, summary };
  const stamp = stampOf(plain.scenario, { samples: summary.samples, seed: summary.seed });
  const { title, columns, rows } = influenceTable(summary);
  const losses = lossSpreadColumns(summary, units);
  const named = (ending: string): string => fileName([plain], ending);
  return answerOf(
    `${describeLossSpread(summary, units)} ${verdict(summary, units)} ${whatToMeasure(summary)}`.trim(),
    wide(
      picture(
        uncertaintyPicture(uncertainty, plain, { units, theme: dark ? 'dark' : 'light' }),
        ['Map of the chance that each point is wetted.', ...summary.notes].join(' '),
      ),
    ),
    ...(losses.length > 0 ? [make('p', {}, 'Passed below the roots'), tableOf(losses, summary.snapshots)] : []),
    tableOf(sizeColumns(UNITS[units].length), summary.snapshots),
    ...(rows.length > 0 ? [make('p', {}, title), tableOf(columns, rows), make('p', {}, SYMBOLS)] : []),
    buttons(
      saveButton(
        'Save the map',
        named('-chance.svg'),
        () => [uncertaintyPicture(uncertainty, plain, { units })],
        stamp,
      ),
      saveButton('Save the map as CSV', named('-chance.csv'), () => chanceCsv(uncertainty), stamp),
      saveButton('Save the samples', named('-samples.csv'), () => samplesCsv(uncertainty), stamp),
    ),
  );
}

import { OptionError } from '../../input/option-error';
import { fit, tableSettings } from '../../library/fit';
import { fitChart } from '../../report/fit/chart';
import { writtenSoil } from '../../report/fit/soil';
import { ESTIMATE_HEADINGS, estimateCells } from '../../report/fit/table';
import { headline, isUsable, NOT_OFFERED, verdict } from '../../report/fit/words';
import { ScenarioError } from '../../scenario/parse';
import type { Fit, GroupedFit } from '../../studies/fit/fit-table';
import { layerToFit } from '../../studies/fit/soil-parameters';
import { startToKeep } from '../../studies/fit/start';
import { holdsMeasurements } from '../../studies/fit/table/measurements';
import { editText } from '../controls/edit-text';
import { action, make } from '../dom';
import { labelOf } from '../labels';
import { buttons, chart, table } from '../studies/parts';
import type { StudyBench } from '../studies/study';
import type { Opened, Opener, OpenerTools } from './opener';
import { questionForm } from './questions';

/** Pixels: the notice is a strip at the foot of the window. */
const CHART = { width: 440, height: 210, margins: 60 };
const TITLE = 'The measurements and the fitted soil';
const PARAMETERS: Readonly<Partial<Record<string, string>>> = {
  thetaR: 'Residual water content, θr',
  thetaS: 'Saturated water content, θs',
  alpha: 'Coarseness of the pores, α',
  n: 'Evenness of the pores, n',
  ks: 'Saturated conductivity, Ks',
};

export const opener: Opener = {
  recognises: (files, bench) =>
    files.length === 1 && holdsMeasurements(files[0].bytes, tableSettings({ scenario: bench?.scenario })),

  async open([{ name, bytes }], bench, tools) {
    const { settings, runner, signal, onProgress } = tools;
    const options = { ...settings, runner, signal, onProgress, file: name, scenario: bench.scenario };
    try {
      const { answer, layer } = await fit(bytes, { ...options, detail: true });
      const { text, message } =
        answer.kind === 'groups'
          ? { text: bench.text, message: `${headline(answer)}. The scenario is unchanged until you choose one.` }
          : applied(answer, bench, layer);
      return {
        text,
        message: [message, ...answer.notes].join(' '),
        get details() {
          const width = Math.min(CHART.width, innerWidth - CHART.margins);
          const svg = fitChart(answer, bench.units, { width, height: CHART.height, title: TITLE });
          return make('div', { className: 'beside' }, chart(svg, TITLE), tableOf(answer, bench, tools));
        },
      };
    } catch (error) {
      if (!(error instanceof OptionError) || error instanceof ScenarioError) throw error;
      return asked(error, bench, tools);
    }
  },
};

/** Each option that the message names becomes a field. */
function asked(error: OptionError, { text }: StudyBench, tools: OpenerTools): Opened {
  const message = error.wording((option) => `fit.${option}`);
  const keys = new Set([
    ...Object.keys(tools.settings).map((option) => `fit.${option}`),
    ...(message.match(/fit\.\w+/g) ?? []),
  ]);
  const questions = [...keys].filter(labelOf).map((key) => ({ key }));
  return {
    text,
    message,
    get details() {
      return questionForm(questions, tools);
    },
  };
}

function tableOf(answer: Fit | GroupedFit, { units, scenario }: StudyBench, tools: OpenerTools): Node {
  if (answer.kind !== 'groups')
    return table(
      ESTIMATE_HEADINGS,
      answer.estimates.map((estimate) =>
        estimateCells(estimate, units).with(0, PARAMETERS[estimate.name] ?? estimate.name),
      ),
    );
  // Nothing tells which of the scenario's layers each group is.
  const uses = (group: string): HTMLElement[] =>
    scenario.layers.map((_, i, { length }) =>
      action(length > 1 ? `Use as layer ${i + 1}` : 'Use this soil', () => tools.reopen({ group, layer: i + 1 })),
    );
  const rows = answer.groups.map(({ name, fit: one }) => [
    name,
    headline(one, units),
    isUsable(one) ? buttons(...uses(name)) : NOT_OFFERED,
  ]);
  return table(
    ['Soil', 'Fit', ''],
    [...rows, ...answer.unfitted.map(({ name, reason }) => [name, reason, NOT_OFFERED])],
  );
}

function applied(one: Fit, { text, scenario, units }: StudyBench, asked?: number): Opened {
  if (!isUsable(one))
    return { text, message: [NOT_OFFERED, 'The scenario is unchanged.', ...verdict(one, units)].join(' ') };
  const layer = one.kind === 'retention' ? layerToFit(scenario, asked) : one.layer;
  const isLayered = scenario.layers.length > 1;
  const initial = startToKeep(scenario, layer, one);
  const sentences = [
    `${headline(one, units)}.`,
    one.kind === 'fronts' && 'The scenario on the page was taken as the test that was dug out.',
    one.kind === 'retention' && isLayered && `The curve is now that of layer ${layer + 1}.`,
    initial && 'The start is now written as the heads that the soil had before.',
    ...verdict(one, units),
  ];
  return {
    text: editText(text, {
      [isLayered ? `soil.${layer}.soil` : 'soil']: writtenSoil(one),
      ...(initial && { initial }),
    }),
    message: sentences.filter(Boolean).join(' '),
  };
}

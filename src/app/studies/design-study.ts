import { InputError } from '../../input/input-error';
import { valueAt } from '../../input/spelling';
import { design } from '../../library/design';
import { parseScenario } from '../../scenario/parse';
import { TESTED } from '../../soil/texture-class';
import { ControlPanel } from '../controls/control-panel';
import type { Draft } from '../controls/draft';
import { editText } from '../controls/edit-text';
import { designAnswer } from '../design/answer';
import { briefFrom } from '../design/brief';
import '../design/design.css';
import { briefFolders } from '../design/folders';
import { make } from '../dom';
import type { Study, StudyBench } from './study';

/** The question as it stands. The sizes that it tries by default are those sold in the page's units. */
function draftOf({ brief, scenario, units }: StudyBench): Draft {
  const read = (written: string): Draft => {
    const text = editText(written, { 'design.units': units });
    return { text, scenario: parseScenario(text), units };
  };
  try {
    return read(brief ?? briefFrom(scenario, units));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Whatever a link or a scenario holds, a question about its soil alone can be asked.
    return read(
      briefFrom(parseScenario(editText('report: { times: [1 h] }', { soil: valueAt(scenario.source, 'soil') })), units),
    );
  }
}

function named(text: string): string {
  const { source, crop, layers } = parseScenario(text);
  if (valueAt(source, 'name') !== undefined) return text;
  const name = `${crop?.name ?? 'drip'} on ${layers[0].label.replace(TESTED, '')}`;
  return editText(text, { name: name.charAt(0).toUpperCase() + name.slice(1) });
}

const withoutUnits = (text: string): string => editText(text, { 'design.units': undefined });

export const study: Study<string> = (form, bench) => {
  const controls = new ControlPanel(form, [briefFolders], (text) => bench.editBrief(withoutUnits(text)));
  return {
    action: 'Find the best layout',
    introduction: make(
      'div',
      { className: 'introduction' },
      make('h2', {}, 'How deep, how far apart, and how long?'),
      make(
        'p',
        {},
        'Say what you grow, and in what. Dripfront tries the sizes that are sold, on the surface and buried, and finds the one that satisfies the crop with the fewest cautions, and then the least water.',
      ),
      make('p', {}, 'You get the answer, its alternatives, and a report to hand to a client.'),
    ),
    question: () => draftOf(bench).text,
    refresh: () => controls.show(draftOf(bench)),
    async run(text, tools) {
      controls.checkAnswered();
      // From here on the question is the user's, and outlasts a look at its answer on the stage.
      bench.editBrief(withoutUnits(text));
      const { answer, stamp } = await design(parseScenario(named(text)), { ...tools, detail: {} });
      return (look, askAgain) => designAnswer(answer, stamp, bench, look, askAgain);
    },
  };
};

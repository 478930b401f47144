// Fields for what a dropped file leaves open. An answer opens the file again.
import type { Changes } from '../controls/edit-text';
import { make } from '../dom';
import { labelOf } from '../labels';
import type { OpenerTools } from './opener';

/** A menu if it has choices, and otherwise a field to type in. */
export interface Question {
  /** As a message names it, such as `weather.etColumn`. The answer goes under the rest of it, as `etColumn`. */
  readonly key: string;
  readonly choices?: readonly string[];
  /** Of a bare number. */
  readonly unit?: string;
  readonly example?: string;
  readonly kind?: 'date' | 'list';
}

const settingOf = ({ key }: Question): string => key.slice(key.indexOf('.') + 1);

function answerTo({ unit, kind }: Question, typed: string): unknown {
  const read = (word: string): string | number => (Number.isNaN(Number(word)) ? word : Number(word));
  if (typed === '') return undefined;
  if (kind === 'list') return typed.split(/[,;]\s+|\s+/).map(read);
  return unit && /\d$/.test(typed) ? `${typed} ${unit}` : read(typed);
}

/** Labelled fields with the answers given so far, and what sends them. `unset` stands in a menu that has none. */
function fieldsFor(questions: readonly Question[], tools: OpenerTools, unset: string): [HTMLElement[], () => void] {
  const inputs = questions.map((question) => {
    const { choices, example = '', kind } = question;
    const value = [tools.settings[settingOf(question)] ?? []].flat().join(' ');
    if (!choices)
      return make('input', { type: kind === 'date' ? 'date' : 'text', size: 14, placeholder: example, value });
    const options = choices.map((choice) => new Option(choice, choice, false, choice === value));
    return make('select', {}, new Option(unset, ''), ...options);
  });
  const labelled = questions.map(({ key, unit }, i) =>
    make('label', {}, `${labelOf(key)}${unit ? ` (${unit})` : ''} `, inputs[i]),
  );
  const answers = (): Changes =>
    Object.fromEntries(questions.map((each, i) => [settingOf(each), answerTo(each, inputs[i].value.trim())]));
  return [labelled, () => tools.reopen(answers())];
}

/** Whether a message names the question's key, or the user has answered it before. */
export function isAsked(question: Question, message: string, { settings }: OpenerTools): boolean {
  return message.includes(question.key) || settings[settingOf(question)] !== undefined;
}

/** It stays on the page until it is answered or dismissed. */
export function questionForm(questions: readonly Question[], tools: OpenerTools): HTMLElement | undefined {
  if (questions.length === 0) return undefined;
  const [fields, send] = fieldsFor(questions, tools, 'choose');
  const submit = make('button', { className: 'action primary' }, 'Read the file');
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    send();
  };
  return make('form', { className: 'fields', onsubmit }, ...fields, submit);
}

/** For what was assumed of a file that could be read. A change takes effect at once. */
export function corrections(questions: readonly Question[], tools: OpenerTools): HTMLElement | undefined {
  if (questions.length === 0) return undefined;
  const [fields, onchange] = fieldsFor(questions, tools, 'as assumed');
  return make('div', { className: 'fields', onchange }, ...fields);
}

import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { applySetting, type Control, type FolderSource, type Setting } from '../../src/app/controls/control';
import { FOLDERS } from '../../src/app/controls/folders';
import { briefFrom } from '../../src/app/design/brief';
import { briefFolders } from '../../src/app/design/folders';
import { arrangementOf } from '../../src/app/gallery/lesson';
import { LESSONS } from '../../src/app/gallery/lessons';
import { isSoilEstimate, plainWords, refusal } from '../../src/app/plain-words';
import { SCHEDULE_FOLDERS } from '../../src/app/schedule/folders';
import { InputError } from '../../src/input/input-error';
import { parseScenario, ScenarioError } from '../../src/scenario/parse';
import { keysIn, metricIn } from './language';

const STEPS = 12;
const STARTS = LESSONS.map((lesson) => arrangementOf(lesson, 'us').work.text);

/** Some lie far outside the control's range, as a slip of the hand does. */
function settingsFor(control: Control): Setting[] {
  if (control.kind === 'choice') return control.options.map(({ label }) => label);
  if (control.kind === 'switch') return [!control.value];
  if (control.kind === 'day') return ['2024-04-15', '2024-07-01', '2010-01-01'];
  if (control.kind === 'chips') return [control.offered.slice(-1), [100 * Math.max(...control.offered)]];
  if (control.kind !== 'slider') return ['value' in control ? control.value : undefined];
  const [least, most] = control.range;
  return [least, (least + most) / 2, most, 30 * most].map((value) => value * control.unit.size);
}

/** All that the controls say along a walk at random from each start: their own words, warnings and refusals. */
function saidAlongWalks(sources: readonly FolderSource[], starts: readonly string[]): string {
  const random = randomLcg(0.5);
  const anyOf = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const said = new Set<string | undefined>();
  for (const start of starts) {
    let draft = { text: start, scenario: parseScenario(start), units: 'us' as const };
    for (let step = 0; step < STEPS; step++) {
      const folders = sources.flatMap((source) => source(draft));
      const controls = folders.flatMap((folder) => folder.controls);
      for (const { title, extra } of folders) said.add(title).add(extra?.summary);
      for (const each of controls) {
        said.add(each.label).add(each.hint);
        if ('unit' in each) said.add(`${each.label} (${each.unit.name})`);
      }
      try {
        const control = anyOf(controls);
        const text = applySetting(control, anyOf(settingsFor(control))) ?? draft.text;
        draft = { ...draft, text, scenario: parseScenario(text) };
        for (const warning of draft.scenario.warnings)
          if (!isSoilEstimate(warning)) said.add(plainWords(warning, 'us'));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        said.add(error instanceof ScenarioError ? refusal(error.problems[0].message, 'us') : error.message);
      }
    }
  }
  return [...said].join('\n');
}

test.each([
  ['Explore', FOLDERS, STARTS],
  ['Schedule', SCHEDULE_FOLDERS, STARTS.slice(-6)],
  ['Design', [briefFolders], STARTS.slice(-6).map((text) => briefFrom(parseScenario(text), 'us'))],
])('in US units, the controls of %s name no key and no metric unit, whatever is done to them', (_, sources, starts) => {
  const said = saidAlongWalks(sources, starts);
  expect([...keysIn(said), ...metricIn(said)]).toEqual([]);
});

test.each([
  ['crop.kcbMid: is odd', '“kcb mid” (under crop in As text): is odd'],
  ['A: line 4: emitters.0.depth: is too deep', 'A: Depth: is too deep'],
  ['Give crop.rootDepth, or bed.mulch.', 'Give “root depth” (under crop in As text), or “Plastic”.'],
  ['weather.csv: soil.txt has no "soil.temp"', 'weather.csv: soil.txt has no "soil.temp"'],
])('"%s" reads "%s"', (message, words) => expect(plainWords(message, 'metric')).toBe(words));

import { isMap, isScalar } from 'yaml';
import { scenarioDocument } from '../../scenario/yaml-document';
import type { Keys } from './boundaries';

const TIMES_TO_A_LINE = 10;

const COMMENTS: Readonly<Record<string, string>> = {
  domain: 'The width is the radius, or half the lateral spacing.',
  soil: 'From the top down, in the units of the project.',
  initial: 'The start. In a list, values are linear between the depths.',
  emitters: 'An example: put your own here.',
  surface: 'The top boundary.',
  roots: "In stress, h1 is HYDRUS's P0, h2 POptm, h3High P2H, h3Low P2L and h4 P3. The compensation is OmegaC.",
  solutes: 'With their concentrations in the water that enters.',
  report: 'The print times, and the end of the run.',
  weather: 'From ATMOSPH.IN. Each rate holds from the record before until its own time.',
};

const EMITTER_HINT = [
  'For a dripper, set domain.width to 50 cm or so, and take the # off the next two lines.',
  'emitters:',
  '  - { depth: 0 cm, discharge: 1 L/h, schedule: [{ start: 0 h, duration: 4 h }] }',
];

const comment = (lines: readonly string[]): string => lines.map((line) => line && ` ${line}`).join('\n');

/** An imported scenario as YAML, under a comment with these lines. */
export function importedText(source: Keys, heading: readonly string[]): string {
  const document = scenarioDocument(source);
  for (const { key } of isMap(document.contents) ? document.contents.items : []) {
    if (!isScalar(key)) continue;
    const lines = key.value === 'bottom' && !source.emitters ? [...EMITTER_HINT, ''] : [COMMENTS[String(key.value)]];
    if (lines[0]) Object.assign(key, { spaceBefore: true, commentBefore: comment(lines) });
  }
  document.commentBefore = comment(heading);
  return document
    .toString({ lineWidth: 0 })
    .replace(/^ {2}times: \[ (.*) \]$/m, (_, times: string) => wrapTimes(times));
}

/** The library would put them all on one line, or each on its own. */
function wrapTimes(list: string): string {
  const breakAfter = (index: number): string => ((index + 1) % TIMES_TO_A_LINE === 0 ? ',\n    ' : ', ');
  let count = 0;
  return `  times: [${list.replaceAll(', ', () => breakAfter(count++))}]`;
}

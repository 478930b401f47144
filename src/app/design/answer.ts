import { designDrawing } from '../../report/design/drawing';
import { describeLeaching } from '../../report/design/leaching';
import { designReport } from '../../report/design/report';
import { candidateTables, headingOf } from '../../report/design/table';
import { cautionsOn } from '../../report/design/cautions';
import {
  describeCatalogues,
  describeRange,
  limitsOfRange,
  reasonForPick,
  surfaceAgainstBuried,
} from '../../report/design/reasons';
import { candidateSource, scenarioText } from '../../report/design/source';
import {
  describeFailure,
  describePipe,
  describeQuestion,
  outcome,
  recommendation,
  startingNotes,
} from '../../report/design/words';
import type { Stamp } from '../../report/formats/stamp';
import { scenarioFromSource } from '../../scenario/parse';
import type { Candidate } from '../../studies/design/candidate';
import type { Design } from '../../studies/design/answer';
import { nameOf } from '../controls/revise';
import { action, make } from '../dom';
import { fileName } from '../exports';
import { mention } from '../panels/notice';
import { isWorthShowing, plainWords } from '../plain-words';
import { answerOf, applyButton, buttons, picture, saveButton, table, wide } from '../studies/parts';
import type { Answer, StudyBench } from '../studies/study';
import { withSettings } from './brief';
import { designMap } from './map';

const NOMINAL =
  'On the stage every dripper gives its nominal flow, so the run is shorter than in the answer, which allows for the weaker ones.';

/** A layout as a scenario for the stage, under a name that will follow it when it is edited. */
function textOf(design: Design, candidate: Candidate): string {
  const source = candidateSource(design, candidate);
  return scenarioText({ source: { ...source, name: nameOf(scenarioFromSource(source)) } });
}

/** The answer first, then what to do with it, and the rest on request. */
export function designAnswer(
  design: Design,
  stamp: Stamp,
  bench: StudyBench,
  ...[{ units, dark }, askAgain]: Parameters<Answer>
): Node {
  const { best, bestBuried, bestSurface, burial, warnings, remedies } = design.result;
  const show = (...candidates: Candidate[]): void => {
    const [text, beside] = candidates.map((candidate) => textOf(design, candidate));
    bench.show(text, beside);
    if (candidates.some(({ hours, timerHours }) => timerHours > 1.01 * hours)) mention(NOMINAL);
  };
  const apply = (set: readonly string[]): void => bench.editBrief(withSettings(bench.brief ?? '', set));
  const tables = candidateTables(design, units).map(({ title, columns, rows }, index) => {
    const cells = rows.map((row) => [
      ...columns.map(({ cell }) => plainWords(cell(row), units)),
      row.feasible || index === 0 ? action('Show', () => show(row)) : '',
    ]);
    const whole = table([...columns.map(headingOf), ''], cells);
    return index === 0 && best ? whole : make('details', {}, make('summary', {}, `${title} (${rows.length})`), whole);
  });
  const report = saveButton(
    'Save the report',
    fileName([design], '-report.html'),
    () => [designReport(design, { units })],
    stamp,
  );
  report.classList.add('primary');
  const surface = bestSurface ?? burial?.surface;
  const drawing = designDrawing(design, units, dark ? 'dark' : 'light');
  const notes = best
    ? [
        describeCatalogues(design),
        surfaceAgainstBuried(design, units),
        ...limitsOfRange(design, units),
        describePipe(design, units),
        describeQuestion(design, units),
      ]
    : [...describeFailure(design, units), describeQuestion(design, units)];
  const cautions = best ? cautionsOn(design, best, units) : [];
  const lead = [
    [outcome(design, units), ...startingNotes(design), describeLeaching(design, units)].join(' '),
    [describeRange(design, units), reasonForPick(design)].join(' '),
  ];
  const sentences = [...notes, ...warnings]
    .filter((note) => note && isWorthShowing(note))
    .map((note) => {
      const remedy = remedies.find(({ advice }) => advice === note);
      return make(
        'li',
        {},
        `${plainWords(note, units)} `,
        remedy ? applyButton(() => apply(remedy.set), askAgain) : '',
      );
    });
  return answerOf(
    recommendation(design, units),
    ...lead.flatMap((words) => (words.trim() === '' ? [] : make('p', {}, plainWords(words, units)))),
    ...cautions.map((words) =>
      make('p', { className: 'caution' }, make('strong', {}, 'Caution: '), plainWords(words, units)),
    ),
    buttons(
      report,
      ...(best ? [action('Watch it on the stage', () => show(best))] : []),
      ...(surface && bestBuried ? [action('Surface beside buried', () => show(bestBuried, surface))] : []),
    ),
    ...tables.slice(0, best ? 1 : 0),
    ...(best ? designMap(design, units, show) : []),
    ...(drawing ? [wide(picture(drawing, 'The wetted soil and the roots, across the lateral and along it'))] : []),
    make('ul', {}, ...sentences),
    ...(best ? [] : designMap(design, units, show)),
    ...tables.slice(best ? 1 : 0),
  );
}

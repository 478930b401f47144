import { formatHours, significant } from '../../report/text/numbers';
import { inUnits, type Units } from '../../report/text/units';
import { action, find, make, setText } from '../dom';
import { isSoilEstimate, isWorthShowing, plainWords } from '../plain-words';
import { endOf } from '../runs/moment';
import type { Setup } from '../runs/setup';
import { showProblem } from './notice';
import { remedyFor, type Remedy } from './remedies';

let [shownProblems, shownWarnings] = ['', ''];

/** What ran and how long it took, with any warnings; or what stands in the way. */
export function showStatus(
  setups: readonly Setup[],
  units: Units,
  hasPicture: boolean,
  onApply: (run: number, remedy: Remedy) => void,
): void {
  const prefix = (i: number): string => (setups.length > 1 ? `${'AB'[i]}: ` : '');
  const problems = setups
    .flatMap((setup, i) =>
      setup.problems
        .slice(0, 1)
        .map(
          ({ line, message }) =>
            prefix(i) + (line ? inUnits(`Line ${line}: ${message}`, units) : plainWords(message, units)),
        ),
    )
    .join('\n');
  if (problems !== shownProblems) showProblem((shownProblems = problems));
  const isSettled = setups.every(({ settled }) => settled);
  document.body.dataset.state = problems ? 'failed' : isSettled && hasPicture ? 'ready' : 'working';

  const end = Math.max(...setups.map(({ recording }) => (recording ? endOf(recording) : 0)));
  const warnings = setups.flatMap(({ recording }, i) => {
    if (!recording) return [];
    const cutShort =
      endOf(recording) < end - 1e-6
        ? [
            `it cannot be run past ${formatHours(endOf(recording))}, as where its weather ends, so the comparison stops there.`,
          ]
        : [];
    const fallback =
      recording.fallback === undefined ? [] : [`WebGPU could not run this, so the CPU did. ${recording.fallback}`];
    const own = recording.result.warnings.filter(isWorthShowing);
    return [...cutShort, ...fallback, ...own].map((warning) => {
      const remedy = remedyFor(warning, recording.domain);
      return { words: prefix(i) + plainWords(warning, units), onclick: remedy && (() => onApply(i, remedy)) };
    });
  });
  // A draft knows only some of them, and the list would flicker.
  const all = warnings.map(({ words }) => words).join();
  if (isSettled && shownWarnings !== all) {
    shownWarnings = all;
    find('#warnings').replaceChildren(
      ...warnings.map(({ words, onclick }) => make('li', {}, `${words} `, onclick ? action('Apply', onclick) : '')),
    );
    find('#notes').hidden = warnings.length === 0;
    setText(find('#notes'), warnings.length === 1 ? '1 note' : `${warnings.length} notes`);
  }
  const last = setups[setups.length - 1];
  setText(find('#busy'), `Computing… ${last.progress > 0 ? `${Math.round(100 * last.progress)} %` : ''}`);
  setText(find('#status'), inUnits(describeRun(last), units));
}

function describeRun({ recording, settled, problems }: Setup): string {
  if (problems.length > 0) return recording ? 'These figures are of an earlier set-up.' : '';
  if (!recording) return 'Computing…';
  if (!settled) return 'A coarse first answer. Refining…';
  const { backend, solver, domain, warnings } = recording.result;
  const where = backend.name === 'cpu' ? 'the CPU' : `WebGPU (${backend.adapter})`;
  const time = solver.seconds < 1 ? `${Math.ceil(1000 * solver.seconds)} ms` : `${significant(solver.seconds, 2)} s`;
  const cells = `${solver.cells.toLocaleString('en-US')} cells, the finest ${significant(domain.cellCm, 3)} cm`;
  const soil = warnings.some(isSoilEstimate)
    ? ' How the soil holds and passes water is estimated from its test, after Wösten et al. (1999).'
    : '';
  return `Computed on ${where} in ${time}: ${solver.steps} steps on ${cells}.${soil}`;
}

import { decodeText } from '../../input/decode-text';
import { InputError, messageOf } from '../../input/input-error';
import { valueAt } from '../../input/spelling';
import { MAX_FILE_BYTES } from '../../scenario/limits';
import { readYaml } from '../../scenario/yaml-document';
import type { Changes } from '../controls/edit-text';
import { make } from '../dom';
import { notify, notifyOfFile } from '../panels/notice';
import { plainWords } from '../plain-words';
import { withRunner } from '../runs/batch-runner';
import type { StudyBench } from '../studies/study';
import { followedBy, renamed } from './follow';
import type { Opened, OpenedFile, Opener } from './opener';
import { stampedScenarios } from './stamped';

const OPENERS = import.meta.glob<Opener>('./*-opener.ts', { import: 'opener' });
/** The most telling first. What none of them takes is read as a scenario. */
const BY_EVIDENCE = ['hydrus', 'logger', 'fit', 'soil-test', 'log', 'weather'] as const;
type Kind = (typeof BY_EVIDENCE)[number] | 'scenario';
/** Each builds on those before it: a scenario may need its log and its weather before it can be read, and a fit needs its soil. */
const IN_TURN: readonly Kind[] = ['hydrus', 'scenario', 'log', 'weather', 'soil-test', 'fit', 'logger'];
/** No reader takes more; each has its own, lower limit. */
const MOST_BYTES = 50_000_000;
const SCENARIO_NAME = /\.(ya?ml|json)$/i;
const PICTURE_NAME = /\.(png|svg|html?|gif|jpe?g|pdf)$/i;

type Group = readonly [kind: Kind, files: readonly OpenedFile[], settings?: Changes];
type Notes = Pick<Opened, 'message' | 'details'>;

let inHand: AbortController | undefined;

const load = (kind: Kind): Promise<Opener> => OPENERS[`./${kind}-opener.ts`]();
const namesOf = (files: readonly { name: string }[]): string => files.map(({ name }) => name).join(', ');

const refusal = (files: readonly { name: string }[], error: unknown): Notes => ({
  message: `${namesOf(files)} could not be opened: ${messageOf(error)}`,
});

/** Takes files that were dropped or picked into the scenario, each by its kind. One that fails changes nothing, and is named. */
export async function openFiles(bench: StudyBench, picked: readonly File[]): Promise<void> {
  if (picked.length === 0) return;
  try {
    if (picked.reduce((total, { size }) => total + size, 0) > MOST_BYTES) throw new InputError('that is over 50 MB.');
    const files = await Promise.all(
      picked.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    await openInTurn(bench, await sorted(files, bench));
  } catch (error) {
    notify(refusal(picked, error).message);
  }
}

async function openInTurn(bench: StudyBench, groups: readonly Group[]): Promise<void> {
  inHand?.abort();
  const { signal } = (inHand = new AbortController());
  const notes: Notes[] = [];
  for (const group of groups)
    notes.push(await openGroup(group, bench, signal).catch((error: unknown) => refusal(group[1], error)));
  if (signal.aborted) return;
  const message = notes.flatMap((each) => plainWords(each.message, bench.units) || []).join('\n');
  const details = notes.flatMap((each) => each.details ?? []);
  if (message !== '')
    notifyOfFile(message, details.length > 1 ? make('div', { className: 'answers' }, ...details) : details[0]);
}

async function kindOf(file: OpenedFile, bench: StudyBench): Promise<Kind> {
  if (SCENARIO_NAME.test(file.name) || PICTURE_NAME.test(file.name)) return 'scenario';
  const openers = await Promise.all(BY_EVIDENCE.map(load));
  return BY_EVIDENCE.find((_, i) => openers[i].recognises([file], bench)) ?? 'scenario';
}

/** A HYDRUS project's files go together, and so do a station's. */
async function sorted(files: readonly OpenedFile[], bench: StudyBench): Promise<Group[]> {
  const kinds = await Promise.all(files.map((file) => kindOf(file, bench)));
  if (kinds.includes('hydrus')) return [['hydrus', files]];
  if (files.filter(({ name }) => SCENARIO_NAME.test(name)).length > 1)
    throw new InputError('open one scenario at a time. Compare takes one as A and another as B.');
  return IN_TURN.flatMap((kind) => {
    const alike = files.filter((_, i) => kinds[i] === kind);
    const groups = kind === 'weather' && alike.length > 0 ? [alike] : alike.map((file) => [file]);
    return groups.map((group): Group => [kind, group]);
  });
}

async function openGroup([kind, files, settings = {}]: Group, bench: StudyBench, signal: AbortSignal): Promise<Notes> {
  signal.throwIfAborted();
  if (kind === 'scenario') return openScenario(bench, files[0]);
  const changesSoil = kind === 'soil-test' || kind === 'fit';
  if (changesSoil && bench.mistake) throw new InputError(bench.mistake);
  const opener = await load(kind);
  const onProgress = (done: number): void => notify(`Working on ${namesOf(files)}: ${Math.round(100 * done)} %`);
  const { writing, scenario } = bench;
  const reopen = (answers: Changes, as = kind): void =>
    void openInTurn(bench, [[as, files, { ...(as === kind && settings), ...answers }]]);
  const opened = await withRunner((runner) =>
    opener.open(files, bench, { runner, signal, onProgress, settings, reopen }),
  );
  signal.throwIfAborted();
  if (!changesSoil) {
    bench.open(opened.text, opened.twin);
    return opened;
  }
  if (bench.writing !== writing) throw new InputError('the set-up was changed meanwhile. Open the file again.');
  if (opened.text === writing) return opened;
  const twin = bench.twin && followedBy(bench.twin, scenario, opened.text);
  const alone = bench.twin && twin === undefined ? ' A differs in this, so it changes B alone.' : '';
  bench.open(renamed(scenario, opened.text), twin);
  return { message: opened.message + alone, details: opened.details };
}

function openScenario(bench: StudyBench, { name, bytes }: OpenedFile): Notes {
  const [first, second, ...others] = stampedScenarios(bytes);
  if (first !== undefined) {
    if (second === undefined) bench.open(first);
    else bench.show(second, first);
    const leftOut = others.length > 0 ? ` It has ${others.length} more, but the page compares two.` : '';
    return { message: `This is the set-up that made ${name}.${leftOut}` };
  }
  if (PICTURE_NAME.test(name))
    throw new InputError('it holds no scenario. A picture or report that Dripfront saved does.');
  if (bytes.length > MAX_FILE_BYTES) throw new InputError('it is over 1 MB, the limit for a scenario file.');
  const text = decodeText(bytes);
  const isScenario =
    SCENARIO_NAME.test(name) || /^soil\s*:/im.test(text) || valueAt(readYaml(text).data, 'soil') !== undefined;
  if (!isScenario || text.includes('\0')) {
    throw new InputError(
      'it is not a scenario, a HYDRUS project, or a table of weather, waterings, a logger’s readings, a soil test, retention points or wetting fronts. ' +
        'A table needs a header row that names its columns in plain words, such as "Date" and "ETo (mm)", ' +
        '"Sand (%)" and "Clay (%)", or "Suction (kPa)" and "Water content".',
    );
  }
  notify('');
  bench.open(text);
  return { message: '' };
}

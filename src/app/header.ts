import { editText } from './controls/edit-text';
import { surfaceAgainstBuried } from './controls/surface-against-buried';
import { action, find } from './dom';
import { saveField, saveFigures, savePicture, saveScenario, saveSection } from './exports';
import { Gallery } from './gallery/gallery';
import { openFiles } from './open/open-files';
import { mention, notify, showFileNotes, wireNotice } from './panels/notice';
import { isQuestion } from './state/arrangement';
import type { Workbench } from './workbench';

/** Bare soil on a summer's day. */
const TYPICAL_EVAPORATION = { metric: '4 mm/d', us: '0.16 in/d' };

/** Gives the page's buttons and keys their jobs. */
export function wireHeader(bench: Workbench): void {
  const { results } = bench;
  const gallery = new Gallery(bench);
  const withRun = (save: () => unknown) => (): void => {
    if (isQuestion(bench.work.mode)) mention('Show the answer on the stage first, or use its own buttons to save it.');
    else if (document.body.dataset.state === 'ready') save();
    else mention('There is no finished run of this set-up to save yet.');
  };
  const jobs: Record<string, () => void> = {
    lessons: () => gallery.open(),
    undo: () => bench.travel('undo'),
    redo: () => bench.travel('redo'),
    share: () => void copyLink(bench),
    'surface-against-buried': () => compareSurfaceWithBuried(bench),
    'copy-b': () => bench.edit({ pinned: bench.work.text }),
    open: () => find('#file').click(),
    'file-notes': showFileNotes,
    'save-scenario': () => saveScenario(bench.writing, bench.forStudies.scenario),
    'save-png': withRun(() => savePicture(results.stage)),
    'save-svg': withRun(() => saveSection(results.stage)),
    'save-csv': withRun(() => saveFigures(results.recordings)),
    'save-field': withRun(() => saveField(results.stage)),
  };
  for (const [id, job] of Object.entries(jobs)) {
    find(`#${id}`).onclick = () => {
      find('#menu').togglePopover(false);
      job();
    };
  }
  wireNotice();
  addEventListener('keydown', (event) => pressKey(bench, event));

  const picker = find<HTMLInputElement>('#file');
  picker.onchange = () => {
    void openFiles(bench.forStudies, [...(picker.files ?? [])]);
    picker.value = '';
  };
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) event.preventDefault();
    void openFiles(bench.forStudies, files);
  });
}

function pressKey(bench: Workbench, event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (key === 'escape' && !document.querySelector(':popover-open, dialog[open]')) notify('');
  // Text that is being written has an undo of its own.
  const isWriting = (event.target as Element).closest('textarea, :is(#study, #notice) input');
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isWriting || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  bench.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

/** The two differ most in what evaporates, so where nothing does, that is offered. */
function compareSurfaceWithBuried(bench: Workbench): void {
  const { draft, units } = bench;
  if (bench.mistake) return mention(bench.mistake);
  if (!draft || draft.scenario.emitters.length === 0) return mention('This scenario has no emitter to move.');
  const { surface, buried } = surfaceAgainstBuried(draft);
  bench.open({ ...bench.work, pinned: surface, text: buried, lesson: undefined }, undefined, 'both');
  if (draft.scenario.weather || draft.scenario.surface.evaporation > 0) return;
  const rate = TYPICAL_EVAPORATION[units];
  const [pinned, text] = [surface, buried].map((each) => editText(each, { 'surface.evaporation': rate }));
  const add = action(`Add ${rate} to both`, () => bench.edit({ pinned, text }));
  notify('Nothing evaporates in this set-up, and that is where the two differ most.', add);
}

async function copyLink(bench: Workbench): Promise<void> {
  const { timeline } = bench.results;
  if (timeline.isRunning) timeline.goTo(timeline.hours);
  if (!bench.address.write('replaceState')) return;
  const holds = 'It holds the whole set-up, the view, the time and the colours.';
  try {
    await navigator.clipboard.writeText(location.href);
    mention(`The link is copied. ${holds}`);
  } catch {
    notify(`Copy the link from the address bar. ${holds}`);
  }
}

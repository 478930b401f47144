import type { Draft } from '../controls/draft';
import { briefFollowing } from '../design/brief';
import type { Details } from '../panels/details';
import type { Results } from '../panels/results';
import type { Look, Work } from '../state/arrangement';
import type { StudyBench } from './study';

interface Workbench extends Pick<StudyBench, 'writing' | 'mistake' | 'twin' | 'units'> {
  readonly work: Work;
  readonly draft?: Draft;
  readonly drafts: readonly Draft[];
  readonly results: Results;
  readonly details: Details;
  open(work: Work, look?: Look, side?: 'both'): void;
  edit(changes: Partial<Work>): void;
  editByControl(text: string): void;
  asEdited(text: string, twin?: string): Partial<Work>;
}

/** What studies and opened files see of the work, and may do to it. */
export function studyBench(bench: Workbench): StudyBench {
  const draft = (): Draft => {
    if (!bench.draft) throw new Error('There is no scenario yet.');
    return bench.draft;
  };
  return {
    get text() {
      return draft().text;
    },
    get scenario() {
      return draft().scenario;
    },
    get writing() {
      return bench.writing;
    },
    get mistake() {
      return bench.mistake;
    },
    get twin() {
      return bench.twin;
    },
    get pair() {
      const [a, b] = bench.drafts;
      return b && ([a.scenario, b.scenario] as const);
    },
    get brief() {
      return bench.work.brief;
    },
    get units() {
      return bench.units;
    },
    get mode() {
      return bench.work.mode;
    },
    edit: (text) => bench.editByControl(text),
    open(text, twin) {
      const before = bench.work;
      if (text === bench.writing && (twin ?? before.pinned) === before.pinned) return;
      const work = { ...before, ...bench.asEdited(text, twin), lesson: undefined };
      bench.open({ ...work, brief: briefFollowing(before.brief, before.text, work.text, true) });
      bench.results.timeline.goTo();
      if (bench.draft?.text !== text) bench.details.open('editor');
    },
    show(text, beside) {
      const { pinned, brief } = bench.work;
      const mode = beside === undefined ? 'explore' : 'compare';
      bench.open({ mode, text, pinned: beside ?? pinned, brief }, bench.results.stage.look, 'both');
    },
    editBrief: (brief) => bench.edit({ brief }),
  };
}

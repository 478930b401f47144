import type { Changes } from '../controls/edit-text';
import type { StudyBench, StudyTools } from '../studies/study';

export interface OpenedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Takes one kind of file that a user drops on the page into the scenario. */
export interface Opener {
  /** Whether the files are of this kind, even if they hold mistakes. It never throws. */
  recognises(files: readonly OpenedFile[], bench?: StudyBench): boolean;
  /** What it throws is shown, and the scenario stays as it was. */
  open(files: readonly OpenedFile[], bench: StudyBench, tools: OpenerTools): Promise<Opened>;
}

export interface OpenerTools extends StudyTools {
  /** What the user has answered about these files. */
  readonly settings: Changes;
  /** Opens them again with further answers, into the scenario as it then is; or hands them on for a fit. */
  reopen(answers: Changes, as?: 'fit'): void;
}

export interface Opened {
  /** The new scenario. */
  readonly text: string;
  /** Its twin's, if the opener has made that too. */
  readonly twin?: string;
  /** What was read, assumed and left out. */
  readonly message: string;
  /** A chart or table to show with the message. */
  readonly details?: Node;
}

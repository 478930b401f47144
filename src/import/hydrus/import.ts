import { decodeText } from '../../input/decode-text';
import { InputError } from '../../input/input-error';
import { scenarioFromSource } from '../../scenario/parse';
import { ScenarioError } from '../../scenario/scenario-error';
import type { Keys } from './boundaries';
import { convert } from './convert';
import type { ProjectFile } from './input-file';
import { openProject } from './project';
import { importedText } from './scenario-text';

export interface Imported {
  /** The scenario, as plain data in the shape of the file. */
  readonly source: Keys;
  /** The same as YAML, with the notes as comments. */
  readonly text: string;
  /** What was read, not carried over and assumed, a line each. */
  readonly notes: readonly string[];
}

export type Role = 'selector' | 'atmosphere' | 'profile';

const NAMES: Readonly<Record<Role, RegExp>> = {
  selector: /selector\.in$/i,
  atmosphere: /atmosph\.in$/i,
  profile: /profile\.dat$/i,
};
const CONTENTS: Readonly<Record<Role, RegExp>> = {
  selector: /^[ \t]*LUnit\s+TUnit/im,
  atmosphere: /^[ \t]*(tInit\s+)?MaxAL\b|BLOCK \w: ATMOSPHERIC/im,
  profile: /\bx\s+h\s+Mat\s+Lay\b/i,
};
const ROLES = Object.keys(NAMES) as Role[];
/** Each file shows what it is within this many bytes. */
const TELLING_BYTES = 4000;

export function roleByName(name: string): Role | undefined {
  return ROLES.find((role) => NAMES[role].test(name));
}

/** Which of a project's files this is, by its name or, if it was renamed, by its labels. */
export function roleOf({ name, bytes }: ProjectFile): Role | undefined {
  const start = decodeText(bytes.subarray(0, TELLING_BYTES));
  return roleByName(name) ?? ROLES.find((role) => CONTENTS[role].test(start));
}

function pick(files: readonly ProjectFile[], role: Role): ProjectFile | undefined {
  const [first, second] = files.filter((file) => roleOf(file) === role);
  if (second) throw new InputError(`${first.name} and ${second.name} are the same kind of file. Keep one of them.`);
  return first;
}

function list(heading: string, items: readonly string[]): string[] {
  return items.length > 0 ? [heading, ...items.map((item) => `  - ${item}`)] : [];
}

/** Turns the files of a HYDRUS project into a scenario that has passed every check. Throws an InputError. */
export function importHydrus(files: readonly ProjectFile[]): Imported {
  const [selector, atmosphere, profile] = ROLES.map((role) => pick(files, role));
  if (!selector) {
    const other = atmosphere ?? profile;
    throw new InputError(
      other
        ? `${other.name}: this file names neither its units nor the soils. It needs the project's SELECTOR.IN with it.`
        : `${files.map(({ name }) => name).join(', ')}: expected a HYDRUS project's SELECTOR.IN or ATMOSPH.IN.`,
    );
  }
  const project = openProject(selector);
  const source = convert(project, { atmosphere, profile });
  try {
    scenarioFromSource(source);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const [{ key, message }] = error.problems;
    throw new InputError(`${selector.name}: the project makes a scenario that cannot run: ${key}: ${message}.`);
  }
  const notes = [
    `Imported from a HYDRUS-${project.kat === undefined ? '1D' : '2D'} project.`,
    ...list('Not carried over:', project.leftOut),
    ...list('Assumed:', project.assumed),
  ].map((line) => line.replace(/[\p{Cc}\u2028\u2029]/gu, ' '));
  return { source, text: importedText(source, notes), notes };
}

import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import type { ReadFile } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { Findings } from './findings';

/** A sweep reads its scenario anew for each run, but each table only once for each reader. */
const tables = new WeakMap<ReadFile, Map<string, unknown>>();

export function readOnce<Read>(readFile: ReadFile, identity: readonly unknown[], read: () => Read): Read {
  const known = tables.get(readFile) ?? new Map<string, unknown>();
  const key = JSON.stringify(identity);
  const found = (known.get(key) as Read | undefined) ?? read();
  tables.set(readFile, known.set(key, found));
  return found;
}

/** What `read` makes of a file with these settings, whose notes become warnings; undefined if it is refused. */
export function readNamedTable<Settings, Read extends { readonly notes: readonly string[] }>(
  read: (input: string | Uint8Array, file: string, settings: Settings) => Read,
  { file, settings, path }: { file: string; settings: Settings; path: KeyPath },
  findings: Findings,
  readFile?: ReadFile,
): Read | undefined {
  try {
    if (!readFile)
      throw new InputError(
        `${quote(file)} cannot be opened from here. Use the command or, in a program, pass parseScenario a readFile option`,
      );
    const found = readOnce(readFile, [path[0], file, settings], () => read(readFile(file), file, settings));
    for (const note of found.notes) findings.warn(path, note.replace(/\.$/, ''));
    return found;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    findings.refuse(path, error.message);
    return undefined;
  }
}

import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { type Stamp, stamped } from '../../report/formats/stamp';
import type { Contents } from '../../report/formats/stamp-file';
import { InputError } from '../../input/input-error';
import { describeSystemError } from '../node/system-error';
import { leftOvers } from './left-overs';
import { jsonPieces, printNote } from './terminal';

/** A file's contents, a way to wait for them, or a document to write as JSON without ever holding its text. */
export type ResultFile = Contents | (() => Promise<Contents>) | { readonly json: object };

const STAGING_PREFIX = '.dripfront-';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Refuses a folder in which these files could not be written, before any time is spent. It leaves nothing behind. */
export function checkOutputFolder(folder: string, names: readonly string[]): void {
  const obstacle = folder === '' ? 'the path is empty' : findObstacle(resolve(folder), names);
  if (obstacle !== null)
    throw new InputError(`--out ${folder}: ${obstacle}. Give a new folder, or one that you can write to.`);
}

function findObstacle(folder: string, names: readonly string[]): string | null {
  try {
    let existing = folder;
    while (!lstatSync(existing, { throwIfNoEntry: false }) && existing !== dirname(existing))
      existing = dirname(existing);
    // Permissions do not tell of read-only disks, so the only sure test is to write.
    rmSync(mkdtempSync(join(existing, STAGING_PREFIX)), { recursive: true });
    const taken = names.find((name) => lstatSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory());
    return taken === undefined ? null : `a folder named ${taken} is in the way`;
  } catch (error) {
    return `cannot write there: ${describeSystemError(error)}`;
  }
}

/**
 * Stamps every file and writes it aside first, so that a failure or an interruption leaves earlier results as they were.
 * What the same command wrote there before, and has not written now, is then removed.
 */
export async function writeWhole(
  folder: string,
  files: Readonly<Record<string, ResultFile>>,
  stamp: Stamp,
): Promise<void> {
  const { stampFile } = await import('../../report/formats/stamp-file');
  let staging: string | undefined;
  const cleanUp = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    if (staging !== undefined) rmSync(staging, { recursive: true, force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    mkdirSync(resolve(folder), { recursive: true });
    staging = mkdtempSync(join(folder, STAGING_PREFIX));
    const now = new Date();
    for (const [name, given] of Object.entries(files)) {
      const file = typeof given === 'function' ? await given() : given;
      const isDocument = typeof file === 'object' && 'json' in file;
      await writeFile(
        join(staging, name),
        isDocument ? jsonPieces(stamped(file.json, stamp)) : stampFile(name, file, stamp),
      );
      // One time for them all tells later which were written together, and which have been edited since.
      utimesSync(join(staging, name), now, now);
    }
    const { stale, edited } = leftOvers(folder, Object.keys(files));
    for (const name of Object.keys(files)) renameSync(join(staging, name), join(folder, name));
    for (const name of stale) rmSync(join(folder, name), { force: true });
    for (const name of edited)
      printNote(`warning: ${name} in ${folder} is from an earlier result. It has been changed since, so it is kept.`);
  } catch (error) {
    throw new Error(`cannot write the results in ${folder}: ${describeSystemError(error)}`, { cause: error });
  } finally {
    cleanUp();
  }
}

/** A picture as `name.svg` and `name.png`. The renderer is loaded only now, since most commands draw nothing. */
export async function pictureFiles(name: string, svg: string): Promise<Record<string, ResultFile>> {
  const { renderPng } = await import('../node/png');
  return { [`${name}.svg`]: svg, [`${name}.png`]: renderPng(svg) };
}

// Follows a tutorial as its reader would. A comment in the page says what the block after it is:
//   <!-- save as FILE -->             a file that the reader writes
//   <!-- replace in FILE -->          keys that the reader changes
//   <!-- in FILE -->                  keys that the file has
//   <!-- output: WORDS -->            the paragraph of the last command's output with these words; with none, all of it
//   <!-- picture: FILE -->            a picture that a command made
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { marked } from 'marked';
import { expect } from 'vitest';
import { parse, stringify } from 'yaml';
import { BIN, ROOT, workspace } from '../cli/command';

/** A program, so that Python finds it too. It keeps to the CPU, since a GPU's last digits differ. */
const NPX = `#!/bin/sh
[ "$1" = dripfront ] || exit 1
shift
case "$1" in run | sweep | compare | design | schedule) set -- "$@" --backend cpu ;; esac
exec "${process.execPath}" "${BIN}" "$@"
`;

function readersFolder() {
  const folder = join(workspace().folder, 'reader');
  cpSync(join(ROOT, 'scenarios'), join(folder, 'scenarios'), { recursive: true });
  mkdirSync(join(folder, 'bin'));
  writeFileSync(join(folder, 'bin/npx'), NPX, { mode: 0o755 });
  return folder;
}

function run(command, cwd) {
  const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync('sh', ['-ec', command], { cwd, env, encoding: 'utf8' });
  expect(status, `${command}\n${stderr}`).toBe(0);
  expect(stderr, 'a reader should meet no warning').not.toMatch(/^warning/m);
  return stdout.trimEnd();
}

function excerpt(output, words) {
  const found = words ? output.split('\n\n').find((paragraph) => paragraph.includes(words)) : output;
  expect(found, `a paragraph with "${words}" in:\n${output}`).toBeDefined();
  // Long sentences wrap, as in a terminal.
  return found.replace(/^(?=.{121})(.{1,100}) /gm, '$1\n');
}

/** Gives the page with today's output in it, and today's pictures by the names that the page has for them. */
export function follow(page) {
  const folder = readersFolder();
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const pictures = new Map();
  let output = '';
  let mark = [];
  const blocks = marked.lexer(page).map((block) => {
    if (block.type === 'space') return block.raw;
    const [, action, name] = mark;
    mark = /^<!-- (save as|replace in|in|output|picture):? ?(.*?) ?-->/.exec(block.raw) ?? [];
    const write = (text) => writeFileSync(join(folder, name), text);
    if (block.lang === 'sh') output = run(block.text, folder);
    else if (action === 'save as') write(`${block.text}\n`);
    else if (action === 'replace in') write(stringify({ ...parse(read(name)), ...parse(block.text) }));
    else if (action === 'in') expect(parse(read(name))).toMatchObject(parse(block.text));
    else if (action === 'picture') pictures.set(block.tokens[0].href, read(name));
    else if (action === 'output')
      return block.raw.replace(/(?<=^```text\n).*(?=```)/s, () => `${excerpt(output, name)}\n`);
    else if (block.type === 'code' || block.raw.startsWith('!['))
      throw new Error(`No comment says what this is:\n${block.raw}`);
    return block.raw;
  });
  return { page: blocks.join(''), pictures };
}

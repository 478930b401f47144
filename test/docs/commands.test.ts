import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../cli/command';
import { blocksOf, PAGES, TUTORIALS } from './pages';

const STAND_INS = readFileSync(join(import.meta.dirname, 'stand-ins.sh'), 'utf8');

/** One shell for all of a page, since a command may read what an earlier one wrote. */
function runInScratchFolder(commands) {
  const cwd = join(workspace().folder, 'manual');
  cpSync(join(ROOT, 'scenarios'), join(cwd, 'scenarios'), { recursive: true });
  const env = { ...process.env, ROOT, FORCE_COLOR: '0' };
  return spawnSync('bash', ['-c', [STAND_INS, ...commands].join('\n')], { cwd, env, encoding: 'utf8', maxBuffer: 1e8 });
}

const pages = PAGES.filter((page) => !TUTORIALS.includes(page)).map((page) => [
  page,
  blocksOf(page, 'sh', 'bash', 'shell'),
]);

test.each(pages.filter(([, commands]) => commands.length > 0))('the commands in %s run as written', (_, commands) => {
  const { status, stderr } = runInScratchFolder(commands);
  expect(status, stderr).toBe(0);
});

test.each([
  'npm run no-such-script && true',
  'npx dripfront run absent.yaml && true',
  'dripfront serve --no-such-flag',
])('a page that said "%s" would be caught', (command) => expect(runInScratchFolder([command, 'true']).status).toBe(1));

import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../cli/command';

const NOT_COPIED = ['node_modules', '.git', '.cache', 'out'];

export function npm(folder, words) {
  return execSync(`npm ${words} --no-audit --no-fund --prefer-offline`, {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/**
 * Packs the built checkout and installs it, without optional packages, in an empty folder in `scratch`.
 * npm 10 runs `prepare` even with --ignore-scripts, which would wipe dist/ under the other tests, so a copy is packed.
 */
export function installPacked(scratch) {
  const copy = join(scratch, 'checkout');
  for (const name of readdirSync(ROOT).filter((name) => !NOT_COPIED.includes(name)))
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  const [{ filename, files }] = JSON.parse(npm(copy, 'pack --ignore-scripts --json'));

  const project = join(scratch, 'a project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  npm(project, `install --omit=optional ../checkout/${filename}`);
  return { project, shipped: files.map(({ path }) => path) };
}

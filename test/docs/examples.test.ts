import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scenarioFromSource } from '../../src/scenario/parse';
import { scenarioSchema } from '../../src/scenario/schema/file';
import { ROOT, SCENARIO, workspace } from '../cli/command';
import { blocksOf, PAGES } from './pages';

const examples = PAGES.flatMap((page) => blocksOf(page, 'yaml', 'yml').map((text, index) => [index + 1, page, text]));

test.each(examples)('YAML block %i of %s is a scenario, or keys that a scenario may have', (_, __, text) => {
  const keys = parse(text);
  expect(scenarioSchema.safeParse({ ...parse(SCENARIO), ...keys }).error?.issues).toBeUndefined();
  if (keys.soil && keys.emitters && !/\b(file|log):/.test(text)) expect(() => scenarioFromSource(keys)).not.toThrow();
});

test("the library's example prints a front's radius", () => {
  const { folder } = workspace();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/dripfront'), 'junction');
  const input = blocksOf('docs/reference/library.md', 'js', 'ts').join('\n');
  const run = spawnSync(process.execPath, ['--input-type=module'], { cwd: folder, input, encoding: 'utf8' });
  expect(run).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/^6 \d+\.\d+$/m) });
});

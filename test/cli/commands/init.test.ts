import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseScenario } from '../../../src/scenario/parse';
import { BIN, SCENARIO, workspace } from '../command';

test('the starter file runs as it is, reads with its optional keys on, and points at the schema', () => {
  const { folder, dripfront } = workspace();
  expect(dripfront('init').status).toBe(0);
  const { stdout, stderr } = dripfront('run', 'scenario.yaml', '--json');
  expect([JSON.parse(stdout).snapshots[0].water.applied, stderr]).toEqual([expect.closeTo(6), '']);
  const text = readFileSync(join(folder, 'scenario.yaml'), 'utf8');
  expect(parseScenario(text.replace(/^# (?=\w+: \{)/gm, '')).design).toBeDefined();
  const [, address] = /^# yaml-language-server: \$schema=(.*)/.exec(text);
  expect(readFileSync(new URL(address), 'utf8')).toBe(dripfront('schema').stdout);
});

test('the next command is given as the user must type it, with npx or without', () => {
  const { folder, dripfront } = workspace();
  expect(dripfront('init', 'a.yaml').stdout).toContain('Next: dripfront run a.yaml');
  const byNpx = { cwd: folder, encoding: 'utf8', env: { npm_command: 'exec' } } as const;
  expect(spawnSync(process.execPath, [BIN, 'init', 'b.yaml'], byNpx).stdout).toContain(
    'Next: npx dripfront run b.yaml',
  );
});

test('init never overwrites a file', () => {
  const { folder, dripfront } = workspace();
  expect(dripfront('init', 'bulb.yaml')).toMatchObject({ status: 2, stderr: expect.stringContaining('exists') });
  expect(readFileSync(join(folder, 'bulb.yaml'), 'utf8')).toBe(SCENARIO);
});

import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, SCENARIO, workspace } from './command';

/** Runs Node in a project that depends on the built package. */
function inProject(files, ...args) {
  const { folder } = workspace();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/dripfront'), 'junction');
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

test.each([
  ['Node', 'dripfront', 'webgpu'],
  ['browser', './node_modules/dripfront/dist/browser/index.js', 'cpu'],
])('the %s build simulates a litre of water and marks mistakes as InputError', (_, entry, backend) => {
  const program = `
    import { InputError, parseScenario, simulate } from '${entry}';
    const { result } = await simulate(parseScenario(${JSON.stringify(SCENARIO)}), { backend: '${backend}' });
    console.log(result.backend.name, result.snapshots[0].water.applied.toFixed(3));
    try { parseScenario('soil: cheese'); } catch (error) { console.log(error instanceof InputError); }`;
  expect(inProject({ 'main.mjs': program }, 'main.mjs')).toMatchObject({
    status: 0,
    stdout: `${backend} 1.000\ntrue\n`,
  });
});

test('a strict TypeScript project sees the types', () => {
  const program = `
    import { parseScenario, simulate, type Snapshot } from 'dripfront';
    const snapshot: Snapshot = (await simulate(parseScenario(''))).result.snapshots[0];
    // @ts-expect-error the front may be null
    snapshot.front.radiusCm;`;
  const tsc = [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    'main.mts',
  ];
  expect(inProject({ 'main.mts': program }, ...tsc)).toMatchObject({ status: 0, stdout: '' });
});

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const BIN = join(ROOT, 'dist/node/dripfront.js');

export const SCENARIO = `name: A small bulb
geometry: axisymmetric
domain: { width: 40 cm, depth: 60 cm, cell: 2 cm }
soil: sandy loam
initial: { head: -200 cm }
emitters:
  - { depth: 20 cm, discharge: 1 L/h, schedule: [{ start: 0 h, duration: 1 h }] }
report:
  times: [1 h, 2 h]
`;

/** A folder that holds only `bulb.yaml` and lasts for one test, and the built command to run in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'dripfront-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'bulb.yaml'), SCENARIO);
  const dripfront = (...args) =>
    spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8', env: {}, maxBuffer: 1e8 });
  return { folder, dripfront };
}

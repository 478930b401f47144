import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT, SCENARIO } from '../cli/command';
import { installPacked, npm } from './packed';
import { ask, inBrowser, withoutTimes } from './studies';

const BIN = 'node_modules/dripfront/dist/node/dripfront.js';
const DESIGN = `${SCENARIO}design:
  { need: 3 mm/d, interval: 1 d, lateralSpacing: 1 m, rootZone: { bottom: 50 cm },
    depths: [10 cm, 20 cm], spacings: [20 cm], discharges: [1 L/h] }`;

/** A van Genuchten curve with n = 1.45. */
const CORE = 'pF,theta\n0.4,0.4484\n1,0.4387\n1.5,0.4016\n1.9,0.3357\n2.3,0.2563\n2.8,0.1768\n3.4,0.1186\n4.2,0.08';

const scratch = mkdtempSync(join(tmpdir(), 'dripfront-install-'));
let project, shipped;
beforeAll(() => {
  ({ project, shipped } = installPacked(scratch));
  write('bulb.yaml', SCENARIO);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const write = (name, text) => writeFileSync(join(project, name), text);
const read = (name) => readFileSync(join(project, name));

function node(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, env, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test('the package holds the built code, the manual and the presets, and no tests or references', () => {
  const wanted = /^(dist\/.*|scenarios\/(?!reference\/).*|[\w.-]+\.json|README\.md|LICENSE)$/;
  expect(shipped.filter((path) => !wanted.test(path))).toEqual([]);
  expect(shipped).toEqual(expect.arrayContaining(['dist/app/manual/index.html', 'dist/app/manual/library/index.html']));
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});

describe('without optional packages', () => {
  test('only the packages that draw pictures are installed besides', () => {
    const installed = readdirSync(join(project, 'node_modules'), { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && readdirSync(join(project, 'node_modules', name)).length > 0)
      .map(({ name }) => name);
    expect(installed).toEqual(['@resvg', 'dejavu-fonts-ttf', 'dripfront', 'gifenc']);
  });

  test('npx runs a preset on the CPU and draws its bulb', () => {
    const command = 'dripfront run node_modules/dripfront/scenarios/buried.yaml --out out --animate';
    npm(project, `exec --no --call "${command}"`);
    expect(JSON.parse(read('out/result.json')).backend.name).toBe('cpu');
    expect(read('out/bulb.png').toString('latin1', 1, 4)).toBe('PNG');
    expect(read('out/bulb.gif').toString('latin1', 0, 3)).toBe('GIF');
  });

  test("the tutorial's HYDRUS project is there to import", () => {
    expect(node([BIN, 'import', 'node_modules/dripfront/scenarios/hydrus'])).toContain('name: Loam over sand');
  });

  test('asking for WebGPU names the missing package', () => {
    const run = spawnSync(process.execPath, [BIN, 'run', 'bulb.yaml', '--backend', 'webgpu'], { cwd: project });
    expect(run.status).toBe(1);
    expect(String(run.stderr)).toMatch(/Dawn.*npm install webgpu/);
  });

  test('a design runs on two workers: 3 mm on 1 m by 20 cm takes 0.6 h at 1 L/h', () => {
    write('design.yaml', DESIGN);
    const { best } = JSON.parse(node([BIN, 'design', 'design.yaml', '--workers', '2', '--json', '--out', 'plan']));
    expect(best.hours).toBeCloseTo(0.6, 6);
    expect(String(read('plan/report.html'))).toContain('<svg');
  });

  test('serve gives the page and every file of the app', async () => {
    const server = spawn(process.execPath, [BIN, 'serve', '--port', '0'], { cwd: project });
    onTestFinished(() => void server.kill());
    const [address] = String(await once(server.stdout, 'data')).match(/http:\S+/);
    expect(await (await fetch(address)).text()).toContain('<title>Dripfront');
    const assets = readdirSync(join(ROOT, 'dist/app/assets'));
    for (const name of assets) {
      const response = await fetch(new URL(`assets/${name}`, address));
      expect((await response.text()) === String(readFileSync(join(ROOT, 'dist/app/assets', name))), name).toBe(true);
    }
  });

  test('the library exports the documented names, and simulates a litre', () => {
    write(
      'main.js',
      `import * as library from 'dripfront';
      const { result } = await library.simulate(library.parseScenario(${JSON.stringify(SCENARIO)}));
      console.log(Object.keys(library).join(), result.snapshots[0].water.applied.toFixed(3));`,
    );
    expect(node(['main.js'])).toBe('InputError,compare,design,fit,parseScenario,schedule,simulate,sweep 1.000\n');
  });

  test('the types that the library exports are the documented ones', () => {
    const lists = String(read('node_modules/dripfront/dist/types/index.d.ts')).matchAll(/export type \{ (.*) \}/g);
    const names = [...lists].flatMap(([, list]) => list.split(', ')).sort();
    expect(names).toEqual(
      expect.arrayContaining('Field ParseOptions RunResult Scenario SimulateOptions Simulation Snapshot'.split(' ')),
    );
    const manual = String(read('node_modules/dripfront/dist/app/manual/library/index.html'));
    expect(names.filter((name) => !manual.includes(`/${name}.html`))).toEqual([]);
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('the types check under %s resolution, with no other type package', (resolution, module) => {
    write(
      'main.ts',
      `import { compare, design, fit, parseScenario, simulate, type Snapshot, sweep } from 'dripfront';
      const snapshot: Snapshot = (await simulate(parseScenario(''))).result.snapshots[0];
      // @ts-expect-error the front may be null
      snapshot.front.radiusCm;
      const a = parseScenario('');
      const swept: Snapshot = (await sweep(a, { vary: { 'soil.n': [1.5, 2] }, workers: 2 })).runs[0].snapshots[0];
      const width: number | null = (await compare([a, a], { rootZone: '1 m' })).scenarios[0].figures[0].widthCm;
      const hours: number | undefined = (await design(a, { samples: 9, backend: 'cpu' })).best?.hours;
      const version: string = (await fit(new Uint8Array(), { scenario: a })).dripfront;
      // @ts-expect-error a sweep needs something to vary
      sweep(a, {});
      // @ts-expect-error what only the commands use is not offered
      compare([a, a], { detail: true });`,
    );
    const flags = `--strict --noEmit --skipDefaultLibCheck --module ${module} --moduleResolution ${resolution}`;
    expect(node([join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags.split(' '), 'main.ts'])).toBe('');
  });
});

describe('the studies', () => {
  const FILES = {
    'bulb.yaml': SCENARIO,
    'sand.yaml': SCENARIO.replace('sandy loam', 'sand'),
    'design.yaml': DESIGN,
    'core.csv': CORE,
  };
  let printed;
  beforeAll(() => {
    for (const [name, text] of Object.entries(FILES)) write(name, text);
    const command = (...args) => {
      const flags = ['--json', '--workers', '1'];
      return withoutTimes(spawnSync(process.execPath, [BIN, ...args, ...flags], { cwd: project }).stdout);
    };
    printed = {
      sweep: command('sweep', 'bulb.yaml', '--vary', 'soil.ks=2,4,8 cm/h', '--vary', 'emitters.0.depth=10 cm,9 m'),
      compare: command('compare', 'bulb.yaml', 'sand.yaml', '--root-zone', '30 cm', '--set', 'initial.head=-1 m'),
      design: command('design', 'design.yaml', '--samples', '3', '--seed', '2'),
      fit: command('fit', 'core.csv'),
    };
  });

  function check(answer, workers, wanted) {
    const { documents, refusals, progress, stopped } = withoutTimes(answer);
    expect(documents).toEqual(wanted);
    expect(documents.fit.soil.n).toBeCloseTo(1.45, 2);
    expect(documents.sweep.runs.map(({ error }) => error === undefined)).toEqual([
      true,
      false,
      true,
      false,
      true,
      false,
    ]);
    for (const fractions of Object.values(progress)) {
      expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
      expect(fractions.at(-1)).toBe(1);
    }
    for (const [cause, message] of refusals) {
      expect(message).toMatch(new RegExp(`^InputError: .*${cause}`));
      expect(message).not.toMatch(/--\w/);
    }
    expect(stopped).toBe('enough');
    expect(workers).toBeGreaterThanOrEqual(2);
  }

  test('give in Node, on worker threads, the documents that the commands print, and errors that name no flag', () => {
    write(
      'studies.js',
      `import * as library from 'dripfront';
      let workers = 0;
      process.on('worker', () => workers++);
      console.log(await (${ask})(library, ${JSON.stringify(FILES)}));
      console.log(workers);`,
    );
    const [answer, workers] = node(['studies.js']).split('\n');
    check(answer, Number(workers), printed);
  });

  test('give the same in a browser, from a page that a bundler has built', async () => {
    const { answer, workers } = await inBrowser(project, FILES);
    // Engines differ in the last digit of their powers and logarithms.
    const nearly = (_, value) => (typeof value === 'number' ? expect.closeTo(value, 8) : value);
    check(answer, workers, JSON.parse(JSON.stringify(printed), nearly));
  });
});

test('with optional packages, the shaders apply a litre and the bulb is drawn', () => {
  npm(project, 'install --include=optional');
  // The checkout lends its software adapter to a machine without a GPU. Dawn is imported, so NODE_PATH cannot supply it.
  const env = { NODE_PATH: join(ROOT, 'node_modules') };
  const result = JSON.parse(node([BIN, 'run', 'bulb.yaml', '--backend', 'webgpu', '--json', '--out', 'gpu'], env));
  expect(result.backend.name).toBe('webgpu');
  expect(result.snapshots[0].water.applied).toBeCloseTo(1, 3);
  expect(read('gpu/bulb.png').toString('latin1', 1, 4)).toBe('PNG');
});

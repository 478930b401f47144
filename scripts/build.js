// Builds dist/: the command and the library for Node, the library for browsers, its types, and the app with the manual.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { writeDeclarations } from './declarations.js';
import { kernels } from './kernels.js';

const root = resolve(import.meta.dirname, '..');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const dist = join(root, 'dist');
const bin = join(dist, 'node/dripfront.js');
const common = { root, configFile: false, publicDir: false, logLevel: 'warn', plugins: [kernels()] };
const license = { fileName: 'third-party-licenses.md' };

/**
 * Each of these modules makes one file, with all that it imports and no earlier one holds. Left alone, the bundler
 * gives `run` seventy files, and finding them takes longer than solving.
 */
const groups = Object.entries({
  solver: ['simulation/batch/job', 'simulation/simulate', 'input/option-error', 'cli/node/threads'],
  scenario: ['scenario/parse'],
  program: ['cli/program'],
  run: ['cli/commands/run/command'],
  drawing: ['report/bulb/picture'],
  files: ['cli/output/folder', 'report/formats/stamp-file'],
}).map(([name, modules], index, all) => ({
  name,
  test: (id) => modules.some((module) => id.replaceAll('\\', '/').endsWith(`/src/${module}.ts`)),
  priority: all.length - index,
}));

/** As an entry, a worker loads the solver without the command or the scenario reader. */
const POOL_WORKER = { 'pool-worker': join(root, 'src/cli/node/pool-worker.ts') };

/** Node starts faster from a few bundled files than from hundreds of modules. Only what package.json installs stays outside. */
function bundleForNode(folder, format, entries) {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  return build({
    ...common,
    ssr: { noExternal: true, external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }) },
    build: {
      ssr: true,
      target: 'node20',
      outDir: join(dist, folder),
      license,
      rolldownOptions: {
        input: { ...entries, ...POOL_WORKER },
        preserveEntrySignatures: 'strict',
        output: {
          format,
          dynamicImportInCjs: false,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `chunks/[name]-[hash].${extension}`,
          codeSplitting: { groups },
          // Node reads short, plain ASCII quickest. Names stay, for stack traces.
          charset: 'ascii',
          minify: { mangle: false, compress: false },
        },
      },
    },
  });
}

function dripfront(words, env = process.env) {
  return execFileSync(process.execPath, [bin, ...words], { env });
}

/** The command is CommonJS, since only that can be loaded as bytecode: see src/cli/node/compiled.ts. */
async function buildForNode() {
  await bundleForNode('node', 'es', {
    dripfront: join(root, 'src/cli/main.ts'),
    index: join(root, 'src/cli/library.ts'),
  });
  await bundleForNode('node/command', 'cjs', { program: join(root, 'src/cli/program.ts') });
  chmodSync(bin, 0o755);
  const out = join(dist, 'trial');
  const trial = ['run', join(root, 'scenarios/buried.yaml'), '--backend', 'cpu', '--out', out];
  dripfront(trial, { ...process.env, DRIPFRONT_KEEP_BYTECODE: '1' });
  rmSync(out, { recursive: true });
}

async function buildForBrowsers() {
  await build({
    ...common,
    worker: { format: 'es', plugins: () => [kernels()] },
    build: {
      outDir: join(dist, 'browser'),
      license,
      lib: { entry: join(root, 'src/app/library.ts'), formats: ['es'], fileName: 'index' },
    },
  });
}

rmSync(dist, { recursive: true, force: true });
await buildForNode();
writeFileSync(join(dist, 'scenario.schema.json'), dripfront(['schema']));
await buildForBrowsers();
writeDeclarations(root, join(dist, 'types'));
// The app's build empties the folder that the library's reference goes in.
await build({ root, logLevel: 'warn' }).then(() => import('./manual/library.js'));

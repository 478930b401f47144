// Builds dist/: the command and the library for Node, the library for browsers, its types, and the app.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { kernels } from './kernels.js';

const root = resolve(import.meta.dirname, '..');
const dist = join(root, 'dist');
const common = { root, configFile: false, publicDir: false, logLevel: 'warn', plugins: [kernels()] };
const license = { fileName: 'third-party-licenses.md' };

async function buildForNode() {
  await build({
    ...common,
    // Node starts faster from a few bundled files than from hundreds of modules. Only native code stays outside.
    ssr: { noExternal: true, external: ['webgpu', '@resvg/resvg-js'] },
    build: {
      ssr: true,
      target: 'node20',
      outDir: join(dist, 'node'),
      license,
      rolldownOptions: {
        input: {
          dripfront: join(root, 'src/cli/main.ts'),
          index: join(root, 'src/cli/library.ts'),
          // As an entry, a worker loads the solver without the command or the scenario reader.
          'pool-worker': join(root, 'src/cli/pool-worker.ts'),
        },
        output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
      },
    },
  });
  chmodSync(join(dist, 'node/dripfront.js'), 0o755);
}

async function buildForBrowsers() {
  await build({
    ...common,
    build: {
      outDir: join(dist, 'browser'),
      license,
      lib: { entry: join(root, 'src/index.ts'), formats: ['es'], fileName: 'index' },
    },
  });
}

function buildTypes() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), (path) => readFileSync(path, 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram([join(root, 'src/index.ts')], {
    ...options,
    configFilePath: join(root, 'tsconfig.json'),
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: root,
  });
  const { emitSkipped, diagnostics } = program.emit(undefined, (path, text) => {
    const target = resolve(path).replace(join(root, 'src'), () => join(dist, 'types'));
    // Projects that resolve modules as Node does need the extensions that the sources leave out.
    if (target.startsWith(dist)) writeInto(target, text.replace(/((?:from |import\()['"]\.[^'"]+)/g, '$1.js'));
  });
  if (emitSkipped)
    throw new Error(diagnostics.map((d) => ts.flattenDiagnosticMessageText(d.messageText, '\n')).join('\n'));
}

function writeInto(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

rmSync(dist, { recursive: true, force: true });
await buildForNode();
await buildForBrowsers();
buildTypes();
await build({ root, logLevel: 'warn' });

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');
const KERNELS = 'src/solver/cpu/kernels';
/** The folders of each module's sources. The first holds its index.ts. */
const MODULES = { 'virtual:kernels': [KERNELS], 'virtual:thomas': ['bench/thomas/kernel', KERNELS] };
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--noAssert', '--use', 'abort='];

/** A Vite plugin: each of these modules is AssemblyScript compiled to WebAssembly, in base64. */
export function kernels() {
  return {
    name: 'kernels',
    // Ahead of the bundler, which would complain of a slow plugin.
    configResolved: async () => void (await compiledPath([KERNELS])),
    resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith('\0') || !Object.hasOwn(MODULES, id.slice(1))) return undefined;
      const folders = MODULES[id.slice(1)];
      for (const path of sources(folders)) this.addWatchFile(path);
      return `export default '${readFileSync(await compiledPath(folders), 'base64')}';`;
    },
  };
}

function sources(folders) {
  return folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => name.includes('.'))
      .map((name) => join(root, folder, name)),
  );
}

async function compiledPath(folders) {
  const hash = createHash('sha256').update(FLAGS.join());
  for (const path of sources(folders)) hash.update(readFileSync(path));
  const path = join(root, '.cache', `kernels-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(path)) await compile(folders[0], path);
  return path;
}

async function compile(folder, target) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    [`${folder}/index.ts`, '--baseDir', root, '--outFile', 'kernels.wasm', ...FLAGS],
    {
      writeFile: (_, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(stderr.toString());
  mkdirSync(join(root, '.cache'), { recursive: true });
  // Two builds may compile at once.
  writeFileSync(`${target}.${process.pid}`, binary);
  renameSync(`${target}.${process.pid}`, target);
}

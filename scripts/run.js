// Bundles a TypeScript program (shaders included) and runs it: node scripts/run.js bench/main.ts [arguments]
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { kernels } from './kernels.js';

const root = resolve(import.meta.dirname, '..');
const [entry] = process.argv.splice(2, 1);
mkdirSync(join(root, '.cache'), { recursive: true });
const outDir = mkdtempSync(join(root, '.cache', 'run-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));

await build({
  root,
  configFile: false,
  plugins: [kernels()],
  logLevel: 'warn',
  build: { ssr: resolve(entry), outDir, target: 'node20', rolldownOptions: { output: { entryFileNames: 'main.js' } } },
});
await import(pathToFileURL(join(outDir, 'main.js')).href);

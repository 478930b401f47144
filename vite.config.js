import { defineConfig } from 'vite';
import { kernels } from './scripts/kernels.js';
import { manual } from './scripts/manual/plugin.js';
import { offline } from './scripts/offline.js';

// The browser app. Its paths are relative, so that the built files work from any folder of any static host.
export default defineConfig({
  base: './',
  publicDir: false,
  server: { host: '127.0.0.1' },
  plugins: [kernels(), manual(), offline()],
  worker: { format: 'es', plugins: () => [kernels()] },
  optimizeDeps: { entries: ['index.html', 'src/app/runs/worker.ts'], include: ['gpu.js'] },
  build: {
    outDir: 'dist/app',
    // Rendering the manual is a plugin's work, which the bundler would report as slow.
    rolldownOptions: { input: ['index.html', 'bench.html'], checks: { bundlerTimings: false } },
    // three.js and gpu.js are each one large file, loaded when first needed.
    chunkSizeWarningLimit: 1000,
    license: { fileName: 'third-party-licenses.md' },
  },
});

import { defineConfig } from 'vitest/config';
import { kernels } from './scripts/kernels.js';

export default defineConfig({
  plugins: [kernels()],
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/gpu.ts'],
    // Dawn reads its driver from the process's environment, which threads do not pass on.
    pool: 'forks',
    maxWorkers: 2,
    // Whole runs on a software adapter are slow; the limit is only there to end a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

import os from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    globalSetup: ['tests/support/announce-skips.ts'],
    // A worker and its Lua take turns, so each pair needs one core.
    maxWorkers: os.availableParallelism(),
    isolate: false,
    // Only against hangs: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

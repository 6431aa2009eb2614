import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    globalSetup: ['tests/support/announce-skips.ts'],
    // Only against hangs: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

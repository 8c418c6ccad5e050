import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Vitest would leave a core free, which of two is half.
    maxWorkers: '100%',
    // Otherwise every test of over 300 ms gets a line of its own.
    slowTestThreshold: 60_000,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

import { defineConfig } from 'vitest/config';

/**
 * The libraries' tests share their workers, so that modules are loaded and kernels compiled once and not for each
 * file. That saves a quarter of their time. One that mocks a module, as twin.test.ts does, must run apart.
 */
const TOGETHER = [
  'packages/{codec,ifs-core,images}/test/**/!(twin).test.ts',
  'test/{conformance,fixtures}.test.ts',
];
const ALL = ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'apart', include: ALL, exclude: TOGETHER } },
      { extends: true, test: { name: 'together', include: TOGETHER, isolate: false } },
    ],
    setupFiles: ['test/support/seed.ts'],
    // Vitest would leave a core free, which of two is half.
    maxWorkers: '100%',
    // Otherwise every test of over 300 ms gets a line of its own.
    slowTestThreshold: 60_000,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

// Builds everything that the root package ships into dist/.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildKernels } from './build/kernels.js';
import { buildStudio } from './build/studio.js';
import { buildTypes } from './build/types.js';

// Splitting lets a command load only what it uses.
const bundle = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  packages: 'external',
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
await buildKernels();
await build({
  ...bundle,
  entryPoints: { codec: 'packages/codec/src/index.ts', 'ifs-core': 'packages/ifs-core/src/index.ts' },
  outdir: 'dist/lib',
  platform: 'neutral',
});
await build({
  ...bundle,
  entryPoints: { fic: 'packages/cli/src/fic.ts', worker: 'packages/cli/src/threads/worker.ts' },
  outdir: 'dist/cli',
  platform: 'node',
});
chmodSync('dist/cli/fic.js', 0o755);
await buildStudio();
buildTypes();

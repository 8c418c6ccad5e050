// Builds everything that the root package ships into dist/.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCommand } from './build/command.js';
import { buildKernels } from './build/kernels.js';
import { buildStudio } from './build/studio.js';
import { buildTypes } from './build/types.js';
import { buildWeb } from './build/web.js';
import { buildWeights } from './build/weights.js';

rmSync('dist', { recursive: true, force: true });
buildWeights();
await buildKernels();
await build({
  entryPoints: {
    codec: 'packages/codec/src/index.ts',
    'ifs-core': 'packages/ifs-core/src/index.ts',
    flame: 'packages/ifs-core/src/flame/index.ts',
  },
  outdir: 'dist/lib',
  platform: 'neutral',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  packages: 'external',
  logLevel: 'warning',
});
await buildCommand();
await buildStudio();
await buildWeb();
buildTypes();

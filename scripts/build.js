// Builds everything that the root package ships into dist/.
import { rmSync } from 'node:fs';
import { buildCommand } from './build/command.js';
import { buildKernels } from './build/kernels.js';
import { buildLibraries, LIBRARIES } from './build/libraries.js';
import { buildStudio } from './build/studio.js';
import { buildTypes } from './build/types.js';
import { buildWeb } from './build/web.js';
import { buildWeights } from './build/weights.js';

rmSync('dist', { recursive: true, force: true });
const weightModules = buildWeights();
await buildKernels();
await buildLibraries();
await buildCommand();
await buildStudio();
await buildWeb(weightModules);
await buildTypes({ ...LIBRARIES, web: 'packages/web/src/index.ts' });

import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const OUT = 'dist/studio';

/** Builds the studio as a folder of static files that needs nothing else. */
export async function buildStudio() {
  const { metafile } = await build({
    entryPoints: [
      { in: 'packages/studio/src/client/main.tsx', out: 'studio' },
      { in: 'packages/studio/src/client/styles/main.css', out: 'studio' },
      { in: 'packages/studio/src/worker/main.ts', out: 'worker' },
    ],
    outdir: OUT,
    bundle: true,
    minify: true,
    metafile: true,
    target: 'es2023',
    logLevel: 'warning',
  });
  cpSync('packages/studio/public', OUT, { recursive: true });
  writeFileSync(join(OUT, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));
}

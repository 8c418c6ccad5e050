import { cpSync } from 'node:fs';
import { build } from 'esbuild';

const OUT = 'dist/studio';

/** Builds the studio as a folder of static files that needs nothing else. */
export async function buildStudio() {
  await build({
    entryPoints: [
      { in: 'packages/studio/src/client/main.tsx', out: 'studio' },
      { in: 'packages/studio/src/client/styles/main.css', out: 'studio' },
      { in: 'packages/studio/src/worker/main.ts', out: 'worker' },
    ],
    outdir: OUT,
    bundle: true,
    minify: true,
    target: 'es2023',
    logLevel: 'warning',
  });
  cpSync('packages/studio/public', OUT, { recursive: true });
}

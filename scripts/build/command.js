import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const OUT = 'dist/cli';

/** Builds the command and the script of its threads. It is split at each `import()`, so a run parses only what it uses. */
export async function buildCommand() {
  const { metafile } = await build({
    entryPoints: { fic: 'packages/cli/src/fic.ts', worker: 'packages/node/src/threads/worker.ts' },
    outdir: OUT,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.9',
    // These need files of their own.
    external: ['sharp', 'libheif-js', 'piscina'],
    // commander is CommonJS.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    minifyWhitespace: true,
    lineLimit: 120,
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  chmodSync(join(OUT, 'fic.js'), 0o755);
  writeFileSync(join(OUT, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));
  // `open` looks for this script beside its own code.
  cpSync('node_modules/open/xdg-open', join(OUT, 'xdg-open'));
}

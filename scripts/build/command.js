import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const OUT = 'dist/cli';
/** One CommonJS script starts sooner than ES modules do. What is behind an `import()` runs only when asked for. */
const OPTIONS = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20.9',
  supported: { 'dynamic-import': false },
  outdir: OUT,
  logLevel: 'warning',
};

/** Builds the command, the script of its threads, and the small file that launches it. */
export async function buildCommand() {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: { program: 'packages/cli/src/program.ts', worker: 'packages/node/src/threads/worker.ts' },
    // These need files of their own, but for the XML parser, which would only slow the start of other commands.
    external: ['sharp', 'libheif-js', 'piscina', 'htmlparser2'],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
    minifyWhitespace: true,
    lineLimit: 120,
    legalComments: 'none',
    metafile: true,
  });
  await build({ ...OPTIONS, entryPoints: ['packages/cli/src/fic.ts'], external: ['./program.js'] });
  chmodSync(join(OUT, 'fic.js'), 0o755);
  writeFileSync(join(OUT, 'package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(OUT, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));
  // `open` looks for this script beside its own code.
  cpSync('node_modules/open/xdg-open', join(OUT, 'xdg-open'));
}

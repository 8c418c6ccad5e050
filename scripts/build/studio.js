import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';
import { onlyWhatIsUsed } from './only-used.js';

const SOURCE = 'packages/studio/src';
const OUT = 'dist/studio';
const COMMON = {
  outdir: OUT,
  bundle: true,
  minify: true,
  metafile: true,
  target: 'es2023',
  logLevel: 'warning',
};

/** Builds the studio as a folder of static files that needs nothing else. */
export async function buildStudio() {
  const page = await build({
    ...COMMON,
    entryPoints: ['client/main.tsx', 'client/styles/main.css'].map((path) => ({
      in: join(SOURCE, path),
      out: 'studio',
    })),
    // The page takes a few constants from the codec, and would get its weights with them.
    plugins: [onlyWhatIsUsed],
    // What a plugin resolves does not find its own tsconfig.json.
    jsx: 'automatic',
    jsxImportSource: 'preact',
  });
  const worker = await build({ ...COMMON, entryPoints: { worker: join(SOURCE, 'worker/main.ts') } });
  cpSync('packages/studio/public', OUT, { recursive: true });
  const sources = Object.keys({ ...page.metafile.inputs, ...worker.metafile.inputs });
  writeFileSync(join(OUT, 'licences.txt'), licencesOf(sources));
}

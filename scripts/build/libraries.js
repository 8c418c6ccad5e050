import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const OUT = 'dist/lib';

export const LIBRARIES = {
  codec: 'packages/codec/src/index.ts',
  'ifs-core': 'packages/ifs-core/src/index.ts',
  flame: 'packages/ifs-core/src/flame/index.ts',
  node: 'packages/node/src/index.ts',
};

/** Builds the libraries, which share their code, and the script of `fic/node`'s threads. */
export async function buildLibraries() {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { metafile } = await build({
    entryPoints: { ...LIBRARIES, worker: 'packages/node/src/threads/worker.ts' },
    outdir: OUT,
    platform: 'neutral',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    external: ['node:*', ...Object.keys(dependencies)],
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(`${OUT}/licences.txt`, licencesOf(Object.keys(metafile.inputs)));
}

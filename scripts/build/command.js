import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const LAUNCH = 'packages/cli/src/launch';
const OUT = 'dist/cli';
/** CommonJS starts sooner than ES modules do. */
const OPTIONS = { bundle: true, format: 'cjs', platform: 'node', target: 'node20.9', logLevel: 'warning' };

/** Builds the command as one script, with the small files that launch it. See launch/load.ts. */
export async function buildCommand() {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: [`${LAUNCH}/bundle.ts`],
    outdir: OUT,
    // These need files of their own, but for the XML parser, which would only slow the start of other commands.
    external: ['sharp', 'libheif-js', 'piscina', 'htmlparser2'],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "(function (module, require, bundleUrl) { 'use strict';" },
    footer: { js: '})' },
    minifyWhitespace: true,
    lineLimit: 120,
    legalComments: 'none',
    metafile: true,
  });
  const entryPoints = ['fic', 'worker', 'load'].map((name) => `${LAUNCH}/${name}.ts`);
  await build({ ...OPTIONS, entryPoints, outdir: OUT, external: ['./load.js'] });
  chmodSync(join(OUT, 'fic.js'), 0o755);
  writeFileSync(join(OUT, 'package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(OUT, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));
  // `open` looks for this script beside its own code.
  cpSync('node_modules/open/xdg-open', join(OUT, 'xdg-open'));
  keepBytecode();
}

/** V8 compiles a function when it is first called, so a small picture is encoded and decoded. */
function keepBytecode() {
  const script =
    "process.on('exit', require('./load.js').saveBytecode); require('./load.js').loadBundle().runCommand()";
  const run = (command, input) =>
    spawnSync(process.execPath, ['-e', script, 'fic', command, '-', '--quiet'], { cwd: OUT, input }).stdout;
  const samples = Uint8Array.from({ length: 3 * 32 * 32 }, (_, at) => (at % 96) + (at >> 5));
  run('decode', run('encode', Buffer.concat([Buffer.from('P6 32 32 255\n'), samples])));
}

import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { deflateSync } from 'node:zlib';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';
import { onlyWhatIsUsed } from './only-used.js';
import { packVersion, weightsModule } from './weights.js';

const SOURCE = 'packages/web/src';
const OUT = 'dist/web';
const COMMON = {
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  metafile: true,
  logLevel: 'warning',
};

/**
 * Gives the worker its weights and the kernels. Base64 hides repeats from a server's gzip, so each is deflated
 * first, which saves a tenth.
 */
const embed = {
  name: 'embed',
  setup(bundler) {
    bundler.onLoad({ filter: /\.generated\.ts$/ }, ({ path }) => {
      const plain = readFileSync(path, 'utf8');
      const text = plain.replace(/['"]([\w+/=]{1000,})['"]/g, (_, base64) => {
        const deflated = deflateSync(Buffer.from(base64, 'base64'), { level: 9 });
        return `await inflate('${deflated.toString('base64')}')`;
      });
      const helper = JSON.stringify(resolve(SOURCE, 'worker/inflate.ts'));
      return { contents: `import { inflate } from ${helper};\n${text}`, loader: 'ts' };
    });
  },
};

/** Each part that is loaded at need is built on its own. Splitting would make the element wait for a shared file. */
const partsApart = {
  name: 'parts-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /\.generated\.js$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path: path.replace('.generated', ''), external: true } : undefined,
    );
  },
};

/** Builds `fic/web`: a small module that defines the element, and those that it imports when a file needs them. */
export async function buildWeb() {
  const { 'luma-filter': perceptual, 'psnr-filter': psnr } = packVersion('2');
  const worker = await build({
    ...COMMON,
    entryPoints: [join(SOURCE, 'worker/main.ts')],
    plugins: [onlyWhatIsUsed, embed],
    write: false,
  });
  const parts = {
    decoder: `export const SCRIPT: string = ${JSON.stringify(worker.outputFiles[0].text)};\n`,
    'luma-filter': weightsModule({ 'luma-filter': perceptual }),
    'psnr-filter': weightsModule({ 'psnr-filter': psnr }),
    'format-1': weightsModule(packVersion('1')),
  };
  const entryPoints = { 'fic-img': join(SOURCE, 'index.ts') };
  for (const [name, text] of Object.entries(parts)) {
    entryPoints[name] = join(SOURCE, `decoding/${name}.generated.ts`);
    writeFileSync(entryPoints[name], text);
  }
  const page = await build({ ...COMMON, entryPoints, plugins: [partsApart, onlyWhatIsUsed], outdir: OUT });
  const sources = Object.keys({ ...worker.metafile.inputs, ...page.metafile.inputs });
  writeFileSync(join(OUT, 'licences.txt'), licencesOf(sources));
}

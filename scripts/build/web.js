import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { constants, deflateSync } from 'node:zlib';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';
import { onlyWhatIsUsed } from './only-used.js';

const SOURCE = 'packages/web/src';
const PARTS = join(SOURCE, 'decoding/parts');
const OUT = 'dist/web';
const WORKERS = ['adaptive', 'classic'];
const LOSSLESS_KERNELS = 'packages/codec/src/wasm/lossless-decoder.generated.ts';
const GENERATED = '.generated.ts';
const COMMON = {
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  metafile: true,
  logLevel: 'warning',
};

/** `memLevel` sets how long a block of codes is, and the best length differs from one file to another. */
function deflateBest(bytes) {
  const tries = [6, 7, 8, 9].flatMap((memLevel) =>
    [constants.Z_DEFAULT_STRATEGY, constants.Z_FILTERED].map((strategy) =>
      deflateSync(bytes, { level: 9, memLevel, strategy }),
    ),
  );
  return tries.reduce((best, other) => (other.length < best.length ? other : best));
}

/**
 * The one export of a module of weights or kernels, which is base64. That hides repeats from a server's gzip, so the
 * bytes are deflated first, which saves a tenth.
 */
async function deflatedExport(path) {
  const { outputFiles } = await build({ entryPoints: [path], format: 'esm', write: false });
  const [[name, base64]] = Object.entries(
    await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`),
  );
  return { name, deflated: deflateBest(Buffer.from(base64, 'base64')).toString('base64') };
}

/** A worker's own kernels are inflated as it starts. */
const deflateKernels = {
  name: 'deflate-kernels',
  setup(bundler) {
    bundler.onLoad({ filter: /\.generated\.ts$/ }, async ({ path }) => {
      const { name, deflated } = await deflatedExport(path);
      const contents = `import { inflate } from './inflate.ts'; export const ${name} = await inflate('${deflated}');`;
      return { contents, resolveDir: resolve(SOURCE, 'worker') };
    });
  },
};

/** Each part that is loaded at need is built on its own. Splitting would make the element wait for a shared file. */
const partsApart = {
  name: 'parts-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /\.generated\.js$/ }, ({ path, kind }) =>
      kind === 'dynamic-import'
        ? { path: `./${basename(path, '.generated.js')}.js`, external: true }
        : undefined,
    );
  },
};

/** Builds `fic/web`: a small module that defines the element, and those that it imports when a file needs them. */
export async function buildWeb(weightModules) {
  const workers = await build({
    ...COMMON,
    entryPoints: WORKERS.map((name) => join(SOURCE, `worker/${name}.ts`)),
    plugins: [onlyWhatIsUsed, deflateKernels],
    outdir: OUT,
    write: false,
  });
  const parts = workers.outputFiles.map(({ path, text }) => [basename(path, '.js'), text]);
  for (const path of [LOSSLESS_KERNELS, ...weightModules])
    parts.push([basename(path, GENERATED), (await deflatedExport(path)).deflated]);

  const entryPoints = { 'fic-img': join(SOURCE, 'index.ts') };
  mkdirSync(PARTS, { recursive: true });
  for (const [name, text] of parts) {
    entryPoints[name] = join(PARTS, name + GENERATED);
    writeFileSync(entryPoints[name], `export const TEXT: string = ${JSON.stringify(text)};\n`);
  }
  const page = await build({ ...COMMON, entryPoints, plugins: [partsApart, onlyWhatIsUsed], outdir: OUT });
  const sources = Object.keys({ ...workers.metafile.inputs, ...page.metafile.inputs });
  writeFileSync(join(OUT, 'licences.txt'), licencesOf(sources));
}

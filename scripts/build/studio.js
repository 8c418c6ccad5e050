import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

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

/** The bundles hold other people's packages, whose licences must travel with them. */
function licencesOf(sources) {
  const folders = new Set(sources.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `== ${folder.split('node_modules/').pop()} ==\n\n${readFileSync(join(folder, name))}`),
  );
  return notices.sort().join('\n\n');
}

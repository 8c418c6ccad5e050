// A site as a user would make one: the built package, some pictures, and a plain file server.
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

const DOCS = readFileSync('docs/web.md', 'utf8');
/** Every page is served under the policy that the docs give. */
export const [, POLICY] = /^Content-Security-Policy: (.*)$/m.exec(DOCS);
const [, EARLY_RULE] = /```css\n(.*?)```/s.exec(DOCS);
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.png': 'image/png' };

const pageWith = (script, body = '') =>
  `<!doctype html><script type="module" src="${script}"></script>${body}`;
const PICTURES =
  '<fic-img src="/photo.fic" alt="new"></fic-img><fic-img src="/format-1.fic" alt="old"></fic-img>';

async function writePages(root) {
  cpSync('package.json', join(root, 'node_modules/fic/package.json'));
  cpSync('dist/web', join(root, 'node_modules/fic/dist/web'), { recursive: true });
  cpSync('test/web/page.js', join(root, 'page.js'));
  const pages = {
    'blank.html': pageWith('page.js'),
    'plain.html': pageWith('node_modules/fic/dist/web/fic-img.js', PICTURES),
    'esbuild.html': pageWith('esbuild/main.js', PICTURES),
    'index.html': pageWith('./main.js', PICTURES),
    'early.css': `${EARLY_RULE} .sized { width: 120px; aspect-ratio: 3 / 2 } .fluid { max-width: 30px; height: auto }`,
    'early.html': `<!doctype html><link rel="stylesheet" href="early.css">
      <fic-img src="photo.fic" width="120" height="80"></fic-img>
      <fic-img src="photo.fic" width="120" height="80" class="fluid"></fic-img>`,
    'main.js': "import 'fic/web';",
  };
  for (const [name, text] of Object.entries(pages)) writeFileSync(join(root, name), text);
  const bundling = { bundle: true, splitting: true, format: 'esm' };
  await esbuild.build({ ...bundling, entryPoints: [join(root, 'main.js')], outdir: join(root, 'esbuild') });
  await vite.build({ root, base: './', configFile: false, logLevel: 'error', build: { outDir: 'vite' } });
}

/** `?policy=` replaces a page's policy, and a file asked for with `?held` is not sent until `release`. */
export async function startSite(files) {
  const root = mkdtempSync(join(tmpdir(), 'fic-web-'));
  await writePages(root);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(root, name), bytes);
  const [asked, referrers] = [[], []];
  let release = () => {};
  let released = Promise.resolve();
  const hold = () => {
    released = new Promise((resolve) => {
      release = resolve;
    });
  };
  const server = createServer(async (request, response) => {
    const { pathname, search, searchParams } = new URL(request.url, 'http://localhost');
    asked.push(pathname + search);
    referrers.push([request.url, request.headers.referer]);
    if (searchParams.has('held')) await released;
    const path = join(root, pathname);
    response.writeHead(existsSync(path) ? 200 : 404, {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Security-Policy': searchParams.get('policy') ?? POLICY,
      'Cache-Control': 'no-store',
    });
    response.end(existsSync(path) ? readFileSync(path) : undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    asked,
    referrers,
    hold,
    release: () => release(),
    read: (path) => readFileSync(join(root, path)),
    stop() {
      server.close();
      server.closeAllConnections();
      rmSync(root, { recursive: true });
    },
  };
}

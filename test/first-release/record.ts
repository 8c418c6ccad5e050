// Notes what the first release does, in recorded/, so that the tests need no copy of it:
//   git worktree add ../first 4f0eba9 && npm --prefix ../first run build
//   npx tsx test/first-release/record.ts ../first
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { observeRun, observeStudio, prepare, RUNS } from './commands.js';
import { declarationsOf } from './declarations.js';
import { observeFile } from './files.js';
import { describeCommands } from './flags.js';

const OUT = 'test/first-release/recorded';
const release = (...parts) => resolve(process.argv[2], ...parts);
const load = (path) => import(pathToFileURL(release(path)).href);
const bin = release('dist/cli/fic.js');
const fic = (line, input) => execFileSync(process.execPath, [bin, ...line.split(' '), '--quiet'], { input });

/** One line for each entry of an entry. */
function save(name, value) {
  const text = JSON.stringify(value, null, 1).replace(/\n {3,}|\n {2}(?=[\]}])/g, ' ');
  writeFileSync(join(OUT, name), `${text}\n`);
}

mkdirSync(join(OUT, 'systems'), { recursive: true });
const libraries = { codec: await load('dist/lib/codec.js'), 'ifs-core': await load('dist/lib/ifs-core.js') };

const exported = {};
for (const [name, library] of Object.entries(libraries)) {
  writeFileSync(join(OUT, `${name}.d.ts`), declarationsOf(release('dist'), name));
  exported[name] = Object.fromEntries(
    Object.entries(library).map(([key, value]) => [key, typeof value === 'function' ? 'function' : value]),
  );
}
save('exports.json', exported);

const program = new Command();
for (const declare of (await load('packages/cli/src/commands/index.ts')).COMMANDS) declare(program);
save('flags.json', describeCommands(program));

const files = {};
for (const name of readdirSync(release('fixtures')).filter((name) => name.endsWith('.fic')))
  files[name] = await observeFile(libraries.codec, readFileSync(release('fixtures', name)));
save('files.json', files);

const styled = {
  name: 'Würfel, "tilted" {1}',
  maps: [
    { scale: 0.5, rotation: [10, 20, 30], translation: [1e-7, 0, 1] },
    { scale: [0.4, 0.5, -0.6], translation: [1, 1e9, 0] },
  ],
  look: { palette: 'navy,#0af,white', colour: 'map', camera: [30, -20] },
};
fic(`render fern -o ${OUT}/systems/fern.json`);
fic(`render fern-3d -o ${OUT}/systems/fern-3d.json`);
fic(`render fern-3d -o ${OUT}/systems/fern-3d.ifs`);
fic(`render --polygon 4 --rule no-repeat -o ${OUT}/systems/moves.json`);
for (const type of ['json', 'ifs']) fic(`render - -o ${OUT}/systems/look.${type}`, JSON.stringify(styled));
// Tables as people type them. That release passed over their headers.
const GASKET = ['.5 0 0 .5 0 0', '.5 0 0 .5 .5 0', '.5 0 0 .5 0 .5'];
const TABLES = {
  'blank-weights.csv': ['a b c d e f p', ...GASKET.map((row) => `${row} `)].join('\n').replaceAll(' ', ','),
  'commented.tsv': ['# a b c d e f', ...GASKET].join('\n').replaceAll(' ', '\t'),
  'french.txt': ['a b c d e f probabilité', ...GASKET.map((row) => `${row} 1/3`)].join('\n'),
  'no-weights.txt': ['Table 1: a gasket', 'a b c d e f p', ...GASKET].join('\n'),
};
for (const [name, text] of Object.entries(TABLES)) writeFileSync(join(OUT, 'systems', name), `${text}\n`);
const read = (name) =>
  libraries['ifs-core']
    .readSystems(readFileSync(join(OUT, 'systems', name)))
    .map(({ name, system }) => ({ name, system }));
save('systems.json', Object.fromEntries(readdirSync(join(OUT, 'systems')).map((name) => [name, read(name)])));

// Part of a render, with enough grain that no lossless file is smaller than a lossy one.
const { image } = await libraries['ifs-core'].render('newton', { size: 48, view: [-1, -0.4, -0.2, 0.4] });
const grey = Uint8Array.from(
  { length: 48 * 48 },
  (_, i) => 0.9 * image.data[4 * i + 1] + ((i * i) % 251) / 16,
);
writeFileSync(join(OUT, 'photo.pgm'), Buffer.concat([Buffer.from('P5 48 48 255\n'), grey]));

const folder = mkdtempSync(join(tmpdir(), 'fic-'));
prepare(folder);
save('runs.json', Object.fromEntries(RUNS.map((line) => [line, observeRun(bin, folder, line)])));
rmSync(folder, { recursive: true });

const pages = readdirSync(release('dist/studio')).map((name) => `GET /${name}`);
save(
  'routes.json',
  await observeStudio(bin, ['GET /', 'GET /?a=b', 'HEAD /', 'POST /', 'GET /missing', ...pages]),
);

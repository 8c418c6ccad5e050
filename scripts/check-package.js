// Installs the committed package as users would, from `npm pack` and from a git URL, into empty folders outside
// the checkout, and uses everything that it offers, on the oldest Node that it claims and on a new one too.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const NODE_VERSIONS = [`${engines.node.replace('>=', '')}.0`, '24'];
const QUIETLY = ['--no-audit', '--no-fund'];

assert.ok(
  !spawnSync('micromamba', ['--version']).error,
  'Install micromamba, which fetches the other Nodes.',
);

const root = mkdtempSync(join(tmpdir(), 'fic-package-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function emptyProject(name) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  return folder;
}

/** Runs `check` with `node` standing for another version, as conda-forge builds it. */
async function onNode(version, check) {
  const folder = join(root, `node-${version}`);
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  run(root, 'micromamba', 'create', '--yes', '--quiet', '--prefix', folder, ...channel, `nodejs=${version}`);
  const { PATH } = process.env;
  process.env.PATH = join(folder, 'bin') + delimiter + PATH;
  try {
    assert.ok(run(folder, 'node', '--version').startsWith(`v${version}`));
    await check();
  } finally {
    process.env.PATH = PATH;
  }
}

function checkCommands(folder, bin = join(folder, 'node_modules/.bin/fic')) {
  const fic = (...args) => {
    const { status, stdout, stderr } = spawnSync(bin, [...args, '--json'], { cwd: folder, encoding: 'utf8' });
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /Warning/);
    return JSON.parse(stdout);
  };
  fic('render', 'fern', '--size', '600x300', '--points', '500000', '--force');
  const { psnr } = fic('encode', 'fern.png', '--effort', '1', '--threads', '2', '--force');
  fic('decode', 'fer?.fic', '--force');
  fic('decode', 'fern.fic', '-o', 'fern.webp');
  assert.ok(psnr > 30, `the fern came back at ${psnr} dB`);
  assert.equal(fic('compare', 'fern.png', 'fern.decoded.png', '--diff', 'diff.png').psnr, psnr);
  assert.equal(fic('compare', 'fern.webp', 'fern.fic').maxError, 0);
}

async function checkStudio(folder) {
  const server = spawn(join(folder, 'node_modules/.bin/fic'), ['studio', '--no-open', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(createInterface(server.stdout), 'line', {
      signal: AbortSignal.timeout(30_000),
    });
    const [address] = line.match(/http:\S+/);
    const page = await (await fetch(address)).text();
    const [, script] = page.match(/<script[^>]* src="([^"]+)"/);
    assert.equal((await fetch(new URL(script, address))).status, 200);
  } finally {
    server.kill();
  }
}

function compile(folder, ...args) {
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', ...args);
}

/** With no DOM library: alone, and beside Node's types, which have no `WebAssembly` either. */
function checkServer(folder) {
  cpSync('test/support/consumer-node.ts', join(folder, 'server.ts'));
  for (const types of [[], ['--typeRoots', resolve('node_modules/@types'), '--types', 'node']])
    compile(folder, '--lib', 'es2022', ...types, 'server.ts');
  execFileSync('node', ['server.js'], { cwd: folder, stdio: 'inherit', timeout: 60_000 });
}

async function checkLibraries(folder) {
  cpSync('test/support/consumer.ts', join(folder, 'consumer.ts'));
  compile(folder, 'consumer.ts');
  assert.equal(run(folder, 'node', 'consumer.js').trim(), '64 4');

  // For a browser, esbuild refuses any import of Node's own modules.
  const outfile = join(folder, 'bundle.js');
  await build({
    entryPoints: [join(folder, 'consumer.js')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'browser',
  });
  assert.equal(run(folder, 'node', outfile).trim(), '64 4');
}

async function checkAll(folder, where) {
  checkCommands(folder);
  await checkStudio(folder);
  await checkLibraries(folder);
  checkServer(folder);
  console.log(`${where}, the command, the studio and the libraries work.`);
}

/** A tarball gives a working command. A git URL cannot, and must say so. */
function checkGlobal(tarball, url) {
  const folder = emptyProject('global');
  const install = ['install', '--global', '--prefix', folder, ...QUIETLY];
  const refusal = spawnSync('npm', [...install, url], { cwd: folder, encoding: 'utf8' });
  assert.notEqual(refusal.status, 0);
  assert.match(refusal.stderr, /npm pack --silent URL/);
  run(folder, 'npm', ...install, tarball);
  checkCommands(folder, join(folder, 'bin/fic'));
  console.log('Installed globally, the command works.');
}

try {
  const clone = join(root, 'clone');
  run('.', 'git', 'clone', '--quiet', '.', clone);
  run(clone, 'npm', 'pack', '--silent', '--pack-destination', root);
  const tarball = join(
    root,
    readdirSync(root).find((name) => name.endsWith('.tgz')),
  );
  console.log(`The package is ${statSync(tarball).size} bytes.`);

  const url = `git+${pathToFileURL(clone)}`;
  for (const [name, source] of Object.entries({ tarball, git: url })) {
    const folder = emptyProject(name);
    run(folder, 'npm', 'install', ...QUIETLY, source);
    await checkAll(folder, `Installed from ${name}`);
  }
  for (const version of NODE_VERSIONS)
    await onNode(version, () => checkAll(join(root, 'tarball'), `On Node ${version}`));
  checkGlobal(tarball, url);
} finally {
  rmSync(root, { recursive: true, force: true });
}
